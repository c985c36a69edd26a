#include <map>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/files/files.hpp"
#include "joinlab/formats/files/numbers.hpp"

namespace joinlab {
namespace {

/// Edges that close no cycle are a tree if there is one fewer of them than of bags.
void check_tree(Reading& reading) {
  const std::string fault = "The edges between the bags are no tree: ";
  IdMap<EdgeId, EdgeId> leader;
  for (const EdgeId bag : reading.hypergraph.graph.edges()) leader.add(bag);
  const auto leader_of = [&](EdgeId bag) {
    while (leader[bag] != bag) bag = leader[bag] = leader[leader[bag]];
    return bag;
  };
  for (const auto& [first, second] : reading.tree) {
    if (leader_of(first) == leader_of(second))
      return reading.offer(fault + "“" + std::to_string(raw(first) + 1) + " " +
                           std::to_string(raw(second) + 1) + "” closes a cycle.");
    leader[leader_of(first)] = leader_of(second);
  }
  if (const std::size_t parts = leader.size() - reading.tree.size(); parts > 1)
    reading.offer(fault + "they leave " + std::to_string(parts) + " parts unconnected.");
}

}  // namespace

bool looks_like_td(std::string_view text) { return NumberLines(text).accept_header("s", "td htd"); }

Reading read_td(std::string_view text) {
  NumberLines in(text);
  if (!looks_like_td(text)) in.expected("the line “s td bags width vertices”");
  const bool has_covers = NumberLines(in).accept_header("s", "htd");
  in.accept_header("s", "td htd");
  const std::uint32_t bag_count = in.take_number("the number of bags");
  const std::uint32_t announced_size = in.take_number("the size of the largest bag");
  const std::uint32_t vertex_count = in.take_number("the number of vertices");
  if (has_covers) in.take_number("the number of hyperedges");
  // By its number, each bag with its offset.
  std::map<std::uint32_t, std::pair<std::size_t, std::vector<std::uint32_t>>> bags;
  std::vector<EdgePair> tree;
  while (in.next_line()) {
    if (const std::size_t start = in.offset(); in.accept_word("b")) {
      const std::uint32_t id = in.take_id("bag", bag_count);
      auto& [offset, members] = bags.try_emplace(id, start, 0).first->second;
      if (offset != start)
        in.fail_at(start, "bag " + std::to_string(id) + " was given on line " +
                              std::to_string(in.line_at(offset)) + " already.");
      while (!in.at_line_end()) members.push_back(in.take_id("vertex", vertex_count));
    } else if (has_covers && in.accept_word("w")) {
      in.take_line();
    } else {
      if (!decimal_digits.has(in.peek()))
        in.expected("a bag (“b 1 …”), a tree edge (“1 2”) or a comment (“c …”)");
      const EdgeId first{in.take_id("bag", bag_count) - 1};
      tree.emplace_back(first, EdgeId{in.take_id("bag", bag_count) - 1});
    }
  }
  if (bags.size() != bag_count) in.fail_count(bags.size(), bag_count, "bags");
  Collector collector(text);
  for (const auto& [id, bag] : bags) {
    for (const std::uint32_t vertex : bag.second) collector.add_member(std::to_string(vertex));
    collector.end_hyperedge(std::to_string(id));
  }
  Reading reading = collector.finish(Format::td);
  reading.tree = std::move(tree);
  const Hypergraph& graph = reading.hypergraph.graph;
  std::size_t largest = 0;
  for (const EdgeId bag : graph.edges()) largest = std::max(largest, graph.members(bag).size());
  // The width of a hypertree decomposition counts the hyperedges that cover a bag.
  if (!has_covers && largest != announced_size)
    reading.offer("The header says that the largest bag has size " +
                  std::to_string(announced_size) + ", but it has size " + std::to_string(largest) +
                  ".");
  check_tree(reading);
  return reading;
}

}  // namespace joinlab
