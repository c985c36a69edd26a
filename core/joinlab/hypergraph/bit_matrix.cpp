#include "joinlab/hypergraph/bit_matrix.hpp"

#include <algorithm>
#include <array>
#include <cstring>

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

struct OnesInBytes {
  std::array<std::array<std::uint32_t, 8>, 256> places{};
  std::array<std::uint8_t, 256> counts{};
};

constexpr OnesInBytes ones_in_bytes = [] {
  OnesInBytes table;
  for (std::uint32_t byte = 0; byte < 256; ++byte) {
    for (std::uint32_t bit = 0; bit < 8; ++bit) {
      if ((byte >> bit & 1) != 0) table.places[byte][table.counts[byte]++] = bit;
    }
  }
  return table;
}();

}  // namespace

std::size_t BitMatrix::write_ones(std::size_t row, std::byte* out, std::size_t room) const {
  // All eight places are written for each byte, and the next byte overwrites the spare ones. So a
  // row that may not have room for those goes through a buffer.
  std::vector<std::uint32_t> buffer(room < columns_ + 8 ? columns_ + 8 : 0);
  std::byte* const target = buffer.empty() ? out : reinterpret_cast<std::byte*>(buffer.data());
  std::size_t count = 0;
  std::uint32_t first = 0;
  for (Word word : (*this)[row]) {
    for (std::uint32_t column = first; word != 0; word >>= 8, column += 8) {
      const std::size_t byte = word & 255;
      std::array<std::uint32_t, 8> found = ones_in_bytes.places[byte];
      for (std::uint32_t& place : found) place += column;
      std::memcpy(target + count * sizeof(std::uint32_t), found.data(), sizeof found);
      count += ones_in_bytes.counts[byte];
    }
    first += 64;
  }
  if (!buffer.empty()) std::memcpy(out, buffer.data(), count * sizeof(std::uint32_t));
  return count;
}

void BitMatrix::move_cells_to(std::size_t row) {
  // The product has the lowest bit of each of the eight bytes in its highest byte.
  constexpr Word gather =
      std::endian::native == std::endian::little ? 0x0102040810204080 : 0x8040201008040201;
  const std::uint8_t* cell = cells_.data();
  for (Word& word : (*this)[row]) {
    Word bits = 0;
    for (int shift = 0; shift < 64; shift += 8, cell += 8) {
      Word eight = 0;
      std::memcpy(&eight, cell, sizeof eight);
      bits |= eight * gather >> 56 << shift;
    }
    word |= bits;
  }
  std::fill(cells_.begin(), cells_.end(), 0);
}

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
