// Gives typed sets their meaning: which of them are hyperedges, and which only list the vertices or
// gather other sets.
#include <map>

#include "joinlab/formats/tables/headings.hpp"
#include "joinlab/formats/typed/grammar.hpp"
#include "joinlab/formats/typed/typed.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::typed {
namespace {

using Shape = Item::Shape;
using NameSet = std::set<std::string, std::less<>>;

bool labels_vertices(std::string_view label) {
  return label == "V" || label == "X" || label == "U" || lower_case(label) == "vertex set" ||
         is_one_of(label, "v(h) v(g) nodes vertices attributes variables universe");
}

/// As `Task 3` and the fields that describe a file do.
bool names_title(std::string_view label) {
  return is_one_of(label, "name title version task exercise example") ||
         (contains(label, " ") && decimal_digits.has(label.back()));
}

void gather(const Item& item, NameSet& names) {
  for (const Name& member : item.members) names.insert(member.text);
  for (const Item& part : item.parts) gather(part, names);
}

/// `(ii)`, `[edges]`, `Task 3: sets` and `Edges:` only number or head sets that are written
/// otherwise. `H = (V, E)` and `E = {e1, e2}` only gather what other lines define.
void drop_headings(Grammar& grammar, Items& items) {
  std::map<std::string, std::size_t> uses;
  NameSet labels;
  for (const Item& item : items) {
    NameSet members;
    gather(item, members);
    for (const std::string& member : members) ++uses[member];
    labels.insert(item.label.text);
  }
  Items kept;
  for (std::size_t at = 0; at < items.size(); ++at) {
    Item& item = items[at];
    const auto all = [&](auto holds) {
      return item.parts.empty() && std::all_of(item.members.begin(), item.members.end(), holds);
    };
    const bool refers =
        item.shape == Shape::set && !item.label.text.empty() && !item.members.empty() &&
        (!kept.empty() || at + 1 < items.size()) && all([&](const Name& name) {
          return name.text != item.label.text && labels.contains(name.text) && uses[name.text] == 1;
        });
    const Item* next =
        at + 1 < items.size() && all([&](const Name& name) { return uses[name.text] == 1; })
            ? &items[at + 1]
            : nullptr;
    const bool is_marker =
        next != nullptr && item.label.text.empty() && item.members.size() == 1 &&
        Characters("([").has(item.start->text[0]) &&
        (item.start->text[0] != next->start->text[0] || !next->label.text.empty());
    const bool is_title =
        next != nullptr && item.shape == Shape::line && !item.is_bare() &&
        (item.members.empty() ? next->shape != Shape::line || next->is_bare() ||
                                    heading_of(item.label.text, edge_words) == Heading::plural
                              : kept.empty() && names_title(item.label.text));
    if (is_marker || (is_title && !item.members.empty()))
      grammar.note(*item.start, "heading",
                   in_quotes(is_marker ? item.start->text : item.label.text) +
                       " and its like were taken as headings, and left out.");
    if (!refers && !is_marker && !is_title) kept.push_back(std::move(item));
  }
  items = std::move(kept);
}

/// The vertices that `ab`, `v1v2` or `a-b` strings together. None unless there is exactly one way.
std::vector<Name> vertices_spelled(std::string_view word, const NameSet& vertices) {
  constexpr std::size_t longest = 40;
  if (word.size() > longest) return {};
  const auto after_dashes = [&](std::size_t end) {
    return std::min(word.find_first_not_of('-', end), word.size());
  };
  // From each place on: in how many ways the rest is spelled, up to two, and where a vertex ends.
  std::vector<int> ways(word.size() + 1);
  std::vector<std::size_t> ends(word.size());
  ways.back() = 1;
  for (std::size_t start = word.size(); start-- > 0;) {
    for (std::size_t end = start + 1; end <= word.size(); ++end) {
      if (ways[after_dashes(end)] == 0 || !vertices.contains(word.substr(start, end - start)))
        continue;
      ways[start] = std::min(ways[start] + ways[after_dashes(end)], 2);
      ends[start] = end;
    }
  }
  std::vector<Name> spelled;
  for (std::size_t at = 0; ways[0] == 1 && at < word.size(); at = after_dashes(ends[at]))
    spelled.push_back({std::string(word.substr(at, ends[at] - at))});
  return spelled;
}

/// Graph theory writes `V = {a, b, c}, E = {ab, bc}`, or both sets as a pair.
void spell_out_edges(Item& pair) {
  const bool is_tuple = pair.start != nullptr && pair.start->text[0] == '(';
  if (pair.parts.size() != 2 || (!labels_vertices(pair.parts[0].label.text) && !is_tuple)) return;
  NameSet vertices;
  gather(pair.parts[0], vertices);
  Item edges{Shape::family, pair.parts[1].start};
  bool has_wide = false;
  for (const Name& word : pair.parts[1].members) {
    edges.parts.emplace_back(Item{Shape::set, word.token}).members =
        vertices_spelled(word.text, vertices);
    if (edges.parts.back().members.empty()) return;
    has_wide = has_wide || edges.parts.back().members.size() > 1;
  }
  if (has_wide) pair.parts[1] = std::move(edges);
}

/// Whether it lists the vertices for the other parts of its family.
bool is_vertex_set(Grammar& grammar, const Item& set, const Item& family, bool is_beside_family) {
  const std::string& label = set.label.text;
  if (set.shape == Shape::family || family.parts.size() < 2 ||
      (!labels_vertices(label) && !is_beside_family))
    return false;
  NameSet unlisted;
  for (const Item& other : family.parts) {
    if (&other != &set) gather(other, unlisted);
  }
  for (const Name& member : set.members) unlisted.erase(member.text);
  const bool is_clear = labels_vertices(label) && (is_beside_family || label.size() > 1);
  if (is_clear && !unlisted.empty())
    grammar.note(*set.start, "vertices",
                 in_quotes(*unlisted.begin()) +
                     " lies in a hyperedge, but is not among these vertices. Is it misspelt?");
  if (!is_clear && unlisted.empty() && !label.empty())
    grammar.note(*set.start, "vertices",
                 in_quotes(label) +
                     " holds all vertices, so it was taken as their list, and as no hyperedge.");
  return is_clear || unlisted.empty();
}

void add_sets(Grammar& grammar, const Item& item) {
  if (item.shape != Shape::family) return grammar.add(item, item.members);
  const auto is_family = [](const Item& part) { return part.shape == Shape::family; };
  const bool has_family = std::any_of(item.parts.begin(), item.parts.end(), is_family);
  // Only the first with such a name may list the vertices, or else the first of all.
  const auto is_named_so = [](const Item& part) { return labels_vertices(part.label.text); };
  const auto named = std::find_if(item.parts.begin(), item.parts.end(), is_named_so);
  const Item* const candidate = named != item.parts.end() ? &*named : item.parts.data();
  for (const Item& part : item.parts) {
    if (&part == candidate && is_vertex_set(grammar, part, item, has_family)) {
      for (const Name& member : part.members)
        grammar.collector.declare_vertex(member.text, member.spans);
      continue;
    }
    if (has_family && !is_family(part) && !part.label.text.empty())
      grammar.misfit({part.start, 1}, "no further hyperedge beside a family of them");
    add_sets(grammar, part);
  }
}

/// Such as `Let V = {` and `edges: {`, whose sets a list would take for hyperedges.
bool defines_vertices_or_edges(std::string_view line) {
  const std::string_view before = trimmed(line.substr(0, line.find_first_of("=:")));
  const std::string_view label = before.substr(before.find_last_of(" $") + 1);
  return before.size() < line.size() && (labels_vertices(label) || label == "E" ||
                                         heading_of(label, edge_words) == Heading::plural);
}

/// `order id, order date` may be two names, and `a b, b c` hardly is.
Guess guess_one_line(Tokens tokens) {
  const std::vector<Tokens> parts = sets_in_one_line(tokens);
  if (parts.empty()) return {Sureness::possible};
  if (has_sign(tokens, {Sign::equals, Sign::colon}) ||
      (parts[0].data() + parts[0].size())->text != ",")
    return {Sureness::likely};
  const bool are_short = std::all_of(tokens.begin(), tokens.end(), [](const Token& word) {
    return character_count(word.text) <= 3;
  });
  return {are_short ? Sureness::likely : Sureness::possible,
          "Each part of the line was read as a hyperedge of its words.",
          Interpretation{Format::list}};
}

/// A large file is mostly `R(a,b),` again and again, which needs no tokens. Nothing for any other.
std::optional<Reading> read_simple_atoms(std::string_view text) {
  static constexpr Characters between_atoms(" \t\n,.");
  Collector collector(text);
  Scanner in(text);
  for (in.skip(white_space); in.accept('%'); in.skip(white_space)) in.take_line();
  for (; !in.at_end(); in.skip(between_atoms)) {
    const std::string_view name = in.skip(identifier_characters);
    if (name.empty() || name[0] == '_' || !in.accept('(')) return std::nullopt;
    do {
      in.skip(blanks);
      const std::string_view member = in.skip(identifier_characters);
      if (member.empty() || member[0] == '_') return std::nullopt;
      collector.add_member(member);
    } while (in.accept(','));
    if (!in.accept(')')) return std::nullopt;
    collector.end_hyperedge(name);
  }
  return collector.finish(Format::hyperbench);
}

}  // namespace
}  // namespace joinlab::typed

