#include "playback/playback.hpp"

#include <catch_amalgamated.hpp>

#include "ui/sessions.hpp"

namespace joinlab::test {

using namespace ui;

TEST_CASE("A playback keeps to its limits, and to its document until it starts again") {
  Editor editor(document_from("A: a b\nB: b c\nC: c d"));
  Playback playback(editor, lesson_named("gyo"));
  playback.limit_steps({2, 3});
  playback.seek(0);
  CHECK(playback.index() == 2);
  playback.seek(99);
  CHECK((playback.index() == 3 && playback.at_end()));

  editor.open(document_from("P: x"));
  CHECK((playback.has_other_document() && playback.model().graph().edge_count() == 3));
  playback.start(playback.next_setup());
  CHECK((!playback.has_other_document() && playback.model().graph().edge_count() == 1));
}

TEST_CASE("A run's key follows the hypergraph, the root and the switch, but not the places") {
  Editor editor(document_from("A: a b\nB: b c"));
  Playback playback(editor, lesson_named("bachman"));
  const auto key_after_start = [&](bool is_switched) {
    LessonSetup setup = playback.next_setup();
    setup.set_switch(is_switched);
    playback.start(setup);
    return playback.run_key();
  };
  std::set keys{key_after_start(false)};
  editor.move({VertexId{0}}, {50, 50});
  CHECK(keys.contains(key_after_start(false)));
  keys.insert(key_after_start(true));
  editor.set_root("B", 0);
  keys.insert(key_after_start(true));
  editor.type("A: a b\nB: b c d");
  keys.insert(key_after_start(true));
  CHECK(keys.size() == 4);
}

TEST_CASE("A lesson's kind tells its run, and each names the lesson in which it gets stuck") {
  const Editor editor(document_from("A: a b\nB: b c"));
  for (const auto* list : {&lessons(), &challenges()}) {
    for (const Lesson& lesson : *list) {
      CAPTURE(lesson.id);
      const Playback playback(editor, lesson);
      CHECK((playback.explorer() != nullptr) == lesson.is_exploration());
      CHECK(lesson.code.empty() != lesson.is_algorithm());
      CHECK(lesson.is_challenge() == (list == &challenges()));
      CHECK(find_lesson(lesson.stuck_in.if_cyclic) != nullptr);
      if (lesson.needs.value_or(Class::alpha) != Class::alpha)
        CHECK(find_lesson(lesson.stuck_in.if_acyclic) != nullptr);
    }
  }
}

}  // namespace joinlab::test
