#include "panels/app.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/hypergraph/random.hpp"
#include "panels/shortcuts.hpp"

namespace joinlab::test {

using namespace ui;

TEST_CASE("Controls stay inside the window and clear of each other at every size") {
  App app;
  app.window.size = GENERATE(Vec2{1024, 640}, Vec2{1280, 720}, Vec2{1024, 1366}, Vec2{3840, 2160});
  for (const Lesson& lesson : lessons()) {
    app.desk.bench.choose(lesson);
    app.desk.bench.select({VertexId{0}});
    app.pass(0, true);
    std::vector<Sighting> controls = app.sightings();
    std::erase_if(controls, [](const Sighting& at) { return at.kind != "control"; });
    REQUIRE(controls.size() > 20);
    for (const Sighting& first : controls) {
      CAPTURE(lesson.id, first.name);
      REQUIRE(Rect{{}, app.window.size}.contains(first.rect.max));
      for (const Sighting& second : controls) {
        if (&first != &second && first.rect.grown(-0.1F).overlaps(second.rect)) FAIL(second.name);
      }
    }
  }
}

TEST_CASE("After any gestures and keys, undoing everything gives the first document") {
  App app;
  app.desk.bench.open(example_named("figure"));
  const Document first = app.desk.bench.editor().document();
  Random random(11);
  double now = 0;
  const auto somewhere = [&] {
    const Vec2 anywhere{static_cast<float>(random.below(600)),
                        static_cast<float>(random.below(720))};
    return random.one_in(3) ? anywhere : random.pick(app.sightings()).rect.centre();
  };
  for (int action = 0; action < 600; ++action) {
    app.pass(now += 0.2, random.one_in(8));
    if (random.one_in(3)) {
      app.key(random.pick(shortcuts()).keys.front(), now);
      continue;
    }
    PointerState pointer{somewhere()};
    app.pointer(pointer, now);
    pointer.buttons = random.one_in(8) ? 2 : 1;
    app.pointer(pointer, now);
    for (auto moves = random.one_in(2) ? 0 : random.below(5); moves > 0; --moves) {
      pointer.position = somewhere();
      app.pointer(pointer, now);
    }
    pointer.buttons = 0;
    app.pointer(pointer, now);
    pointer.double_clicked = random.one_in(4);
    app.pointer(pointer, now);
  }
  while (app.desk.bench.editor().can_undo()) undo(app.desk);
  redo(app.desk);
  CHECK((app.desk.bench.editor().document() == first));
}

}  // namespace joinlab::test
