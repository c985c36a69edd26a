// A hypergraph in wasm memory, and what scripts can ask of it. core.d.ts has the types, and the
// meaning of each call.
#pragma once

#include "joinlab/formats/reading.hpp"
#include "library/typed_arrays.hpp"
#include "sql/query.hpp"

namespace joinlab::web {

class Subject {
 public:
  val read(const val& bytes, const std::string& format, bool swapped);
  val read_any(const val& bytes, const std::string& format, bool swapped, const std::string& query,
               const val& schema);
  val adopt(const val& members, const val& vertex_names, const val& edge_names);
  val generate(const std::string& shape, const val& options);

  val lists() const;
  val edge_names() const;
  val matrix() const;
  val analysis(bool with_witnesses) const;
  /// Calls `tell(analysis so far, Finding)` after each finding.
  val survey(const val& tell) const;
  val join_tree(const val& root) const;
  val bachman(bool full) const;
  val decompose(const std::string& kind);
  val semijoins(const std::string& root, bool decomposes) const;
  val answer() const;
  val width(const val& millions) const;
  val count(const std::string& result) const;
  val work(const std::string& result, const std::string& contender) const;
  val edges(const std::string& result, const std::string& algorithm, const val& receive) const;
  val write(const std::string& what, bool is_result, const val& receive) const;

 private:
  const NamedHypergraph& named() const { return reading_.hypergraph; }
  val summary() const;
  void list(const std::string& result, const std::string& algorithm, PairSink& sink) const;

  Reading reading_;
  std::shared_ptr<const sql::Query> query_;
};

}  // namespace joinlab::web
