#include "joinlab/formats/hypertree_file.hpp"

#include <map>

#include "joinlab/formats/files/files.hpp"
#include "joinlab/formats/files/numbers.hpp"
#include "joinlab/formats/numbering.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

constexpr std::size_t most_given_bags = 5000;

template <class Id>
std::map<std::string, Id> ids_by_number(const Numbering<Id>& numbering) {
  std::map<std::string, Id> ids;
  for (const Id id : numbering.number.ids()) ids.emplace(std::to_string(numbering.number[id]), id);
  return ids;
}

/// For each vertex of the bags, that of the hypergraph. A file of PACE has the numbers of the
/// format `pace`, unless the names are numbers from 1 already.
IdMap<VertexId, VertexId> matched_vertices(const NamedHypergraph& named, const Reading& bags) {
  const Numbering all(named.vertex_names, named.graph.vertices(), named.graph.vertex_count());
  const bool has_names = bags.format != Format::td || all.keeps_names;
  std::map<std::string, VertexId> known;
  if (!has_names) known = ids_by_number(pace_vertex_numbers(named));
  for (const VertexId vertex : IdRange<VertexId>(has_names ? named.graph.vertex_count() : 0))
    known.emplace(named.vertex_names[vertex], vertex);
  IdMap<VertexId, VertexId> matched;
  for (const VertexId vertex : bags.hypergraph.graph.vertices()) {
    const std::string name(bags.hypergraph.vertex_names[vertex]);
    if (!known.contains(name))
      throw std::invalid_argument("A bag has " + in_quotes(name) +
                                  ", and the hypergraph has no such vertex.");
    matched.add(known.at(name));
  }
  return matched;
}

/// By Prim's algorithm. A heaviest spanning tree is a join tree if there is any.
std::vector<EdgePair> closest_tree(const Hypergraph& bags) {
  std::vector<EdgePair> edges;
  IdMap<EdgeId, std::pair<std::size_t, EdgeId>> closest(bags.edge_count());
  std::vector<EdgeId> waiting = whole_part(bags).edges;
  while (!waiting.empty()) {
    const auto next = std::max_element(waiting.begin(), waiting.end(), [&](EdgeId a, EdgeId b) {
      return closest[a].first < closest[b].first;
    });
    const EdgeId bag = *next;
    waiting.erase(next);
    if (bag != EdgeId{0}) edges.emplace_back(closest[bag].second, bag);
    for (const EdgeId other : waiting) {
      if (const std::size_t shared = intersection(bags, bag, other).size();
          shared > closest[other].first)
        closest[other] = {shared, bag};
    }
  }
  return edges;
}

/// The root is the first bag that stands second in no pair, as PACE writes the parent first. Each
/// entry is a bag with the position of its parent.
std::vector<std::pair<EdgeId, std::size_t>> from_root(const std::vector<EdgePair>& edges,
                                                      std::size_t bag_count) {
  IdMap<EdgeId, std::vector<EdgeId>> neighbours(bag_count);
  IdMap<EdgeId, char> is_child(bag_count);
  for (const auto& [parent, child] : edges) {
    neighbours[parent].push_back(child);
    neighbours[child].push_back(parent);
    is_child[child] = 1;
  }
  const auto root = static_cast<std::size_t>(std::min_element(is_child.begin(), is_child.end()) -
                                             is_child.begin());
  std::vector<std::pair<EdgeId, std::size_t>> order{{id_at<EdgeId>(root), Hypertree::no_parent}};
  IdMap<EdgeId, char> is_reached(bag_count);
  is_reached[order.front().first] = 1;
  for (std::size_t at = 0; at < order.size(); ++at) {
    for (const EdgeId next : neighbours[order[at].first]) {
      if (std::exchange(is_reached[next], 1) == 0) order.emplace_back(next, at);
    }
  }
  if (order.size() < bag_count || edges.size() >= bag_count)
    throw std::invalid_argument(
        std::string("The edges between the bags are no tree: they ") +
        (order.size() < bag_count ? "do not connect all bags." : "close a cycle."));
  return order;
}

