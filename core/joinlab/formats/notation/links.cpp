#include "joinlab/formats/notation/links.hpp"

#include <algorithm>
#include <tuple>

namespace joinlab {
namespace {

/// A longer one comes before those that it starts with.
constexpr std::array<std::string_view, 13> link_signs{"<-->", "<->", "-->", "---", "--", "->", "↔",
                                                      "→",    "–",   "—",   "-",   "*",  "·"};

std::string_view link_at(std::string_view rest) {
  const auto found = std::find_if(link_signs.begin(), link_signs.end(),
                                  [&](std::string_view sign) { return rest.starts_with(sign); });
  return found == link_signs.end() ? "" : *found;
}

void skip_between_chains(Scanner& in) {
  static constexpr Characters gap(" \t\n,;$");
  for (in.skip(gap); in.accept("#") || in.accept("%") || in.accept("//"); in.skip(gap))
    in.take_line();
}

std::string take_end(Scanner& in) {
  static constexpr Characters stops(" \t\n,;:=()[]{}<>|$\\");
  const std::size_t start = in.offset();
  if (in.at_quote()) {
    std::string name = in.take_quoted();
    if (name.empty()) in.fail_at(start, "expected the name of a vertex, but found an empty one.");
    return name;
  }
  while (!in.at_end() && !stops.has(in.peek()) && link_at(in.rest()).empty()) in.advance();
  if (in.offset() == start) in.expected("the name of a vertex");
  return std::string(in.since(start));
}

void skip_opening(Scanner& in) {
  skip_between_chains(in);
  for (const std::string_view kind : {"graph ", "flowchart "}) {
    for (const std::string_view direction : {"TD", "TB", "BT", "LR", "RL"})
      in.accept(std::string(kind).append(direction));
  }
  Scanner ahead = in;
  ahead.take_until(Characters(" \t\n,;:="));
  ahead.skip(blanks);
  if (ahead.accept(':') || ahead.accept('=')) in = ahead;
  skip_between_chains(in);
  std::ignore = in.accept("\\{") || in.accept('{');
}

Chain take_chain(Scanner& in) {
  const std::size_t start = in.offset();
  Chain chain{.is_like_name = !in.at_quote()};
  chain.names.push_back(take_end(in));
  while (true) {
    Scanner ahead = in;
    const bool is_spaced_before = !ahead.skip(blanks).empty();
    const std::string_view link = link_at(ahead.rest());
    if (link.empty()) break;
    ahead.accept(link);
    // The minus in `1 -2` is a sign.
    if (ahead.skip(blanks).empty() && is_spaced_before && link == "-") break;
    in = ahead;
    chain.is_directed = chain.is_directed || link == "->" || link == "-->" || link == "→";
    chain.is_product = link == "*" || link == "·";
    chain.is_like_name = chain.is_like_name && !is_spaced_before && (link == "-" || link == "–");
    chain.names.push_back(take_end(in));
  }
  chain.source = in.since(start);
  return chain;
}

/// The digits of `123`, or the parts of `v1v2`. A word of any other kind stays whole.
std::vector<std::string> run_together_in(const std::string& word) {
  constexpr std::size_t most_digits = 4;
  constexpr const char* digits = "0123456789";
  const bool is_number = word.find_first_not_of(digits) == std::string::npos;
  if (word.find_last_of(digits) + 1 != word.size() || (is_number && word.size() > most_digits))
    return {word};
  std::vector<std::string> parts;
  for (std::size_t at = 0; at < word.size(); at += parts.back().size()) {
    const std::size_t end = word.find_first_not_of(digits, word.find_first_of(digits, at));
    parts.push_back(word.substr(at, is_number ? 1 : end - at));
  }
  return parts;
}

}  // namespace

std::vector<Chain> chains_in(std::string_view text) {
  Scanner in(text);
  skip_opening(in);
  std::vector<Chain> chains;
  std::size_t end = 0;
  for (skip_between_chains(in); !in.at_end(); skip_between_chains(in)) {
    if (in.accept("\\}") || in.accept('}')) {
      in.accept('.');
      skip_between_chains(in);
      if (!in.at_end()) in.expected("the end of the edges");
    } else {
      const bool follows_line_end =
          !chains.empty() && in.since(end).find('\n') != std::string_view::npos;
      chains.push_back(take_chain(in));
      chains.back().follows_line_end = follows_line_end;
      end = in.offset();
    }
  }
  const auto is_word = [](const Chain& one) { return one.names.size() == 1 && one.is_like_name; };
  if (!std::all_of(chains.begin(), chains.end(), is_word)) return chains;
  for (Chain& chain : chains) {
    chain.names = run_together_in(std::string(chain.source));
    chain.is_product = true;
  }
  return chains;
}

}  // namespace joinlab
