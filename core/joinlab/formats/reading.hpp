// What every reader gives, and how it fails.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include "joinlab/formats/annotations.hpp"
#include "joinlab/formats/rule.hpp"
#include "joinlab/hypergraph/names.hpp"
#include "joinlab/text/scanner.hpp"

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

/// A longer text is not edited through its drawing, so its readers note no places.
inline constexpr std::size_t longest_placed_text = 1 << 16;

/// Where a name stands in the text.
struct NameSpans {
  /// With its quotes. It is empty for a hyperedge that has no name there.
  TextSpan name;
  /// With all that belongs to it: an attribute's type, or a hyperedge's vertices. It is empty if
  /// it cannot be cut out of the text.
  TextSpan whole;
};

/// With no vertex, it is the hyperedge itself. With no hyperedge, it is a vertex that stands
/// outside all of them, as in the head of a rule.
struct NamePlace : NameSpans {
  EdgeId edge = none<EdgeId>;
  VertexId vertex = none<VertexId>;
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
  /// The vertices of a hyperedge come in the order of the text.
  std::vector<NamePlace> places;
  std::optional<Rule> rule;

  /// Only the first other reading gets a button.
  void offer(std::string_view notice, std::optional<Interpretation> as = std::nullopt) {
    notices.emplace_back(notice);
    if (!other) other = std::move(as);
  }
};

/// No grammar accounts for all of the text. Asked for by name, a format may still take it.
class NoFormatFits : public ReadError {
 public:
  /// `what()` ends with this.
  static constexpr std::string_view advice =
      "JoinLab reads lists (“R: a, b” on each line), sets (“{a, b}, {b, c}”), schemas and rules "
      "(“R(a, b), S(b, c)”), SQL, tables, and files such as HIF, GraphML and DOT.";

  explicit NoFormatFits(const ReadError& misfit)
      : ReadError(misfit.line(), misfit.column(),
                  std::string(misfit.cause()).append(" ").append(advice)) {}
};

/// Reading SQL takes a parser, which the plain library does without.
class IsSql : public ReadError {
 public:
  IsSql()
      : ReadError(
            1, 1,
            "this is SQL. The command, the page and the npm package read up to 32 MB of it.") {}
};

}  // namespace joinlab
