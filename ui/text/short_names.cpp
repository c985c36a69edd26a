#include "text/short_names.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "joinlab/text/scanner.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::ui {
namespace {

constexpr std::size_t longest_name = 22;
constexpr std::size_t longest_word = 16;

using Words = std::vector<std::string_view>;

Words words_of(std::string_view name) {
  static constexpr Characters breaks("_ -./:");
  Words words;
  Scanner in(name);
  for (in.skip(breaks); !in.at_end(); in.skip(breaks)) words.push_back(in.take_until(breaks));
  if (words.empty()) words.push_back(name);
  return words;
}

/// The `count` most telling words, in their own order. Words without digits tell a reader most.
std::string abbreviate(const Words& words, const std::map<std::string_view, int>& uses,
                       std::size_t count) {
  std::vector<std::size_t> ranked(words.size());
  std::iota(ranked.begin(), ranked.end(), 0);
  const auto dullness = [&](std::size_t at) {
    const bool code =
        words[at].size() < 3 || words[at].find_first_of("0123456789") != std::string_view::npos;
    return std::pair(code, uses.at(words[at]));
  };
  std::stable_sort(ranked.begin(), ranked.end(),
                   [&](auto a, auto b) { return dullness(a) < dullness(b); });
  ranked.resize(std::min(count, ranked.size()));
  std::sort(ranked.begin(), ranked.end());

  std::string label;
  bool cut = false;
  for (const std::size_t at : ranked) {
    const std::string_view word = first_characters(words[at], longest_word);
    label += (at > 0 ? "…" : "") + std::string(word);
    cut = word.size() < words[at].size();
  }
  return cut || !label.starts_with("…") ? label + "…" : label;
}

}  // namespace

std::vector<std::string> short_names(const std::vector<std::string>& names) {
  std::vector<std::string> labels = names;
  const auto is_long = [](const std::string& name) { return character_count(name) > longest_name; };
  if (std::none_of(names.begin(), names.end(), is_long)) return labels;

  std::map<std::string_view, int> uses;
  std::set<std::string> taken;
  for (const std::string& name : names) {
    for (const std::string_view word : words_of(name)) ++uses[word];
    if (!is_long(name)) taken.insert(name);
  }
  std::map<std::string, int> clashes;
  for (std::size_t at = 0; at < names.size(); ++at) {
    if (!is_long(names[at])) continue;
    const Words words = words_of(names[at]);
    const std::string shortest = abbreviate(words, uses, 1);
    std::string label = taken.count(shortest) == 0 ? shortest : abbreviate(words, uses, 2);
    if (is_long(label)) label = shortest;
    while (!taken.insert(label).second) {
      label = shortest + "(" + std::to_string(++clashes[shortest] + 1) + ")";
    }
    labels[at] = label;
  }
  return labels;
}

}  // namespace joinlab::ui
