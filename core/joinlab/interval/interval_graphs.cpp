#include "joinlab/interval/interval_graphs.hpp"

#include <algorithm>

namespace joinlab {
namespace {

/// The positions that hold all the vertices that were added.
struct Common {
  std::uint32_t left = 0;
  std::uint32_t right = none<std::uint32_t>;
  std::uint32_t size = 0;

  void add(Stretch stretch) {
    left = std::max(left, stretch.first);
    right = std::min(right, stretch.last);
    ++size;
  }
};

Common separator_before(std::uint32_t position, std::span<const VertexId> members,
                        const IdMap<VertexId, Stretch>& stretch) {
  Common separator;
  for (const VertexId vertex : members) {
    if (stretch[vertex].first < position) separator.add(stretch[vertex]);
  }
  return separator;
}

template <class Observer>
void join_as_printed(const Hypergraph& graph, const JoinPath& path, PairSink& sink,
                     Observer report) {
  const auto stretch = stretches(graph, path);
  std::vector<Common> separators;
  separators.reserve(path.order.size());
  for (std::uint32_t at = 0; at < path.order.size(); ++at) {
    separators.push_back(separator_before(at, graph.members(path.order[at]), stretch));
  }
  const auto join = [&](std::uint32_t before, std::uint32_t after) {
    sink.add(path.order[before], path.order[after]);
    report(interval_event::Joined{path.order[before], path.order[after]});
  };
  for (std::uint32_t at = 1; at < path.order.size(); ++at) {
    const auto [left, right, size] = separators[at];
    if (size == 0) continue;
    report(interval_event::Separated{at, left, right, left});
    for (std::uint32_t before = left; before + 1 < at; ++before) {
      if (separators[before + 1].right < at) join(before, at);
    }
    for (std::uint32_t after = at; after <= right; ++after) join(at - 1, after);
  }
}

template <class Observer>
void cover(const Hypergraph& graph, const JoinPath& path, PairSink& sink, Observer report) {
  const auto stretch = stretches(graph, path);
  for (std::uint32_t at = 0; at < path.order.size(); ++at) {
    const EdgeId edge = path.order[at];
    Common all;
    for (const VertexId vertex : graph.members(edge)) all.add(stretch[vertex]);
    report(interval_event::Covered{at, all.left, all.right});
    for (std::uint32_t other = all.left; other <= all.right; ++other) {
      if (other == at) continue;
      sink.add(edge, path.order[other]);
      report(interval_event::Arc{edge, path.order[other]});
    }
  }
}

template <class Observer>
void join_across(const Hypergraph& graph, const JoinPath& path, PairSink& sink, Observer report) {
  const auto stretch = stretches(graph, path);
  std::vector<std::uint32_t> separator_size(path.order.size());
  for (std::uint32_t at = 1; at < path.order.size(); ++at) {
    const Common separator = separator_before(at, graph.members(path.order[at]), stretch);
    separator_size[at] = separator.size;
    if (separator.size == 0) continue;
    // The separators within its range all hold this one, so one of the same size is equal.
    std::uint32_t from = at - 1;
    while (from > separator.left && separator_size[from] != separator.size) --from;
    report(interval_event::Separated{at, separator.left, separator.right, from});
    for (std::uint32_t before = from; before < at; ++before) {
      for (std::uint32_t after = at; after <= separator.right; ++after) {
        sink.add(path.order[before], path.order[after]);
        report(interval_event::Joined{path.order[before], path.order[after]});
      }
    }
  }
}

}  // namespace

IdMap<VertexId, Stretch> stretches(const Hypergraph& graph, const JoinPath& path) {
  IdMap<VertexId, Stretch> stretch(graph.vertex_count());
  for (std::uint32_t at = 0; at < path.order.size(); ++at) {
    for (const VertexId vertex : graph.members(path.order[at])) {
      stretch[vertex] = {std::min(stretch[vertex].first, at), at};
    }
  }
  return stretch;
}

void interval_subsets(const Hypergraph& graph, const JoinPath& path, PairSink& sink,
                      IntervalTrace* trace) {
  observed(trace, [&](auto report) { cover(graph, path, sink, report); });
}

void interval_union_join(const Hypergraph& graph, const JoinPath& path, PairSink& sink,
                         IntervalTrace* trace) {
  observed(trace, [&](auto report) { join_across(graph, path, sink, report); });
}

void printed_rule_edges(const Hypergraph& graph, const JoinPath& path, PairSink& sink,
                        IntervalTrace* trace) {
  observed(trace, [&](auto report) { join_as_printed(graph, path, sink, report); });
}

}  // namespace joinlab
