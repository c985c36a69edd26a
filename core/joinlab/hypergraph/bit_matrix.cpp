#include "joinlab/hypergraph/bit_matrix.hpp"

#include <algorithm>
#include <array>

namespace joinlab {
namespace {

using Tile = std::array<BitMatrix::Word, 64>;

/// Swaps the two quarters off the diagonal, then those within each quarter, and so on.
void transpose_tile(Tile& tile) {
  BitMatrix::Word mask = 0xFFFFFFFF;
  for (std::size_t side = 32; side > 0; side /= 2, mask ^= mask << side) {
    for (std::size_t top = 0; top < 64; top += 2 * side) {
      for (std::size_t row = top; row < top + side; ++row) {
        const BitMatrix::Word differs = ((tile[row] >> side) ^ tile[row + side]) & mask;
        tile[row] ^= differs << side;
        tile[row + side] ^= differs;
      }
    }
  }
}

}  // namespace

BitMatrix BitMatrix::transposed() const {
  BitMatrix result(columns_, rows_);
  for (std::size_t top = 0; top < rows_; top += 64) {
    for (std::size_t left = 0; left < columns_; left += 64) {
      Tile tile{};
      for (std::size_t row = top; row < std::min(top + 64, rows_); ++row)
        tile[row - top] = (*this)[row][left / 64];
      transpose_tile(tile);
      for (std::size_t row = left; row < std::min(left + 64, columns_); ++row)
        result[row][top / 64] = tile[row - left];
    }
  }
  return result;
}

}  // namespace joinlab
