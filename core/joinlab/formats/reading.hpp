// What every reader gives, and how it fails.
#pragma once

#include <chrono>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "joinlab/formats/annotations.hpp"
#include "joinlab/hypergraph/names.hpp"

namespace joinlab {

enum class Format {
  list,
  hyperbench,
  td,
  named_list,
  letters,
  hif,
  json,
  pace,
  hmetis,
  incidence,
  matrix,
  sets,
  einsum,
  matrix_market,
  cnf,
  sql,
  gr,
  dimacs,
  dot,
  graphml,
  edges
};

struct Interpretation {
  Format format;
  /// For the tables and matrices: vertices and hyperedges change places. For DOT and GraphML:
  /// labels take the place of ids.
  bool swapped = false;
  /// For SQL: the number of a query, "keys" or "names" for the schema, or "" for the likeliest.
  std::string query{};

  bool operator==(const Interpretation&) const = default;
};

struct Reading {
  NamedHypergraph hypergraph;
  Format format = Format::list;
  /// The tree edges of a tree decomposition, as its file gives them.
  std::vector<EdgePair> tree;
  Annotations annotations;
  /// Sentences on what the reader had to decide.
  std::vector<std::string> notices;
  /// Another way to read the same text, where a notice says that there was a choice.
  std::optional<Interpretation> other;
  /// How much of the reading went into building the `Hypergraph` from its incidences.
  std::chrono::steady_clock::duration indexing_time{};
  /// Sentences on what the file has and the hypergraph does not, for whoever writes it again.
  std::vector<std::string> unkept;
};

/// `what()` starts with the line and the column. Both count from 1, the column in characters.
class ReadError : public std::runtime_error {
 public:
  ReadError(std::size_t line, std::size_t column, const std::string& cause)
      : std::runtime_error("Line " + std::to_string(line) + ", column " + std::to_string(column) +
                           ": " + cause),
        line_(line),
        column_(column) {}

  std::size_t line() const { return line_; }
  std::size_t column() const { return column_; }

 private:
  std::size_t line_;
  std::size_t column_;
};

}  // namespace joinlab
