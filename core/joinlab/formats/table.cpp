#include "joinlab/formats/table.hpp"

#include <algorithm>

#include "joinlab/formats/checks/checks.hpp"
#include "joinlab/formats/files/files.hpp"
#include "joinlab/formats/files/list.hpp"
#include "joinlab/formats/tables/tables.hpp"
#include "joinlab/formats/typed/typed.hpp"
#include "joinlab/formats/writers/writers.hpp"

namespace joinlab {
namespace {

/// Fits a reader that wants less than the source and the flag into a row.
template <auto read>
Reading reader(const Source& source, bool swapped) {
  if constexpr (std::is_same_v<decltype(read), Reading (*)(std::string_view)>) {
    return read(source.text());
  } else if constexpr (std::is_same_v<decltype(read), Reading (*)(std::string_view, bool)>) {
    return read(source.text(), swapped);
  } else {
    return read(source);
  }
}

template <bool (*has_header)(std::string_view)>
Guess by_header(const Source& source) {
  return sure_if(has_header(source.text()));
}

/// Letters are another format's words, taken apart: see `prefer_letters`.
Guess by_check(const Source& /*source*/) { return {}; }

/// See `read_source`.
Reading leave_to_parser(const Source& /*source*/) { return {.format = Format::sql}; }

constexpr std::array list_checks{prefer_letters,  check_words, check_columns, check_first_line,
                                 check_spellings, check_graph, check_shape};
constexpr std::array typed_checks{prefer_letters, check_words, check_spellings, check_graph,
                                  check_shape};
constexpr std::array table_checks{check_spellings, check_graph, check_shape};
constexpr std::array name_checks{check_spellings};
constexpr std::array hif_checks{check_case};
constexpr std::span<const Check> no_checks;

constexpr std::array<FormatRow, 21> format_rows{{
    {Format::graphml, "graphml", "GraphML", "a graph in GraphML", by_header<looks_like_graphml>,
     reader<read_graphml>, no_checks, true},
    {Format::dot, "dot", "DOT", "a graph in DOT", by_header<looks_like_dot>, reader<read_dot>,
     no_checks, true},
    {Format::gr, "gr", "PACE graph (.gr)", "a PACE graph", by_header<looks_like_gr>,
     reader<read_gr>},
    {Format::dimacs, "dimacs", "DIMACS graph", "a DIMACS graph", by_header<looks_like_dimacs>,
     reader<read_dimacs>},
    {Format::hif, "hif", "HIF", "HIF", guess_hif, reader<read_hif>, hif_checks, false,
     write_bare_hif, "With the fields that the file has", "hif.json"},
    {Format::sql, "sql", "SQL", "SQL", by_header<looks_like_sql>, reader<leave_to_parser>},
    {Format::td, "td", "Tree decomposition (.td)", "the bags of a decomposition",
     by_header<looks_like_td>, reader<read_td>, no_checks, false, write_td,
     "Numbered, with a join tree", "td"},
    {Format::pace, "pace", "PACE", "a PACE file", by_header<looks_like_pace>, reader<read_pace>,
     no_checks, false, write_pace, "Numbered", "hgr"},
    {Format::cnf, "cnf", "DIMACS CNF", "clauses", by_header<looks_like_cnf>, reader<read_cnf>},
    {Format::matrix_market, "matrix-market", "MatrixMarket", "a sparse matrix",
     by_header<looks_like_matrix_market>, reader<read_matrix_market>, no_checks, true},
    {Format::list, "list", "List", "a list", guess_list, reader<read_list>, list_checks, false,
     write_as_list, "The hypergraph, a hyperedge on each line", "txt"},
    {Format::einsum, "einsum", "einsum", "tensors", guess_einsum, reader<read_einsum>},
    {Format::edges, "edges", "Edge list", "a graph’s edges", guess_edges, reader<read_edges>,
     name_checks},
    {Format::named_list, "named-list", "Named list", "names with their lists", guess_named_list,
     reader<read_named_list>, table_checks},
    {Format::matrix, "matrix", "Matrix", "a matrix", guess_matrix, read_matrix, name_checks, true},
    {Format::json, "json", "JSON lists", "JSON", guess_json, reader<read_json>, table_checks, false,
     write_json, "Each hyperedge's name with its vertices", "json"},
    {Format::incidence, "incidence", "Incidence table (CSV)", "an incidence table", guess_incidence,
     read_incidence, table_checks, true, write_incidence, "A row for each vertex of each hyperedge",
     "csv"},
    {Format::hmetis, "hmetis", "hMETIS", "an hMETIS file", guess_hmetis, reader<read_hmetis>,
     no_checks, false, write_hmetis, "Numbered", "hgr"},
    {Format::letters, "letters", "Letters", "letters", by_check, reader<read_letters>},
    {Format::hyperbench, "hyperbench", "HyperBench", "a schema", guess_hyperbench,
     reader<read_sets>, typed_checks, false, write_hyperbench, "The hypergraph as atoms", "hg"},
    {Format::sets, "sets", "Sets", "sets", guess_sets, reader<read_sets>, typed_checks},
}};

}  // namespace

std::span<const FormatRow> format_table() { return format_rows; }

const FormatRow& row_of(Format format) {
  return *std::find_if(format_rows.begin(), format_rows.end(),
                       [&](const FormatRow& row) { return row.format == format; });
}

std::string format_names() {
  std::string names;
  for (std::size_t at = 0; at < format_rows.size(); ++at)
    names.append(at == 0 ? "" : ", ").append(row_of(static_cast<Format>(at)).name);
  return names;
}

}  // namespace joinlab
