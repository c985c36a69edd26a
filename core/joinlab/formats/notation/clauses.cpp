#include "joinlab/formats/notation/clauses.hpp"

#include <algorithm>

namespace joinlab {
namespace {

std::string variable_of(std::string_view literal) {
  for (const std::string_view sign : {"¬", "~", "!", "-", "not ", "NOT ", "\\neg", "\\lnot"}) {
    if (literal.starts_with(sign)) return std::string(trimmed(literal.substr(sign.size())));
  }
  for (const std::string_view bar : {"\\overline{", "\\bar{"}) {
    const std::size_t end = literal.find('}');
    if (literal.starts_with(bar) && end != std::string_view::npos)
      return std::string(literal.substr(bar.size(), end - bar.size()))
          .append(literal.substr(end + 1));
  }
  return std::string(literal);
}

}  // namespace

std::vector<std::string> variables_in(const Notation& notation, Notation::Token group) {
  std::vector<std::string> variables;
  const Notation::Run inside = notation.inside(group);
  auto first = inside.begin();
  while (notation.source(group).starts_with('(') && first != inside.end()) {
    const auto end = std::find_if(first, inside.end(), [&](Notation::Token token) {
      const std::string_view word = notation.source(token);
      return token->sign == Sign::either || word == "|" || word == "or" || word == "OR";
    });
    if (end == first || end - first > 2 || !std::all_of(first, end, is_name)) return {};
    variables.push_back(variable_of(notation.name(*first, *(end - 1))));
    if (variables.back().empty() || variables.back().find(' ') != std::string::npos) return {};
    first = end == inside.end() ? end : end + 1;
  }
  return variables;
}

bool is_formula(const Notation& notation) {
  const Notation::Run whole = notation.inside(nullptr);
  return std::any_of(whole.begin(), whole.end(), [&](Notation::Token token) {
    return is_group(token) && variables_in(notation, token).size() > 1;
  });
}

}  // namespace joinlab
