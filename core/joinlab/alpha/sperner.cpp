#include "joinlab/alpha/sperner.hpp"

namespace joinlab {

std::optional<EdgePair> find_subset_pair(const Hypergraph& graph, const Rehung& tree,
                                         SpernerTrace* trace) {
  return observed(trace, [&](auto report) -> std::optional<EdgePair> {
    for (const auto& [child, parent] : tree.forest.edges()) {
      const std::size_t shared = tree.separators.members(child).size();
      report(sperner_event::Compared{child, parent, static_cast<std::uint32_t>(shared)});
      if (shared == graph.members(child).size()) return EdgePair{child, parent};
      if (shared == graph.members(parent).size()) return EdgePair{parent, child};
    }
    return std::nullopt;
  });
}

}  // namespace joinlab
