#include "joinlab/formats/letters.hpp"

#include <algorithm>
#include <set>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/hyperbench.hpp"
#include "joinlab/formats/list.hpp"
#include "joinlab/formats/notation/sets.hpp"
#include "joinlab/formats/scanner.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

constexpr Characters between(" ,;\t\n{}.");

bool is_within(std::string_view word, char first, char last) {
  return std::all_of(word.begin(), word.end(),
                     [&](char letter) { return letter >= first && letter <= last; });
}

/// As `ca` after `ab, bc`, or `efa` after `abc, cde`: it ascends but for the way back to the start.
bool closes_cycle(const std::string_view& word, const std::vector<std::string_view>& words) {
  const auto is_elsewhere = [&](char letter) {
    return std::any_of(words.begin(), words.end(), [&](const std::string_view& other) {
      return &other != &word && other.find(letter) != std::string_view::npos;
    });
  };
  return words.size() > 2 && word.back() < word.front() &&
         std::is_sorted(std::is_sorted_until(word.begin(), word.end()), word.end()) &&
         is_elsewhere(word.front()) && is_elsewhere(word.back());
}

Likelihood likelihood_of(const std::vector<std::string_view>& words) {
  bool all_meet = true;
  bool has_word = false;
  for (const std::string_view& word : words) {
    // Lower-case words are ordinary names, unless their letters ascend as in `abc`.
    const bool is_plain = is_within(word, 'A', 'Z') ||
                          (is_within(word, 'a', 'z') &&
                           (std::is_sorted(word.begin(), word.end()) || closes_cycle(word, words)));
    if (!is_plain || std::set(word.begin(), word.end()).size() < word.size()) return Likelihood::no;
    has_word = has_word || word.size() > 1;
    all_meet =
        all_meet && std::any_of(words.begin(), words.end(), [&](const std::string_view& other) {
          return &other != &word && other.find_first_of(word) != std::string_view::npos;
        });
  }
  return !has_word ? Likelihood::no : all_meet ? Likelihood::more : Likelihood::less;
}

/// Letters may stand in atoms or in named sets. This reads each of their runs as one vertex.
Reading read_words(std::string_view text) {
  const Sample sample(text);
  if (guess_hyperbench(sample).sureness != Sureness::no) return read_hyperbench(text);
  return guess_sets(sample).sureness >= Sureness::likely ? read_sets(text) : read_list(text);
}

bool has_structure(std::string_view text) {
  for (Scanner in(text); !in.at_end(); in.accept("\n")) {
    const std::string_view line = in.take_line();
    if (line.substr(0, line.find('#')).find_first_of(":=()[]") != std::string_view::npos)
      return true;
  }
  return false;
}

void add_letters(Collector& collector, std::string_view word) {
  while (!word.empty()) {
    const std::string_view letter = first_characters(word, 1);
    if (!white_space.has(letter.front())) collector.add_member(letter);
    word.remove_prefix(letter.size());
  }
}

Reading split_words(const Reading& words) {
  const auto& [graph, vertex_names, edge_names] = words.hypergraph;
  Collector collector({});
  for (const EdgeId edge : graph.edges()) {
    for (const VertexId word : graph.members(edge)) {
      add_letters(collector, vertex_names[word]);
      if (graph.edge_count() == 1) collector.end_hyperedge("");
    }
    if (graph.edge_count() > 1) collector.end_hyperedge(edge_names[edge]);
  }
  Reading reading = collector.finish(Format::letters);
  reading.notices = words.notices;
  return reading;
}

}  // namespace

Likelihood likelihood_of_letters(const NamedHypergraph& words) {
  constexpr std::size_t most = 200;
  const Hypergraph& graph = words.graph;
  if (graph.size() < 2 || graph.size() > most) return Likelihood::no;
  std::vector<std::string_view> runs;
  for (const EdgeId edge : graph.edges()) {
    if (graph.members(edge).size() != 1 && graph.edge_count() > 1) return Likelihood::no;
    for (const VertexId word : graph.members(edge)) runs.push_back(words.vertex_names[word]);
  }
  // `Person(ID), Car(ID)` meet in the whole word.
  return graph.vertex_count() == 1 ? std::min(likelihood_of(runs), Likelihood::less)
                                   : likelihood_of(runs);
}

Guess guess_letters(const Sample& sample) {
  Likelihood likelihood = likelihood_of_letters(sample.text);
  Format as_words = Format::list;
  if (likelihood == Likelihood::no && sample.text.size() <= 4000 &&
      !sample.start.starts_with(hyperbench_mark)) {
    try {
      const Reading words = read_words(sample.text);
      // Quotes keep a name whole, but a program's strings cannot do without them.
      if (words.format != Format::sets &&
          sample.start.find_first_of("\"'") != std::string_view::npos)
        return {};
      // The arguments of one atom are its vertices.
      const bool is_one_atom =
          words.format == Format::hyperbench && words.hypergraph.graph.edge_count() == 1;
      if (!is_one_atom) likelihood = likelihood_of_letters(words.hypergraph);
      if (words.hypergraph.graph.edge_count() == 1 && likelihood == Likelihood::less)
        likelihood = Likelihood::no;
      as_words = words.format;
    } catch (const ReadError&) {
      return {};
    }
  }
  if (likelihood == Likelihood::less)
    return {Sureness::possible, "Each word was read as one vertex, not letter by letter."};
  if (likelihood == Likelihood::no) return {};
  return {Sureness::likely,
          as_words == Format::list
              ? "Each word was read as a hyperedge, and each of its letters as a vertex."
              : "Each letter was read as a vertex of its own, not each word.",
          Interpretation{as_words}};
}

Likelihood likelihood_of_letters(std::string_view text) {
  constexpr std::size_t longest_text = 4000;
  text = trimmed(text);
  if (text.size() > longest_text || std::count(text.begin(), text.end(), '{') > 1)
    return Likelihood::no;
  std::vector<std::string_view> words;
  Scanner in(text);
  for (in.skip(between); !in.at_end(); in.skip(between)) words.push_back(in.take_until(between));
  std::size_t lines = 0;
  for (Scanner by_line(text); !by_line.at_end(); by_line.skip(white_space), ++lines)
    by_line.take_line();
  if (words.size() < 2 || (lines != 1 && lines != words.size())) return Likelihood::no;

  return likelihood_of(words);
}

Reading read_letters(std::string_view text) {
  if (has_structure(text) || guess_sets(Sample(text)).sureness >= Sureness::likely)
    return split_words(read_words(text));
  Scanner in(text);
  Collector collector(text);
  for (in.skip(between); !in.at_end(); in.skip(between)) {
    if (in.accept("#")) {
      in.take_line();
      continue;
    }
    const std::size_t start = in.offset();
    const std::string_view word = in.take_until(between);
    if (const std::size_t sign = word.find_first_of("\"'"); sign != std::string_view::npos) {
      in.fail_at(start + sign, "expected a letter, but found " + in_quotes(word.substr(sign, 1)) +
                                   ". For longer names, use the list format.");
    }
    add_letters(collector, word);
    collector.end_hyperedge("");
  }
  return collector.finish(Format::letters);
}

}  // namespace joinlab
