// The table of commands. Where two have a key, the earlier one that takes keys gets it.
#include "app/app.hpp"
#include "app/editing_commands.hpp"
#include "app/onward_commands.hpp"
#include "session/editing.hpp"
#include "session/navigation.hpp"
#include "session/next_actions.hpp"
#include "session/stepping.hpp"

namespace joinlab::ui {
namespace {

bool has_popup() { return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup); }

void escape(App& app) {
  // No key changes the drawing while a class watches.
  app.look.presents ? app.session.selection.clear() : cancel_hyperedge(app);
  if (!has_popup()) app.look.presents = false;
  app.widgets.closes_menus = true;
  app.help.is_open = false;
  app.messages.shown = {};
  app.lesson.stage.choose_tool(DrawingTool::move);
  drop_proposal(app.session);
  app.session.playback.explore([](Explorer& explorer) { explorer.ask_nothing(); });
}

/// The command has its key only while the overview is shown.
Command on_overview(App& app, std::string_view key, std::function<void(Overview&)> act) {
  return {.button = {"overview " + std::string(key)},
          .act =
              [&app, act = std::move(act)](double) {
                if (app.overview) act(*app.overview);
              },
          .keys = {key},
          .takes_keys = [&app] { return app.overview.has_value(); }};
}

std::vector<Command> screen_commands(App& app) {
  constexpr float stride = 0.2F;
  return {
      {.button = {"back"},
       .act =
           [&app](double) {
             app.overview.reset();
             app.race.reset();
             app.messages.shown = {};
           },
       .keys = {"escape"},
       .takes_keys =
           [&app] {
             return !app.shows_lesson() && !has_popup() && app.messages.shown.text.empty();
           }},
      {{"race"}, [&app](double) { app.start_race(); }},
      {.button = {"run race"},
       .act =
           [&app](double) {
             if (!app.race || !std::exchange(app.race->running, false)) app.start_race();
           },
       .keys = {" "},
       .takes_keys = [&app] { return app.race.has_value(); }},
      {main_button("show overview", "Show the overview", ""),
       [&app](double) { app.requests.emplace_back(request::ShowOverview{}); }},
      on_overview(app, "f", [](Overview& overview) { overview.fit(); }),
      on_overview(app, "arrowleft", [](Overview& overview) { overview.columns.pan(stride); }),
      on_overview(app, "arrowright", [](Overview& overview) { overview.columns.pan(-stride); }),
      on_overview(app, "arrowup", [](Overview& overview) { overview.rows.pan(stride); }),
      on_overview(app, "arrowdown", [](Overview& overview) { overview.rows.pan(-stride); }),
  };
}

std::vector<Command> clicker_commands(App& app) {
  using Reveals = Clicker::Reveals;
  Clicker& clicker = app.courses.clicker;
  const auto takes_arrows = [&] {
    const Playing* playing = app.courses.player.playing();
    return playing != nullptr && (app.look.on_stage() || playing->replay);
  };
  const auto back = [&](double) { clicker.back(); };
  return {
      {{"click on"},
       [&](double) { clicker.forward(app.look.presents ? Reveals::solutions : Reveals::answers); },
       {"pagedown"}},
      {{"click back"}, back, {"pageup"}},
      {.button = {"arrow on"},
       .act = [&](double) { clicker.forward(Reveals::nothing); },
       .keys = {"arrowright"},
       .takes_keys = takes_arrows},
      {.button = {"arrow back"}, .act = back, .keys = {"arrowleft"}, .takes_keys = takes_arrows},
  };
}

std::vector<Command> step_commands(Session& session) {
  const Playback& playback = session.playback;
  Player& player = session.player;
  const auto has_earlier = [&] {
    return playback.index() > playback.steps().first || playback.explorer() != nullptr ||
           session.assessment.question() != nullptr;
  };
  const auto has_later = [&] { return !playback.at_end() || playback.explorer() != nullptr; };
  const auto play_or_pause = [&](double now) { toggle_play(session, now); };
  return {
      {{"play", "", Icon::play, "Play (Space)", Button::Style::filled},
       play_or_pause,
       {" "},
       "Space",
       "Play or pause",
       [&] { return !playback.step().refused; }},
      {{"pause", "", Icon::pause, "Pause (Space)", Button::Style::filled}, play_or_pause},
      {{"previous", "", Icon::previous, "Step back (←)"},
       [&](double) { step_by(session, -1); },
       {"arrowleft"},
       "←  →",
       "Step back or forward",
       has_earlier},
      {{"next", "", Icon::next, "Step forward (→)"},
       [&](double) { step_by(session, 1); },
       {"arrowright"},
       "",
       "",
       has_later},
      {{"previous moment"},
       [&](double) { seek_key_step(session, -1); },
       {"shift+arrowleft"},
       "Shift + ←  →",
       "Go to the next key moment"},
      {{"next moment"}, [&](double) { seek_key_step(session, 1); }, {"shift+arrowright"}},
      {{"first", "", Icon::first, "First step (Home)"},
       [&](double) { seek(session, 0); },
       {"home"},
       "Home  End",
       "First or last step",
       has_earlier},
      {{"last", "", Icon::last, "Last step (End)"},
       [&](double) { seek(session, SIZE_MAX); },
       {"end"},
       "",
       "",
       has_later},
      {{"faster", "", Icon::plus, "Faster (↑)"},
       [&](double now) { player.shift_speed(1, now); },
       {"arrowup"},
       "↑  ↓",
       "Faster or slower",
       [&] { return player.speed() != Player::speeds.back(); }},
      {{"slower", "", Icon::minus, "Slower (↓)"},
       [&](double now) { player.shift_speed(-1, now); },
       {"arrowdown"},
       "",
       "",
       [&] { return player.speed() != Player::speeds.front(); }},
      {{"previous lesson"},
       [&](double) { choose_lesson(session, neighbour_of(playback.lesson(), false)); },
       {"["},
       "[  ]",
       "Previous or next lesson"},
      {{"next lesson"},
       [&](double) { choose_lesson(session, neighbour_of(playback.lesson(), true)); },
       {"]"}},
      {{"flip switch"},
       [&](double) { set_switch(session, !playback.setup().switched()); },
       {"l"},
       "L",
       "Flip the lesson’s switch"},
  };
}

std::vector<Command> classroom_commands(App& app) {
  Session& session = app.session;
  Assessment& assessment = session.assessment;
  return {
      {{"fit all"}, [&](double) { app.lesson.stage.fit_all(); }, {"f"}, "F", "Fit all pictures"},
      {{"text", "Text", Icon::none, "Type the hypergraph (T)"},
       [&](double) { app.lesson.shows_text = !app.lesson.shows_text; },
       {"t"},
       "T",
       "Show the text",
       {},
       [&] { return app.lesson.shows_text; }},
      {{"fold column", "", Icon::fold, "Fold this away (K)"},
       [&](double) {
         bool& flag = app.look.presents ? app.lesson.presents_code : app.lesson.is_column_folded;
         flag = !flag;
       },
       {"k"},
       "K",
       "Show or hide the pseudocode"},
      {.button = {"show code", "Code", Icon::none, "The line of pseudocode and the variables (K)"},
       .act = [&](double) { app.lesson.presents_code = !app.lesson.presents_code; },
       .is_on = [&] { return app.lesson.presents_code; }},
      {{"predict", "Predict", Icon::none, "Answer each decision before you see it (Q)"},
       [&](double) { set_predicting(session, assessment.quiz() == nullptr); },
       {"q"},
       "Q  P  D",
       "Predict, present, or dark theme",
       [&] { return session.playback.lesson().is_algorithm(); },
       [&] { return assessment.quiz() != nullptr; }},
      {main_button("predict again", "Again", "Answer the questions again", Button::Style::tinted),
       [&](double) { set_predicting(session, true); }},
      {{"present", "Present", Icon::none, "Fill the screen with the pictures and the sentence (P)"},
       [&](double) { app.look.presents = !app.look.presents; },
       {"p"}},
      {{"end presenting", "Exit", Icon::none, "Back to the whole page (Esc)"},
       [&](double) { app.look.presents = false; }},
      {main_button("check", "Check", "Check your answer (C)"),
       [&](double) { check(session); },
       {"c"},
       "C  S  1  2  3",
       "Check, show me, or choose an answer"},
      {.button = {"check answer"},
       .act = [&](double) { check(session); },
       .keys = {"enter", "e"},
       .takes_keys = [&] { return assessment.question() != nullptr; }},
      {{"show me", "Show me", Icon::none, "Go on without an answer (S)"},
       [&](double) { assessment.give_up(); },
       {"s"}},
      {{"answer 1"}, [&](double) { assessment.pick(option(0)); }, {"1"}},
      {{"answer 2"}, [&](double) { assessment.pick(option(1)); }, {"2"}},
      {{"answer 3"}, [&](double) { assessment.pick(option(2)); }, {"3"}},
      {{"help", "?", Icon::none, "Gestures and keys (?)"},
       [&](double) { app.help.is_open = !app.help.is_open; },
       {"?"},
       "?",
       "This help"},
  };
}

std::vector<Command> document_commands(App& app) {
  Session& session = app.session;
  const auto ask_host = [&](const Request& request) {
    return [&app, request](double) { app.requests.push_back(request); };
  };
  return {
      {{"new", "New", Icon::none, "Start an empty drawing"},
       [&](double) { open_empty_drawing(session); }},
      {.button =
           main_button("reset rows", "Reset rows", "Forget the edited cells and the dropped files",
                       Button::Style::tinted, 12.5F),
       .act =
           [&](double) {
             edit_document(session, [](Document& document) { document.rows.clear(); });
           },
       .is_enabled =
           [&] { return !session.editor.document().rows.empty() && !session.stop.is_in_course(); }},
      {.button =
           main_button("show answer", "Answer", "All rows of the answer, to read or to download",
                       Button::Style::tinted, 12.5F),
       .act = ask_host(request::ShowAnswer{}),
       .is_enabled =
           [&] {
             return session.playback.lesson().answers_query() &&
                    session.assessment.quiz() == nullptr;
           }},
      {{"save work"}, ask_host(request::Save{"hif"}), {"ctrl+s"}, "Ctrl+S", "Save a file"},
      {{"share", "Share", Icon::none, "Copy a link to this hypergraph at this step"},
       ask_host(request::Share{})},
      {{"courses", "Courses", Icon::none,
        "An introduction, your own sequence of stops, and homework"},
       ask_host(request::ShowCourses{})},
      {main_button("start here", "Start here", "A tour of five minutes", Button::Style::filled, 13),
       ask_host(request::StartHere{})},
      {{"open in JoinLab", "Open", Icon::none, "Open this in JoinLab, in a new tab"},
       ask_host(request::OpenInTab{})},
  };
}

/// All screens have these.
std::vector<Command> page_commands(App& app) {
  Look& look = app.look;
  return {
      {{"open", "Open", Icon::none,
        "Open a text, SQL, SQLite, CSV, JSON, HIF, HyperBench, PACE, hMETIS, DOT or GraphML file. "
        "You can also drop or paste one."},
       [&](double) { app.requests.emplace_back(request::ChooseFile{}); },
       {"ctrl+o"},
       "Ctrl+O,  Ctrl+V",
       "Open a file, or paste a hypergraph"},
      {{"other reading"}, [&](double) { app.read_other_way(); }},
      {{"show text"},
       [&](double) {
         app.lesson.shows_text = true;
         app.messages.shown = {};
       }},
      {{"flip theme"},
       [&](double) { look.theme = look.theme == Theme::dark ? Theme::light : Theme::dark; },
       {"d"}},
      {{"larger text", "", Icon::plus, "Larger text (+)", Button::Style::tinted},
       [&](double) { look.shift_text_size(1); },
       {"+", "="},
       "+  −",
       "Larger or smaller text",
       [&] { return look.text_size + 1 < Look::text_scales.size(); }},
      {{"smaller text", "", Icon::minus, "Smaller text (−)", Button::Style::tinted},
       [&](double) { look.shift_text_size(-1); },
       {"-"},
       "",
       "",
       [&] { return look.text_size > 0; }},
      {{"escape"},
       [&](double) { escape(app); },
       {"escape"},
       "Esc",
       "Close, select nothing, back to Move"},
  };
}

}  // namespace

std::vector<Command> commands_of(App& app) {
  std::vector<Command> all = screen_commands(app);
  for (const auto& group :
       {clicker_commands(app), step_commands(app.session), classroom_commands(app),
        drawing_commands(app), tool_commands(app), history_commands(app), document_commands(app),
        next_action_commands(app), reason_commands(app), width_commands(app)}) {
    for (Command command : group) {
      // No key may change the document that is out of sight.
      command.takes_keys = [&app, own = command.takes_keys] {
        return app.shows_lesson() && (!own || own());
      };
      all.push_back(std::move(command));
    }
  }
  for (Command& command : page_commands(app)) all.push_back(std::move(command));
  return all;
}

}  // namespace joinlab::ui
