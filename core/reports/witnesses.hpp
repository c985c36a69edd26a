// The classes and counts with a witness for each class. A witness can name millions of ids, so its
// JSON is written straight as text.
#pragma once

#include "joinlab/analysis/analysis.hpp"
#include "joinlab/hypergraph/names.hpp"

namespace joinlab {

using TextSink = std::function<void(std::string_view)>;

/// It must not outlive its `Explanation`.
struct WrittenWitness {
  /// "join_tree".
  std::string_view kind;
  /// Each key with what writes its JSON array, in pieces.
  std::vector<std::pair<std::string_view, std::function<void(const TextSink&)>>> lists;
  /// The sentence of an obstruction, or "".
  std::string reason;
};

/// Writes "key":[…] for each list, with commas between.
void write_lists(const WrittenWitness& witness, const TextSink& write);

class Explanation {
 public:
  /// `named` must outlive it.
  explicit Explanation(const NamedHypergraph& named);

  const Analysis& analysis() const { return analysis_; }
  WrittenWitness witness(Class of);
  /// The object of `analysis_json`, with "witnesses" added.
  void write_json(const TextSink& write);

 private:
  const NamedHypergraph& named_;
  /// `graph_` is `induced` by it.
  Part former_;
  Hypergraph graph_;
  Analysis analysis_;
  /// Each is given away when it is first asked for.
  KnownWitnesses known_;
  /// As JSON, by the ids of `graph_`, so that a witness finds them close together.
  Lists<VertexId, char> vertex_names_;
  Lists<EdgeId, char> edge_names_;
};

}  // namespace joinlab
