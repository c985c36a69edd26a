// The table of commands. Where two have a key, the earlier one that takes keys gets it.
#include "app/app.hpp"

namespace joinlab::ui {
namespace {

bool has_popup() { return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup); }

void start_race(App& app) {
  app.session.player.pause();
  app.requests.emplace_back((app.race ? *app.race : app.race.emplace()).start());
  ++app.screen_revision;
}

void shift_lesson(Session& session, bool forward) {
  const Lesson& lesson = session.bench.lesson();
  const std::vector<Lesson>& list = lesson.is_challenge() ? challenges() : lessons();
  const auto current = static_cast<std::size_t>(&lesson - list.data());
  session.player.pause();
  session.bench.choose(list[(current + (forward ? 1 : list.size() - 1)) % list.size()]);
}

void escape(App& app) {
  if (!has_popup()) app.look.presents = false;
  app.widgets.closes_menus = true;
  app.help.is_open = false;
  app.messages.shown = {};
  app.lesson.stage.tool.let_go(app.session.bench);
  app.lesson.stage.tool.drop_offer();
  app.lesson.stage.held.first = none<EdgeId>;
  app.session.bench.drop_proposal();
  app.session.bench.select({});
  app.session.bench.explore([](Explorer& explorer) { explorer.ask_nothing(); });
}

void select_all(Workbench& bench) {
  Things all;
  for (const VertexId vertex : bench.model().graph().vertices()) all.emplace_back(vertex);
  bench.select(std::move(all));
}

void travel(App& app, void (Workbench::*direction)()) {
  Stage& stage = app.lesson.stage;
  // It spoke of the document that goes.
  app.messages.shown = {};
  stage.player.pause();
  stage.tool.let_go(stage.bench);
  (stage.bench.*direction)();
}

/// Its key is its own only while the overview is shown.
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
      {{"show overview",
        "Show the overview",
        Icon::none,
        "",
        Button::Style::filled,
        true,
        {14, true}},
       [&app](double) { app.requests.emplace_back(request::ShowOverview{}); }},
      on_overview(app, "f", [](Overview& overview) { overview.fit(); }),
      on_overview(app, "arrowleft", [](Overview& overview) { overview.columns.pan(stride); }),
      on_overview(app, "arrowright", [](Overview& overview) { overview.columns.pan(-stride); }),
      on_overview(app, "arrowup", [](Overview& overview) { overview.rows.pan(stride); }),
      on_overview(app, "arrowdown", [](Overview& overview) { overview.rows.pan(-stride); }),
  };
}

std::vector<Command> step_commands(Session& session) {
  Workbench& bench = session.bench;
  Player& player = session.player;
  const auto has_earlier = [&] {
    return bench.index() > bench.first_step() || bench.explorer() != nullptr ||
           bench.question() != nullptr;
  };
  const auto has_later = [&] { return !bench.at_end() || bench.explorer() != nullptr; };
  const auto toggle_play = [&](double now) { player.toggle(bench, now); };
  return {
      {{"play", "", Icon::play, "Play (Space)", Button::Style::filled},
       toggle_play,
       {" "},
       "Space",
       "Play or pause",
       [&] { return !bench.step().refused; }},
      {{"pause", "", Icon::pause, "Pause (Space)", Button::Style::filled}, toggle_play},
      {{"previous", "", Icon::previous, "Step back (←)"},
       [&](double) { player.go_by(bench, -1); },
       {"arrowleft", "pageup"},
       "←  →",
       "Step back or forward",
       has_earlier},
      {{"next", "", Icon::next, "Step forward (→)"},
       [&](double) { player.go_by(bench, 1); },
       {"arrowright", "pagedown"},
       "",
       "",
       has_later},
      {{"previous moment"},
       [&](double) { player.go_to_key(bench, -1); },
       {"shift+arrowleft"},
       "Shift + ←  →",
       "Go to the next key moment"},
      {{"next moment"}, [&](double) { player.go_to_key(bench, 1); }, {"shift+arrowright"}},
      {{"first", "", Icon::first, "First step (Home)"},
       [&](double) { player.go_to(bench, 0); },
       {"home"},
       "Home  End",
       "First or last step",
       has_earlier},
      {{"last", "", Icon::last, "Last step (End)"},
       [&](double) { player.go_to(bench, bench.run().step_count() - 1); },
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
       [&](double) { shift_lesson(session, false); },
       {"["},
       "[  ]",
       "Previous or next lesson"},
      {{"next lesson"}, [&](double) { shift_lesson(session, true); }, {"]"}},
      {{"flip switch"},
       [&](double) { bench.set_switch(!bench.switched()); },
       {"l"},
       "L",
       "Flip the lesson’s switch"},
  };
}

