#include "app/scene_items.hpp"

#include <catch_amalgamated.hpp>

#include "session/navigation.hpp"

namespace joinlab::test {

using namespace ui;

TEST_CASE("Controls stay inside the window and clear of each other at every size") {
  App app;
  const auto [size, text_size, by_touch] =
      GENERATE(table<Vec2, std::size_t, bool>({{{1024, 640}, 1, false},
                                               {{1280, 720}, 1, false},
                                               {{1280, 720}, 2, false},
                                               {{1280, 720}, 4, false},
                                               {{3840, 2160}, 1, false},
                                               {{1024, 1366}, 1, true},
                                               {{768, 1024}, 1, true},
                                               {{1024, 768}, 1, true},
                                               {{360, 640}, 1, true},
                                               {{720, 340}, 1, true},
                                               {{844, 390}, 1, true}}));
  const std::string mode = GENERATE("plain", "predict", "present");
  CAPTURE(size.x, size.y, text_size, mode);
  app.window.size = size;
  app.look = {.text_size = text_size, .presents = mode == "present", .by_touch = by_touch};
  app.session.assessment.set_predicting(mode == "predict");
  for (const char* id : {"rehang", "union-join", "bachman", "interval-union-join", "explore",
                         "challenge-join-tree"}) {
    const Lesson& lesson = lesson_named(id);
    choose_lesson(app.session, lesson);
    app.session.assessment.seek(99);
    // On to the question with the most buttons.
    while (app.session.assessment.question() != nullptr &&
           app.session.assessment.question()->options.empty() && lesson.id == "bachman") {
      app.session.assessment.give_up();
      app.session.assessment.seek(99);
    }
    app.session.selection.set({VertexId{0}});
    app.pass(0, true);
    std::vector<SceneItem> controls = scene_items(app);
    std::erase_if(controls, [](const SceneItem& at) { return at.kind != "control"; });
    const auto is_there = [&](std::string_view start) {
      return std::any_of(controls.begin(), controls.end(),
                         [&](const SceneItem& at) { return at.name.starts_with(start); });
    };
    CAPTURE(lesson.id);
    REQUIRE((is_there("previous") || is_there("check")));
    for (const char* needed : mode == "present" ? std::vector{"end presenting", "look"}
                                                : std::vector{"lessons", "tools "})
      REQUIRE(is_there(needed));
    for (const SceneItem& first : controls) {
      CAPTURE(lesson.id, first.name);
      REQUIRE(Rect{{}, app.window.size}.contains(first.rect.max));
      REQUIRE(first.rect.width() > 8);
      for (const SceneItem& second : controls) {
        if (&first != &second && first.rect.grown(-0.1F).overlaps(second.rect)) FAIL(second.name);
      }
    }
  }
}

TEST_CASE("Text has a contrast of 4.5 on each ground that it stands on, in both themes") {
  using namespace palette;
  std::vector<std::pair<Color, Color>> pairs{{good, good_wash},
                                             {alarm, alarm_wash},
                                             {second, second_wash},
                                             {accent, accent_wash},
                                             {ink, mix(paper, hover, 0.8F)}};
  for (const Color text : {ink, muted, accent, good, alarm, second})
    pairs.insert(pairs.end(), {{text, paper}, {text, page}});
  for (const Color wash : {accent_wash, second_wash, alarm_wash})
    pairs.insert(pairs.end(), {{ink, wash}, {muted, wash}});
  for (const Color chip : hyperedges) {
    for (const Color fill : {chip, mix(chip, paper, 0.55F)})
      pairs.emplace_back(text_on(fill), fill);
  }
  CHECK(contrast({0, 0, 0}, {255, 255, 255}) == Catch::Approx(21));
  for (const Theme theme : {Theme::light, Theme::dark}) {
    for (const auto& [text, ground] : pairs) {
      CAPTURE(hex_of(text.in(theme)), hex_of(ground.in(theme)));
      CHECK(contrast(text.in(theme), ground.in(theme)) >= 4.5F);
    }
  }
}

}  // namespace joinlab::test
