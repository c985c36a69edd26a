#include "joinlab/beta/block_matrix.hpp"

#include <algorithm>
#include <array>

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

}  // namespace

template <class Item>
BlockMatrix::Index BlockMatrix::Pool<Item>::add(const Item& item) {
  if (free.empty()) {
    items.push_back(item);
    return static_cast<Index>(items.size() - 1);
  }
  const Index index = free.back();
  free.pop_back();
  items[index] = item;
  return index;
}

BlockMatrix::BlockMatrix(const Hypergraph& graph)
    : rows_(graph.vertex_count()), columns_(graph.edge_count()), slots_(graph.size()) {
  const Index ring = new_ring();
  const Index whole = blocks_.add({ClassId{0}});
  insert_block(whole, ring);
  Index slot = 0;
  for (const VertexId row : graph.vertices()) {
    open_slots_.add({slot, slot});
    link_cell(cells_.add({row, slot, slot}), whole);
    slot += static_cast<Index>(graph.holders(row).size());
  }
  ones_.reserve(graph.size());
  for (const EdgeId column : graph.edges()) {
    column_starts_.push_back(static_cast<Index>(ones_.size()));
    for (const VertexId row : graph.members(column)) {
      const Index place = cells_[raw(row)].end++;
      open_slots_[row].second = place + 1;
      slots_[place] = static_cast<Index>(ones_.size());
      ones_.push_back({column, place, raw(row)});
    }
  }
  column_starts_.push_back(static_cast<Index>(ones_.size()));
}

bool BlockMatrix::find_block() {
  while (next_row_ < rows().size()) {
    const ClassId top = rows_.class_of(rows()[next_row_]);
    current_ = blocks_[ring_of_[top]].next;
    if (current_ != ring_of_[top]) return true;
    next_row_ += rows_.members(top).size();
  }
  return false;
}

VertexId BlockMatrix::mixed_row() {
  Block& block = blocks_[current_];
  const std::size_t width = columns_.members(block.columns).size();
  for (; !cells_[block.first_cell].known_full; block.first_cell = cells_[block.first_cell].next) {
    Cell& cell = cells_[block.first_cell];
    if (cell.end - cell.begin < width) return cell.row;
    cell.known_full = true;
  }
  return none<VertexId>;
}

std::span<const EdgeId> BlockMatrix::split_columns() {
  constexpr auto front = OrderedPartition<EdgeId>::Side::front;
  const ClassId old = blocks_[current_].columns;
  const std::uint32_t start = columns_.start(old);
  const Cell pivot = cells_[blocks_[current_].first_cell];
  for (Index slot = pivot.begin; slot < pivot.end; ++slot) {
    columns_.mark(ones_[slots_[slot]].column, front);
  }
  const ClassId fresh = columns_.split(old, front);
  for (const EdgeId column : columns_.members(fresh)) {
    for (Index one = column_starts_[raw(column)]; one < column_starts_[raw(column) + 1]; ++one) {
      move_one(one, fresh, columns_.start(fresh) == start);
    }
  }
  for (const Index cell : touched_cells_) {
    cells_[cell].twin = nil;
    if (cells_[cell].begin < cells_[cell].end) continue;
    unlink_cell(cell);
    cells_.free.push_back(cell);
  }
  touched_cells_.clear();
  release_twins();
  return {columns().data() + start, pivot.end - pivot.begin};
}

void BlockMatrix::move_one(Index one, ClassId columns, bool to_front) {
  const Index cell = ones_[one].cell;
  if (cell == nil) return;
  if (cells_[cell].twin == nil) {
    const Index block = cells_[cell].block;
    if (blocks_[block].twin == nil) {
      const Index twin = blocks_.add({columns});
      insert_block(twin, to_front ? block : blocks_[block].next);
      blocks_[block].twin = twin;
      touched_blocks_.push_back(block);
    }
    const Index border = to_front ? cells_[cell].begin : cells_[cell].end;
    const Index twin = cells_.add({cells_[cell].row, border, border});
    link_cell(twin, blocks_[block].twin);
    cells_[cell].twin = twin;
    touched_cells_.push_back(cell);
  }
  Cell& from = cells_[cell];
  Cell& to = cells_[from.twin];
  const Index slot = to_front ? from.begin++ : --from.end;
  to_front ? ++to.end : --to.begin;
  const Index displaced = slots_[slot];
  std::swap(slots_[slot], slots_[ones_[one].slot]);
  std::swap(ones_[displaced].slot, ones_[one].slot);
  ones_[one].cell = from.twin;
}

std::span<const VertexId> BlockMatrix::finish_block() {
  constexpr auto front = OrderedPartition<VertexId>::Side::front;
  const ClassId top = rows_.class_of(rows()[next_row_]);
  std::size_t count = 0;
  for (; blocks_[current_].first_cell != nil; ++count) {
    const Index index = blocks_[current_].first_cell;
    const Cell& cell = cells_[index];
    for (Index slot = cell.begin; slot < cell.end; ++slot) ones_[slots_[slot]].cell = nil;
    open_slots_[cell.row].first = cell.end;
    rows_.mark(cell.row, front);
    unlink_cell(index);
    cells_.free.push_back(index);
  }
  drop_block(current_);
  const ClassId fresh = rows_.split(top, front);
  if (fresh == none<ClassId>) return {};
  move_rows(fresh);
  return {rows().data() + next_row_, count};
}

void BlockMatrix::move_rows(ClassId rows) {
  for (const VertexId row : rows_.members(rows)) {
    for (Index slot = open_slots_[row].first; slot < open_slots_[row].second;) {
      const Index cell = ones_[slots_[slot]].cell;
      const Index block = cells_[cell].block;
      if (blocks_[block].twin == nil) {
        const Index twin = blocks_.add({blocks_[block].columns});
        blocks_[block].twin = twin;
        touched_blocks_.push_back(block);
      }
      unlink_cell(cell);
      link_cell(cell, blocks_[block].twin);
      slot = cells_[cell].end;
    }
  }
  const Index ring = new_ring();
  sort_by(touched_blocks_, [&](Index block) { return columns_.start(blocks_[block].columns); });
  for (const Index block : touched_blocks_) insert_block(blocks_[block].twin, ring);
  release_twins();
}

void BlockMatrix::release_twins() {
  for (const Index block : touched_blocks_) {
    blocks_[block].twin = nil;
    if (blocks_[block].first_cell == nil) drop_block(block);
  }
  touched_blocks_.clear();
}

BlockMatrix::Index BlockMatrix::new_ring() {
  const Index head = blocks_.add({none<ClassId>});
  blocks_[head].previous = blocks_[head].next = head;
  ring_of_.add(head);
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
  blocks_.free.push_back(block);
}

void BlockMatrix::link_cell(Index cell, Index block) {
  const Index first = std::exchange(blocks_[block].first_cell, cell);
  Cell& own = cells_[cell];
  own.block = block;
  own.known_full = false;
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
