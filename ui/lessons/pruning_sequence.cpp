#include "lessons/pruning_sequence.hpp"

namespace joinlab::ui {

std::pair<Thing, Thing> parties_of(const PruningStep& step) {
  return std::visit(
      [](const auto& event) {
        const auto& [element, partner] = event;
        return std::pair<Thing, Thing>(element, partner);
      },
      step);
}

Things pruning_order(std::span<const PruningStep> steps) {
  Things order;
  for (const PruningStep& step : steps) {
    order.push_back(parties_of(step).first);
    if (std::holds_alternative<pruning_event::LastPair>(step))
      order.push_back(parties_of(step).second);
  }
  return order;
}

std::vector<SequenceElement> sequence_of(std::span<const PruningStep> removals) {
  using Role = SequenceElement::Role;
  std::vector<SequenceElement> sequence;
  for (std::size_t at = removals.size(); at-- > 0;) {
    const auto [element, partner] = parties_of(removals[at]);
    if (std::holds_alternative<pruning_event::LastPair>(removals[at])) {
      sequence.push_back({element, Role::start, {}, at});
      sequence.push_back({partner, Role::start, {}, at});
    } else {
      sequence.push_back(
          {element, element.kind == partner.kind ? Role::twin : Role::pendant, partner, at});
    }
  }
  return sequence;
}

std::string element_name(std::size_t number) {
  constexpr std::array lowered{"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
  std::string name = "x";
  for (const char digit : std::to_string(number))
    name += lowered.at(static_cast<std::size_t>(digit - '0'));
  return name;
}

}  // namespace joinlab::ui
