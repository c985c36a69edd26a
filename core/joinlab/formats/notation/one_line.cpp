#include "joinlab/formats/notation/one_line.hpp"

#include <algorithm>

namespace joinlab {
namespace {

using LineParts = std::vector<Notation::Run>;

/// Each starts at its name. Words before the first, and `and` before another, are prose.
LineParts named_parts(const Notation& notation, const Notation::Run& line) {
  LineParts parts;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const bool is_label = at + 1 < line.size() && is_name(line[at]) &&
                          (line[at + 1]->sign == Sign::equals || line[at + 1]->sign == Sign::colon);
    if (is_label && !parts.empty() && notation.source(parts.back().back()) == "and")
      parts.back().pop_back();
    if (is_label) parts.emplace_back();
    if (!parts.empty()) parts.back().push_back(line[at]);
    if (parts.empty() && (at > 0 || !is_name(line[at]))) return {};
  }
  const auto has_members = [](const Notation::Run& part) { return part.size() > 2; };
  return std::all_of(parts.begin(), parts.end(), has_members) ? parts : LineParts();
}

/// None unless a name stands in two of them.
LineParts meeting_parts(const Notation& notation, const Notation::Run& line,
                        std::initializer_list<std::string_view> dividers) {
  LineParts parts(1);
  std::map<std::string_view, std::size_t> part_of;
  bool do_meet = false;
  for (const Notation::Token token : line) {
    const std::string_view source = notation.source(token);
    if (std::count(dividers.begin(), dividers.end(), source) != 0) {
      if (!parts.back().empty()) parts.emplace_back();
      continue;
    }
    if (!is_name(token) && token->sign != Sign::comma && token != line.back()) return {};
    parts.back().push_back(token);
    if (is_name(token) && part_of.emplace(source, parts.size()).first->second != parts.size())
      do_meet = true;
  }
  if (parts.back().empty()) parts.pop_back();
  const auto is_wide = [](const Notation::Run& part) { return part.size() > 1; };
  return do_meet && std::any_of(parts.begin(), parts.end(), is_wide) ? parts : LineParts();
}

}  // namespace

std::vector<Notation::Run> sets_in_one_line(const Notation& notation) {
  const LineParts lines = split_run(notation.inside(nullptr), {Sign::line_end});
  if (lines.size() != 1 || std::any_of(lines[0].begin(), lines[0].end(), is_group)) return {};
  const Notation::Run& line = lines[0];
  for (const LineParts& parts :
       {named_parts(notation, line), split_run(line, {Sign::join}),
        meeting_parts(notation, line, {";", "/", "|"}), meeting_parts(notation, line, {","})}) {
    if (parts.size() > 1) return parts;
  }
  return {};
}

}  // namespace joinlab
