#include "course/fields.hpp"
#include "course/stop.hpp"
#include "ui/pages.hpp"

namespace joinlab::test {

using namespace ui;

namespace {

/// The page after Clear.
struct Drawing : Page {
  Vec2 middle;

  Drawing() {
    use("clear");
    middle = centre_of("view", "hypergraph");
  }

  /// "A: a b; B: b; 3 vertices".
  std::string drawn() const {
    const Document& document = session.editor.document();
    std::string text;
    for (const Document::Edge& edge : document.edges) {
      text += edge.name + ":";
      for (const VertexId member : edge.members) text += " " + document.vertices[member].name;
      text += "; ";
    }
    return text + counted(document.vertices.size(), "vertex", "vertices");
  }

  void loop_round(Vec2 centre, float radius) {
    std::vector<Vec2> path(12);
    for (std::size_t at = 0; at < path.size(); ++at)
      path[at] = centre + at_angle(static_cast<float>(at) / 2) * radius;
    drag(path);
  }
};

}  // namespace

TEST_CASE_METHOD(Drawing, "The Hyperedge tool collects old and new vertices, by clicks and loops") {
  use("tool hyperedge");
  click(middle - Vec2{120, 0});
  click(middle);
  use("done");
  CHECK(drawn() == "A: a b; 2 vertices");

  for (const char* vertex : {"a", "b", "a"}) click("vertex", vertex);
  click("hyperedge", "A");
  click(middle + Vec2{120, 0});
  key("enter", now);
  CHECK(drawn() == "A: a b; B: b c; 3 vertices");

  click("vertex", "a");
  loop_round(middle + Vec2{0, 110}, 30);
  loop_round(centre_of("vertex", "c"), 45);
  CHECK(drawn() == "A: a b; B: b c; C: c a; 3 vertices");
  CHECK((session.selection.things().empty() && lesson.stage.tool() == DrawingTool::hyperedge));
}

TEST_CASE_METHOD(Drawing,
                 "Undo takes back one click of an unfinished hyperedge, and cancelling all") {
  use("tool vertex");
  click(middle);
  use("tool hyperedge");
  click("vertex", "a");
  for (const float offset : {-100.0F, 100.0F}) click(middle + Vec2{offset, 0});
  use("undo");
  CHECK((drawn() == "2 vertices" && session.selection.things().size() == 2));
  if (GENERATE(false, true)) {
    key("escape", now);
  } else {
    use("cancel hyperedge");
  }
  CHECK((drawn() == "1 vertex" && session.selection.things().empty()));
}

TEST_CASE_METHOD(Drawing, "With a tool, a double click or a click that slips counts as one click") {
  use("tool vertex");
  double_click(middle);
  drag({middle + Vec2{100, 0}, middle + Vec2{107, 3}});
  click("vertex", "a");
  CHECK(drawn() == "2 vertices");

  use("tool hyperedge");
  click("vertex", "a");
  double_click(middle + Vec2{0, 100});
  use("done");
  CHECK(drawn() == "A: a c; 3 vertices");

  use("tool erase");
  double_click(centre_of("vertex", "c"));
  CHECK(drawn() == "A: a; 2 vertices");
  CHECK_FALSE(lesson.stage.field().renamed.exists());
}

TEST_CASE_METHOD(Drawing,
                 "The tools work on regions, a graph, the matrix and the incidence graph") {
  const Style style = GENERATE(Style::regions, Style::graph, Style::matrix, Style::incidence);
  open("P: a b\nQ: b c", "");
  actions.emplace_back(action::PreferStyle{style});
  use("tool vertex");
  click(place_of("view", "hypergraph").value_or(Rect()).max - Vec2{8, 8});
  use("tool hyperedge");
  for (const char* vertex : {"a", "c", "d"}) click("vertex", vertex);
  use("done");
  CHECK(drawn() == "P: a b; Q: b c; A: a c d; 4 vertices");
  use("tool erase");
  click("hyperedge", "P");
  click("vertex", "c");
  CHECK(drawn() == "Q: b; A: a d; 3 vertices");
  use("undo");
  CHECK(drawn() == "Q: b c; A: a c d; 4 vertices");
}

TEST_CASE_METHOD(Drawing, "Esc, Predict, Present and another document go back to Move") {
  open("P: a b\nQ: b c", "");
  use("tool erase");
  const std::string way = GENERATE("escape", "q", "p", "ctrl+z");
  key(way, now);
  CHECK(place_of("control", "tool erase").has_value() == (way != "q" && way != "p"));
  CHECK(lesson.stage.tool() == DrawingTool::move);
}

TEST_CASE_METHOD(Drawing, "Clear can be undone, and stays in a challenge or a course") {
  const int where = GENERATE(0, 1, 2);
  open("P: a b\nQ: b c", "");
  if (where == 1) choose_lesson(session, lesson_named("challenge-alpha"));
  if (where == 2) open_stop(session, stop_from({{"lesson", "explore"}}));
  const Lesson& shown = session.playback.lesson();
  const std::string before = drawn();
  use("tool hyperedge");
  use("clear");
  CHECK((drawn() == "0 vertices" && session.editor.document().source.empty()));
  CHECK((&session.playback.lesson() == &shown && session.stop.is_in_course() == (where == 2)));
  CHECK(lesson.stage.tool() == DrawingTool::hyperedge);
  key("ctrl+z", now);
  CHECK(drawn() == before);
}

TEST_CASE("On a phone, the drawing stays in sight through an edit that changes the last step") {
  Page page({390, 760});
  page.use("tool hyperedge");
  page.key("end", 1);
  page.use("hypergraph tab");
  const std::size_t steps = page.session.playback.index();
  page.click("vertex", "a");
  page.use("done");
  CHECK(page.session.playback.index() > steps);
  CHECK(page.place_of("view", "hypergraph"));
}

TEST_CASE(
    "On a phone, Algorithm 1 asks for a separator in the drawing and for a parent in the tree") {
  Page page({390, 760});
  page.key("q", 1);
  for (const char* view : {"hypergraph", "tree"}) {
    page.key("end", 1);
    CHECK(page.place_of("view", view));
    page.use("show me");
  }
}

}  // namespace joinlab::test
