// The incidence matrix with a bit for each cell, for hypergraphs so dense that this is their
// smallest form.
#pragma once

#include <bit>

#include "joinlab/hypergraph/lists.hpp"

namespace joinlab {

/// Whether at least one cell in 32 holds a 1. Small matrices gain nothing from bits.
inline bool is_dense(std::size_t rows, std::size_t columns, std::size_t ones) {
  return rows >= 32 && columns >= 32 && std::uint64_t{rows} * columns / 32 <= ones;
}

class BitMatrix {
 public:
  using Word = std::uint64_t;

  BitMatrix() = default;

  BitMatrix(std::size_t rows, std::size_t columns)
      : rows_(rows),
        columns_(columns),
        width_((columns + 63) / 64),
        words_(rows * width_),
        cells_(64 * width_) {}

  /// Sets these bits of a row, in time linear in their number.
  template <class Id>
  void set_all(std::size_t row, std::span<const Id> columns) {
    if (columns.size() < width_) {
      for (const Id column : columns)
        (*this)[row][raw(column) / 64] |= Word{1} << (raw(column) % 64);
      return;
    }
    // Writes to bytes do not wait for each other, as writes to the bits of one word would.
    std::uint8_t* const cells = cells_.data();
#pragma GCC unroll 8
    for (const Id column : columns) cells[raw(column)] = 1;
    move_cells_to(row);
  }

  std::span<Word> operator[](std::size_t row) { return {words_.data() + row * width_, width_}; }
  std::span<const Word> operator[](std::size_t row) const {
    return {words_.data() + row * width_, width_};
  }

  std::size_t rows() const { return rows_; }

  BitMatrix transposed() const;

  /// The columns of each row, ascending. `most` is no less than the number of ones. The lists take
  /// the memory of `spare`.
  template <class Key, class Value>
  Lists<Key, Value> lists(std::size_t most, Lists<Key, Value> spare = {}) const {
    static_assert(sizeof(Value) == sizeof(std::uint32_t));
    std::size_t room = most;
    spare.refill(rows_, most, [&](Key key, Value* out) {
      const std::size_t count = write_ones(raw(key), reinterpret_cast<std::byte*>(out), room);
      room -= count;
      return out + count;
    });
    return spare;
  }

 private:
  /// Writes the row's columns as 32-bit numbers, of which there is room for `room`, and counts
  /// them.
  std::size_t write_ones(std::size_t row, std::byte* out, std::size_t room) const;
  void move_cells_to(std::size_t row);

  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  std::size_t width_ = 0;
  std::vector<Word> words_;
  /// A byte for each column. All are 0 between calls.
  std::vector<std::uint8_t> cells_;
};

}  // namespace joinlab
