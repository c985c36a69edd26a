#include "joinlab/formats/name_doubts.hpp"

#include <algorithm>
#include <cctype>
#include <tuple>
#include <unordered_map>

#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

bool is_balanced(std::string_view name) {
  int depth = 0;
  for (const char character : name) {
    depth += Characters("([{").has(character) ? 1 : Characters(")]}").has(character) ? -1 : 0;
    if (depth < 0) return false;
  }
  return depth == 0;
}

/// What the name suggests, or "".
std::string_view oddity_of(std::string_view name, Format format) {
  const auto is_of_word = [](unsigned char byte) { return std::isalnum(byte) != 0 || byte == '_'; };
  if (std::all_of(name.begin(), name.end(), is_of_word)) return "";
  const auto has = [&](std::initializer_list<std::string_view> signs) {
    return std::any_of(signs.begin(), signs.end(), [&](std::string_view sign) {
      return name.find(sign) != std::string_view::npos;
    });
  };
  if (!is_balanced(name))
    return "Is a bracket missing, or is this a notation that JoinLab does not know?";
  if (has({"->", "→", "=>", " -- "}) || name == "--")
    return "Is this a dependency or an arc? List each hyperedge’s vertices without it.";
  if (has({":-", "<-", "⋈", "∧", "\\bowtie"}))
    return "Is this a query? Write each relation with its vertices, as R(a, b).";
  if (has({"|"}))
    return "Is this a table? In Markdown it needs a line such as |---|---| under its header.";
  if (has({"..", "…"})) return "Is this a range? Write it out.";
  if (format != Format::list && format != Format::sets && format != Format::hyperbench) return "";
  if (name.starts_with('%') || name.starts_with("//"))
    return "If it starts a comment, put # before it.";
  const bool is_sign = name.size() == 1 && Characters("-*+&=:<>/.^~!").has(name.front());
  const bool has_set = format == Format::list
                           ? Characters("([").has(name.front()) || name.find('(') < name.find(' ')
                           : Characters("([{").has(name.front()) && has({","});
  if (is_sign || name.starts_with('<') || has_set || has({"=", ": "}) ||
      (format == Format::list && has({" - ", " – ", " — ", "，"})) || name.ends_with(':') ||
      has_operator(name))
    return "Is this a notation that JoinLab does not know?";
  return "";
}

/// Where it first stands, but not within a longer word. A name that is not found had quotes with an
/// escape.
std::size_t place_of(std::string_view name, std::string_view text) {
  const auto is_letter = [&](std::size_t at) {
    return at < text.size() && std::isalnum(static_cast<unsigned char>(text[at])) != 0;
  };
  std::size_t found = text.find(name);
  while (found != std::string_view::npos && is_letter(found) && is_letter(found - 1))
    found = text.find(name, found + 1);
  return found;
}

/// Returns whether it has spoken. Of a name in quotes there is no doubt.
bool doubt_name(const Sample& sample, std::string_view name, std::string_view cause,
                Reading& reading) {
  const std::size_t found = place_of(name, sample.start);
  const auto is_quoted_by = [&](std::string_view quote) {
    return sample.start.find(std::string(quote).append(name)) != std::string_view::npos;
  };
  if (found == std::string_view::npos || is_quoted_by("\"") || is_quoted_by("'") ||
      is_quoted_by("“") || is_quoted_by("‘"))
    return false;
  reading.notices.push_back("Line " + std::to_string(Scanner(sample.start).line_at(found)) + ": " +
                            in_quotes(name) + " was read as a name. " + std::string(cause) +
                            " If it is a name, put it in quotes.");
  return true;
}

template <class Id>
bool doubt_odd_names(const Sample& sample, const Names<Id>& names, Reading& reading) {
  for (const Id id : IdRange<Id>(std::min(names.size(), most_doubted_names))) {
    const std::string_view cause = oddity_of(names[id], reading.format);
    if (!cause.empty() && doubt_name(sample, names[id], cause, reading)) return true;
  }
  return false;
}

