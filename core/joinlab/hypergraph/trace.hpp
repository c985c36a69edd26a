// How algorithms report what they do. Each is written once, against an observer. Its public
// function takes a trace pointer, and without one runs a copy from which all reports compile away.
#pragma once

#include <variant>
#include <vector>

namespace joinlab {

template <class... Events>
using Trace = std::vector<std::variant<Events...>>;

struct Silent {
  static constexpr bool listening = false;
  template <class Event>
  void operator()(const Event& /*event*/) const {}
};

template <class AnyTrace>
struct Recorder {
  static constexpr bool listening = true;
  AnyTrace* trace;
  template <class Event>
  void operator()(const Event& event) const {
    trace->emplace_back(event);
  }
};

/// Calls `run` with the observer that fits `trace`, which may be null.
template <class AnyTrace, class Run>
decltype(auto) observed(AnyTrace* trace, Run run) {
  if (trace != nullptr) return run(Recorder<AnyTrace>{trace});
  return run(Silent{});
}

template <class... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

/// Calls the case that takes the event's type.
template <class Variant, class... Cases>
decltype(auto) match(const Variant& event, Cases... cases) {
  return std::visit(Overloaded<Cases...>{cases...}, event);
}

/// The same as `std::visit`, for inner loops: libc++ makes that a call through a table.
template <std::size_t index = 0, class Visitor, class Variant>
decltype(auto) visit_inline(Visitor& visitor, const Variant& event) {
  if constexpr (index + 1 < std::variant_size_v<Variant>) {
    if (event.index() != index) return visit_inline<index + 1>(visitor, event);
  }
  return visitor(std::get<index>(event));
}

}  // namespace joinlab
