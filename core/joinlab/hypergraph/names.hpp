// The distinct names of one kind of id, in one block of text with a hash index.
#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "joinlab/hypergraph/hypergraph.hpp"
#include "joinlab/hypergraph/pair_sink.hpp"
#include "joinlab/hypergraph/random.hpp"

namespace joinlab {

inline std::string_view as_text(std::span<const char> characters) {
  return {characters.data(), characters.size()};
}

template <class Id>
class Names {
 public:
  std::size_t size() const { return starts_.size() - 1; }
  /// Valid until the next name is added.
  std::string_view operator[](Id id) const {
    return {text_.data() + starts_[raw(id)], starts_[raw(id) + 1] - starts_[raw(id)]};
  }

  /// `none` for an unknown name.
  Id find(std::string_view name) const { return slots_[slot_of(name, hash_of(name))].id; }

  /// The id of a name, which is added if it is new. Ids count up from 0.
  Id intern(std::string_view name) { return intern(name, hash_of(name)); }

  /// Appends the id of each name. Taken a few dozen at a time, their cache misses overlap.
  void intern_all(const Lists<Id, char>& names, std::vector<Id>& ids) {
    std::array<std::uint32_t, 32> hashes{};
    for (std::size_t first = 0; first < names.size(); first += hashes.size()) {
      const std::size_t count = std::min(hashes.size(), names.size() - first);
      const auto name = [&](std::size_t at) { return as_text(names[id_at<Id>(first + at)]); };
      const auto slot = [&](std::size_t at) { return &slots_[hashes[at] & (slots_.size() - 1)]; };
      for (std::size_t at = 0; at < count; ++at) {
        hashes[at] = hash_of(name(at));
        prefetch(slot(at));
      }
      if (slots_.size() > cached_slots) {
        const auto known = [&](std::size_t at) {
          return slot(at)->id == none<Id> ? 0 : raw(slot(at)->id);
        };
        for (std::size_t at = 0; at < count; ++at) prefetch(&starts_[known(at)]);
        for (std::size_t at = 0; at < count; ++at) prefetch(text_.data() + starts_[known(at)]);
      }
      for (std::size_t at = 0; at < count; ++at) ids.push_back(intern(name(at), hashes[at]));
    }
  }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    Id id = none<Id>;
  };

  static constexpr std::size_t cached_slots = 1 << 15;

  static void prefetch([[maybe_unused]] const void* place) {
#ifdef __GNUC__
    __builtin_prefetch(place);
#endif
  }

  /// Most names are too short for a call of the library's hash to pay.
  static std::uint32_t hash_of(std::string_view name) {
    if (name.size() > 8) return static_cast<std::uint32_t>(std::hash<std::string_view>{}(name));
    const auto bytes = [&](std::size_t at, auto word) {
      std::memcpy(&word, name.data() + at, sizeof word);
      return std::uint64_t{word};
    };
    std::uint64_t packed = 0;
    if (name.size() >= 4) {
      packed = bytes(0, std::uint32_t{}) << 32 | bytes(name.size() - 4, std::uint32_t{});
    } else {
      for (std::size_t at = 0; at < name.size(); ++at)
        packed = packed << 8 | bytes(at, std::uint8_t{});
    }
    return static_cast<std::uint32_t>(scramble(packed * 9 + name.size()));
  }

  Id intern(std::string_view name, std::uint32_t hash) {
    Slot& slot = slots_[slot_of(name, hash)];
    if (slot.id != none<Id>) return slot.id;
    const Id id = id_at<Id>(size());
    slot = {hash, id};
    text_ += name;
    starts_.push_back(text_.size());
    if (2 * size() > slots_.size()) grow();
    return id;
  }

  std::size_t slot_of(std::string_view name, std::uint32_t hash) const {
    for (std::size_t at = hash;; ++at) {
      at &= slots_.size() - 1;
      const Slot& slot = slots_[at];
      if (slot.id == none<Id> || (slot.hash == hash && (*this)[slot.id] == name)) return at;
    }
  }

  void grow() {
    for (const Slot slot : std::exchange(slots_, std::vector<Slot>(2 * slots_.size()))) {
      if (slot.id == none<Id>) continue;
      std::size_t at = slot.hash & (slots_.size() - 1);
      while (slots_[at].id != none<Id>) at = (at + 1) & (slots_.size() - 1);
      slots_[at] = slot;
    }
  }

  std::string text_;
  std::vector<std::size_t> starts_{0};
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

/// A vertex and a hyperedge may have the same name.
struct NamedHypergraph {
  Hypergraph graph;
  Names<VertexId> vertex_names;
  Names<EdgeId> edge_names;
};

}  // namespace joinlab
