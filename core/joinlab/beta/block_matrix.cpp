#include "joinlab/beta/block_matrix.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace joinlab::detail {
namespace {

/// Linear for 32-bit keys: four passes, or a comparison sort of a bounded number of items.
template <class Key>
void sort_by(std::vector<std::uint32_t>& items, Key key) {
  if (items.size() <= 128) {
    std::sort(items.begin(), items.end(), [&](auto a, auto b) { return key(a) < key(b); });
    return;
  }
  std::vector<std::uint32_t> sorted(items.size());
  for (int shift = 0; shift < 32; shift += 8) {
    std::array<std::uint32_t, 257> starts{};
    for (const std::uint32_t item : items) ++starts[(key(item) >> shift & 255) + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (const std::uint32_t item : items) sorted[starts[key(item) >> shift & 255]++] = item;
    items.swap(sorted);
  }
}

constexpr std::uint32_t milestone_gap = 16;

}  // namespace

BlockMatrix::BlockMatrix(const Hypergraph& graph)
    : members_(graph.all_members()),
      row_starts_(graph.all_holders().starts()),
      order_(analysed_part(graph)),
      row_positions_(graph.vertex_count()),
      column_positions_(graph.edge_count()),
      ones_(graph.size()),
      slots_(graph.size()) {
  if (graph.size() >= Index{1} << 31)
    throw std::length_error("The matrix has too many ones to be sorted.");
  const Index ring = new_ring();
  row_classes_.push_back({static_cast<Index>(order_.vertices.size()), ring});
  if (graph.size() == 0) return;
  column_classes_.push_back({0, static_cast<Index>(order_.edges.size())});
  const Index whole = blocks_.add({0});
  insert_block(whole, ring);
  // A row's first cell has the index of its position.
  for (Index at = 0; at < order_.vertices.size(); ++at) {
    row_positions_[order_.vertices[at]] = at;
    link_cell(cells_.add({.begin = row_starts_[raw(order_.vertices[at])]}), whole);
  }
  milestones_.reserve(graph.size() / milestone_gap + 2);
  Index one = 0;
  for (Index at = 0; at < order_.edges.size(); ++at) {
    column_positions_[order_.edges[at]] = at;
    for (const VertexId row : members_[order_.edges[at]]) {
      if (one % milestone_gap == 0) milestones_.push_back(order_.edges[at]);
      Cell& cell = cells_[row_positions_[row]];
      ones_[one] = {cell.begin + cell.size++, row_positions_[row]};
      slots_[ones_[one].slot] = one;
      ++one;
    }
  }
  milestones_.push_back(order_.edges.back());
}

EdgeId BlockMatrix::column_of(Index one) const {
  const Index* const ends = members_.starts().data() + 1;
  const EdgeId* const near = &milestones_[one / milestone_gap];
  return id_at<EdgeId>(static_cast<std::size_t>(
      std::upper_bound(ends + raw(near[0]), ends + raw(near[1]), one) - ends));
}

bool BlockMatrix::find_block() {
  for (; !row_classes_.empty(); row_classes_.pop_back()) {
    const auto [end, ring] = row_classes_.back();
    current_ = blocks_[ring].next;
    if (current_ != ring) return true;
    blocks_.free(ring);
    next_row_ = end;
  }
  return false;
}

VertexId BlockMatrix::mixed_row() {
  Block& block = blocks_[current_];
  const auto [begin, end] = column_classes_[block.columns];
  for (; cells_[block.first_cell].known_full == 0;
       block.first_cell = cells_[block.first_cell].next) {
    Cell& cell = cells_[block.first_cell];
    if (cell.size < end - begin) return row_of(cell);
    cell.known_full = 1;
  }
  return none<VertexId>;
}

std::span<const EdgeId> BlockMatrix::split_columns() {
  ColumnClass& old = column_classes_[blocks_[current_].columns];
  const Cell pivot = cells_[blocks_[current_].first_cell];
  const Index start = old.begin;
  const Index cut = start + pivot.size;
  for (Index at = 0; at < pivot.size; ++at) {
    const EdgeId column = column_of(slots_[pivot.begin + at]);
    const EdgeId displaced = std::exchange(order_.edges[start + at], column);
    order_.edges[column_positions_[column]] = displaced;
    std::swap(column_positions_[column], column_positions_[displaced]);
  }
  const bool to_front = cut - start <= old.end - cut;
  column_classes_.push_back(to_front ? ColumnClass{std::exchange(old.begin, cut), cut}
                                     : ColumnClass{cut, std::exchange(old.end, cut)});
  move_columns(static_cast<Index>(column_classes_.size() - 1), to_front);
  return {order_.edges.data() + start, pivot.size};
}

void BlockMatrix::move_columns(Index columns, bool to_front) {
  const auto [begin, end] = column_classes_[columns];
  const bool is_single = end - begin == 1;
  for (Index at = begin; at < end; ++at) {
    const Index* const range = &members_.starts()[raw(order_.edges[at])];
    for (Index one = range[0]; one < range[1]; ++one) {
      // A single column meets no row twice.
      if (ones_[one].cell != nil)
        move_one(one, is_single ? nil : twin_cell(one, to_front), columns, to_front);
    }
  }
  release_twins();
}

/// The cell that has taken other ones of this one's cell in the current split, or `nil`. It would
/// lie right beside it.
BlockMatrix::Index BlockMatrix::twin_cell(Index one, bool to_front) const {
  const Cell& cell = cells_[ones_[one].cell];
  const Index twin_block = blocks_[cell.block].twin;
  if (twin_block == nil) return nil;
  const Index* const range = &row_starts_[raw(members_.values()[one])];
  const Index border = to_front ? cell.begin : cell.begin + cell.size;
  if (border == range[to_front ? 0 : 1]) return nil;
  const Index beside = ones_[slots_[to_front ? border - 1 : border]].cell;
  return beside != nil && cells_[beside].block == twin_block ? beside : nil;
}

void BlockMatrix::move_one(Index one, Index twin, Index columns, bool to_front) {
  const Index cell = ones_[one].cell;
  Cell& from = cells_[cell];
  if (twin == nil) {
    Block& block = blocks_[from.block];
    if (block.twin == nil) {
      block.twin = blocks_.add({columns});
      insert_block(block.twin, to_front ? from.block : block.next);
      touched_blocks_.push_back(from.block);
    }
    if (from.size == 1) {
      unlink_cell(cell);
      return link_cell(cell, block.twin);
    }
    twin = cells_.add({.begin = to_front ? from.begin : from.begin + from.size});
    link_cell(twin, block.twin);
  }
  Cell& to = cells_[twin];
  --from.size;
  ++to.size;
  const Index slot = to_front ? from.begin++ : --to.begin;
  const Index displaced = std::exchange(slots_[slot], one);
  slots_[ones_[one].slot] = displaced;
  ones_[displaced].slot = ones_[one].slot;
  ones_[one] = {slot, twin};
  if (from.size > 0) return;
  unlink_cell(cell);
  cells_.free(cell);
}

std::span<const VertexId> BlockMatrix::finish_block() {
  Index cut = next_row_;
  for (; blocks_[current_].first_cell != nil; ++cut) {
    const Index index = blocks_[current_].first_cell;
    const Cell& cell = cells_[index];
    for (Index at = 0; at < cell.size; ++at) ones_[slots_[cell.begin + at]].cell = nil;
    const VertexId row = row_of(cell);
    const VertexId displaced = std::exchange(order_.vertices[cut], row);
    order_.vertices[row_positions_[row]] = displaced;
    std::swap(row_positions_[row], row_positions_[displaced]);
    unlink_cell(index);
    cells_.free(index);
  }
  drop_block(current_);
  RowClass& top = row_classes_.back();
  if (cut == top.end) return {};
  const bool front_moves = cut - next_row_ <= top.end - cut;
  const Index ring =
      front_moves ? move_rows(next_row_, cut) : std::exchange(top.ring, move_rows(cut, top.end));
  row_classes_.push_back({cut, ring});
  return {order_.vertices.data() + next_row_, cut - next_row_};
}

/// Returns their new ring.
BlockMatrix::Index BlockMatrix::move_rows(Index begin, Index end) {
  for (Index at = begin; at < end; ++at) {
    const Index* const range = &row_starts_[raw(order_.vertices[at])];
    for (Index slot = range[1]; slot > range[0];) {
      const Index cell = ones_[slots_[slot - 1]].cell;
      if (cell == nil) break;
      Block& block = blocks_[cells_[cell].block];
      if (block.twin == nil) {
        block.twin = blocks_.add({block.columns});
        touched_blocks_.push_back(cells_[cell].block);
      }
      unlink_cell(cell);
      link_cell(cell, block.twin);
      slot = cells_[cell].begin;
    }
  }
  const Index ring = new_ring();
  sort_by(touched_blocks_,
          [&](Index block) { return column_classes_[blocks_[block].columns].begin; });
  for (const Index block : touched_blocks_) insert_block(blocks_[block].twin, ring);
  release_twins();
  return ring;
}

void BlockMatrix::release_twins() {
  for (const Index block : touched_blocks_) {
    blocks_[block].twin = nil;
    if (blocks_[block].first_cell == nil) drop_block(block);
  }
  touched_blocks_.clear();
}

BlockMatrix::Index BlockMatrix::new_ring() {
  const Index head = blocks_.add({});
  blocks_[head].previous = blocks_[head].next = head;
  return head;
}

void BlockMatrix::insert_block(Index block, Index before) {
  blocks_[block].next = before;
  blocks_[block].previous = std::exchange(blocks_[before].previous, block);
  blocks_[blocks_[block].previous].next = block;
}

void BlockMatrix::drop_block(Index block) {
  blocks_[blocks_[block].previous].next = blocks_[block].next;
  blocks_[blocks_[block].next].previous = blocks_[block].previous;
  blocks_.free(block);
}

void BlockMatrix::link_cell(Index cell, Index block) {
  const Index first = std::exchange(blocks_[block].first_cell, cell);
  Cell& own = cells_[cell];
  own.block = block;
  own.known_full = 0;
  own.next = first == nil ? cell : first;
  own.previous = first == nil ? cell : std::exchange(cells_[first].previous, cell);
  cells_[own.previous].next = cell;
}

void BlockMatrix::unlink_cell(Index cell) {
  const Cell& own = cells_[cell];
  Index& first = blocks_[own.block].first_cell;
  if (first == cell) first = own.next == cell ? nil : own.next;
  cells_[own.previous].next = own.next;
  cells_[own.next].previous = own.previous;
}

}  // namespace joinlab::detail