std::vector<Command> classroom_commands(App& app) {
  Workbench& bench = app.session.bench;
  return {
      {{"fit all"},
       [&](double) {
         for (auto& [id, viewport] : app.lesson.stage.viewports) viewport.fit();
       },
       {"f"},
       "F",
       "Fit all pictures"},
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
       [&](double) {
         app.session.player.pause();
         bench.set_predicting(bench.quiz() == nullptr);
       },
       {"q"},
       "Q  P  D",
       "Predict, present, or dark theme",
       [&] { return bench.lesson().is_algorithm(); },
       [&] { return bench.quiz() != nullptr; }},
      {{"present", "Present", Icon::none, "Fill the screen with the pictures and the sentence (P)"},
       [&](double) { app.look.presents = !app.look.presents; },
       {"p"}},
      {{"end presenting", "Exit", Icon::none, "Back to the whole page (Esc)"},
       [&](double) { app.look.presents = false; }},
      {{"check",
        "Check",
        Icon::none,
        "Check your answer (C)",
        Button::Style::filled,
        true,
        {14, true}},
       [&](double) { bench.check(); },
       {"c"},
       "C  S  1  2  3",
       "Check, show me, or choose an answer"},
      {{"show me", "Show me", Icon::none, "Go on without an answer (S)"},
       [&](double) { bench.give_up(); },
       {"s"}},
      {{"answer 1"}, [&](double) { bench.pick(option(0)); }, {"1"}},
      {{"answer 2"}, [&](double) { bench.pick(option(1)); }, {"2"}},
      {{"answer 3"}, [&](double) { bench.pick(option(2)); }, {"3"}},
      {{"help", "?", Icon::none, "Gestures and keys (?)"},
       [&](double) { app.help.is_open = !app.help.is_open; },
       {"?"},
       "?",
       "This help"},
  };
}

std::vector<Command> editing_commands(App& app) {
  Stage& stage = app.lesson.stage;
  Workbench& bench = app.session.bench;
  const auto nudge = [&](Vec2 direction) {
    return [&stage, direction](double) { nudge_selection(stage, direction); };
  };
  return {
      {{"add vertex"}, [&](double) { add_free_vertex(stage); }, {"v"}, "V", "Add a vertex"},
      {{"move left"},
       nudge({-1, 0}),
       {"ctrl+arrowleft"},
       "Ctrl + arrows",
       "Move the selected vertices"},
      {{"move right"}, nudge({1, 0}), {"ctrl+arrowright"}},
      {{"move up"}, nudge({0, -1}), {"ctrl+arrowup"}},
      {{"move down"}, nudge({0, 1}), {"ctrl+arrowdown"}},
      {{"make hyperedge", "Hyperedge", Icon::none, "Make a hyperedge of the selection (E)"},
       [&](double) { bench.question() != nullptr ? bench.check() : join_selection(stage); },
       {"e", "enter"},
       "E",
       "Make a hyperedge of the selection"},
      {{"rename", "Rename", Icon::none, "Rename (F2 or double-click)"},
       [&](double) { rename_selection(stage); },
       {"f2"},
       "F2  Del",
       "Rename or delete the selection"},
      {{"delete", "Delete", Icon::none, "Delete (Del)"},
       [&](double) { delete_selection(stage); },
       {"delete", "backspace"}},
      {{"select all"},
       [&](double) { select_all(bench); },
       {"ctrl+a"},
       "Ctrl+A",
       "Select all vertices"},
      {{"undo", "", Icon::undo, "Undo (Ctrl+Z)"},
       [&](double) { travel(app, &Workbench::undo); },
       {"ctrl+z"},
       "Ctrl+Z,  Ctrl+Y",
       "Undo or redo",
       [&] { return bench.can_undo(); }},
      {{"redo", "", Icon::redo, "Redo (Ctrl+Y)"},
       [&](double) { travel(app, &Workbench::redo); },
       {"ctrl+y", "ctrl+shift+z"},
       "",
       "",
       [&] { return bench.can_redo(); }},
      {{"new", "New", Icon::none, "Start an empty drawing"},
       [&](double) { bench.change([](Editor& editor) { editor.open(""); }); }},
      {{"reset rows",
        "Reset rows",
        Icon::none,
        "Forget the edited cells and the dropped files",
        Button::Style::tinted,
        true,
        {12.5F, true}},
       [&](double) {
         bench.change([](Editor& editor) {
           editor.edit([](Document& document) { document.rows.clear(); });
         });
       },
       {},
       "",
       "",
       [&] { return !bench.model().rows.empty() && bench.visit() == nullptr; }},
      {{"answer query",
        "Answer it",
        Icon::none,
        "Step through its semijoins",
        Button::Style::filled,
        true,
        {12.5F, true}},
       [&](double) {
         app.session.player.pause();
         bench.go_to(lesson_named("semijoins"));
       }},
      {{"save work"},
       [&](double) { app.requests.emplace_back(request::Save{"hif"}); },
       {"ctrl+s"},
       "Ctrl+S",
       "Save a file"},
      {{"share", "Share", Icon::none, "Copy a link to this hypergraph at this step"},
       [&](double) { app.requests.emplace_back(request::Share{}); }},
      {{"courses", "Courses", Icon::none,
        "An introduction, your own sequence of stops, and homework"},
       [&](double) { app.requests.emplace_back(request::ShowCourses{}); }},
      {{"start here",
        "Start here",
        Icon::none,
        "A tour of five minutes",
        Button::Style::filled,
        true,
        {13, true}},
       [&](double) { app.requests.emplace_back(request::StartHere{}); }},
      {{"open in JoinLab", "Open", Icon::none, "Open this in JoinLab, in a new tab"},
       [&](double) { app.requests.emplace_back(request::OpenInTab{}); }},
  };
}

