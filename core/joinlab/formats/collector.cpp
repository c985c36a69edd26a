#include "joinlab/formats/collector.hpp"

#include "joinlab/formats/utf8.hpp"

namespace joinlab {

Reading Collector::finish(Format format) {
  const auto wanted = [&](EdgeId edge) {
    return std::string_view(wanted_names_[edge].data(), wanted_names_[edge].size());
  };
  // A made-up name must not take one that the file gives to a later hyperedge.
  Names<EdgeId> given;
  for (const EdgeId edge : members_.ids()) {
    if (!wanted(edge).empty()) given.intern(wanted(edge));
  }

  Reading reading;
  reading.format = format;
  Names<EdgeId>& names = reading.hypergraph.edge_names;
  IdMap<EdgeId, std::uint32_t> uses(given.size());
  for (const EdgeId edge : members_.ids()) {
    const std::string stem =
        wanted(edge).empty() ? "R" + std::to_string(raw(edge) + 1) : std::string(wanted(edge));
    const EdgeId known = given.find(stem);
    if (known == none<EdgeId> || (!wanted(edge).empty() && uses[known]++ == 0)) {
      names.intern(stem);
      continue;
    }
    std::string name;
    for (std::uint32_t suffix = std::max(uses[known], 2U);; ++suffix) {
      name = stem + "_" + std::to_string(suffix);
      if (given.find(name) == none<EdgeId> && names.find(name) == none<EdgeId>) break;
    }
    names.intern(name);
    if (!wanted(edge).empty() && reading.notices.empty()) {
      reading.notices.push_back("The name " + in_quotes(stem) + " is used again, so the second " +
                                "hyperedge is called " + in_quotes(name) + ".");
    }
  }
  const auto start = std::chrono::steady_clock::now();
  reading.hypergraph.graph = Hypergraph(vertex_names_.size(), members_);
  reading.indexing_time = std::chrono::steady_clock::now() - start;
  reading.hypergraph.vertex_names = std::move(vertex_names_);
  return reading;
}

Reading PairCollector::finish(Format format) {
  const auto start = std::chrono::steady_clock::now();
  const auto members = Lists<EdgeId, VertexId>::grouped(named_.edge_names.size(), [&](auto emit) {
    for (const auto& [edge, vertex] : pairs_) emit(edge, vertex);
  });
  named_.graph = Hypergraph(named_.vertex_names.size(), members);
  return {.hypergraph = std::move(named_),
          .format = format,
          .indexing_time = std::chrono::steady_clock::now() - start};
}

}  // namespace joinlab
