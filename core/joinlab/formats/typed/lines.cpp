// The lines of a typed text: its titles, its outline, and sets that have no brackets.
#include <map>

#include "joinlab/formats/plain_names.hpp"
#include "joinlab/formats/tables/headings.hpp"
#include "joinlab/formats/typed/grammar.hpp"

namespace joinlab::typed {
namespace {

using Shape = Item::Shape;

/// A bullet counts as a line of its own, with the rest of its line indented under it.
struct Line {
  Tokens tokens;
  /// Twice the column. A bullet has one more, as YAML lets it stand right under its key.
  std::size_t indent;

  bool is_bullet() const { return tokens[0].is(Sign::bullet); }
  bool has_sets() const { return has_sign(tokens, {Sign::group}); }
  bool has_label() const { return has_sign(tokens, {Sign::colon, Sign::equals}); }
};

std::vector<Line> lines_of(Tokens all) {
  std::vector<Line> lines;
  for (Tokens tokens : split_at(all, {Sign::line_end})) {
    const char* const margin =
        tokens.data() == all.data() ? tokens[0].text.data() : (tokens.data() - 1)->text.data() + 1;
    const auto indent_of = [&](const Token& token) {
      return 2 * static_cast<std::size_t>(token.text.data() - margin) + 2;
    };
    std::size_t indent = indent_of(tokens[0]);
    for (; !tokens.empty() && tokens[0].is(Sign::bullet); tokens = tokens.subspan(1)) {
      indent = indent_of(tokens[0]) + 2;
      lines.push_back({tokens.first(1), indent - 1});
    }
    // A sentence may go on in the next line, as after `V = {a, b} and`. YAML starts with dashes.
    std::size_t end = tokens.size();
    while (end > 0 && tokens[end - 1].is("and where with let , ---")) --end;
    if (end == 0) continue;
    if (!lines.empty() && lines.back().tokens.back().is(Sign::equals) &&
        tokens[0].is(Sign::group)) {
      lines.back().tokens = {lines.back().tokens.data(), tokens.data() + end};
    } else {
      lines.push_back({tokens[end - 1].is(Sign::group) ? tokens.first(end) : tokens, indent});
    }
  }
  return lines;
}

/// As `FK: sid references Student`, `PK(sid)` and `Takes.sid → Student.sid` are, below a relation.
bool is_about_keys(Tokens line, const Item& relation) {
  if (line.size() == 2 && line[1].is(Sign::group)) {
    const std::string_view first = line[1].inside.empty() ? "" : line[1].inside[0].text;
    return (line[0].text == "PK" || line[0].text == "FK") &&
           std::any_of(relation.members.begin(), relation.members.end(),
                       [&](const Name& attribute) { return attribute.text == first; });
  }
  return line.size() > 2 && !line[1].is(Sign::group) &&
         (is_key_word(line[0].text) || line[0].is("primary foreign key keys clé clés schlüssel") ||
          line[1].is("references") ||
          (contains(line[0].text, ".") && line[1].is(Sign::right_arrow)));
}

/// Indented lines are the vertices of one set, or else a family. `is_all` says that the text has
/// nothing else, so that they can hardly be one set.
Item block_of(Items lines, Name label, bool is_all) {
  const auto is_wide = [](const Item& line) { return line.members.size() > 1; };
  const bool lists_edges = (is_all || heading_of(label.text, edge_words) == Heading::plural) &&
                           std::any_of(lines.begin(), lines.end(), is_wide);
  const bool is_set =
      !lists_edges && std::all_of(lines.begin(), lines.end(), std::mem_fn(&Item::is_bare));
  Item block = Grammar::family_of(std::move(lines));
  if (is_set) block.shape = Shape::set;
  const Items items = is_set ? std::exchange(block.parts, {}) : Items();
  for (const Item& item : items) {
    for (const Name& word : item.members) {
      // Among several items, each is one name unless it has commas.
      if (items.size() == 1 || &word == item.members.data() || !(word.token - 1)->is(Sign::word)) {
        block.members.push_back(word);
      } else {
        block.members.back() = {block.members.back().text + " " + word.text, {}, word.token};
      }
    }
  }
  if (label.token == nullptr) return block;
  block.start = label.token;
  block.whole.start = label.spans.name.start;
  block.label = std::move(label);
  return block;
}

/// Takes the lines that are indented further than `above`.
Items read_block(Grammar& grammar, std::span<const Line>& lines, std::size_t above,
                 std::size_t depth) {
  Items items;
  while (!lines.empty() && lines[0].indent > above) {
    const Line line = lines[0];
    lines = lines.subspan(1);
    if (depth > most_depth)
      grammar.fail(line.tokens[0], "items may nest " + std::to_string(most_depth) +
                                       " levels deep, and this is deeper.");
    const bool ends_in_colon = line.tokens.size() > 1 && line.tokens.back().is(Sign::colon);
    const bool heads_block = !lines.empty() && lines[0].indent > line.indent && !line.has_sets() &&
                             (ends_in_colon || (lines[0].is_bullet() && !line.has_label() &&
                                                !has_sign(line.tokens, {Sign::comma})));
    if (line.is_bullet()) {
      Items inner = read_block(grammar, lines, line.indent, depth + 1);
      if (inner.empty()) continue;
      const bool is_one =
          inner.size() == 1 && heading_of(inner[0].label.text, vertex_words) != Heading::plural;
      items.push_back(is_one ? std::move(inner[0]) : block_of(std::move(inner), {}, false));
      items.back().whole.start = line.tokens[0].at.start;
    } else if (heads_block) {
      Name label = grammar.read_name(stripped(line.tokens, {Sign::colon}));
      Items inner = read_block(grammar, lines, line.indent, depth + 1);
      items.push_back(block_of(std::move(inner), std::move(label),
                               depth == 0 && items.empty() && lines.empty()));
    } else if (!items.empty() && items.back().shape == Shape::atom &&
               is_about_keys(line.tokens, items.back())) {
      continue;
    } else if (line.has_sets() || (!items.empty() && items.back().shape == Shape::atom)) {
      for (Item& item : grammar.read_items(line.tokens, false)) items.push_back(std::move(item));
    } else {
      if (!line.has_label() && depth == 0 && !items.empty() && !items.back().is_bare())
        grammar.fail(line.tokens[0],
                     "expected a set in brackets, or a name and “:” before these vertices.");
      items.push_back(grammar.read_plain_line(line.tokens));
    }
  }
  return items;
}

/// As `Task 2 (4 points)` and `Library (simplified):` are, where atoms have commas.
bool is_title_with_brackets(Tokens line) {
  const Tokens words = stripped(line, {Sign::colon});
  if (words.size() < 2 || find_sign(words, {Sign::group}) + 1 != words.size()) return false;
  const Token& last = words[words.size() - 2];
  const std::string_view remark = words.back().text;
  return last.is(Sign::word) && !last.touches(words.back()) && remark[0] == '(' &&
         !contains(remark, ",") &&
         (words.size() > 2 || contains(remark, " ") || words.size() < line.size());
}

/// All lines above the first atom are titles. Above sets, only those with no label and no bullet
/// are.
std::size_t count_titles(std::span<const Line> lines, bool has_commas) {
  auto first = std::find_if(lines.begin(), lines.end(), [&](const Line& line) {
    return line.has_sets() && !(has_commas && is_title_with_brackets(line.tokens));
  });
  if (first != lines.end() && has_atom(first->tokens))
    return static_cast<std::size_t>(first - lines.begin());
  first = std::find_if(lines.begin(), first, [](const Line& line) {
    return line.is_bullet() || (line.has_label() && !line.has_sets());
  });
  if (first == lines.end()) return 0;
  // In an outline, a name may stand above its items with no bullet of its own.
  const auto heads_items = [&](const Line& name, const Line& item) {
    return name.indent == lines[0].indent && item.is_bullet();
  };
  if (first != lines.begin() && first->is_bullet() &&
      std::adjacent_find(first, lines.end(), heads_items) != lines.end())
    --first;
  return static_cast<std::size_t>(first - lines.begin());
}

/// None unless a name stands in two of them. Of `AB ⋈ BC`, that may be a letter.
std::vector<Tokens> meeting_parts(Tokens line, std::string_view dividers) {
  std::vector<Tokens> parts;
  for (std::size_t at = 0, start = 0; at <= line.size(); ++at) {
    if (at < line.size() && !line[at].is(dividers)) {
      if (!line[at].is_name() && !line[at].is(Sign::comma)) return {};
    } else if (const std::size_t first = std::exchange(start, at + 1); at > first) {
      parts.push_back(line.subspan(first, at - first));
    }
  }
  const bool is_join = contains(dividers, "⋈");
  if (parts.size() < 2 || (!is_join && 2 * parts.size() > line.size())) return {};
  std::map<std::string_view, const Token*> part_of;
  for (const Tokens part : parts) {
    for (const Token& word : part) {
      const bool is_run = is_join && word.text.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") ==
                                         std::string_view::npos;
      for (std::size_t at = 0; word.is_name() && at < (is_run ? word.text.size() : 1); ++at) {
        if (part_of.emplace(is_run ? word.text.substr(at, 1) : word.text, part.data())
                .first->second != part.data())
          return parts;
      }
    }
  }
  return {};
}

}  // namespace

std::vector<Tokens> sets_in_one_line(Tokens tokens) {
  Tokens line = stripped(tokens, {Sign::line_end, Sign::full_stop});
  if (has_sign(line, {Sign::line_end, Sign::group})) return {};
  // Each of `Let R = a b and S = b c` starts at its name.
  std::vector<Tokens> parts;
  for (std::size_t end = line.size(), at = end; at-- > 1;) {
    if (!line[at].is({Sign::equals, Sign::colon})) continue;
    if (end < at + 2 || !line[at - 1].is_name()) return {};
    while (line[end - 1].is("and , ;")) --end;
    parts.push_back(line.subspan(at - 1, end - at + 1));
    end = at - 1;
  }
  std::reverse(parts.begin(), parts.end());
  if (parts.size() > 1) return parts[0].data() - line.data() <= 1 ? parts : std::vector<Tokens>();
  for (const char* dividers : {"⋈ ⨝ × ∧", "; / |", ","}) {
    parts = meeting_parts(line, dividers);
    if (parts.size() > 1) return parts;
  }
  return {};
}

Items Grammar::read_lines(Tokens tokens) {
  Items items;
  for (const Tokens part : sets_in_one_line(tokens)) items.push_back(read_plain_line(part));
  if (!items.empty()) return items;
  const std::vector<Line> all = lines_of(tokens);
  std::span<const Line> lines = all;
  for (std::size_t count = count_titles(lines, has_commas_); count > 0;
       --count, lines = lines.subspan(1)) {
    if (!lines[0].is_bullet()) titles_.push_back({lines[0].tokens, false});
  }
  return read_block(*this, lines, 0, 0);
}

Item Grammar::read_plain_line(Tokens line) {
  Item item{Shape::line, line.data(), span_of(line)};
  const std::size_t sign = find_sign(line, {Sign::colon, Sign::equals});
  // In `id: int` under a bullet, the colon gives a type.
  const bool is_typed = sign + 2 == line.size() && types_.after_colons() &&
                        type_word(line.back().text) != TypeWord::no;
  if (sign > 0 && sign < line.size() && !is_typed) {
    item.label = read_name(line.first(sign));
    line = line.subspan(sign + 1);
  }
  // Pajek's sections and YAML's aliases start with a star.
  const bool is_starred =
      !line.empty() && line[0].text.starts_with('*') && !line[0].text.ends_with('*');
  if (is_starred || has_sign(line, {Sign::bar}))
    misfit(line.subspan(is_starred ? 0 : find_sign(line, {Sign::bar}), 1), "a vertex name");
  // Unlike a sentence, `a, b, c.` has one word between its commas.
  const std::size_t names = split_at(line, {Sign::comma}).size();
  if (names > 1 && line.size() == 2 * names) line = stripped(line, {Sign::full_stop});
  item.members = read_members(stripped(line, {Sign::comma}), !has_sign(line, {Sign::comma}), true);
  return item;
}

}  // namespace joinlab::typed
