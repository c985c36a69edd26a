// The incidence matrix with a bit for each cell, for hypergraphs so dense that this is their
// smallest form.
#pragma once

#include <array>
#include <bit>
#include <cstring>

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

  /// Sets these bits of a row.
  template <class Id>
  void set_all(std::size_t row, std::span<const Id> columns) {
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
    spare.refill(rows_, most + 7, [&](Key key, Value* out) {
      std::uint32_t first = 0;
      for (Word word : (*this)[raw(key)]) {
        // All eight places are written for each byte, and the next byte overwrites the spare ones.
        for (std::uint32_t column = first; word != 0; word >>= 8, column += 8) {
          const std::size_t byte = word & 255;
          std::array<std::uint32_t, 8> found = ones_in_bytes.places[byte];
          for (std::uint32_t& place : found) place += column;
          std::memcpy(out, found.data(), sizeof found);
          out += ones_in_bytes.counts[byte];
        }
        first += 64;
      }
      return out;
    });
    return spare;
  }

 private:
  struct OnesInBytes {
    std::array<std::array<std::uint32_t, 8>, 256> places{};
    std::array<std::uint8_t, 256> counts{};
  };
  static const OnesInBytes ones_in_bytes;

  void move_cells_to(std::size_t row);

  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  std::size_t width_ = 0;
  std::vector<Word> words_;
  /// A byte for each column. All are 0 between calls.
  std::vector<std::uint8_t> cells_;
};

}  // namespace joinlab
