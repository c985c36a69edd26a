// The commands that write a graph: union-join, subsets and bachman.
#include <chrono>
#include <cstdio>

#include "input.hpp"
#include "output.hpp"
#include "reports/json.hpp"

namespace joinlab::cli {
namespace {

using Clock = std::chrono::steady_clock;

void write_graph(const Options& options, decltype(union_join_graph) list,
                 decltype(count_union_join) count, bool directed) {
  const auto start = Clock::now();
  const Reading reading = read_input(options);
  const NamedHypergraph& named = reading.hypergraph;
  const auto read = Clock::now() - reading.indexing_time;

  GraphWriter writer = graph_writer(named, options.to, directed);
  const auto fill = [&](PairSink& sink) {
    if (const Lack lack = list(named.graph, options.algorithm, sink))
      throw OutsideClass(named, *lack);
  };
  std::uint64_t edges = 0;
  std::vector<std::vector<EdgePair>> batches;
  if (options.count) {
    const auto counted = count(named.graph, options.algorithm);
    if (const Class* lack = std::get_if<Class>(&counted)) throw OutsideClass(named, *lack);
    edges = std::get<std::uint64_t>(counted);
  } else if (options.time) {
    // To be timed apart from the writing, the edges must all be in memory first.
    batches = collect_batches(fill);
  } else {
    PairSink sink([&](auto batch) { writer.add(batch); });
    fill(sink);
    sink.flush();
  }
  const auto computed = Clock::now();
  for (const auto& batch : batches) writer.add(batch);
  options.count ? write(std::to_string(edges) + "\n") : writer.finish();
  flush_output();
  if (!options.time) return;
  const auto milliseconds = [](Clock::duration time) {
    return std::chrono::duration<double, std::milli>(time).count();
  };
  std::fprintf(stderr, "{\"read_ms\":%.3f,\"compute_ms\":%.3f,\"write_ms\":%.3f}\n",
               milliseconds(read - start), milliseconds(computed - read),
               milliseconds(Clock::now() - computed));
}

template <class Id>
void write_set(std::span<const Id> ids, const Names<Id>& names) {
  write("\t{");
  for (const Id& id : ids) {
    if (&id != ids.data()) write(", ");
    write_name(names[id]);
  }
  write("}");
}

}  // namespace

void union_join_command(const Options& options) {
  write_graph(options, union_join_graph, count_union_join, false);
}

void subsets_command(const Options& options) {
  write_graph(options, subset_graph, count_subsets, true);
}

void bachman_command(const Options& options) {
  const NamedHypergraph named = read_input(options).hypergraph;
  const BachmanDiagram diagram = bachman_diagram(named.graph, require_pruning(named));
  if (options.count) return write(std::to_string(diagram.node_count) + "\n");
  if (options.to == "json") return write_bachman_json(named, diagram, options.full, write);
  const auto labels =
      options.full ? full_labels(diagram) : at_nodes(diagram.node_of_vertex, diagram.node_count);
  const auto edges = at_nodes(diagram.node_of_edge, diagram.node_count);
  for (const BachmanNode node : labels.ids()) {
    write("node\t" + std::to_string(raw(node) + 1));
    write_set(labels[node], named.vertex_names);
    write_set(edges[node], named.edge_names);
    write("\n");
  }
  for (const auto& [superset, subset] : diagram.arcs) {
    write("arc\t" + std::to_string(raw(superset) + 1) + "\t" + std::to_string(raw(subset) + 1) +
          "\n");
  }
}

}  // namespace joinlab::cli
