#include "joinlab/formats/graph_collector.hpp"

#include "joinlab/text/ascii.hpp"
#include "joinlab/text/scanner.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {

VertexId GraphCollector::vertex(std::string_view name, TextSpan at) {
  const VertexId vertex = names_.intern(name);
  if (notes_places_ && !at.empty()) places_.push_back({{at}, none<EdgeId>, vertex});
  return vertex;
}

void GraphCollector::label(VertexId vertex, std::string_view text) {
  text = trimmed(text);
  if (!text.empty() && text != names_[vertex]) labels_[vertex] = text;
}

void GraphCollector::name_by_labels() {
  Names<VertexId> labelled;
  for (const VertexId vertex : IdRange<VertexId>(names_.size())) {
    const auto label = labels_.find(vertex);
    labelled.add_fresh(label == labels_.end() ? std::string(names_[vertex]) : label->second);
  }
  names_ = std::move(labelled);
}

void GraphCollector::offer_labels(Reading& reading) const {
  // Tools also keep numbers, statements and whole records in labels.
  const auto is_like_name = [](const auto& entry) {
    const std::string& label = entry.second;
    return label.size() <= 40 && label.find_first_of(":;=(){}|<") == std::string::npos &&
           label.find_first_not_of("0123456789 .,-") != std::string::npos;
  };
  const auto count = std::count_if(labels_.begin(), labels_.end(), is_like_name);
  if (2 * static_cast<std::size_t>(count) <= names_.size()) return;
  const auto example = std::find_if(labels_.begin(), labels_.end(), is_like_name);
  reading.notices.push_back("The vertices are named by their ids, as " +
                            in_quotes(names_[example->first]) + ", and not by their labels, as " +
                            in_quotes(example->second) + ".");
  reading.other = Interpretation{reading.format, true};
}

void GraphCollector::add_edge(VertexId from, VertexId to, bool is_directed) {
  has_directions_ = has_directions_ || is_directed;
  if (from == to) {
    ++loops_;
  } else {
    edges_.emplace_back(from, to);
  }
}

void GraphCollector::add_hyperedge(std::string_view name, const std::vector<VertexId>& members) {
  hyperedges_.emplace_back(name, members);
}

std::vector<bool> GraphCollector::repeats() const {
  const auto by_lower_end = Lists<VertexId, std::uint32_t>::grouped(names_.size(), [&](auto emit) {
    for (std::uint32_t at = 0; at < edges_.size(); ++at)
      emit(std::min(edges_[at].first, edges_[at].second), at);
  });
  std::vector<bool> is_repeat(edges_.size());
  IdMap<VertexId, VertexId> met_from(names_.size(), none<VertexId>);
  for (const VertexId lower : by_lower_end.ids()) {
    for (const std::uint32_t at : by_lower_end[lower])
      is_repeat[at] =
          std::exchange(met_from[std::max(edges_[at].first, edges_[at].second)], lower) == lower;
  }
  return is_repeat;
}

Reading GraphCollector::finish(Format format) {
  Reading reading{.format = format, .places = std::move(places_)};
  by_label_ ? name_by_labels() : offer_labels(reading);
  NamedHypergraph& named = reading.hypergraph;
  Lists<EdgeId, VertexId> members;
  const std::vector<bool> is_repeat = repeats();
  for (std::size_t at = 0; at < edges_.size(); ++at) {
    if (is_repeat[at]) continue;
    members.add(std::array{edges_[at].first, edges_[at].second});
    named.edge_names.add_fresh(hyphenated(names_, edges_[at].first, edges_[at].second));
  }
  std::vector<std::string> dropped;
  if (has_directions_) dropped.emplace_back("the directions");
  const auto count = [&](std::size_t number, const std::string& noun) {
    if (number > 0) dropped.push_back(std::to_string(number) + noun + (number == 1 ? "" : "s"));
  };
  count(loops_, " loop");
  count(edges_.size() - members.size(), " repeated edge");
  std::string list;
  for (std::size_t at = 0; at < dropped.size(); ++at)
    list.append(before_item(at, dropped.size())).append(dropped[at]);
  if (!list.empty()) reading.notices.push_back("Dropped from the graph: " + list + ".");

  for (const auto& [name, vertices] : hyperedges_) {
    members.add(vertices);
    named.edge_names.add_fresh(name.empty() ? "R" + std::to_string(members.size()) : name);
  }
  named.graph = Hypergraph(names_.size(), std::move(members));
  named.vertex_names = std::move(names_);
  return reading;
}

}  // namespace joinlab
