#include "reports/decompositions.hpp"

#include "joinlab/analysis/named_derived.hpp"
#include "joinlab/graphs/atoms.hpp"
#include "joinlab/graphs/cliques.hpp"
#include "reports/requirements.hpp"

namespace joinlab {

NamedDecomposition::NamedDecomposition(const NamedHypergraph& named, std::string_view kind,
                                       bool numbered) {
  const Adjacency graph = adjacency_of(named.graph);
  const auto take = [&](Decomposition& found, std::string_view stem) {
    width = found.width();
    parts = named_parts(named, std::move(found.parts), numbered ? "" : stem);
    forest = std::move(found.forest);
  };
  if (kind == "cliques") {
    auto found = maximal_cliques(graph);
    if (const auto* cycle = std::get_if<ChordlessCycle>(&found))
      throw NotChordal(named, cycle->vertices);
    take(std::get<Decomposition>(found), clique_stem);
  } else if (kind == "atoms") {
    Decomposition found = atoms(graph);
    take(found, atom_stem);
  } else {
    Bags found = bags(graph);
    take(found.decomposition, bag_stem);
    lower_bound = std::move(found.lower_bound);
  }
}

Json NamedDecomposition::witness() const {
  const Namer name{parts};
  Json all{{"tree", name.all(forest.edges())}};
  if (!lower_bound) return all;
  all["width"] = width;
  all["lower_bound"] = lower_bound->width;
  all["optimal"] = width == lower_bound->width;
  Json& minor = all["minor"] = Json::array();
  for (const std::uint32_t set : lower_bound->minor.ids())
    minor.push_back(name.all(lower_bound->minor[set]));
  return all;
}

std::string NamedDecomposition::width_sentence() const {
  if (!lower_bound) return "";
  return "Width " + std::to_string(width) + ", lower bound " + std::to_string(lower_bound->width) +
         (width == lower_bound->width ? ": this is optimal." : ": a narrower one may exist.");
}

}  // namespace joinlab
