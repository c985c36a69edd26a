#include "joinlab/formats/collector.hpp"

#include <array>

#include "joinlab/text/utf8.hpp"

namespace joinlab {

namespace {

std::string name_by_position(EdgeId edge) { return "R" + std::to_string(raw(edge) + 1); }

/// For wanted names of which some are missing or repeated.
Names<EdgeId> settled_names(const Lists<EdgeId, char>& wanted, std::vector<std::string>& notices) {
  // A made-up name must not take one that the file gives to a later hyperedge.
  Names<EdgeId> given;
  for (const EdgeId edge : wanted.ids()) {
    if (!wanted[edge].empty()) given.intern(as_text(wanted[edge]));
  }
  Names<EdgeId> names;
  IdMap<EdgeId, std::uint32_t> uses(given.size());
  for (const EdgeId edge : wanted.ids()) {
    const bool is_named = !wanted[edge].empty();
    const std::string stem = is_named ? std::string(as_text(wanted[edge])) : name_by_position(edge);
    const EdgeId known = given.find(stem);
    if (known == none<EdgeId> || (is_named && uses[known]++ == 0)) {
      names.intern(stem);
      continue;
    }
    std::string name;
    for (std::uint32_t suffix = std::max(uses[known], 2U);; ++suffix) {
      name = stem + "_" + std::to_string(suffix);
      if (given.find(name) == none<EdgeId> && names.find(name) == none<EdgeId>) break;
    }
    names.intern(name);
    if (is_named && notices.empty()) {
      notices.push_back("The name " + in_quotes(stem) + " is used again, so the second " +
                        "hyperedge is called " + in_quotes(name) + ".");
    }
  }
  return names;
}

Names<EdgeId> distinct_names(Lists<EdgeId, char> wanted, std::vector<std::string>& notices) {
  if (wanted.total() == 0) {
    const IdRange<EdgeId> edges = wanted.ids();
    wanted.clear();
    for (const EdgeId edge : edges) wanted.add(name_by_position(edge));
  }
  Names<EdgeId> names(4 * wanted.size());
  std::array<std::string_view, 256> some;
  std::array<EdgeId, some.size()> ids{};
  for (std::size_t first = 0; first < wanted.size(); first += some.size()) {
    const std::size_t count = std::min(some.size(), wanted.size() - first);
    for (std::size_t at = 0; at < count; ++at)
      some[at] = as_text(wanted[id_at<EdgeId>(first + at)]);
    names.intern_all({some.data(), count}, ids.data());
  }
  if (names.size() == wanted.size() && names.find("") == none<EdgeId>) return names;
  names = {};
  return settled_names(wanted, notices);
}

}  // namespace

void Collector::look_up() {
  members_.resize(members_.size() + waiting_.size());
  vertex_names_.intern_all(waiting_, members_.data() + members_.size() - waiting_.size());
  waiting_.clear();
  copies_.clear();
}

void Collector::note(std::string_view vertex, NamePlace place) {
  if (place.name.empty()) return;
  place.vertex = vertex_named(vertex);
  places_.push_back(place);
}

Reading Collector::finish(Format format) {
  look_up();
  Reading reading{.format = format, .places = std::move(places_)};
  reading.hypergraph.edge_names = distinct_names(std::move(wanted_names_), reading.notices);
  members_.resize(starts_.back());
  const auto start = std::chrono::steady_clock::now();
  reading.hypergraph.graph =
      Hypergraph(vertex_names_.size(), {std::move(starts_), std::move(members_)});
  reading.indexing_time = std::chrono::steady_clock::now() - start;
  reading.hypergraph.vertex_names = std::move(vertex_names_);
  return reading;
}

VertexId PairCollector::vertex(std::string_view name, TextSpan at) {
  const VertexId vertex = named_.vertex_names.intern(name);
  if (notes_places_ && !at.empty()) places_.push_back({{at}, none<EdgeId>, vertex});
  return vertex;
}

EdgeId PairCollector::edge(std::string_view name, TextSpan at) {
  const EdgeId edge = named_.edge_names.intern(name);
  if (notes_places_ && !at.empty()) places_.push_back({{at}, edge});
  return edge;
}

Reading PairCollector::finish(Format format) {
  const auto start = std::chrono::steady_clock::now();
  auto members = Lists<EdgeId, VertexId>::grouped(named_.edge_names.size(), [&](auto emit) {
    for (const auto& [edge, vertex] : pairs_) emit(edge, vertex);
  });
  named_.graph = Hypergraph(named_.vertex_names.size(), std::move(members));
  return {.hypergraph = std::move(named_),
          .format = format,
          .indexing_time = std::chrono::steady_clock::now() - start,
          .places = std::move(places_)};
}

}  // namespace joinlab
