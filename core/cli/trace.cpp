// A lesson's events, one JSON object a line.
#include "events.hpp"
#include "input.hpp"
#include "joinlab/alpha/deep_join_tree.hpp"
#include "joinlab/analysis/named_derived.hpp"
#include "joinlab/beta/gamma_free.hpp"
#include "output.hpp"

namespace joinlab::cli {
namespace {

class Tracer {
 public:
  Tracer(const NamedHypergraph& hypergraph, const std::string& root)
      : named(hypergraph),
        graph(hypergraph.graph),
        root_(root.empty() ? none<EdgeId> : edge_named(named, root)) {}

  const NamedHypergraph& named;
  const Hypergraph& graph;
  /// The events tell the results, so these are dropped.
  PairSink sink{[](std::span<const EdgePair> /*batch*/) {}};

  /// Calls `run(&trace)`, and writes the events with the given stage.
  template <class AnyTrace, class Run>
  void stage(const char* name, Run run) {
    AnyTrace trace;
    run(&trace);
    for (const auto& event : trace) {
      Json line{{"stage", name}};
      line.update(std::visit(EventNamer{{named}}, event));
      write(line.dump() + "\n");
    }
  }

  void require(Class of) const {
    if (!is_in(graph, of)) throw OutsideClass(named, of);
  }

  /// From a deep join tree, as in the page.
  Rehung rehang_stage() {
    JoinForest start = deep_join_tree(graph, require_forest(named));
    if (root_ != none<EdgeId>) start = rooted_forest(graph, start.edges(), root_);
    Rehung tree;
    stage<RehangTrace>("rehang", [&](auto* trace) { tree = rehang(graph, start, trace); });
    return tree;
  }

  Part order_stage(const Hypergraph& family) {
    Part order;
    stage<LexicalTrace>("order", [&](auto* trace) { order = doubly_lexical_order(family, trace); });
    return order;
  }

  BachmanDiagram bachman_stages() {
    const Pruning pruning = require_pruning(named);
    stage<PruningTrace>("prune", [&](auto* trace) { *trace = pruning.removals; });
    BachmanDiagram diagram;
    stage<BachmanTrace>("bachman",
                        [&](auto* trace) { diagram = bachman_diagram(graph, pruning, trace); });
    return diagram;
  }

  JoinPath path_stage() {
    std::optional<JoinPath> path;
    require(Class::interval);
    stage<PathTrace>("path", [&](auto* trace) { path = join_path(graph, trace); });
    return path.value_or(JoinPath());
  }

  void union_join_stages() {
    const Rehung tree = rehang_stage();
    stage<UnionJoinTrace>("union-join",
                          [&](auto* trace) { alpha_union_join(tree, any_subsets, sink, trace); });
  }

 private:
  EdgeId root_;
};

using Script = void (*)(Tracer&);

const std::vector<std::pair<std::string, Script>>& scripts() {
  static const std::vector<std::pair<std::string, Script>> all{
      {"gyo",
       [](Tracer& t) {
         t.stage<GyoTrace>("gyo", [&](auto* trace) { gyo_reduction(t.graph, trace); });
       }},
      {"join-tree",
       [](Tracer& t) {
         t.stage<SearchTrace>("search", [&](auto* trace) { join_tree(t.graph, trace); });
       }},
      {"rehang", [](Tracer& t) { t.rehang_stage(); }},
      {"subsets",
       [](Tracer& t) {
         t.stage<SubsetsTrace>("subsets",
                               [&](auto* trace) { general_subsets(t.graph, t.sink, trace); });
       }},
      {"union-join", [](Tracer& t) { t.union_join_stages(); }},
      {"sperner",
       [](Tracer& t) {
         const Rehung tree = t.rehang_stage();
         t.stage<SpernerTrace>("sperner",
                               [&](auto* trace) { find_subset_pair(t.graph, tree, trace); });
       }},
      {"hardness",
       [](Tracer& t) {
         const NamedHypergraph reduced = named_reduction(t.named);
         Tracer(reduced, "").union_join_stages();
       }},
      {"beta-subsets",
       [](Tracer& t) {
         t.require(Class::beta);
         const Part order = t.order_stage(t.graph);
         t.stage<BetaTrace>("subsets",
                            [&](auto* trace) { beta_subsets(t.graph, order, t.sink, trace); });
       }},
      {"beta-union-join",
       [](Tracer& t) {
         t.require(Class::beta);
         const Rehung tree = t.rehang_stage();
         const Part order = t.order_stage(tree.separators);
         t.stage<BetaTrace>(
             "subsets", [&](auto* trace) { beta_subsets(tree.separators, order, t.sink, trace); });
         t.stage<UnionJoinTrace>("union-join",
                                 [&](auto* trace) { beta_union_join(tree, t.sink, trace); });
       }},
      {"bachman", [](Tracer& t) { t.bachman_stages(); }},
      {"gamma-subsets",
       [](Tracer& t) {
         const BachmanDiagram diagram = t.bachman_stages();
         t.stage<WalkTrace>("subsets", [&](auto* trace) { gamma_subsets(diagram, t.sink, trace); });
       }},
      {"gamma-union-join",
       [](Tracer& t) {
         const Pruning pruning = require_pruning(t.named);
         t.stage<FlagTrace>(
             "union-join", [&](auto* trace) { gamma_union_join(t.graph, pruning, t.sink, trace); });
       }},
      {"interval-subsets",
       [](Tracer& t) {
         const JoinPath path = t.path_stage();
         t.stage<IntervalTrace>(
             "subsets", [&](auto* trace) { interval_subsets(t.graph, path, t.sink, trace); });
       }},
      {"interval-union-join",
       [](Tracer& t) {
         const JoinPath path = t.path_stage();
         t.stage<IntervalTrace>(
             "union-join", [&](auto* trace) { interval_union_join(t.graph, path, t.sink, trace); });
       }},
      {"cliques",
       [](Tracer& t) {
         t.stage<CliqueTrace>("search",
                              [&](auto* trace) { maximal_cliques(adjacency_of(t.graph), trace); });
       }},
      {"elimination",
       [](Tracer& t) {
         t.stage<FillTrace>("elimination",
                            [&](auto* trace) { bags(adjacency_of(t.graph), trace); });
       }},
      {"atoms",
       [](Tracer& t) {
         t.stage<AtomTrace>("atoms", [&](auto* trace) { atoms(adjacency_of(t.graph), trace); });
       }},
  };
  return all;
}

}  // namespace

std::vector<std::string> traced_lessons() {
  std::vector<std::string> ids;
  for (const auto& [id, script] : scripts()) ids.push_back(id);
  return ids;
}

void trace_command(const Options& options) {
  const bool is_on_graph = options.subject == "cliques" || options.subject == "elimination" ||
                           options.subject == "atoms";
  const NamedHypergraph named =
      read_input(options, is_on_graph ? Use::every_vertex : Use::hyperedges).hypergraph;
  Tracer tracer(named, options.root);
  for (const auto& [id, script] : scripts()) {
    if (id == options.subject) script(tracer);
  }
}

}  // namespace joinlab::cli
