// The table of commands. Where two have a key, the earlier one that takes keys gets it.
#include "app/app.hpp"
#include "lessons/alpha/union_join_lesson.hpp"
#include "session/drawing.hpp"
#include "session/editing.hpp"
#include "session/navigation.hpp"
#include "session/next_actions.hpp"
#include "session/opening.hpp"
#include "session/stepping.hpp"

namespace joinlab::ui {
namespace {

bool has_popup() { return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup); }

Button main_button(const char* name, const char* label, const char* tip,
                   Button::Style style = Button::Style::filled, float text_size = 14) {
  return {name, label, Icon::none, tip, style, true, {text_size, true}};
}

std::vector<Command> ignoring_keys_while(const std::function<bool()>& holds,
                                         std::vector<Command> commands) {
  for (Command& command : commands) command.ignores_keys = holds;
  return commands;
}

void start_race(App& app) {
  app.session.player.pause();
  app.requests.emplace_back((app.race ? *app.race : app.race.emplace()).start());
  ++app.screen_revision;
}

void escape(App& app) {
  if (!has_popup()) app.look.presents = false;
  app.widgets.closes_menus = true;
  app.help.is_open = false;
  app.messages.shown = {};
  app.lesson.stage.end_gestures();
  drop_proposal(app.session);
  app.session.selection.clear();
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
      {{"race"}, [&app](double) { start_race(app); }},
      {.button = {"run race"},
       .act =
           [&app](double) {
             if (!app.race || !std::exchange(app.race->running, false)) start_race(app);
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
       {"arrowleft", "pageup"},
       "←  →",
       "Step back or forward",
       has_earlier},
      {{"next", "", Icon::next, "Step forward (→)"},
       [&](double) { step_by(session, 1); },
       {"arrowright", "pagedown"},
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

std::vector<Command> drawing_commands(App& app) {
  Session& session = app.session;
  Stage& stage = app.lesson.stage;
  const auto edit = [&](void (*change)(Session&)) {
    return [&session, &stage, change](double) {
      const unsigned before = session.editor.revisions().places;
      change(session);
      if (session.editor.revisions().places != before) stage.hold_drawing();
    };
  };
  const auto nudge = [&](Vec2 direction) {
    return [&session, &stage, direction](double) {
      stage.end_gestures();
      nudge_selection(session, direction);
    };
  };
  const auto rename = [&](double) {
    if (session.selection.things().size() != 1) return;
    stage.open_name_field(session.selection.things().front());
    session.selection.clear();
  };
  return ignoring_keys_while(
      [&] { return app.look.presents || !session.assessment.allows_editing(); },
      {
          {{"add vertex"}, edit(add_free_vertex), {"v"}, "V", "Add a vertex"},
          {{"move left"},
           nudge({-1, 0}),
           {"ctrl+arrowleft"},
           "Ctrl + arrows",
           "Move the selected vertices"},
          {{"move right"}, nudge({1, 0}), {"ctrl+arrowright"}},
          {{"move up"}, nudge({0, -1}), {"ctrl+arrowup"}},
          {{"move down"}, nudge({0, 1}), {"ctrl+arrowdown"}},
          {{"make hyperedge", "Hyperedge", Icon::none, "Make a hyperedge of the selection (E)"},
           edit(join_selection),
           {"e", "enter"},
           "E",
           "Make a hyperedge of the selection"},
          {{"rename", "Rename", Icon::none, "Rename (F2 or double-click)"},
           rename,
           {"f2"},
           "F2  Del",
           "Rename or delete the selection"},
          {{"delete", "Delete", Icon::none, "Delete (Del)"},
           edit(delete_selection),
           {"delete", "backspace"}},
          {{"select all"},
           [&](double) { select_all(session); },
           {"ctrl+a"},
           "Ctrl+A",
           "Select all vertices"},
      });
}

std::vector<Command> history_commands(App& app) {
  const History& history = app.session.editor.history();
  const auto travel = [&](void (*direction)(Session&)) {
    return [&app, direction](double) {
      // The message spoke of the state that goes.
      app.messages.shown = {};
      app.lesson.stage.end_gestures();
      direction(app.session);
    };
  };
  return ignoring_keys_while([&] { return app.look.presents; },
                             {
                                 {{"undo", "", Icon::undo, "Undo (Ctrl+Z)"},
                                  travel(undo),
                                  {"ctrl+z"},
                                  "Ctrl+Z,  Ctrl+Y",
                                  "Undo or redo",
                                  [&] { return history.can_undo(); }},
                                 {{"redo", "", Icon::redo, "Redo (Ctrl+Y)"},
                                  travel(redo),
                                  {"ctrl+y", "ctrl+shift+z"},
                                  "",
                                  "",
                                  [&] { return history.can_redo(); }},
                             });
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

/// These lead on from Explore, and from a lesson that cannot run or has ended.
std::vector<Command> next_action_commands(App& app) {
  constexpr Button::Style tinted = Button::Style::tinted;
  Session& session = app.session;
  const Playback& playback = session.playback;
  const auto answer_query = [&](double) { go_to_lesson(session, lesson_named("semijoins")); };
  const auto telling = [&](std::string (*act)(Session&)) {
    return [&app, act](double) { app.tell({act(app.session)}); };
  };
  const auto silently = [&](void (*act)(Session&)) {
    return [&app, act](double) {
      act(app.session);
      app.tell({});
    };
  };
  const auto is_proposing = [&] { return playback.proposal() != nullptr; };
  return {
      {{"random tree", "Random", Icon::none, "Any other join tree, all equally likely", tinted},
       [&](double) { step_to_random_tree(session); }},
      {main_button("rehang this tree", "Run Algorithm 1 on this tree", "", tinted),
       [&](double) { run_on_explored_tree(session, lesson_named("rehang")); }},
      {main_button("semijoins on this tree", "Semijoins",
                   "Answer the query on this tree, from this root", tinted),
       answer_query},
      {main_button("answer query", "Answer it", "Step through its semijoins", Button::Style::filled,
                   12.5F),
       answer_query},
      {.button = main_button("see where it gets stuck", "See where it gets stuck",
                             "Take your hypergraph apart, as far as that goes", tinted),
       .act = silently(get_stuck),
       .is_enabled = [&] { return lesson_to_get_stuck_in(playback) != nullptr; }},
      {.button = main_button("make it fit", "Make it fit",
                             "Change your hypergraph so that the lesson runs. It can be undone."),
       .act = telling(make_fit),
       .is_enabled = [&] { return playback.step().lacks.has_value(); }},
      {.button = main_button("make this change", "Make this change", "It can be undone"),
       .act = telling(accept_proposal),
       .is_enabled = is_proposing},
      {.button = main_button("leave it", "Leave it", "Change nothing (Esc)", tinted),
       .act = silently(drop_proposal),
       .is_enabled = is_proposing},
      {.button = main_button("run algorithm 2", "Run Algorithm 2",
                             "Open these sets as a hypergraph, and find their union join graph"),
       .act =
           [&](double) {
             app.requests.emplace_back(request::KeepForBack{saved_file(session)});
             open_parts(session, lesson_named("union-join"));
             app.tell({"Opened the sets as a new hypergraph. Undo (Ctrl+Z) brings yours back."});
           },
       .is_enabled =
           [&] {
             return playback.at_end() && playback.run().parts() != nullptr &&
                    !session.stop.is_in_course();
           }},
  };
}

/// These lead from what a lesson shows to the reason for it.
std::vector<Command> reason_commands(App& app) {
  constexpr Button::Style tinted = Button::Style::tinted;
  Session& session = app.session;
  const Playback& playback = session.playback;
  const auto may_leave = [&] { return !session.stop.is_in_course() && !app.look.embedded; };
  const auto compare = [&](double) { compare_finds(session); };
  const char* compare_tip = "Count the finds of Algorithm 2 with and without Algorithm 1";
  return {
      {.button = main_button("see the cycle", "See the cycle",
                             "Draw all intersections, and light their cycle", tinted),
       .act =
           [&](double) {
             show_cycle(session);
             app.tell({});
           },
       .is_enabled = [&] { return has_cycle_to_show(playback); }},
      {.button = main_button("why rehang", "See what Algorithm 1 saves", compare_tip, tinted, 13),
       .act = compare,
       .is_enabled = may_leave},
      {.button = main_button("compare finds", "See what it saves", compare_tip, tinted),
       .act = compare,
       .is_enabled =
           [&, may_leave] {
             return may_leave() && playback.lesson().id == "rehang" && playback.at_end() &&
                    !playback.step().refused && session.assessment.quiz() == nullptr;
           }},
      {.button = main_button("open many finds", "See an example with different totals",
                             "Undo (Ctrl+Z) brings this hypergraph back", tinted, 13),
       .act =
           [&](double) {
             open_example(session, example_named(many_finds_example));
             compare_finds(session);
           },
       .is_enabled = may_leave},
      {.button = main_button("race finds", "See how the totals grow",
                             "Race both on larger and larger stars", tinted, 13),
       .act =
           [&](double) {
             app.race.emplace().shape = Shape::star;
             start_race(app);
           },
       .is_enabled = may_leave},
  };
}

/// All screens have these.
std::vector<Command> page_commands(App& app) {
  Look& look = app.look;
  return {
      {{"open", "Open", Icon::none,
        "Open a text, SQL, CSV, JSON, HIF, HyperBench, PACE, hMETIS, DOT or GraphML file. You can "
        "also drop or "
        "paste one."},
       [&](double) { app.requests.emplace_back(request::ChooseFile{}); },
       {"ctrl+o"},
       "Ctrl+O,  Ctrl+V",
       "Open a file, or paste a hypergraph"},
      {{"other reading"}, [&](double) { app.read_other_way(); }},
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
      {{"escape"}, [&](double) { escape(app); }, {"escape"}, "Esc", "Close, or select nothing"},
  };
}

}  // namespace

std::vector<Command> commands_of(App& app) {
  std::vector<Command> all = screen_commands(app);
  for (const auto& group : {step_commands(app.session), classroom_commands(app),
                            drawing_commands(app), history_commands(app), document_commands(app),
                            next_action_commands(app), reason_commands(app)}) {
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
