#include <unordered_map>

#include "joinlab/formats/checks/checks.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

/// `x_1`, `x₁` and `X1` give the same, and so do `x'` and `x′`, but `x_1_11` and `x_11_1` do not.
std::string unpunctuated(std::string_view written) {
  std::string name = case_folded(unstyled(written));
  for (const std::string_view prime : {"′", "’"}) {
    for (std::size_t at = name.find(prime); at != std::string::npos; at = name.find(prime, at))
      name.replace(at, prime.size(), "'");
  }
  std::string plain;
  for (std::size_t at = 0; at < name.size(); ++at) {
    const bool is_gap = Characters("_ ").has(name[at]) && at > 0 && at + 1 < name.size() &&
                        !(decimal_digits.has(name[at - 1]) && decimal_digits.has(name[at + 1]));
    if (!is_gap && name[at] != '#' && name[at] != '*') plain += name[at];
  }
  return plain;
}

template <class Id>
void tell_alike(const Names<Id>& names, std::string (*key_of)(std::string_view), Reading& reading) {
  std::unordered_map<std::string, std::string_view> seen;
  for (const Id id : IdRange<Id>(std::min(names.size(), most_checked_names))) {
    const std::string_view other = seen.emplace(key_of(names[id]), names[id]).first->second;
    if (other == names[id]) continue;
    const char* difference = case_folded(other) == case_folded(names[id]) ? "case" : "punctuation";
    return reading.offer(in_quotes(other) + " and " + in_quotes(names[id]) + " differ only in " +
                         difference +
                         ", and were read as two names. If they are one, spell them alike.");
  }
}

}  // namespace

void check_case(const Source& /*source*/, Reading& reading) {
  // Whoever saved it from the page has seen these names.
  if (!reading.annotations.settings.empty()) return;
  tell_alike(reading.hypergraph.vertex_names, case_folded, reading);
  tell_alike(reading.hypergraph.edge_names, case_folded, reading);
}

void check_spellings(const Source& /*source*/, Reading& reading) {
  tell_alike(reading.hypergraph.vertex_names, unpunctuated, reading);
  tell_alike(reading.hypergraph.edge_names, unpunctuated, reading);
}

void check_words(const Source& source, Reading& reading) {
  constexpr std::string_view verbs =
      "is are was were has have contains contain holds consists join";
  const Names<VertexId>& names = reading.hypergraph.vertex_names;
  const Scanner text(source.text());
  std::string doubt;
  for (const NamePlace& place : reading.places) {
    const std::string_view written = text.text_of(place.whole);
    const bool is_line =
        place.vertex == none<VertexId> && place.name.empty() && !contains_any(written, "{[(\"'");
    // A name may start or end with such a word, as `is active` does.
    for (Scanner in(is_line ? written : ""); !in.at_end(); in.skip(Characters(" ,;\t"))) {
      const bool is_inner = in.since(0).ends_with(' ') && !in.since(0).ends_with(", ");
      const std::string_view word = in.take_until(Characters(" ,;\t"));
      if (is_inner && in.peek() == ' ' && !starts_with_capital(word) && is_one_of(word, verbs))
        throw NoFormatFits(text.error_at(
            place.whole.start,
            "this is a sentence, and no list of vertices. If it is a title, put # before it."));
    }
    if (place.vertex == none<VertexId> || !doubt.empty() || Scanner(written).at_quote()) continue;
    // As `b c`, `b.c` and `b and c` beside the vertices b and c.
    const std::string_view name = names[place.vertex];
    bool is_several = contains_any(name, " .") && !is_number(name) &&
                      reading.hypergraph.graph.holders(place.vertex).size() == 1;
    for (Scanner in(name); is_several && !in.at_end(); in.skip(Characters(" .")))
      is_several =
          names.find(in.take_until(Characters(" ."))) != none<VertexId> || contains(name, " and ");
    if (is_several || name == "and")
      doubt = "Line " + std::to_string(text.line_at(place.name.start)) + ": " + in_quotes(name) +
              " was read as a name. Is a comma missing? If it is a name, put it in quotes.";
  }
  if (!doubt.empty()) reading.offer(doubt);
}

}  // namespace joinlab