namespace joinlab {

Guess guess_hyperbench(const Source& source) {
  if (source.text().starts_with(hyperbench_mark)) return {Sureness::certain};
  // `R (AB), S (BC)` would pass for a list of names with units, as `id, price (EUR)` is.
  const std::string_view line = source.first_lines().empty() ? "" : source.first_lines()[0];
  return likely_if(line.find('(') < line.find(','));
}

Guess guess_sets(const Source& source) {
  const std::vector<std::string_view>& lines = source.first_lines();
  if (guess_hyperbench(source).sureness != Sureness::no) return {};
  const auto first =
      std::find_if(lines.begin(), lines.end(), [](auto line) { return contains(line, "{"); });
  if (first == lines.end() && lines.size() == 1 && contains_any(lines[0], ",;/|=:\\\xC3\xE2") &&
      source.has_notation())
    return typed::guess_one_line(source.notation().tokens());
  // These may fit a list too, and would be misread as one.
  const auto defines = [&](std::string_view line) {
    return (contains(line, "{") && typed::defines_vertices_or_edges(line)) ||
           line.find("{{", line.data() == first->data() ? line.find('{') + 1 : 0) !=
               std::string_view::npos;
  };
  const bool is_likely = first == lines.end()
                             ? lines.size() == 2 && typed::defines_vertices_or_edges(lines[0])
                             : first != lines.begin() || std::any_of(first, lines.end(), defines);
  return {is_likely ? Sureness::likely : Sureness::possible};
}

Reading read_sets(const Source& source) {
  using namespace typed;
  if (source.text().size() > longest_placed_text) {
    if (std::optional<Reading> reading = read_simple_atoms(source.text()))
      return std::move(*reading);
  }
  Grammar grammar(source);
  Tokens tokens = stripped(source.notation().tokens(), {Sign::line_end, Sign::full_stop});
  // `Q = {x | R(x, y)}`
  if (!tokens.empty() && tokens.back().text[0] == '{' &&
      find_sign(tokens.back().inside, {Sign::bar}) == find_neck(tokens.back().inside) &&
      has_sign(tokens.back().inside, {Sign::bar}))
    tokens = tokens.back().inside;
  if (find_neck(tokens) < tokens.size()) return read_rule(grammar, tokens);
  Item all{Item::Shape::family};
  all.parts = grammar.read_lines(source.notation().tokens());
  if (all.has_atoms()) return read_join(grammar, std::move(all.parts));
  drop_headings(grammar, all.parts);
  spell_out_edges(all.parts.size() == 1 ? all.parts[0] : all);
  add_sets(grammar, all);
  return grammar.finish(Format::sets);
}

}  // namespace joinlab
