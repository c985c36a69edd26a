#include "joinlab/formats/notation/shorthand.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

namespace joinlab {
namespace {

enum class Counting : std::uint8_t { digits, subscripts, small_letters, capitals };

using Digits = std::array<std::string_view, 10>;

const Digits& digits_of(Counting counting) {
  static constexpr Digits plain{"0", "1", "2", "3", "4", "5", "6", "7", "8", "9"};
  static constexpr Digits low{"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
  return counting == Counting::subscripts ? low : plain;
}

/// A name as a place in a row of like names.
struct CountedName {
  std::string_view stem;
  Counting counting = Counting::digits;
  std::size_t place = 0;
  /// With leading zeros, the number of digits.
  std::size_t width = 0;

  bool is_like(const CountedName& other) const {
    return stem == other.stem && counting == other.counting;
  }

  std::string name_at(std::size_t other) const {
    if (counting == Counting::small_letters || counting == Counting::capitals)
      return {static_cast<char>(other)};
    std::string digits = std::to_string(other);
    digits.insert(0, width - std::min(width, digits.size()), '0');
    std::string name(stem);
    for (const char digit : digits)
      name += digits_of(counting).at(static_cast<std::size_t>(digit - '0'));
    return name;
  }
};

/// Takes the digits off the end of the name.
std::string take_last_digits(std::string_view& name, Counting counting) {
  const auto& written = digits_of(counting);
  const auto ends_name = [&](std::string_view digit) { return name.ends_with(digit); };
  std::string digits;
  for (auto digit = std::find_if(written.begin(), written.end(), ends_name); digit != written.end();
       digit = std::find_if(written.begin(), written.end(), ends_name)) {
    name.remove_suffix(digit->size());
    digits += static_cast<char>('0' + (digit - written.begin()));
  }
  std::reverse(digits.begin(), digits.end());
  return digits;
}

std::optional<CountedName> counted(std::string_view name) {
  constexpr std::size_t most_digits = 9;
  for (const Counting counting : {Counting::digits, Counting::subscripts}) {
    const std::string digits = take_last_digits(name, counting);
    if (digits.size() > most_digits) return std::nullopt;
    if (!digits.empty())
      return CountedName{name, counting, std::stoul(digits), digits[0] == '0' ? digits.size() : 0};
  }
  if (name.size() != 1) return std::nullopt;
  const std::size_t letter = static_cast<unsigned char>(name[0]);
  if (letter >= 'a' && letter <= 'z') return CountedName{"", Counting::small_letters, letter};
  if (letter >= 'A' && letter <= 'Z') return CountedName{"", Counting::capitals, letter};
  return std::nullopt;
}

/// Where the next vertex starts, after one that ends here.
std::size_t after_dash(std::string_view word, std::size_t end) {
  for (const std::string_view dash : {"--", "-", "–", "—"}) {
    if (word.substr(end).starts_with(dash) && end + dash.size() < word.size())
      return end + dash.size();
  }
  return end;
}

}  // namespace

std::optional<std::vector<std::string>> names_between(std::string_view first, std::string_view last,
                                                      std::size_t most) {
  const auto from = counted(first);
  const auto to = counted(last);
  if (!from || !to || !from->is_like(*to) || to->place <= from->place ||
      to->place - from->place - 1 > most || from->name_at(to->place) != last)
    return std::nullopt;
  std::vector<std::string> names;
  for (std::size_t place = from->place + 1; place < to->place; ++place)
    names.push_back(from->name_at(place));
  return names;
}

bool count_alike(std::string_view first, std::string_view second) {
  const auto one = counted(first);
  const auto other = counted(second);
  return one && other && one->is_like(*other);
}

std::vector<std::string> vertices_spelled(std::string_view word,
                                          const std::set<std::string, std::less<>>& vertices) {
  constexpr std::size_t longest = 40;
  if (word.size() > longest) return {};
  // From each place on: in how many ways the rest is spelled, up to two, and where a vertex ends.
  std::vector<int> ways(word.size() + 1);
  std::vector<std::size_t> ends(word.size());
  ways.back() = 1;
  for (std::size_t start = word.size(); start-- > 0;) {
    for (std::size_t end = start + 1; end <= word.size(); ++end) {
      const int further = ways[after_dash(word, end)];
      if (further == 0 || !vertices.contains(word.substr(start, end - start))) continue;
      ways[start] = std::min(ways[start] + further, 2);
      ends[start] = end;
    }
  }
  std::vector<std::string> spelled;
  for (std::size_t at = 0; ways.front() == 1 && at < word.size(); at = after_dash(word, ends[at]))
    spelled.emplace_back(word.substr(at, ends[at] - at));
  return spelled;
}

}  // namespace joinlab
