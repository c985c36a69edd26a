#include <catch_amalgamated.hpp>

#include "joinlab/generate/generate.hpp"
#include "support/corpus.hpp"
#include "support/samples.hpp"
#include "ui/sessions.hpp"

namespace joinlab::test {
namespace {

using namespace ui;

void require_true_regions(Session& session) {
  session.pictures.prefer(Style::regions);
  const auto scene = session.pictures.picture("hypergraph", room);
  const Hypergraph& graph = session.playback.model().graph();
  const IdMap<VertexId, Vec2> places = session.pictures.shown_places();
  REQUIRE(scene->regions.size() == graph.edge_count());
  for (const Region& region : scene->regions) {
    for (const VertexId vertex : graph.vertices()) {
      CAPTURE(region.thing.id, raw(vertex));
      REQUIRE(region.outline->contains(places[vertex]) == graph.holds(region.thing.edge(), vertex));
    }
  }
}

}  // namespace

TEST_CASE("A region holds exactly its own vertices, wherever they are dragged") {
  Random random(3);
  Session session;
  for (int round = 0; round < 25; ++round) {
    const std::string text = text_of(random_sample(random, 6));
    INFO(text);
    open(session, text);
    require_true_regions(session);
    const auto& vertices = session.editor.document().vertices;
    const auto any_vertex = [&] {
      return VertexId{random.below(static_cast<std::uint32_t>(vertices.size()))};
    };
    for (int drag = 0; drag < 6 && !vertices.empty(); ++drag) {
      // Onto another vertex, or between two: the places where an outline has least room.
      const VertexId moved = any_vertex();
      const Vec2 first = vertices[any_vertex()].place;
      const Vec2 target = mix(first, vertices[any_vertex()].place, random.one_in(2) ? 0 : 0.5F);
      change_document(session, [&](Editor& editor) {
        editor.move({moved}, target - vertices[moved].place);
        editor.end_move();
      });
      require_true_regions(session);
    }
  }
}

TEST_CASE("Equal and nested hyperedges have outlines of their own") {
  Session session;
  open(session, "a b\na b\na b c");
  const auto& regions = session.pictures.picture("hypergraph", room)->regions;
  for (std::size_t at = 1; at < regions.size(); ++at) {
    for (const Vec2 point : regions[at - 1].outline->polygons.front()) {
      for (const Vec2 shift : {Vec2{3, 0}, {-3, 0}, {0, 3}, {0, -3}}) {
        REQUIRE(regions[at].outline->contains(point + shift));
      }
    }
  }
}

TEST_CASE("Regions hold exactly their own vertices on every example") {
  Session session;
  for (const Example& example : examples()) {
    INFO(example.id);
    open_example(session, example);
    require_true_regions(session);
  }
}

TEST_CASE("Regions hold exactly their own vertices on real files") {
  Session session;
  for (const CorpusFile& file : corpus_files({"hyperbench/", "pace-td/", "edgelist/"})) {
    if (std::stoi(file.answers.at("hyperedges")) > 30) continue;
    INFO(file.name);
    open(session, file.bytes);
    require_true_regions(session);
  }
}

TEST_CASE("A drag among 50 hyperedges keeps them true and apart, and leaves no trace of its way") {
  Session session;
  open(session, text_of(generate({Shape::alpha, 50, Recipe::Measure::hyperedges})));
  REQUIRE(session.pictures.style() == Style::regions);
  const Hypergraph& graph = session.playback.model().graph();
  VertexId hub{};
  for (const VertexId vertex : graph.vertices()) {
    if (graph.holders(vertex).size() > graph.holders(hub).size()) hub = vertex;
  }
  for (const float way : {0.0F, 3.0F, 6.0F, 40.0F, 110.0F}) {
    change_document(session, [&](Editor& editor) { editor.move({hub}, {way, way / 2}); });
    require_true_regions(session);
    const std::vector<Box>& boxes = session.pictures.picture("hypergraph", room)->boxes;
    for (std::size_t label = 0; label < graph.edge_count(); ++label) {
      const auto is_under = [&](const Box& box) {
        return box.rect().overlaps(boxes[label].rect());
      };
      REQUIRE(std::count_if(boxes.begin(), boxes.end(), is_under) == 1);
    }
  }
  change_document(session, [](Editor& editor) { editor.end_move(); });
  const auto dropped = session.pictures.picture("hypergraph", room);
  const Scene fresh =
      DocumentPicture(session.playback.model())
          .draw(session.editor, Style::regions, session.playback.step(), {}, room, true);
  CHECK(dropped->boxes == fresh.boxes);
  for (std::size_t at = 0; at < fresh.regions.size(); ++at)
    REQUIRE(dropped->regions[at].outline->polygons == fresh.regions[at].outline->polygons);
}

TEST_CASE("An outline follows the field that all parts of its recipe give") {
  Random random(9);
  const auto any_point = [&] { return Vec2{random.fraction(), random.fraction()} * 500; };
  for (int round = 0; round < 12; ++round) {
    RegionRecipe recipe{.limit = {{-150, -150}, {650, 650}}, .padding = 25, .clearance = 22};
    std::vector<Rect> vertices;
    for (int at = 0; at < 30; ++at) {
      vertices.push_back(free_place(Rect::around(any_point(), {40, 28}), vertices));
      (at < 8 ? recipe.members : recipe.outsiders).push_back(spine_of(vertices.back()));
    }
    recipe.body = skeleton_of(recipe.members, recipe.outsiders);
    RegionField field(recipe);
    const Outline outline(trace_contours(field, recipe.limit.grown(4), 4));
    for (int probe = 0; probe < 600; ++probe) {
      const Vec2 point = any_point();
      const auto nearest = [&](const std::vector<Segment>& spines) {
        float least = infinity;
        for (const Segment& spine : spines) least = std::min(least, spine.distance(point));
        return least;
      };
      const float outsider = nearest(recipe.outsiders);
      const float value =
          std::max(recipe.body.signed_distance(point) - recipe.padding,
                   std::min(recipe.clearance - outsider, (nearest(recipe.members) - outsider) / 2));
      if (std::abs(value) > 4) REQUIRE(outline.contains(point) == (value < 0));
    }
  }
}

}  // namespace joinlab::test