std::vector<Command> onward_commands(App& app) {
  Workbench& bench = app.session.bench;
  const auto way = [&](const char* name, const char* label, const char* tip, bool is_main,
                       std::function<bool()> is_open, std::function<std::string()> take) {
    return Command{.button = {name,
                              label,
                              Icon::none,
                              tip,
                              is_main ? Button::Style::filled : Button::Style::tinted,
                              true,
                              {14, true}},
                   .act =
                       [&app, take = std::move(take)](double) {
                         app.session.player.pause();
                         app.messages.shown = {take()};
                       },
                   .is_enabled = std::move(is_open)};
  };
  const auto silently = [&](void (Workbench::*act)()) {
    return [&bench, act] {
      (bench.*act)();
      return std::string();
    };
  };
  const auto is_proposing = [&] { return bench.proposal() != nullptr; };
  return {
      way(
          "see where it gets stuck", "See where it gets stuck",
          "Take your hypergraph apart, as far as that goes", false,
          [&] { return bench.lesson_to_get_stuck_in() != nullptr; },
          silently(&Workbench::get_stuck)),
      way(
          "make it fit", "Make it fit",
          "Change your hypergraph so that the lesson runs. It can be undone.", true,
          [&] { return bench.step().lacks.has_value(); }, [&] { return bench.make_fit(); }),
      way("make this change", "Make this change", "It can be undone", true, is_proposing,
          [&] { return bench.accept_proposal(); }),
      way("leave it", "Leave it", "Change nothing (Esc)", false, is_proposing,
          silently(&Workbench::drop_proposal)),
      way(
          "run algorithm 2", "Run Algorithm 2",
          "Open these sets as a hypergraph, and find their union join graph", true,
          [&] {
            return bench.at_end() && bench.run().parts() != nullptr && bench.visit() == nullptr;
          },
          [&] {
            bench.join_parts();
            app.messages.greeting = {
                "Opened the sets as a new hypergraph. Undo (Ctrl+Z) brings yours back."};
            return std::string();
          }),
  };
}

/// Those that all screens have.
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
                            editing_commands(app), onward_commands(app)}) {
    for (Command command : group) {
      // No key may change the document that is out of sight.
      command.takes_keys = [&app] { return app.shows_lesson(); };
      all.push_back(std::move(command));
    }
  }
  for (Command& command : page_commands(app)) all.push_back(std::move(command));
  return all;
}

}  // namespace joinlab::ui
