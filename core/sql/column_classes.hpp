// Columns that are made equal, and the short names that they get as vertices.
#pragma once

#include "sql/query.hpp"

namespace joinlab::sql {

class ColumnClasses {
 public:
  void add(Slot slot);
  void unite(Slot first, Slot second);
  /// Whether uniting them would make two columns of one source equal.
  bool would_fold(Slot first, Slot second) const;

  /// Fills the hypergraph, `edges` and `vertices`. A source with no column gets the vertex
  /// `alias.*`, so that it is not left out.
  void give_to(Query& query, const std::vector<Source>& sources) const;

 private:
  std::map<Slot, std::size_t> class_of_;
  std::vector<std::set<Slot>> classes_;
};

/// The name itself if it is not yet in `taken` in any case, or else with a number. It is added.
std::string distinct_name(const std::string& name, std::set<std::string>& taken);

}  // namespace joinlab::sql
