#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/plain_names.hpp"
#include "joinlab/formats/typed/typed.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {

Guess guess_einsum(const Source& source) {
  const std::vector<std::string_view>& lines = source.first_lines();
  for (const std::string_view line : lines) {
    if (contains_any(line, "\"'") && line.substr(0, line.find_first_of("\"'")).ends_with("einsum("))
      return {Sureness::certain};
    if (contains_any(line, "\"'") && lines.size() > 1) break;
  }
  return likely_if(lines.size() == 1 && contains(lines[0], "->") &&
                   !contains_any(lines[0], "()[]{}:="));
}

Reading read_einsum(const Source& source) {
  using namespace typed;
  // The subscripts are the string within a call, or else the whole text.
  Scanner in(source.text());
  in.take_until(Characters("\"'"));
  const std::size_t start = in.at_end() ? 0 : in.offset() + 1;
  const std::string quoted = in.at_end() ? "" : in.take_quoted();
  const Notation within(quoted);
  const Tokens tokens =
      stripped(start > 0 ? within.tokens() : source.notation().tokens(), {Sign::line_end});
  const std::size_t arrow = find_sign(tokens, {Sign::right_arrow});
  const std::vector<Tokens> operands = split_at(tokens.first(arrow), {Sign::comma, Sign::line_end});
  // einops parts its indices by spaces, and they may be words.
  const bool are_words =
      std::any_of(operands.begin(), operands.end(), [](Tokens one) { return one.size() > 1; });
  const auto indices_of = [&](Tokens operand) {
    std::vector<std::string_view> indices;
    for (const Token& token : operand) {
      if (contains(token.text, "."))
        in.fail_at(start + token.at.start,
                   "these dots stand for indices that JoinLab cannot guess. Write them out.");
      if (!is_plain_word(token.text) && source.is_strict() && start == 0) give_way();
      if (!is_plain_word(token.text))
        in.fail_at(start + token.at.start,
                   "expected an index, but found " + in_quotes(token.text) + ".");
      for (std::string_view rest = token.text; !rest.empty();
           rest.remove_prefix(indices.back().size()))
        indices.push_back(are_words ? rest : first_characters(rest, 1));
    }
    return indices;
  };
  Collector collector(source.text());
  for (const Tokens operand : operands) {
    for (const std::string_view index : indices_of(operand)) collector.add_member(index);
    collector.end_hyperedge("");
  }
  // In a dependency such as `a, b -> c`, the right side is new.
  bool is_contraction = operands.size() > 1 || start > 1;
  for (const std::string_view index :
       indices_of(tokens.subspan(std::min(arrow + 1, tokens.size()))))
    is_contraction = is_contraction && collector.vertex_named(index) != none<VertexId>;
  if (!is_contraction && source.is_strict()) {
    if (!contains(source.text().substr(0, start), "einsum(")) give_way();
    in.fail_at(start, "an index after the arrow stands in no operand.");
  }
  return collector.finish(Format::einsum);
}

}  // namespace joinlab
