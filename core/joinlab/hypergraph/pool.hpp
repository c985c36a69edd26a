// Items that keep their index, for linked lists.
#pragma once

#include <array>
#include <memory>
#include <utility>
#include <vector>

#include "joinlab/hypergraph/ids.hpp"

namespace joinlab::detail {

/// It grows by pages, so it never holds its items twice, and it uses freed places again. Those are
/// chained through the member `next`.
template <class Item, std::uint32_t page_size = 256>
class Pool {
 public:
  using Index = std::uint32_t;

  Item& operator[](Index index) { return (*pages_[index / page_size])[index % page_size]; }
  const Item& operator[](Index index) const {
    return (*pages_[index / page_size])[index % page_size];
  }

  /// Makes the indices below `count` valid, for a caller that hands them out itself.
  void make_room(std::size_t count) {
    while (pages_.size() * page_size < count) pages_.push_back(std::make_unique<Page>());
  }

  Index add(const Item& item) {
    Index index = first_free_;
    if (index == none<Index>) {
      index = used_++;
      make_room(used_);
    } else {
      first_free_ = (*this)[index].next;
    }
    (*this)[index] = item;
    return index;
  }

  void free(Index index) { (*this)[index].next = std::exchange(first_free_, index); }

 private:
  using Page = std::array<Item, page_size>;

  std::vector<std::unique_ptr<Page>> pages_;
  Index used_ = 0;
  Index first_free_ = none<Index>;
};

}  // namespace joinlab::detail
