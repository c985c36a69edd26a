#include "session/navigation.hpp"

#include "lessons/alpha/union_join_lesson.hpp"
#include "lessons/pictures/tree_picture.hpp"
#include "lessons/semijoins/answering.hpp"
#include "session/editing.hpp"
#include "session/opening.hpp"

namespace joinlab::ui {
namespace {

/// Makes the tree of Explore or of the semijoins the given one, with its root.
void keep_shown_tree(Session& session, LessonSetup& setup) {
  const Playback& playback = session.playback;
  const Answering* answering = playback.run().answering();
  const JoinForest* tree =
      answering != nullptr && answering->forest ? &*answering->forest : playback.explored_tree();
  if (tree == nullptr) return;
  setup.given_tree = as_join_forest(playback.model().graph(), tree->edges());
  session.editor.preset(playback.model().name(tree->order.front()), {});
}

void start_challenge(Session& session, const Lesson& challenge) {
  const bool is_again = &challenge == &session.playback.lesson();
  if (is_again && challenge.takes_links() &&
      session.editor.document().source == challenge.start_text)
    return set_links(session, {});
  visit_challenge(session, challenge);
  LessonSetup setup = session.playback.next_setup();
  setup.set_lesson(challenge);
  restart(session, std::move(setup));
}

}  // namespace

void choose_lesson(Session& session, const Lesson& lesson) {
  const Playback& playback = session.playback;
  if (&lesson == &playback.lesson()) session.assessment.forget_latest_attempt();
  if (lesson.is_challenge()) return start_challenge(session, lesson);
  if (session.stop.is_in_course()) return go_to_lesson(session, lesson);
  end_visit(session);

  // The semijoins are to run on the tree that Explore shows.
  const bool is_untouched = session.editor.history().is_pristine() &&
                            (playback.explorer() == nullptr || !lesson.answers_query());
  const std::string& source = session.editor.document().source;
  const bool is_last_example = source == example_named(playback.lesson().example).text;
  const std::string_view example = example_named(lesson.example).text;
  go_to_lesson(session, lesson);
  if (playback.explorer() != nullptr || source == example) return;
  if (is_untouched) {
    session.editor.start_with(read_document(example).document, true);
  } else if (is_last_example && playback.step().refused) {
    session.editor.open(read_document(example).document);
  } else {
    return;
  }
  restart(session, playback.next_setup());
}

void go_to_lesson(Session& session, const Lesson& lesson) {
  LessonSetup setup = session.playback.next_setup();
  if (setup.lesson->answers_query() ? lesson.is_exploration() : lesson.answers_query()) {
    keep_shown_tree(session, setup);
  } else if (session.playback.explorer() != nullptr) {
    // A root that was tried in Explore stays there, so an algorithm keeps its run and its score.
    const EdgeId root = session.playback.input().root;
    session.editor.preset(root == none<EdgeId> ? "" : session.playback.model().name(root), {});
  }
  setup.set_lesson(lesson);
  session.player.pause();
  session.selection.clear();
  restart(session, std::move(setup));
}

void ask_about(Session& session, Class of) {
  if (session.playback.explorer() == nullptr) go_to_lesson(session, exploration());
  session.player.pause();
  session.selection.clear();
  session.playback.explore([&](Explorer& explorer) { explorer.ask_about(of); });
}

void run_on_explored_tree(Session& session, const Lesson& lesson) {
  if (session.playback.explored_tree() == nullptr) return;
  LessonSetup setup = session.playback.next_setup();
  keep_shown_tree(session, setup);
  setup.set_lesson(lesson);
  setup.set_switch(true);
  restart(session, std::move(setup));
}

void ask_about_pair(Session& session, EdgePair pair) {
  if (session.stop.is_graded()) return;
  const Model& model = session.playback.model();
  LessonSetup setup = session.playback.next_setup();
  setup.set_lesson(lesson_named("neighbours"));
  setup.pair = {model.name(pair.first), model.name(pair.second)};
  session.player.pause();
  restart(session, std::move(setup));
}

void compare_finds(Session& session) {
  const Playback& playback = session.playback;
  if (!playback.model().forest()) return;
  const RunInput input = playback.input();
  const FindCounts counts =
      find_counts(input.model.graph(), starting_forest(input, input.starts_from_given));
  const auto is_open = [&](const Example& example) {
    return session.editor.document().source == example.text;
  };
  if (counts.before == counts.after && std::any_of(examples().begin(), examples().end(), is_open))
    open_example(session, example_named(many_finds_example));
  LessonSetup setup = playback.next_setup();
  setup.set_lesson(lesson_named("union-join"));
  setup.set_switch(true);
  restart(session, std::move(setup), SIZE_MAX);
}

void set_switch(Session& session, bool second) {
  const Playback& playback = session.playback;
  if (playback.setup().offered_switch() == nullptr || session.stop.is_graded()) return;
  // No switch changes what a student's moves mean, so they stay.
  LessonSetup setup = playback.setup();
  setup.set_switch(second);
  restart(session, std::move(setup), playback.at_end() ? SIZE_MAX : playback.index());
}

}  // namespace joinlab::ui
