#include "assessment/attempt.hpp"

#include <charconv>
#include <stdexcept>

#include "joinlab/text/scanner.hpp"

namespace joinlab::ui {
namespace {

/// The letters are in the order of `Thing::Kind`.
constexpr std::string_view kind_letters = "-vesnor";

[[noreturn]] void refuse_actions() {
  throw std::invalid_argument("The recorded answers are damaged.");
}

std::uint32_t whole_number(std::string_view word) {
  std::uint32_t number = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
  if (error != std::errc() || end != word.data() + word.size()) refuse_actions();
  return number;
}

}  // namespace

void add_look_ahead(std::vector<StudentAction>& actions, std::size_t seen) {
  if (actions.empty() || actions.back().kind != StudentAction::Kind::look_ahead)
    actions.push_back({StudentAction::Kind::look_ahead});
  actions.back().seen = std::max(actions.back().seen, seen);
}

std::string actions_text(const std::vector<StudentAction>& actions) {
  std::string text;
  for (const StudentAction& action : actions) {
    text.append(text.empty() ? "" : ";").append(1, static_cast<char>(action.kind));
    for (const Thing thing : action.picked)
      text.append(" ")
          .append(1, kind_letters[static_cast<std::size_t>(thing.kind)])
          .append(std::to_string(thing.id));
    if (action.kind == StudentAction::Kind::look_ahead)
      text.append(" ").append(std::to_string(action.seen));
  }
  return text;
}

std::vector<StudentAction> actions_from(std::string_view text) {
  constexpr Characters ends(" ;");
  std::vector<StudentAction> actions;
  for (Scanner in(text); !in.at_end(); in.accept(";")) {
    const std::string_view kind = in.take_until(ends);
    if (kind != "a" && kind != "s" && kind != "h") refuse_actions();
    StudentAction& action =
        actions.emplace_back(StudentAction{static_cast<StudentAction::Kind>(kind.front())});
    while (in.accept(" ")) {
      const std::string_view word = in.take_until(ends);
      const std::size_t letter =
          word.empty() ? std::string_view::npos : kind_letters.find(word.front());
      if (kind == "h") {
        action.seen = whole_number(word);
      } else if (kind == "a" && letter != std::string_view::npos) {
        action.picked.emplace_back(static_cast<Thing::Kind>(letter), whole_number(word.substr(1)));
      } else {
        refuse_actions();
      }
    }
  }
  return actions;
}

}  // namespace joinlab::ui
