#include "joinlab/analysis/repair.hpp"

#include <catch_amalgamated.hpp>

#include "support/naive.hpp"
#include "support/samples.hpp"

namespace joinlab::test {

TEST_CASE("A repair brings a hypergraph into the class, and none of its changes is needless") {
  const Class of = GENERATE(Class::alpha, Class::beta, Class::gamma, Class::interval);
  Random random(5);
  for (int outside = 0; outside < 60;) {
    const Hypergraph graph =
        outside == 0 ? letters("ab bc cd da ac be ce") : random_sample(random, 7);
    CAPTURE(class_id(of), describe(graph));
    const Repair repair = repair_for(graph, of, 100).value_or(Repair());
    const Hypergraph after = repaired(graph, repair);
    REQUIRE((is_in(after, of) && naive_alpha(masks_of(after))));
    REQUIRE((after == graph) == is_in(graph, of));
    outside += is_in(graph, of) ? 0 : 1;
    const std::size_t changes =
        repair.put_in.size() + repair.taken_out.size() + repair.dropped.size();
    REQUIRE((of == Class::alpha ? changes : repair.new_edges.size()) == 0);
    const auto require_each = [&](auto list) {
      for (std::size_t at = 0; at < (repair.*list).size(); ++at) {
        Repair less = repair;
        (less.*list).erase((less.*list).begin() + static_cast<std::ptrdiff_t>(at));
        REQUIRE_FALSE(is_in(repaired(graph, less), of));
      }
    };
    require_each(&Repair::put_in);
    require_each(&Repair::taken_out);
    require_each(&Repair::dropped);
  }
}

TEST_CASE("Bags cover only the cyclic part, and a long repair is given up") {
  CHECK(repaired(letters("ab bc ca cd de"),
                 repair_for(letters("ab bc ca cd de"), Class::alpha, 0).value_or(Repair())) ==
        letters("ab bc ca cd de abc"));
  CHECK_FALSE(repair_for(letters("ab bc ca de ef fd"), Class::gamma, 1));
  CHECK(
      repair_for(letters("ab bc ca de ef fd"), Class::gamma, 2).value_or(Repair()).dropped.size() ==
      2);
}

}  // namespace joinlab::test