/// As `b c`, `b.c` and `b and c` beside the vertices b and c.
bool is_run_together(std::string_view name, const Names<VertexId>& vertices) {
  static constexpr Characters gaps(" .;");
  std::size_t parts = 0;
  std::size_t known = 0;
  bool has_and = false;
  for (Scanner in(name); !in.at_end(); in.skip(gaps)) {
    const std::string_view part = in.take_until(gaps);
    has_and = has_and || part == "and";
    parts += part == "and" ? 0 : 1;
    known += vertices.find(part) != none<VertexId> ? 1 : 0;
  }
  return parts > 1 && (known == parts || (has_and && known > 0));
}

bool doubt_missing_comma(const Sample& sample, Reading& reading) {
  const Names<VertexId>& names = reading.hypergraph.vertex_names;
  for (const VertexId vertex : IdRange<VertexId>(std::min(names.size(), most_doubted_names))) {
    const std::string_view name = names[vertex];
    if (reading.hypergraph.graph.holders(vertex).size() == 1 && is_run_together(name, names) &&
        doubt_name(sample, name, "Is a comma missing between its words?", reading))
      return true;
  }
  return false;
}

/// Sentences such as `R has a and b` make their small words into vertices.
bool doubt_prose(const Sample& sample, Reading& reading) {
  for (const std::string_view word : {"and", "has", "contains", "holds"}) {
    if (reading.hypergraph.vertex_names.find(word) != none<VertexId> &&
        doubt_name(sample, word, "Is this a sentence? List each hyperedge’s vertices alone.",
                   reading))
      return true;
  }
  return false;
}

/// Without the marks that a schema gives its keys: `#id`, `id*`, `_id_`, `id PK`.
std::string unmarked(std::string name) {
  if (name.ends_with(" pk") || name.ends_with(" fk")) name.resize(name.size() - 3);
  if (name.size() > 2 && name.front() == '_' && name.back() == '_')
    name = name.substr(1, name.size() - 2);
  std::erase_if(name, [](char sign) { return sign == '#' || sign == '*'; });
  return name;
}

/// `x_1`, `x₁` and `x1.` are `x1`, and `order id` is `orderid`. `x_1_11` is not `x_11_1`.
std::string unpunctuated(std::string_view name) {
  const auto is_digit = [](char32_t sign) { return sign >= '0' && sign <= '9'; };
  if (name.ends_with('.')) name.remove_suffix(1);
  std::string plain;
  char32_t previous = 0;
  while (!name.empty()) {
    char32_t sign = take_character(name);
    if (sign >= U'₀' && sign <= U'₉') sign = '0' + (sign - U'₀');
    const bool is_gap = (sign == '_' || sign == ' ') && previous != 0 && !name.empty() &&
                        !(is_digit(previous) && is_digit(static_cast<unsigned char>(name.front())));
    if (!is_gap) append_character(plain, sign);
    previous = sign;
  }
  return plain;
}

template <class Id>
bool doubt_spelling(const Names<Id>& names, Reading& reading) {
  std::unordered_map<std::string, Id> seen;
  for (const Id id : IdRange<Id>(std::min(names.size(), most_doubted_names))) {
    const std::string name = lower_case(names[id]);
    const auto [earlier, is_new] = seen.emplace(unpunctuated(unmarked(name)), id);
    if (is_new) continue;
    const std::string other = lower_case(names[earlier->second]);
    const char* difference = other == name                       ? "case"
                             : unmarked(other) == unmarked(name) ? "a key’s mark"
                                                                 : "punctuation";
    reading.notices.push_back(in_quotes(names[earlier->second]) + " and " + in_quotes(names[id]) +
                              " differ only in " + difference +
                              ", and were read as two names. If they are one, spell them alike.");
    return true;
  }
  return false;
}

}  // namespace

void doubt_signs(const Sample& sample, Reading& reading) {
  const NamedHypergraph& named = reading.hypergraph;
  std::ignore = doubt_odd_names(sample, named.vertex_names, reading) ||
                doubt_odd_names(sample, named.edge_names, reading) ||
                doubt_missing_comma(sample, reading) ||
                (reading.format == Format::list && doubt_prose(sample, reading));
}

void doubt_spellings(Reading& reading) {
  std::ignore = doubt_spelling(reading.hypergraph.vertex_names, reading) ||
                doubt_spelling(reading.hypergraph.edge_names, reading);
}

}  // namespace joinlab
