#include "app/onward_commands.hpp"

#include "lessons/alpha/union_join_lesson.hpp"
#include "session/editing.hpp"
#include "session/navigation.hpp"
#include "session/next_actions.hpp"
#include "session/opening.hpp"
#include "session/saved_settings.hpp"
#include "session/stepping.hpp"

namespace joinlab::ui {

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
      {.button =
           main_button("compute bags", "Compute the bags",
                       "Fill a table for each bag from your rows, and answer the query on those"),
       .act = silently(compute_bags),
       .is_enabled = [&] { return leads_to_bags(session); }},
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

std::vector<Command> width_commands(App& app) {
  constexpr Button::Style tinted = Button::Style::tinted;
  const Session& session = app.session;
  const Playback& playback = session.playback;
  const auto may_check = [&] {
    return playback.lesson().checks_decomposition() && session.assessment.quiz() == nullptr &&
           !session.stop.asks() && !app.look.on_stage() && playback.model().graph().size() > 0;
  };
  return {
      {.button = main_button("cancel search", "Searching… Cancel",
                             "Stop the search, and keep the bounds", tinted),
       .act = [&](double) { app.search.cancel(); },
       .is_enabled = [&] { return app.search.running() != 0; }},
      {.button = main_button("search longer", "Search longer",
                             "Try to close the bounds with a larger budget", tinted),
       .act =
           [&](double) {
             app.search.search_longer(app.requests);
             app.tell({});
           },
       .is_enabled = [&] { return app.search.running() == 0 && playback.run().has_open_bounds(); }},
      {.button = main_button("check decomposition", "Check your own",
                             "Type a decomposition, or open a .td or .htd file", tinted),
       .act =
           [&](double) {
             app.requests.emplace_back(request::AskDecomposition{playback.model().decomposition});
           },
       .is_enabled = may_check},
      {.button = main_button("remove decomposition", "Show the best",
                             "Put your decomposition away. It can be undone.", tinted),
       .act = [&](double) { app.give_decomposition(""); },
       .is_enabled =
           [&, may_check] { return may_check() && !playback.model().decomposition.empty(); }},
  };
}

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
             app.start_race();
           },
       .is_enabled = may_leave},
  };
}

}  // namespace joinlab::ui
