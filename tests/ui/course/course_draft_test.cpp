#include <catch_amalgamated.hpp>

#include "ui/course/tabs.hpp"

namespace joinlab::test {

using namespace ui;

namespace {

void add_titled_stop(CourseDraft& draft, const std::string& title) {
  draft.change("", [&](Course& course) { course.stops.push_back({title}); });
}

}  // namespace

TEST_CASE("An edit in a tab that has missed another's changes keeps them, or is refused") {
  const Platform platform = plain_platform();
  CourseDraft old(platform);
  CourseDraft other(platform);
  add_titled_stop(old, "One");
  add_titled_stop(other, "Two");
  old.change_stop(0, "title", [](Stop& stop) { stop.title = "First"; });
  other.move_stop(1, 0);
  CHECK_THROWS_AS(old.move_stop(0, 9), std::invalid_argument);
  old.undo();
  const std::vector<Stop> stops = old.file().course.stops;
  REQUIRE(stops.size() == 2);
  CHECK(stops[0].title + stops[1].title == "TwoFirst");
}

TEST_CASE("A draft of a newer release is set aside, and not written over") {
  const Platform platform = plain_platform();
  const std::string newer = "# Later\n```course\nversion: 2\n```\n";
  platform.storage.write("draft", json_string(newer));
  CourseDraft draft(platform);
  add_titled_stop(draft, "One");
  CHECK(draft.replaced() == std::vector{newer});
}

}  // namespace joinlab::test
