#include "joinlab/formats/table.hpp"

#include <algorithm>

#include "joinlab/formats/cnf.hpp"
#include "joinlab/formats/counted.hpp"
#include "joinlab/formats/dot.hpp"
#include "joinlab/formats/edges.hpp"
#include "joinlab/formats/einsum.hpp"
#include "joinlab/formats/graphml.hpp"
#include "joinlab/formats/hyperbench.hpp"
#include "joinlab/formats/json.hpp"
#include "joinlab/formats/letters.hpp"
#include "joinlab/formats/list.hpp"
#include "joinlab/formats/matrix_market.hpp"
#include "joinlab/formats/notation/sets.hpp"
#include "joinlab/formats/numbered_graph.hpp"
#include "joinlab/formats/sql.hpp"
#include "joinlab/formats/tables.hpp"
#include "joinlab/formats/td.hpp"
#include "joinlab/formats/writers.hpp"

namespace joinlab {
namespace {

template <Reading (*read)(std::string_view)>
Reading one_way(std::string_view text, bool /*swapped*/) {
  return read(text);
}

template <bool (*looks_like)(std::string_view)>
Guess by_header(const Sample& sample) {
  return sure_if(looks_like(sample.text));
}

Guess with_json_row(const Sample& /*sample*/) { return {}; }

constexpr std::array<FormatRow, 21> format_rows{{
    {Format::graphml, "graphml", "GraphML", "a graph in GraphML", guess_graphml, nullptr,
     read_graphml, true},
    {Format::dot, "dot", "DOT", "a graph in DOT", guess_dot, nullptr, read_dot, true},
    {Format::gr, "gr", "PACE graph (.gr)", "a PACE graph", by_header<looks_like_gr>, nullptr,
     one_way<read_gr>},
    {Format::dimacs, "dimacs", "DIMACS graph", "a DIMACS graph", by_header<looks_like_dimacs>,
     nullptr, one_way<read_dimacs>},
    {Format::sql, "sql", "SQL", "SQL", guess_sql, nullptr, one_way<refuse_sql>},
    {Format::td, "td", "Tree decomposition (.td)", "the bags of a decomposition",
     by_header<looks_like_td>, nullptr, one_way<read_td>, false, write_td,
     "Numbered, with a join tree", "td"},
    {Format::pace, "pace", "PACE", "a PACE file", by_header<looks_like_pace>, nullptr,
     one_way<read_pace>, false, write_pace, "Numbered", "hgr"},
    {Format::cnf, "cnf", "DIMACS CNF", "clauses", guess_cnf, nullptr, one_way<read_cnf>},
    {Format::matrix_market, "matrix-market", "MatrixMarket", "a sparse matrix", guess_matrix_market,
     nullptr, read_matrix_market, true},
    {Format::einsum, "einsum", "einsum", "tensors", guess_einsum, nullptr, one_way<read_einsum>},
    {Format::edges, "edges", "Edge list", "a graph’s edges", guess_edges, nullptr,
     one_way<read_edges>},
    {Format::named_list, "named-list", "Named list", "names with their lists", guess_named_list,
     nullptr, one_way<read_named_list>},
    {Format::matrix, "matrix", "Matrix", "a matrix", guess_matrix, nullptr, read_matrix, true},
    {Format::json, "json", "JSON lists", "JSON", guess_json, read_any_json, one_way<read_json>,
     false, write_json, "Each hyperedge's name with its vertices", "json"},
    {Format::hif, "hif", "HIF", "HIF", with_json_row, nullptr, one_way<read_hif>, false,
     write_bare_hif, "With the fields that the file has", "hif.json"},
    {Format::incidence, "incidence", "Incidence table (CSV)", "an incidence table", guess_incidence,
     nullptr, read_incidence, true, write_incidence, "A row for each vertex of each hyperedge",
     "csv"},
    {Format::hmetis, "hmetis", "hMETIS", "an hMETIS file", guess_hmetis, nullptr,
     one_way<read_hmetis>, false, write_hmetis, "Numbered", "hgr"},
    {Format::letters, "letters", "Letters", "letters", guess_letters, nullptr,
     one_way<read_letters>},
    {Format::hyperbench, "hyperbench", "HyperBench", "atoms", guess_hyperbench, nullptr,
     one_way<read_hyperbench>, false, write_hyperbench, "The hypergraph as atoms", "hg"},
    {Format::sets, "sets", "Sets", "sets", guess_sets, nullptr, one_way<read_sets>},
    {Format::list, "list", "List", "a list", guess_list, nullptr, one_way<read_list>, false,
     write_as_list, "The hypergraph, a hyperedge on each line", "txt"},
}};

}  // namespace

std::span<const FormatRow> format_table() { return format_rows; }

const FormatRow& row_of(Format format) {
  return *std::find_if(format_rows.begin(), format_rows.end(),
                       [&](const FormatRow& row) { return row.format == format; });
}

std::string format_names() {
  std::string names;
  for (auto row = format_rows.rbegin(); row != format_rows.rend(); ++row)
    names.append(names.empty() ? "" : ", ").append(row->name);
  return names;
}

}  // namespace joinlab
