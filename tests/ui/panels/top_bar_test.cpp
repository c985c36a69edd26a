#include "ui/pages.hpp"

namespace joinlab::test {

using namespace ui;

namespace {

using ControlNames = std::vector<std::string>;

ControlNames in_popup(Page& page) {
  page.items("control");
  ControlNames names;
  for (const Control& control : page.surface().controls) {
    if (control.in_popup) names.push_back(control.name);
  }
  return names;
}

}  // namespace

TEST_CASE("The top bar is one row of at most eight controls") {
  const auto [size, is_phone] = GENERATE(table<Vec2, bool>(
      {{{1366, 768}, false}, {{1024, 640}, false}, {{768, 1024}, false}, {{360, 640}, true}}));
  Page page(size);
  ControlNames names;
  for (const SceneItem& control : page.items("control")) {
    if (control.rect.min.y < 50 * page.zoom()) names.push_back(control.name);
  }
  CHECK(names == (is_phone ? ControlNames{"lessons", "undo", "more"}
                           : ControlNames{"lessons", "courses", "examples", "file", "share", "undo",
                                          "redo", "help"}));
  CHECK(page.place_of("control", "predict").has_value() != is_phone);
}

TEST_CASE("The lesson menu opens on the main lessons, and More has each of the others") {
  Page page;
  page.use("lessons");
  CHECK(in_popup(page) == ControlNames{"lesson gyo", "lesson rehang", "lesson union-join",
                                       "lesson beta-subsets", "lesson bachman",
                                       "lesson gamma-subsets", "lesson semijoins", "lesson explore",
                                       "more lessons"});
  page.use("more lessons");
  const ControlNames further = in_popup(page);
  for (const Lesson& lesson : lessons())
    CHECK(std::count(further.begin(), further.end(), "lesson " + std::string(lesson.id)) ==
          (is_main(lesson) ? 0 : 1));
  page.use("challenges");
  CHECK((page.session.playback.lesson().is_challenge() && in_popup(page).empty()));
}

TEST_CASE("File and a phone's menu lead to Save, and close after New") {
  const auto [size, menu] = GENERATE(table<Vec2, std::string>(
      {{{1366, 768}, "file"}, {{360, 640}, "more"}, {{720, 340}, "more"}}));
  Page page(size);
  for (const std::string& name : ControlNames{menu, "save", "save hif"}) page.use(name);
  REQUIRE(page.requests.size() == 1);
  CHECK(std::get<request::Save>(page.requests.front()).format == "hif");
  page.use(menu);
  page.use("new");
  CHECK((page.session.editor.document().vertices.empty() && in_popup(page).empty()));
  page.use("undo");
  CHECK_FALSE(page.session.editor.document().vertices.empty());
}

TEST_CASE("The badges are those of α, β and γ, and a menu has the other classes") {
  Page page;
  CHECK(
      (page.place_of("control", "class gamma no") && !page.place_of("control", "class berge no")));
  page.use("more classes");
  CHECK(in_popup(page) ==
        ControlNames{"class berge no", "class interval yes", "class hypertree yes"});
  page.use("class hypertree yes");
  CHECK_THAT(page.session.playback.step().narration(),
             Catch::Matchers::ContainsSubstring("Hypertree width is another notion"));
}

}  // namespace joinlab::test
