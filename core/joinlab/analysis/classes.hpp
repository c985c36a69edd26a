// The classes of hypergraphs under one interface, each verdict with its witness.
#pragma once

#include <array>
#include <string_view>
#include <variant>

#include "joinlab/alpha/join_forest.hpp"
#include "joinlab/alpha/obstruction.hpp"
#include "joinlab/gamma/pruning.hpp"
#include "joinlab/interval/join_path.hpp"

namespace joinlab {

enum class Class { alpha, beta, gamma, berge, interval, hypertree };

inline constexpr std::array all_classes{Class::alpha, Class::beta,     Class::gamma,
                                        Class::berge, Class::interval, Class::hypertree};

/// "alpha".
std::string_view class_id(Class of);
/// What follows "the hypergraph is": "α-acyclic", "a hypertree".
std::string_view class_phrase(Class of);

bool is_in(const Hypergraph& graph, Class of);

/// Rows and columns with no Γ.
struct GammaFreeOrder {
  Part order;
};

/// A forest on the vertices in which each hyperedge is connected.
struct HostForest {
  std::vector<std::pair<VertexId, VertexId>> edges;
};

/// A small part that keeps a hypergraph out of a class. The header of each search gives its form.
struct Obstruction {
  enum class Kind {
    chordless_cycle,
    uncovered_clique,
    beta_cycle,
    gamma_cycle,
    berge_cycle,
    no_join_path,
    /// The first two in the dual: read "vertex" for "hyperedge", and the other way round.
    dual_chordless_cycle,
    dual_uncovered_clique,
  };
  Kind kind;
  Part part;
};

Obstruction as_obstruction(AlphaObstruction found);

/// "chordless_cycle".
std::string_view kind_id(Obstruction::Kind kind);

/// One sentence. Its two {} stand for the part's hyperedges and its vertices.
struct Reason {
  std::string_view pattern;
  bool vertices_first;
};

Reason reason_for(Obstruction::Kind kind);

/// A Berge-acyclic hypergraph gets a pruning sequence of pendants alone.
using Witness =
    std::variant<JoinForest, GammaFreeOrder, Pruning, JoinPath, HostForest, Obstruction>;

/// A yes costs as much as the test. A search for an obstruction may take many tests.
Witness witness_for(const Hypergraph& graph, Class of);

/// The same witness, without the tests that `classify` has answered.
Witness witness_given(const Hypergraph& graph, Class of,
                      const std::array<bool, all_classes.size()>& classes);

}  // namespace joinlab
