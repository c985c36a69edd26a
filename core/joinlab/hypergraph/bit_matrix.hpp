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
      : rows_(rows), columns_(columns), width_((columns + 63) / 64), words_(rows * width_) {}

  template <class Id>
  void set_all(std::size_t row, std::span<const Id> columns) {
    Word* const own = (*this)[row].data();
    for (const Id column : columns) own[raw(column) / 64] |= Word{1} << (raw(column) % 64);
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
    spare.refill(rows_, most, [&](Key key, Value* out) {
      std::uint32_t first = 0;
      for (Word word : (*this)[raw(key)]) {
        for (; word != 0; word &= word - 1)
          *out++ = id_at<Value>(first + static_cast<std::uint32_t>(std::countr_zero(word)));
        first += 64;
      }
      return out;
    });
    return spare;
  }

 private:
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  std::size_t width_ = 0;
  std::vector<Word> words_;
};

}  // namespace joinlab
