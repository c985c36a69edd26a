// The distinct names of one kind of id, in one block of text with a hash index.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "joinlab/hypergraph/hypergraph.hpp"
#include "joinlab/hypergraph/pair_sink.hpp"

namespace joinlab {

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
  Id intern(std::string_view name) {
    const std::uint32_t hash = hash_of(name);
    Slot& slot = slots_[slot_of(name, hash)];
    if (slot.id != none<Id>) return slot.id;
    const Id id = id_at<Id>(size());
    slot = {hash, id};
    text_ += name;
    starts_.push_back(text_.size());
    if (2 * size() > slots_.size()) grow();
    return id;
  }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    Id id = none<Id>;
  };

  static std::uint32_t hash_of(std::string_view name) {
    return static_cast<std::uint32_t>(std::hash<std::string_view>{}(name));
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
