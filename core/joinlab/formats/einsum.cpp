#include "joinlab/formats/einsum.hpp"

#include <algorithm>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

/// The string within a call such as `np.einsum("ij,jk->ik", A, B)`, or else the whole text.
std::string_view subscripts_in(std::string_view text) {
  const std::size_t open = text.find_first_of("\"'");
  const std::size_t close = open == std::string_view::npos ? open : text.find(text[open], open + 1);
  return trimmed(close == std::string_view::npos ? text : text.substr(open + 1, close - open - 1));
}

std::vector<std::string_view> indices_of(std::string_view operand, bool are_words) {
  std::vector<std::string_view> indices;
  for (operand = trimmed(operand); !operand.empty();
       operand = trimmed(operand.substr(indices.back().size())))
    indices.push_back(are_words ? Scanner(operand).take_until(white_space)
                                : first_characters(operand, 1));
  return indices;
}

struct Contraction {
  std::vector<std::vector<std::string_view>> operands;
  std::vector<std::string_view> result;
};

Contraction contraction_of(std::string_view subscripts) {
  const std::size_t arrow = std::min(subscripts.find("->"), subscripts.size());
  std::vector<std::string_view> operands;
  Scanner in(subscripts.substr(0, arrow));
  do {
    operands.push_back(trimmed(in.take_until(Characters(","))));
  } while (in.accept(","));
  // einops parts its indices by spaces, and they may be words.
  const bool are_words = std::any_of(operands.begin(), operands.end(), [](std::string_view one) {
    return one.find(' ') != std::string_view::npos;
  });
  Contraction contraction{
      {}, indices_of(subscripts.substr(std::min(arrow + 2, subscripts.size())), are_words)};
  for (const std::string_view operand : operands)
    contraction.operands.push_back(indices_of(operand, are_words));
  return contraction;
}

}  // namespace

Guess guess_einsum(const Sample& sample) {
  if (!sample.is_short()) return {};
  const std::string_view subscripts = subscripts_in(sample.text);
  if (subscripts.find_first_of("\n()[]{}:=") != std::string_view::npos) return {};
  const std::size_t quote = sample.text.find_first_of("\"'");
  if (quote != std::string_view::npos && trimmed(sample.text.substr(0, quote)).ends_with("einsum("))
    return {Sureness::certain};
  if (subscripts.find("->") == std::string_view::npos ||
      trimmed(sample.text).size() > subscripts.size() + 2)
    return {};
  const Contraction contraction = contraction_of(subscripts);
  // In a dependency such as `a, b -> c`, the right side is new.
  const auto is_known = [&](std::string_view index) {
    return std::any_of(contraction.operands.begin(), contraction.operands.end(),
                       [&](const auto& operand) {
                         return std::count(operand.begin(), operand.end(), index) != 0;
                       });
  };
  return sure_if(contraction.operands.size() > 1 &&
                 std::all_of(contraction.result.begin(), contraction.result.end(), is_known));
}

Reading read_einsum(std::string_view text) {
  const std::string_view subscripts = subscripts_in(text);
  if (const std::size_t dots = subscripts.find('.'); dots != std::string_view::npos)
    Scanner(text).fail_at(
        static_cast<std::size_t>(subscripts.data() - text.data()) + dots,
        "these dots stand for indices that JoinLab cannot guess. Write them out.");
  Collector collector(text);
  for (const auto& operand : contraction_of(subscripts).operands) {
    for (const std::string_view index : operand) collector.add_member(index);
    collector.end_hyperedge("");
  }
  return collector.finish(Format::einsum);
}

}  // namespace joinlab
