// Helpers for making JavaScript values.
#pragma once

#include <emscripten/val.h>

#include "scene/geometry.hpp"

namespace joinlab::web {

using emscripten::val;

template <class Range, class Convert>
val array_of(const Range& range, Convert convert) {
  val array = val::array();
  for (const auto& item : range) array.call<void>("push", convert(item));
  return array;
}

template <class Value>
val pair_of(const Value& first, const Value& second) {
  val pair = val::array();
  pair.call<void>("push", first, second);
  return pair;
}

/// An object with what `fill` sets in it, and with the cause as `error` if that throws.
template <class Fill>
val or_error(Fill fill) {
  val result = val::object();
  try {
    fill(result);
  } catch (const std::exception& error) {
    result.set("error", std::string(error.what()));
  }
  return result;
}

inline val field_of(const ui::Rect& rect, float zoom) {
  if (rect.empty()) return val::null();
  val field = val::object();
  field.set("left", rect.min.x * zoom);
  field.set("top", rect.min.y * zoom);
  field.set("width", rect.width() * zoom);
  field.set("height", rect.height() * zoom);
  return field;
}

}  // namespace joinlab::web
