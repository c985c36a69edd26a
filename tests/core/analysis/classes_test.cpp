#include <catch_amalgamated.hpp>

#include "joinlab/analysis/analysis.hpp"
#include "joinlab/hypergraph/incidence_search.hpp"
#include "support/naive.hpp"
#include "support/naive_classes.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

TEST_CASE("Each class test agrees with its definition") {
  for_samples(7, [](const Hypergraph& graph) {
    const auto together = classify(graph);
    for (const Class of : all_classes) {
      CAPTURE(class_id(of));
      const bool expected = naive_is_in(graph, of);
      REQUIRE(is_in(graph, of) == expected);
      REQUIRE(together.at(static_cast<std::size_t>(of)) == expected);
    }
  });
}

TEST_CASE("Every verdict has a witness that an independent checker accepts") {
  std::set<Obstruction::Kind> kinds;
  for_samples(18, [&](const Hypergraph& graph) {
    for (const Class of : all_classes) {
      CAPTURE(class_id(of));
      const Witness witness = witness_for(graph, of);
      const auto* obstruction = std::get_if<Obstruction>(&witness);
      REQUIRE(proves(graph, of, witness));
      REQUIRE(is_in(graph, of) == (obstruction == nullptr));
      if (obstruction != nullptr) kinds.insert(obstruction->kind);
    }
  });
  CHECK(kinds.size() == 8);
}

TEST_CASE("Known verdicts lead to the same obstructions") {
  for_samples(8, [](const Hypergraph& graph) {
    const auto classes = classify(graph);
    for (const Class of : {Class::beta, Class::gamma, Class::interval}) {
      if (is_in(graph, of)) continue;
      const auto given = std::get<Obstruction>(witness_given(graph, of, classes));
      const auto expected = std::get<Obstruction>(witness_for(graph, of));
      REQUIRE((given.kind == expected.kind && given.part == expected.part));
    }
  });
}

TEST_CASE("The checkers refuse a witness for another hypergraph") {
  const Hypergraph path = letters("ab bc cd");
  const Hypergraph triangle = letters("ab bc ac");
  for (const Class of : all_classes) {
    CAPTURE(class_id(of));
    CHECK_FALSE(proves(letters("ab bc acd"), of, witness_for(path, of)));
    CHECK_FALSE(proves(path, of, witness_for(triangle, of)));
  }
}

TEST_CASE("Components are counted without what the analysis leaves out") {
  for_samples(10, [](const Hypergraph& graph) {
    std::vector<Mask> reach = masks_of(graph);
    for (std::size_t round = 0; round < reach.size(); ++round) {
      for (Mask& mask : reach) {
        for (const Mask other : reach) mask |= (mask & other) != 0 ? other : 0;
      }
    }
    std::erase(reach, 0);
    REQUIRE(component_count(graph) == std::set(reach.begin(), reach.end()).size());
  });
}

TEST_CASE("No hyperedges are in every class, with one empty join tree") {
  const Analysis analysis = analyze(letters("-"));
  CHECK(analysis.classes == std::array{true, true, true, true, true, true});
  CHECK(analysis.hyperedges + analysis.components + analysis.subset_edges == 0);
  CHECK(analysis.join_trees == "1");
  CHECK(analysis.union_join_edges == 0);
}

}  // namespace joinlab::test