/// The lines `w bag hyperedge weight`, by bag.
IdMap<EdgeId, std::map<EdgeId, Fraction>> covers_in(std::string_view text,
                                                    const NamedHypergraph& named,
                                                    std::size_t bag_count) {
  constexpr std::size_t longest_weight = 40;
  const std::map<std::string, EdgeId> edges = ids_by_number(pace_edge_numbers(named));
  IdMap<EdgeId, std::map<EdgeId, Fraction>> covers(bag_count);
  NumberLines in(text);
  for (in.take_line(); in.next_line(); in.take_line()) {
    if (!in.accept_word("w")) continue;
    const EdgeId bag{in.take_id("bag", static_cast<std::uint32_t>(bag_count)) - 1};
    const std::size_t start = in.offset();
    const auto edge = edges.find(std::to_string(in.take_number("the number of a hyperedge")));
    if (edge == edges.end())
      in.fail_at(start, "the hypergraph has only " + std::to_string(edges.size()) + " hyperedges.");
    const std::string_view word = trimmed(NumberLines(in).take_line());
    const std::optional<Fraction> weight =
        word.size() <= longest_weight ? Fraction::from_text(word) : std::nullopt;
    if (!weight || *weight > 1) in.expected("a weight from 0 to 1, such as 1, 0.5 or 1/3");
    if (*weight > 0) covers[bag][edge->second] = *weight;
  }
  return covers;
}

}  // namespace

bool write_htd(const NamedHypergraph& named, const Hypertree& tree,
               const std::function<void(std::string_view)>& write) {
  const Numbering<VertexId> vertices = pace_vertex_numbers(named);
  const Numbering<EdgeId> edges = pace_edge_numbers(named);
  const auto word = [](std::size_t number) { return " " + std::to_string(number); };
  write("s htd" + word(tree.nodes.size()) + " " + tree.width().text() + word(vertices.count) +
        word(named.graph.edge_count()) + "\n");
  for (std::size_t node = 0; node < tree.nodes.size(); ++node) {
    std::string line = "b" + word(node + 1);
    for (const VertexId vertex : tree.nodes[node].bag) line += word(vertices.number[vertex]);
    write(line + "\n");
  }
  for (std::size_t node = 1; node < tree.nodes.size(); ++node)
    write(std::to_string(tree.nodes[node].parent + 1) + word(node + 1) + "\n");
  for (std::size_t node = 0; node < tree.nodes.size(); ++node) {
    for (const auto& [edge, weight] : tree.nodes[node].cover)
      write("w" + word(node + 1) + word(edges.number[edge]) + " 1\n");
  }
  return vertices.keeps_names && edges.keeps_names;
}

bool is_decomposition_file(std::string_view bytes) {
  try {
    std::vector<std::string> notices;
    return looks_like_td(text_to_read(bytes, Format::td, notices));
  } catch (const ReadError&) {
    return false;
  }
}

GivenHypertree read_hypertree(const NamedHypergraph& named, std::string_view bytes) {
  const Reading reading = read_hypergraph(bytes);
  const Hypergraph& bags = reading.hypergraph.graph;
  if (bags.edge_count() == 0 || bags.edge_count() > most_given_bags)
    throw std::invalid_argument("A decomposition to check needs from 1 to 5,000 bags.");
  const IdMap<VertexId, VertexId> matched = matched_vertices(named, reading);
  const bool is_pace = reading.format == Format::td;
  std::vector<std::string> notices;
  const std::string text(is_pace ? text_to_read(bytes, Format::td, notices) : "");
  GivenHypertree given{.has_tree = is_pace,
                       .has_covers = is_pace && NumberLines(text).accept_header("s", "htd")};
  const auto covers = covers_in(text, named, bags.edge_count());
  for (const auto& [bag, parent] :
       from_root(is_pace ? reading.tree : closest_tree(bags), bags.edge_count())) {
    Hypertree::Node node{parent, {}, {covers[bag].begin(), covers[bag].end()}};
    for (const VertexId vertex : bags.members(bag)) node.bag.push_back(matched[vertex]);
    std::sort(node.bag.begin(), node.bag.end());
    given.tree.nodes.push_back(std::move(node));
    given.bag_names.push_back((is_pace ? "B" : "") +
                              std::string(reading.hypergraph.edge_names[bag]));
  }
  return given;
}

}  // namespace joinlab
