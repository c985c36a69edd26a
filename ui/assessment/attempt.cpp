#include "editor/attempt.hpp"

#include <charconv>
#include <stdexcept>

#include "joinlab/formats/scanner.hpp"

namespace joinlab::ui {
namespace {

/// In the order of `Thing::Kind`.
constexpr std::string_view kind_letters = "-vesnor";

[[noreturn]] void refuse_deeds() {
  throw std::invalid_argument("The recorded answers are damaged.");
}

std::uint32_t whole_number(std::string_view word) {
  std::uint32_t number = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
  if (error != std::errc() || end != word.data() + word.size()) refuse_deeds();
  return number;
}

}  // namespace

std::string deeds_text(const std::vector<Deed>& deeds) {
  std::string text;
  for (const Deed& deed : deeds) {
    text.append(text.empty() ? "" : ";").append(1, static_cast<char>(deed.kind));
    for (const Thing thing : deed.picked)
      text.append(" ")
          .append(1, kind_letters[static_cast<std::size_t>(thing.kind)])
          .append(std::to_string(thing.id));
    if (deed.kind == Deed::Kind::look_ahead) text.append(" ").append(std::to_string(deed.seen));
  }
  return text;
}

std::vector<Deed> deeds_from(std::string_view text) {
  constexpr Characters ends(" ;");
  std::vector<Deed> deeds;
  for (Scanner in(text); !in.at_end(); in.accept(";")) {
    const std::string_view kind = in.take_until(ends);
    if (kind != "a" && kind != "s" && kind != "h") refuse_deeds();
    Deed& deed = deeds.emplace_back(Deed{static_cast<Deed::Kind>(kind.front())});
    while (in.accept(" ")) {
      const std::string_view word = in.take_until(ends);
      const std::size_t letter =
          word.empty() ? std::string_view::npos : kind_letters.find(word.front());
      if (kind == "h") {
        deed.seen = whole_number(word);
      } else if (kind == "a" && letter != std::string_view::npos) {
        deed.picked.emplace_back(static_cast<Thing::Kind>(letter), whole_number(word.substr(1)));
      } else {
        refuse_deeds();
      }
    }
  }
  return deeds;
}

}  // namespace joinlab::ui
