#include <algorithm>
#include <set>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/typed/typed.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

enum class Likelihood { no, less, more };

/// For each byte, in how many words it stands.
using LetterCounts = std::array<std::size_t, 256>;

bool is_within(std::string_view word, char first, char last) {
  return std::all_of(word.begin(), word.end(),
                     [&](char letter) { return letter >= first && letter <= last; });
}

Likelihood likelihood_of(const NamedHypergraph& named) {
  const Hypergraph& graph = named.graph;
  if (graph.size() < 2 || (graph.edge_count() > 1 && graph.size() != graph.edge_count()))
    return Likelihood::no;
  LetterCounts counts{};
  const auto count_of = [&](char letter) -> std::size_t& {
    return counts.at(static_cast<unsigned char>(letter));
  };
  for (const VertexId vertex : graph.vertices()) {
    const std::string_view word = named.vertex_names[vertex];
    if ((!is_within(word, 'A', 'Z') && !is_within(word, 'a', 'z')) ||
        std::set(word.begin(), word.end()).size() < word.size())
      return Likelihood::no;
    for (const char letter : word) count_of(letter) += graph.holders(vertex).size();
  }
  const auto is_shared = [&](char letter) { return count_of(letter) > 1; };
  // `Person(ID), Car(ID)` meet in the whole word.
  bool all_meet = graph.vertex_count() > 1;
  bool has_word = false;
  for (const VertexId vertex : graph.vertices()) {
    const std::string_view word = named.vertex_names[vertex];
    // Lower-case words are ordinary names, unless their letters ascend as in `abc`, or but for the
    // way back to the start, as in `ca` after `ab, bc`.
    const auto descent = std::is_sorted_until(word.begin(), word.end());
    const bool closes_cycle = graph.size() > 2 && word.back() < word.front() &&
                              std::is_sorted(descent, word.end()) && is_shared(word.front()) &&
                              is_shared(word.back());
    if (!starts_with_capital(word) && descent != word.end() && !closes_cycle) return Likelihood::no;
    has_word = has_word || word.size() > 1;
    all_meet = all_meet && std::any_of(word.begin(), word.end(), is_shared);
  }
  return !has_word ? Likelihood::no : all_meet ? Likelihood::more : Likelihood::less;
}

/// With `is_each_alone`, each word is a hyperedge, whichever one it stood in.
Reading split_into_letters(const Source& source, const Reading& words, bool is_each_alone) {
  const auto& [graph, vertex_names, edge_names] = words.hypergraph;
  // Only the places have the words in their order, and one that comes twice.
  std::vector<NamePlace> places = words.places;
  for (const EdgeId edge : IdRange<EdgeId>(places.empty() ? graph.edge_count() : 0)) {
    for (const VertexId word : graph.members(edge)) places.push_back({{}, edge, word});
    places.push_back({{}, edge});
  }
  Collector collector(source.text());
  for (const NamePlace& place : places) {
    if (place.edge == none<EdgeId>) continue;
    if (place.vertex == none<VertexId>) {
      if (!is_each_alone) collector.end_hyperedge(edge_names[place.edge], place);
      continue;
    }
    const std::string_view word = vertex_names[place.vertex];
    const bool is_bare = place.name.stop - place.name.start == word.size();
    for (std::size_t at = 0; at < word.size();) {
      const std::string_view letter = first_characters(word.substr(at), 1);
      const TextSpan span =
          is_bare ? TextSpan{place.name.start + at, place.name.start + at + letter.size()}
                  : TextSpan();
      if (letter != " ") collector.add_member(letter, {span, span});
      at += letter.size();
    }
    if (is_each_alone) collector.end_hyperedge("", {{}, place.whole});
  }
  Reading reading = collector.finish(Format::letters);
  reading.notices = words.notices;
  return reading;
}

}  // namespace

bool would_be_letters(const NamedHypergraph& words) {
  return likelihood_of(words) == Likelihood::more;
}

void prefer_letters(const Source& source, Reading& reading) {
  const Likelihood likelihood = likelihood_of(reading.hypergraph);
  const Format as_words = reading.format;
  const bool is_one_edge = reading.hypergraph.graph.edge_count() == 1;
  // Quotes keep a name whole, but a program's strings cannot do without them. The arguments of one
  // atom are its vertices.
  if (likelihood == Likelihood::no || source.text().starts_with(hyperbench_mark) ||
      (as_words != Format::sets && contains_any(source.text(), "\"'")) ||
      (as_words == Format::hyperbench && is_one_edge))
    return;
  if (likelihood == Likelihood::less) {
    if (!is_one_edge || !contains_any(source.text(), ":=(["))
      reading.offer("Each word was read as one vertex, not letter by letter.",
                    Interpretation{Format::letters});
    return;
  }
  reading = split_into_letters(source, reading, is_one_edge);
  reading.offer(is_one_edge || as_words == Format::list
                    ? "Each word was read as a hyperedge, and each of its letters as a vertex."
                    : "Each letter was read as a vertex of its own, not each word.",
                Interpretation{as_words});
}

Reading read_letters(const Source& source) {
  const Reading words = read_sets(source);
  return split_into_letters(
      source, words,
      words.hypergraph.graph.edge_count() == 1 || !contains_any(source.text(), ":=([{"));
}

}  // namespace joinlab
