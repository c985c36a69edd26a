#include "joinlab/formats/letters.hpp"

#include <algorithm>
#include <set>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/scanner.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

constexpr Characters between(" ,;\t\n{}.");

bool is_within(std::string_view word, char first, char last) {
  return std::all_of(word.begin(), word.end(),
                     [&](char letter) { return letter >= first && letter <= last; });
}

}  // namespace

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

  bool all_meet = true;
  bool has_word = false;
  for (const std::string_view& word : words) {
    // Lower-case words are ordinary names, unless their letters ascend as in `abc`.
    const bool is_plain = is_within(word, 'A', 'Z') ||
                          (is_within(word, 'a', 'z') && std::is_sorted(word.begin(), word.end()));
    if (!is_plain || std::set(word.begin(), word.end()).size() < word.size()) return Likelihood::no;
    has_word = has_word || word.size() > 1;
    all_meet =
        all_meet && std::any_of(words.begin(), words.end(), [&](const std::string_view& other) {
          return &other != &word && other.find_first_of(word) != std::string_view::npos;
        });
  }
  return !has_word ? Likelihood::no : all_meet ? Likelihood::more : Likelihood::less;
}

Reading read_letters(std::string_view text) {
  Scanner in(text);
  Collector collector(text);
  for (in.skip(between); !in.at_end(); in.skip(between)) {
    if (in.accept("#")) {
      in.take_line();
      continue;
    }
    const std::size_t start = in.offset();
    const std::string_view word = in.take_until(between);
    if (const std::size_t sign = word.find_first_of(":=()[]\"'"); sign != std::string_view::npos) {
      in.fail_at(start + sign, "expected a letter, but found " + in_quotes(word.substr(sign, 1)) +
                                   ". For longer names, use the list format.");
    }
    for (std::string_view rest = word; !rest.empty();) {
      const std::string_view letter = first_characters(rest, 1);
      collector.add_member(letter);
      rest.remove_prefix(letter.size());
    }
    collector.end_hyperedge("");
  }
  return collector.finish(Format::letters);
}

}  // namespace joinlab
