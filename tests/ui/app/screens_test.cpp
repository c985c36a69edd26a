#include <catch_amalgamated.hpp>

#include "app/scene_items.hpp"
#include "joinlab/analysis/named_derived.hpp"

namespace joinlab::test {

using namespace ui;

TEST_CASE("The race's slope is the exponent of the time") {
  for (const double exponent : {1.0, 2.0}) {
    Runner runner{};
    for (int power = 7; power < 14; ++power) {
      REQUIRE(runner.slope().has_value() == (power >= 12));
      const double size = std::pow(2, power);
      runner.laps.push_back({size / 4, 3 * size / 4, 1e-5 * std::pow(size, exponent)});
    }
    CHECK(runner.slope().value() == Catch::Approx(exponent));
  }
}

TEST_CASE("Zooming the overview never ends on an empty view, and its buttons fit each window") {
  const NamedHypergraph named = numbered(generate({Shape::beta, 20000}));
  App app;
  Overview& overview = app.overview.emplace();
  overview.show(sorted_matrix(named));
  overview.analysis = analyze(named.graph);
  for (int round = 0; round < 14; ++round) {
    overview.zoom(2, 0.3F, 0.9F);
    const auto& counts = overview.counts(overview.rows.whole(), overview.columns.whole());
    REQUIRE(*std::max_element(counts.begin(), counts.end()) > 0);
  }
  CHECK(overview.rows.bands(100).size == 1);

  app.window.size = GENERATE(Vec2{1280, 720}, Vec2{360, 640}, Vec2{844, 390}, Vec2{768, 1024});
  for (const char* needed : {"download subsets", "race subsets"}) {
    app.pass(0, true);
    bool is_there = false;
    for (const SceneItem& control : scene_items(app)) {
      is_there = is_there || control.name == needed;
      CAPTURE(control.name, app.window.size.x);
      CHECK(Rect{{}, app.window.size}.contains(control.rect.max));
    }
    CHECK(is_there);
    app.commands.run("back", 0);
    app.commands.run("race", 0);
  }
}

}  // namespace joinlab::test
