// The state of the refinement in lexical_order.cpp: a sparse matrix, cut into blocks by an ordered
// partition of its rows and one of its columns. Here larger rows and columns come first.
#pragma once

#include <deque>
#include <span>
#include <vector>

#include "joinlab/hypergraph/part.hpp"
#include "joinlab/hypergraph/pool.hpp"

namespace joinlab::detail {

/// Only blocks that hold a 1 and are not finished yet exist. Each split costs time in proportion
/// to the ones of its smaller half, so each 1 pays O(log(n + m)) in all.
class BlockMatrix {
 public:
  /// Rows and columns of zeros are left out. The hypergraph must outlive it.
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
  EdgeId block_column() const {
    return order_.edges[column_classes_[blocks_[current_].columns].begin];
  }

  Part take_order() { return std::move(order_); }

 private:
  using Index = std::uint32_t;
  static constexpr Index nil = none<Index>;

  /// The ones of one row within one block: a range of `slots_`.
  struct Cell {
    Index begin;
    /// A hypergraph has fewer than 2³¹ incidences, or the constructor throws.
    Index size : 31;
    /// A full cell stays full, so it is checked once and then kept at the back of its block.
    Index known_full : 1;
    Index block;
    Index previous;
    Index next;
  };

  /// The blocks of a class of rows form a ring in the order of their columns, with one as its head.
  struct Block {
    Index columns = nil;
    Index first_cell = nil;
    Index previous = nil;
    Index next = nil;
    /// During a split, the block that takes its ones.
    Index twin = nil;
  };

  /// The index of a 1 is its place among the members of all hyperedges.
  struct One {
    Index slot;
    /// `nil` once its block is finished. Those come first in their row.
    Index cell;
  };

  /// It begins where the one before it ends.
  struct RowClass {
    Index end;
    Index ring;
  };

  struct ColumnClass {
    Index begin;
    Index end;
  };

  VertexId row_of(const Cell& cell) const { return members_.values()[slots_[cell.begin]]; }
  EdgeId column_of(Index one) const;
  Index new_ring();
  void insert_block(Index block, Index before);
  void drop_block(Index block);
  void link_cell(Index cell, Index block);
  void unlink_cell(Index cell);
  void move_columns(Index columns, bool to_front);
  Index twin_cell(Index one, bool to_front) const;
  void move_one(Index one, Index twin, Index columns, bool to_front);
  Index move_rows(Index begin, Index end);
  void release_twins();

  const Lists<EdgeId, VertexId>& members_;
  std::span<const Index> row_starts_;
  Part order_;
  IdMap<VertexId, Index> row_positions_;
  IdMap<EdgeId, Index> column_positions_;
  /// The unfinished classes, with the first at the back.
  std::vector<RowClass> row_classes_;
  std::deque<ColumnClass> column_classes_;
  std::vector<One> ones_;
  /// The column of each 16th one.
  std::vector<EdgeId> milestones_;
  /// The ones row by row, and within a row cell by cell.
  std::vector<Index> slots_;
  Pool<Cell> cells_;
  Pool<Block> blocks_;
  std::vector<Index> touched_blocks_;
  /// Rows before this position are finished.
  Index next_row_ = 0;
  Index current_ = nil;
};

}  // namespace joinlab::detail
