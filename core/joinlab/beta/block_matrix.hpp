// The state of the refinement in lexical_order.cpp: a sparse matrix, cut into blocks by an ordered
// partition of its rows and one of its columns. Here larger rows and columns come first.
#pragma once

#include "joinlab/hypergraph/ordered_partition.hpp"
#include "joinlab/hypergraph/part.hpp"

namespace joinlab::detail {

/// Only blocks that hold a 1 and are not finished yet exist. Each split costs time in proportion
/// to the ones of its smaller half, so each 1 pays O(log(n + m)) in all.
class BlockMatrix {
 public:
  /// Requires a hypergraph with no empty hyperedge and no vertex outside all hyperedges.
  explicit BlockMatrix(const Hypergraph& graph);

  /// Moves on to the first unfinished block in reading order. False if there is none.
  bool find_block();
  /// A row with both a 0 and a 1 in that block, or `none`.
  VertexId mixed_row();
  /// Puts the columns in which the row of `mixed_row` has a 1 first, and returns them.
  std::span<const EdgeId> split_columns();
  /// Finishes a block with no mixed row. If it has rows of zeros too, puts those of ones first and
  /// returns them.
  std::span<const VertexId> finish_block();
  /// Any column of the block.
  EdgeId block_column() const { return columns_.members(blocks_[current_].columns).front(); }

  const std::vector<VertexId>& rows() const { return rows_.order(); }
  const std::vector<EdgeId>& columns() const { return columns_.order(); }

 private:
  using Index = std::uint32_t;
  static constexpr Index nil = none<Index>;

  /// The ones of one row within one block: a range of `slots_`.
  struct Cell {
    VertexId row;
    Index begin;
    Index end;
    Index block = nil;
    Index previous = nil;
    Index next = nil;
    /// While columns are split, the cell that takes its ones.
    Index twin = nil;
    /// A full cell stays full, so it is checked once and then kept at the back of its block.
    bool known_full = false;
  };
  /// The blocks of a class of rows form a ring in the order of their columns, with one as its head.
  struct Block {
    ClassId columns;
    Index first_cell = nil;
    Index previous = nil;
    Index next = nil;
    Index twin = nil;
  };
  struct One {
    EdgeId column;
    Index slot;
    Index cell;
  };
  /// Freed places are used again, so the memory stays O(N).
  template <class Item>
  struct Pool {
    std::vector<Item> items;
    std::vector<Index> free;

    Item& operator[](Index index) { return items[index]; }
    const Item& operator[](Index index) const { return items[index]; }
    Index add(const Item& item);
  };

  Index new_ring();
  void insert_block(Index block, Index before);
  void drop_block(Index block);
  void link_cell(Index cell, Index block);
  void unlink_cell(Index cell);
  void move_one(Index one, ClassId columns, bool to_front);
  void move_rows(ClassId rows);
  void release_twins();

  OrderedPartition<VertexId> rows_;
  OrderedPartition<EdgeId> columns_;
  /// Column by column.
  std::vector<One> ones_;
  std::vector<Index> column_starts_;
  /// The ones row by row, and within a row cell by cell.
  std::vector<Index> slots_;
  /// For each row, the slots that are not finished.
  IdMap<VertexId, std::pair<Index, Index>> open_slots_;
  Pool<Cell> cells_;
  Pool<Block> blocks_;
  IdMap<ClassId, Index> ring_of_;
  std::vector<Index> touched_cells_;
  std::vector<Index> touched_blocks_;
  /// Rows before this position are finished.
  std::size_t next_row_ = 0;
  Index current_ = nil;
};

}  // namespace joinlab::detail
