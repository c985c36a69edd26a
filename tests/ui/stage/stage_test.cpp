#include <catch_amalgamated.hpp>
#include <fstream>
#include <sstream>

#include "app/scene_items.hpp"
#include "session/drawing.hpp"
#include "stage/view_roles.hpp"
#include "support/samples.hpp"
#include "ui/pages.hpp"

namespace joinlab::test {

using namespace ui;

namespace {

std::string schema(const std::string& name) {
  std::ostringstream text;
  text << std::ifstream(JOINLAB_SCHEMAS "/" + name + ".txt").rdbuf();
  REQUIRE_FALSE(text.str().empty());
  return text.str();
}

/// A laptop's page with that schema and lesson, where nothing glides.
struct Laptop : Page {
  Laptop(const std::string& name, std::string_view id) {
    open(schema(name), "");
    choose_lesson(session, lesson_named(id));
  }

  StageParts parts() {
    return {session.editor,    session.playback, session.assessment, session.stop,
            session.selection, session.pictures, session.player,     actions};
  }

  std::vector<SceneItem> at_step(std::size_t index, std::string_view kind) {
    session.assessment.seek(index);
    return items(kind);
  }
};

std::vector<Vec2> points_of(const Link& link) {
  std::vector<Vec2> points;
  for (int at = 0; at <= 60; ++at) points.push_back(link.curve.at(static_cast<float>(at) / 60));
  return points;
}

void require_no_edge_behind_a_node(const Scene& scene) {
  for (const Link& link : scene.links) {
    if (!link.ends[0].exists()) continue;
    for (const Box& box : scene.boxes) {
      if (!box.thing.exists() || box.thing == link.ends[0] || box.thing == link.ends[1]) continue;
      for (const Vec2 point : points_of(link)) {
        if (distance_to_box(point, box.rect(), box.radius) < 0) FAIL("Behind " << box.name);
      }
    }
  }
}

void require_no_crossing(const Scene& scene) {
  for (const Link& first : scene.links) {
    for (const Link& second : scene.links) {
      if (std::find_first_of(first.ends.begin(), first.ends.end(), second.ends.begin(),
                             second.ends.end()) != first.ends.end())
        continue;
      REQUIRE_FALSE(crosses({first.curve.at(0), first.curve.at(1)},
                            {second.curve.at(0), second.curve.at(1)}));
    }
  }
}

}  // namespace

TEST_CASE("The arrangement changes only between parts, and a step's subject is never a thumbnail") {
  const std::string name = GENERATE("library", "sensors");
  Laptop page(name, "gyo");
  for (const Lesson& lesson : lessons()) {
    CAPTURE(name, lesson.id);
    Session& session = page.session;
    choose_lesson(session, lesson);
    if (session.playback.step().refused) continue;
    std::vector<Rect> before;
    std::size_t changes = 0;
    for (std::size_t index = 0; index < session.playback.run().step_count(); ++index) {
      std::vector<Rect> now;
      std::size_t large = 0;
      for (const SceneItem& view : page.at_step(index, "view")) {
        now.push_back(view.rect);
        large += view.is_thumbnail ? 0 : 1;
        if (view.is_thumbnail) REQUIRE(view.name != view_roles(page.parts()).subject);
      }
      REQUIRE(large >= (lesson.id == "semijoins" ? 1 : 2));
      changes += index > 0 && now != before ? 1 : 0;
      before = now;
    }
    CHECK(changes <= 2);
  }
}

TEST_CASE("The vertex that a step prunes is named in its label, and an export names them all") {
  Laptop page("sensors", "bachman");
  page.window.size = {360, 560};
  const Model& model = page.session.playback.model();
  std::size_t most_folded = 0;
  for (std::size_t index = 1; index <= model.pruning().removals.size(); ++index) {
    std::size_t folded = 0;
    std::size_t listed = 0;
    for (const SceneItem& vertex : page.at_step(index, "vertex")) {
      if (vertex.view != "incidence") continue;
      ++listed;
      folded += vertex.is_folded ? 1 : 0;
      const VertexId id = model.named().vertex_names.find(vertex.name);
      if (page.session.playback.step().emphasis[id] == Level::strong)
        REQUIRE_FALSE(vertex.is_folded);
    }
    REQUIRE(listed == model.graph().vertex_count());
    most_folded = std::max(most_folded, folded);
  }
  CHECK(most_folded > 10);
  for (const char* view : {"hypergraph", "incidence"}) {
    const Scene whole = page.session.pictures.exported_picture(view, 0, {300, 300});
    CHECK(whole.boxes.size() == model.graph().vertex_count() + model.graph().edge_count());
  }
}

TEST_CASE("No edge passes behind a node that is not its end, and the diagram has no crossing") {
  std::vector<std::string> texts{schema("library"), schema("flights"), schema("sensors")};
  for (std::uint64_t seed = 1; seed <= 4; ++seed)
    texts.push_back(text_of(generate({Shape::gamma, 9, Recipe::Measure::hyperedges, seed})));
  const Vec2 size = GENERATE(Vec2{430, 480}, Vec2{340, 380}, Vec2{900, 250});
  Session session;
  for (const std::string& text : texts) {
    open(session, text);
    for (const char* id : {"union-join", "gamma-subsets", "gamma-union-join", "bachman"}) {
      CAPTURE(text, id, size.x);
      choose_lesson(session, lesson_named(id));
      session.assessment.seek(session.playback.run().step_count());
      for (const View& view : session.playback.lesson().views) {
        CAPTURE(view.id);
        require_no_edge_behind_a_node(*session.pictures.picture(view.id, size));
        if (view.id == "diagram") require_no_crossing(*session.pictures.picture(view.id, size));
      }
    }
  }
}

TEST_CASE("The union join graph has its nodes where the join tree has them") {
  const std::string name = GENERATE("library", "flights");
  Laptop page(name, GENERATE("union-join", "explore"));
  const std::vector<SceneItem> in_tree = page.at_step(999, "node");
  std::vector<SceneItem> in_graph = page.at_step(999, "hyperedge");
  std::erase_if(in_graph, [](const SceneItem& one) { return one.view != "graph"; });
  const auto partner = [&](const SceneItem& node) {
    return std::find_if(in_graph.begin(), in_graph.end(),
                        [&](const SceneItem& one) { return one.name == node.name; })
        ->rect.centre();
  };
  REQUIRE(in_tree.size() == in_graph.size());
  const Vec2 span = in_tree.back().rect.centre() - in_tree.front().rect.centre();
  const float scale = length(partner(in_tree.back()) - partner(in_tree.front())) / length(span);
  for (const SceneItem& node : in_tree) {
    const Vec2 expected =
        partner(in_tree.front()) + (node.rect.centre() - in_tree.front().rect.centre()) * scale;
    CHECK(length(partner(node) - expected) < 2);
  }
}

TEST_CASE("Changes of root and edits are undone and redone in their order") {
  Session session;
  open(session, "P: a b\nQ: b c\nR: c d");
  choose_lesson(session, lesson_named(GENERATE("rehang", "explore")));
  session.assessment.seek(2);
  const auto state = [&] {
    return std::pair(session.editor.text(), session.playback.run().built(0).nodes.front());
  };
  std::vector states{state()};
  const std::size_t first_index = session.playback.index();
  choose_root(session, EdgeId{2});
  states.push_back(state());
  choose_root(session, EdgeId{1});
  states.push_back(state());
  arrange_drawing(session);
  states.push_back(state());
  choose_root(session, EdgeId{0});
  states.push_back(state());
  CHECK(states[1].second == "R");
  for (std::size_t at = states.size() - 1; at-- > 0;) {
    undo(session);
    REQUIRE(state() == states[at]);
  }
  CHECK(session.playback.index() == first_index);
  for (std::size_t at = 1; at < states.size(); ++at) {
    redo(session);
    REQUIRE(state() == states[at]);
  }
  CHECK_FALSE(session.editor.history().can_redo());
}

}  // namespace joinlab::test
