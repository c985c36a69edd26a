#include "joinlab/formats/td.hpp"

#include <algorithm>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/numbers.hpp"

namespace joinlab {
namespace {

struct Bag {
  std::uint32_t id;
  std::size_t offset;
  std::vector<std::uint32_t> members;
};

/// Sorts the bags by number, and checks that each of the header's is there once.
void check_bags(const Scanner& in, std::vector<Bag>& bags, std::uint32_t count,
                std::size_t header) {
  std::stable_sort(bags.begin(), bags.end(),
                   [](const Bag& a, const Bag& b) { return a.id < b.id; });
  for (std::size_t at = 1; at < bags.size(); ++at) {
    if (bags[at].id == bags[at - 1].id) {
      in.fail_at(bags[at].offset, "bag " + std::to_string(bags[at].id) + " was given on line " +
                                      std::to_string(in.line_at(bags[at - 1].offset)) +
                                      " already.");
    }
  }
  if (bags.size() == count) return;
  std::size_t missing = 0;
  while (missing < bags.size() && bags[missing].id == missing + 1) ++missing;
  in.fail_at(header, "this line announces " + std::to_string(count) + " bags, but bag " +
                         std::to_string(missing + 1) + " is missing. Is the file cut off?");
}

}  // namespace

bool looks_like_td(std::string_view text) {
  Scanner in(text);
  skip_to_content(in);
  return accept_word(in, "s") && (accept_word(in, "td") || accept_word(in, "htd"));
}

Reading read_td(std::string_view text) {
  Scanner in(text);
  skip_to_content(in);
  const std::size_t header = in.offset();
  if (!looks_like_td(text)) in.expected("the line “s td bags width vertices”");
  accept_word(in, "s");
  const bool has_weights = !accept_word(in, "td") && accept_word(in, "htd");
  const std::uint32_t bag_count = take_number(in, "the number of bags");
  take_number(in, "the size of the largest bag");
  const std::uint32_t vertex_count = take_number(in, "the number of vertices");
  if (has_weights) take_number(in, "the number of hyperedges");

  std::vector<Bag> bags;
  std::vector<EdgePair> tree;
  while (true) {
    if (!in.at_line_end()) in.expected("the end of the line");
    skip_to_content(in);
    if (in.at_end()) break;
    const std::size_t start = in.offset();
    if (accept_word(in, "b")) {
      bags.push_back({take_id(in, "bag", bag_count), start, {}});
      while (!in.at_line_end()) bags.back().members.push_back(take_id(in, "vertex", vertex_count));
    } else if (has_weights && accept_word(in, "w")) {
      in.take_line();
    } else if (in.peek() >= '0' && in.peek() <= '9') {
      const EdgeId first{take_id(in, "bag", bag_count) - 1};
      tree.emplace_back(first, EdgeId{take_id(in, "bag", bag_count) - 1});
    } else {
      in.expected("a bag (“b 1 …”), a tree edge (“1 2”) or a comment (“c …”)");
    }
  }
  check_bags(in, bags, bag_count, header);

  Collector collector(text);
  for (const Bag& bag : bags) {
    for (const std::uint32_t vertex : bag.members) collector.add_member(std::to_string(vertex));
    collector.end_hyperedge(std::to_string(bag.id));
  }
  Reading reading = collector.finish(Format::td);
  reading.tree = std::move(tree);
  return reading;
}

}  // namespace joinlab
