// The distinct names of one kind of id, in one block of text with an index.
#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <stdexcept>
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
  Names() = default;

  /// Most large files number their names, as in v1, v2, …. Those that differ from the first only in
  /// a last number below `number_limit` are found by that number, in a table of up to so many ids.
  explicit Names(std::size_t number_limit)
      : number_limit_(static_cast<std::uint32_t>(std::min<std::size_t>(number_limit, no_number))) {}

  std::size_t size() const { return starts_.size() - 1; }

  /// Valid until the next name is added.
  std::string_view operator[](Id id) const {
    return {text_.data() + starts_[raw(id)], starts_[raw(id) + 1] - starts_[raw(id)]};
  }

  /// `none` for an unknown name.
  Id find(std::string_view name) const {
    const std::uint32_t number = number_of(name);
    if (number == no_number) return slots_[slot_of(name, hash_of(name))].id;
    return number < numbered_.size() ? numbered_[number] : none<Id>;
  }

  /// The id of a name, which is added if it is new. Ids count up from 0. Throws std::length_error
  /// beyond 4 GB of names.
  Id intern(std::string_view name) {
    if (size() == 0) stem_ = name.substr(0, name.find_last_not_of("0123456789") + 1);
    const std::uint32_t number = number_of(name);
    return number == no_number ? intern_hashed(name, hash_of(name)) : intern_numbered(name, number);
  }

  /// Adds a new name in any case: one that is taken gets primes.
  Id add_fresh(std::string name) {
    const std::size_t count = size();
    while (raw(intern(name)) != count) name += "′";
    return id_at<Id>(count);
  }

  /// Writes the id of each name to `ids`. Taken a few dozen at a time, their cache misses overlap.
  void intern_all(std::span<const std::string_view> names, Id* ids) {
    if (size() == 0 && !names.empty()) intern(names.front());
    for (std::size_t first = 0; first < names.size(); first += batch)
      intern_batch(names.subspan(first, std::min(batch, names.size() - first)), ids + first);
  }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    Id id = none<Id>;
  };

  static constexpr std::size_t batch = 64;
  static constexpr std::uint32_t no_number = none<std::uint32_t>;

  /// Wasm has no prefetch, so these are plain loads. Those of one pass do not wait for each other.
  void intern_batch(std::span<const std::string_view> names, Id* ids) {
    std::array<std::uint32_t, batch> numbers{};
    std::array<std::uint32_t, batch> hashes{};
    std::array<std::string_view, batch> guesses;
    const std::size_t count = names.size();
    bool has_words = false;
    for (std::size_t at = 0; at < count; ++at) {
      numbers[at] = number_of(names[at]);
      if (numbers[at] != no_number) continue;
      hashes[at] = hash_of(names[at]);
      has_words = true;
    }
    for (std::size_t at = 0; at < count; ++at)
      ids[at] = numbers[at] < numbered_.size() ? numbered_[numbers[at]] : none<Id>;
    if (has_words) {
      std::array<Slot, batch> homes;
      for (std::size_t at = 0; at < count; ++at)
        homes[at] = slots_[hashes[at] & (slots_.size() - 1)];
      for (std::size_t at = 0; at < count; ++at) {
        const bool is_likely = homes[at].hash == hashes[at] && homes[at].id != none<Id>;
        guesses[at] = (*this)[is_likely ? homes[at].id : Id{0}];
        if (!is_likely) homes[at].id = none<Id>;
      }
      for (std::size_t at = 0; at < count; ++at) {
        if (homes[at].id != none<Id> && are_equal(guesses[at], names[at])) ids[at] = homes[at].id;
      }
    }
    for (std::size_t at = 0; at < count; ++at) {
      if (ids[at] != none<Id>) continue;
      ids[at] = numbers[at] == no_number ? intern_hashed(names[at], hashes[at])
                                         : intern_numbered(names[at], numbers[at]);
    }
  }

  /// The number of a name that belongs in the table. 7 and 07 are different names.
  std::uint32_t number_of(std::string_view name) const {
    const std::size_t start = stem_.size();
    if (name.size() - start - 1 >= 9 || (name[start] == '0' && name.size() > start + 1))
      return no_number;
    for (std::size_t at = 0; at < start; ++at) {
      if (name[at] != stem_[at]) return no_number;
    }
    std::uint32_t number = 0;
    for (std::size_t at = start; at < name.size(); ++at) {
      const auto digit = static_cast<std::uint32_t>(name[at] - '0');
      if (digit > 9) return no_number;
      number = 10 * number + digit;
    }
    return number < number_limit_ ? number : no_number;
  }

  /// Up to 8 bytes as one word, which tells names of equal length apart.
  static std::uint64_t packed(std::string_view name) {
    const auto bytes = [&](std::size_t at, auto word) {
      std::memcpy(&word, name.data() + at, sizeof word);
      return std::uint64_t{word};
    };
    if (name.size() >= 4)
      return bytes(0, std::uint32_t{}) << 32 | bytes(name.size() - 4, std::uint32_t{});
    std::uint64_t word = 0;
    for (std::size_t at = 0; at < name.size(); ++at) word = word << 8 | bytes(at, std::uint8_t{});
    return word;
  }

  static bool are_equal(std::string_view first, std::string_view second) {
    return first.size() == second.size() &&
           (first.size() > 8 ? first == second : packed(first) == packed(second));
  }

  /// Most names are too short for a call of the library's hash to pay.
  static std::uint32_t hash_of(std::string_view name) {
    if (name.size() > 8) return static_cast<std::uint32_t>(std::hash<std::string_view>{}(name));
    return static_cast<std::uint32_t>(scramble(packed(name) * 9 + name.size()));
  }

  Id append(std::string_view name) {
    if (name.size() >= none<std::uint32_t> - text_.size())
      throw std::length_error("The names are longer than 4 GB in all.");
    text_ += name;
    starts_.push_back(static_cast<std::uint32_t>(text_.size()));
    return id_at<Id>(size() - 1);
  }

  Id intern_numbered(std::string_view name, std::uint32_t number) {
    if (number >= numbered_.size())
      numbered_.resize(std::min<std::size_t>(std::size_t{number} + number / 8 + 16, number_limit_),
                       none<Id>);
    if (numbered_[number] == none<Id>) numbered_[number] = append(name);
    return numbered_[number];
  }

  Id intern_hashed(std::string_view name, std::uint32_t hash) {
    Slot& slot = slots_[slot_of(name, hash)];
    if (slot.id != none<Id>) return slot.id;
    const Id id = append(name);
    slot = {hash, id};
    if (++hashed_ > slots_.size() / 8 * 5) grow();
    return id;
  }

  std::size_t slot_of(std::string_view name, std::uint32_t hash) const {
    for (std::size_t at = hash;; ++at) {
      at &= slots_.size() - 1;
      const Slot& slot = slots_[at];
      if (slot.id == none<Id> || (slot.hash == hash && are_equal((*this)[slot.id], name)))
        return at;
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
  std::vector<std::uint32_t> starts_{0};
  std::string stem_;
  std::uint32_t number_limit_ = 0;
  std::vector<Id> numbered_;
  std::size_t hashed_ = 0;
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

/// "a-b".
template <class Id>
std::string hyphenated(const Names<Id>& names, Id first, Id second) {
  return std::string(names[first]).append("-").append(names[second]);
}

/// A vertex and a hyperedge may have the same name.
struct NamedHypergraph {
  Hypergraph graph;
  Names<VertexId> vertex_names;
  Names<EdgeId> edge_names;
};

}  // namespace joinlab
