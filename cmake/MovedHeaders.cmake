# The headers that release 0.1 installed still lead to what they declared, or
# to what took its place. Each entry is a header, followed by the old names that forward to it.
# The old names are relative to joinlab/formats, where most of them were.

set(moved_headers
    "text/utf8: utf8 compose unicode_data"
    "text/decode: decode"
    "text/scanner: scanner"
    "text/csv: rows"
    "text/json_string: json_string"
    "text/json_text: json_text json_tokens"
    "formats/source: sample"
    "formats/files/files: cnf counted dot dot_tokens graphml hif_reader json matrix_market numbered_graph sql td"
    "formats/files/list: list"
    "formats/files/numbers: numbers"
    "formats/files/sql_surroundings: sql_surroundings"
    "formats/tables/tables: tables bit_rows"
    "formats/tables/headings: headings"
    "formats/typed/typed: edges einsum hyperbench letters notation/atoms notation/clauses notation/links"
    "formats/typed/typed: notation/one_line notation/set_values notation/sets notation/titles"
    "formats/typed/notation: notation/tokens notation/latex notation/shorthand wide_signs"
    "formats/checks/checks: doubts foreign name_doubts"
    "formats/writers/analysis_writer: analysis_writer"
    "formats/writers/graph_writer: graph_writer"
    "formats/writers/hif_writer: hif_writer"
    "formats/writers/writers: writers"
    "fast/dense_union_join: ../alpha/dense_union_join"
    "fast/dense_subsets: ../subsets/dense_subsets"
    "fast/sifted_subsets: ../subsets/sifted_subsets"
    "fast/row_tests: ../subsets/row_tests"
    "hypergraph/pool: ../beta/pool"
    "beta/cycles: ../gamma/gamma_cycle")

set(forwarding ${PROJECT_BINARY_DIR}/forwarding)
foreach(entry IN LISTS moved_headers)
  string(REGEX MATCHALL "[^: ]+" names "${entry}")
  list(POP_FRONT names header)
  foreach(name IN LISTS names)
    file(CONFIGURE OUTPUT ${forwarding}/joinlab/formats/${name}.hpp
         CONTENT "// This header has moved.\n#pragma once\n\n#include \"joinlab/${header}.hpp\"\n")
  endforeach()
endforeach()
target_include_directories(joinlab INTERFACE $<BUILD_INTERFACE:${forwarding}>)
