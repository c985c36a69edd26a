// What the kinds of table ask of their first rows.
#pragma once

#include <span>

#include "joinlab/text/csv.hpp"

namespace joinlab {

inline constexpr std::size_t most_title_rows = 10;
inline constexpr std::size_t no_column = std::string::npos;

inline constexpr std::array<std::string_view, 10> edge_words{
    "edge", "hyperedge", "table", "relation", "set", "bag", "net", "group", "schema", "rel"};
inline constexpr std::array<std::string_view, 13> vertex_words{
    "node",  "vertex", "vertices", "column", "attribute", "member", "element",
    "field", "pin",    "attr",     "col",    "variable",  "item"};
inline constexpr std::array<std::string_view, 3> source_words{"source", "from", "src"};
inline constexpr std::array<std::string_view, 5> target_words{"target", "to", "dst", "dest",
                                                              "destination"};
/// The short and the common words for hyperedges and vertices settle a header only over a wide
/// table or over lists.
inline constexpr std::size_t plain_edge_words = 8;
inline constexpr std::size_t plain_vertex_words = 9;
using HeadingWords = std::span<const std::string_view>;

enum class Heading { other, singular, plural, numbered };

/// One of the words, also as a plural, with a number, or with "id" or "name".
Heading heading_of(std::string_view cell, HeadingWords words);
std::size_t column_headed(const Row& row, HeadingWords words);

/// Rows of one cell before the table are its title.
std::size_t title_rows(const std::vector<Row>& rows);

}  // namespace joinlab
