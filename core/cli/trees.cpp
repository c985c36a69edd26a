// The commands that answer from a join tree: join-tree, why and sperner.
#include "input.hpp"
#include "joinlab/alpha/join_tree_count.hpp"
#include "joinlab/alpha/pair_witness.hpp"
#include "joinlab/alpha/sperner.hpp"
#include "output.hpp"
#include "reports/json.hpp"

namespace joinlab::cli {
namespace {

void write_edges(const NamedHypergraph& named, const std::vector<EdgePair>& edges,
                 const Options& options) {
  GraphWriter writer = graph_writer(named, options.to, true);
  writer.add(edges);
  writer.finish();
}

void write_tree(const NamedHypergraph& named, const std::vector<EdgePair>& edges,
                const Options& options) {
  const EdgeId root = options.root.empty() ? none<EdgeId> : edge_named(named, options.root);
  write_edges(named, rooted_forest(named.graph, edges, root).edges(), options);
}

/// A line with `yes` or `no`, and then the witness.
void write_verdict(const NamedHypergraph& named, const Options& options, const char* key,
                   bool verdict, const char* witness_key, const std::vector<EdgePair>& witness) {
  if (options.to == "json") {
    return write(Json{{key, verdict}, {witness_key, Namer{named}.all(witness)}}.dump() + "\n");
  }
  write(verdict ? "yes\n" : "no\n");
  write_edges(named, witness, options);
}

void write_many(const NamedHypergraph& named, const Cuts& cuts, const Options& options) {
  const std::vector<std::uint32_t> radices = code_radices(cuts);
  Random random(options.recipe.seed);
  TreeCode code(radices.size());
  const std::uint64_t limit = options.limit.value_or(options.all ? UINT64_MAX : 1);
  for (std::uint64_t written = 0; written < limit; ++written) {
    if (options.random) code = random_code(radices, random);
    if (written > 0 && options.to != "json") write("\n");
    write_tree(named, join_tree_edges(cuts, code), options);
    if (options.all && !next_code(code, radices)) break;
  }
}

}  // namespace

void join_tree_command(const Options& options) {
  if (options.limit && !options.all && !options.random)
    throw std::invalid_argument("--limit needs --all or --random.");
  const bool is_one_graph = !options.all && !options.unique && options.limit.value_or(1) == 1;
  if (!is_one_graph && (options.to == "dot" || options.to == "graphml")) {
    throw std::invalid_argument("--to " + options.to +
                                " takes one tree. Use tsv or json for this.");
  }
  const NamedHypergraph named = read_input(options).hypergraph;
  if (!options.count && !options.all && !options.random && !options.unique) {
    return write_tree(named, require_forest(named).edges(), options);
  }
  const auto cuts = cuts_of(named.graph);
  if (!cuts) throw OutsideClass(named, Class::alpha);
  if (options.count) return write(join_tree_count(*cuts) + "\n");
  if (!options.unique) return write_many(named, *cuts, options);
  std::vector<EdgePair> second;
  if (const auto edge = edge_of_another_tree(*cuts)) {
    second = std::get<JoinForest>(
                 explain_pair(named.graph, require_forest(named), edge->first, edge->second))
                 .edges();
  }
  write_verdict(named, options, "unique", second.empty(), "second_tree", second);
}

void why_command(const Options& options) {
  const NamedHypergraph named = read_input(options).hypergraph;
  const EdgeId first = edge_named(named, options.pair.at(0));
  const EdgeId second = edge_named(named, options.pair.at(1));
  const PairWitness witness = explain_pair(named.graph, require_forest(named), first, second);
  if (const auto* forest = std::get_if<JoinForest>(&witness)) {
    return write_verdict(named, options, "joined", true, "join_tree", forest->edges());
  }
  const auto* detour = std::get_if<Detour>(&witness);
  const Part path = detour != nullptr ? detour->path : Part();
  const Namer name{named};
  if (options.to == "json") {
    return write(Json{{"joined", false},
                      {"intersection", name.all(intersection(named.graph, first, second))},
                      {"path", name.all(path.edges)},
                      {"through", name.all(path.vertices)}}
                     .dump() +
                 "\n");
  }
  write(detour != nullptr ? "no\nThis path gets round their intersection: "
                          : "no\nThey share no vertex.");
  for (std::size_t at = 0; at < path.edges.size(); ++at) {
    if (at > 0) write_name(" -" + std::string(named.vertex_names[path.vertices[at - 1]]) + "- ");
    write_name(named.edge_names[path.edges[at]]);
  }
  write("\n");
}

void sperner_command(const Options& options) {
  const NamedHypergraph named = read_input(options).hypergraph;
  const auto pair = find_subset_pair(named.graph, rehang(named.graph, require_forest(named)));
  write_verdict(named, options, "sperner", !pair, "subsets",
                pair ? std::vector{*pair} : std::vector<EdgePair>());
}

}  // namespace joinlab::cli
