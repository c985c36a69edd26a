#include "reports/decompositions.hpp"

#include "joinlab/analysis/named_derived.hpp"
#include "joinlab/graphs/atoms.hpp"
#include "joinlab/graphs/cliques.hpp"
#include "joinlab/graphs/ears.hpp"
#include "reports/requirements.hpp"

namespace joinlab {

NamedDecomposition::NamedDecomposition(const NamedHypergraph& named, std::string_view kind,
                                       bool numbered, const Progress& progress) {
  const std::optional<Part> core = core_worth_taking(named.graph);
  const Adjacency graph =
      core ? adjacency_of(induced(named.graph, *core)) : adjacency_of(named.graph);
  const auto take = [&](Decomposition found, std::string_view stem) {
    if (core) found = with_ears(named.graph, *core, found.parts);
    width = found.width();
    parts = named_parts(named, std::move(found.parts), numbered ? "" : stem);
    forest = std::move(found.forest);
  };
  if (kind == "cliques") {
    auto found = maximal_cliques(graph);
    if (const auto* cycle = std::get_if<ChordlessCycle>(&found))
      throw NotChordal(named, core ? lift({cycle->vertices, {}}, *core).vertices : cycle->vertices);
    take(std::get<Decomposition>(std::move(found)), clique_stem);
  } else if (kind == "atoms") {
    take(atoms(graph, nullptr, progress), atom_stem);
  } else {
    Bags found = bags(graph, nullptr, progress);
    take(std::move(found.decomposition), bag_stem);
    lower_bound =
        core ? with_ears(named.graph, *core, found.lower_bound) : std::move(found.lower_bound);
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
