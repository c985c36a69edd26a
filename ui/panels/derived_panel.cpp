// "Open its …": the hypergraphs that are made from the document.
#include "joinlab/analysis/named_derived.hpp"
#include "joinlab/graphs/atoms.hpp"
#include "joinlab/graphs/bags.hpp"
#include "joinlab/graphs/cliques.hpp"
#include "lessons/graphs/parts.hpp"
#include "panels/side_panels.hpp"

namespace joinlab::ui {
namespace {

struct Derived {
  /// Some hypergraphs have no such derived one.
  std::optional<NamedHypergraph> named;
  /// What else there is to say, or why there is none.
  std::string remark;
};

struct Derivation {
  const char* label;
  const char* tip;
  bool is_possible;
  std::function<Derived()> make;
};

Derived cliques_of(const Model& model) {
  auto found = maximal_cliques(adjacency_of(model.graph()));
  if (auto* cliques = std::get_if<Decomposition>(&found))
    return {named_parts(model.named(), std::move(cliques->parts), clique_stem)};
  return {{},
          say("The graph is not chordal: {} form a ring with no edge across it. So its cliques "
              "have no join tree. Its atoms and its bags do.",
              model.prose(things_of(std::get<ChordlessCycle>(found).vertices)))
              .plain()};
}

Derived bags_of(const Model& model) {
  Bags found = bags(adjacency_of(model.graph()));
  const std::string remark =
      say(found.is_known_optimal() ? "Their width is {}, and the lower bound {}: this is optimal. "
                                   : "Their width is {}, and the lower bound {}. ",
          found.decomposition.width(), found.lower_bound.width)
          .plain();
  return {named_parts(model.named(), std::move(found.decomposition.parts), bag_stem), remark};
}

std::uint64_t pairs_of_holders(const Hypergraph& graph) {
  std::uint64_t pairs = 0;
  for (const VertexId vertex : graph.vertices())
    pairs += std::uint64_t{graph.holders(vertex).size()} * graph.holders(vertex).size() / 2;
  return pairs;
}

void derivation_row(Frame& frame, Actions& actions, Rect row, const std::vector<Derivation>& all) {
  constexpr Font font{13, true};
  float spare = row.width();
  for (const Derivation& one : all) spare -= text_width(one.label, font);
  for (const Derivation& one : all) {
    const Rect place =
        row.take_left(text_width(one.label, font) + spare / static_cast<float>(all.size()));
    if (!button(frame, place.grown({-2, -3}),
                {std::string("open ") + one.label, one.label, Icon::none, one.tip,
                 Button::Style::tinted, one.is_possible, font}))
      continue;
    const Derived made = one.make();
    if (!made.named) {
      actions.emplace_back(action::ShowError{made.remark});
      continue;
    }
    actions.emplace_back(
        action::OpenDerived{document_of(*made.named), "Opened the " + std::string(one.label) +
                                                          " as a new hypergraph. " + made.remark +
                                                          "Undo brings yours back."});
  }
}

}  // namespace

void derived_panel(Frame& frame, const Playback& playback, Actions& actions, const Rect& area) {
  constexpr std::size_t most_pairs = 200'000;
  const Model& model = playback.model();
  const NamedHypergraph& named = model.named();
  const bool has_section = pairs_within(named.graph) <= most_pairs;
  Rect inside = card_panel(frame, area);
  heading(frame, inside, "Open its …");
  derivation_row(frame, actions, inside.take_top(36).grown({4, 0}),
                 {{"dual", "Vertices and hyperedges swap roles. Undo comes back.", true,
                   [&] { return Derived{named_dual(named)}; }},
                  {"2-section", "Joins vertices that lie in a common hyperedge. Undo comes back.",
                   has_section, [&] { return Derived{named_two_section(named)}; }},
                  {"line graph", "Joins hyperedges that share a vertex. Undo comes back.",
                   pairs_of_holders(named.graph) <= most_pairs,
                   [&] { return Derived{named_line_graph(named)}; }}});
  const JoinForest* tree = playback.explored_tree();
  const bool has_tree = tree != nullptr;
  derivation_row(
      frame, actions, inside.take_top(36).grown({4, 0}),
      {{"separators",
        has_tree ? "The separators of the join tree as hyperedges. Undo comes back."
                 : "This needs a join tree.",
        has_tree, [&] { return Derived{named_separators(named, *tree)}; }},
       {"cliques", "The maximal cliques of a chordal 2-section. Undo comes back.", has_section,
        [&] { return cliques_of(model); }},
       {"atoms", "The parts of the 2-section that no clique separates. Undo comes back.",
        has_section,
        [&] {
          return Derived{named_parts(named, atoms(adjacency_of(named.graph)).parts, atom_stem)};
        }},
       {"bags", "A tree decomposition of the 2-section. Undo comes back.", has_section,
        [&] { return bags_of(model); }}});
}

}  // namespace joinlab::ui
