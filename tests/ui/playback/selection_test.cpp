#include "playback/selection.hpp"

#include <catch_amalgamated.hpp>

namespace joinlab::test {

using namespace ui;

TEST_CASE("Clicks add vertices up, and select a hyperedge alone") {
  Selection selection;
  selection.toggle({VertexId{0}});
  selection.toggle({VertexId{2}, VertexId{3}});
  selection.toggle({VertexId{0}});
  CHECK((selection.vertices() == std::vector{VertexId{2}, VertexId{3}}));
  CHECK(selection.hyperedge() == none<EdgeId>);
  selection.toggle({EdgeId{1}});
  CHECK((selection.hyperedge() == EdgeId{1} && selection.vertices().empty()));
  selection.toggle({EdgeId{1}});
  CHECK(selection.things().empty());
}

TEST_CASE("The selection's revision counts only real changes") {
  Selection selection;
  selection.set({VertexId{0}});
  const unsigned revision = selection.revision();
  selection.set({VertexId{0}});
  CHECK(selection.revision() == revision);
  selection.toggle({});
  CHECK((selection.things().empty() && selection.revision() > revision));
}

}  // namespace joinlab::test
