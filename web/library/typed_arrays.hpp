// Copies of arrays between C++ and JavaScript.
#pragma once

#include <emscripten/val.h>

#include "joinlab/hypergraph/lists.hpp"
#include "joinlab/hypergraph/names.hpp"
#include "joinlab/text/json_string.hpp"

namespace joinlab::web {

using emscripten::val;

/// Bytes as a Uint8Array, and anything else as a Uint32Array. It is void once the memory grows.
template <class Item>
val view_of(std::span<const Item> items) {
  using Word = std::conditional_t<sizeof(Item) == 1, std::uint8_t, std::uint32_t>;
  return val(emscripten::typed_memory_view(items.size_bytes() / sizeof(Word),
                                           reinterpret_cast<const Word*>(items.data())));
}

template <class Item>
val typed_array(std::span<const Item> items) {
  return view_of(items).template call<val>("slice");
}

template <class Item>
std::vector<Item> vector_from(const val& array) {
  std::vector<Item> items(array["length"].as<std::size_t>());
  view_of<Item>(items).template call<void>("set", array);
  return items;
}

/// {starts, values}
template <class Key, class Value>
val lists_value(const Lists<Key, Value>& lists) {
  val result = val::object();
  result.set("starts", typed_array(lists.starts()));
  result.set("values", typed_array(lists.values()));
  return result;
}

template <class Key, class Value>
Lists<Key, Value> lists_from(const val& lists) {
  return {vector_from<std::uint32_t>(lists["starts"]), vector_from<Value>(lists["values"])};
}

/// An array of strings, by way of one text, since a call into JavaScript for each name is slow.
template <class Id>
val names_value(const Names<Id>& names) {
  std::string json = "[";
  for (const Id id : IdRange<Id>(names.size())) {
    if (json.size() > 1) json += ',';
    append_json_string(json, names[id]);
  }
  return val::global("JSON").call<val>("parse", json += ']');
}

}  // namespace joinlab::web
