// The columns of a table or of a query's result.
#pragma once

#include <map>

#include "sql/syntax/column.hpp"

namespace joinlab::sql {

inline constexpr std::size_t most_columns = 2000;

/// Copies share their columns until one of them changes.
class Columns {
 public:
  static constexpr std::size_t none = SIZE_MAX;

  /// Finds a name as it is quoted, or else in any case.
  std::size_t find(const Name& name) const;
  /// Throws Fault beyond `most_columns`.
  std::size_t add(Column column);
  /// As `t(a, b)` does. If there are more names than columns, they are added.
  void rename(const std::vector<Name>& names);
  /// Throws Fault beyond `most_columns`.
  void assign(std::vector<Column> columns);
  ColumnTraits& traits_to_change(std::size_t at) { return own().all[at].traits; }

  const Column& operator[](std::size_t at) const { return shared_->all[at]; }
  std::size_t size() const { return shared_->all.size(); }
  auto begin() const { return shared_->all.cbegin(); }
  auto end() const { return shared_->all.cend(); }

  /// Whether there are no others. Without a table's definition, only some are known.
  bool are_complete = false;

 private:
  struct Shared {
    std::vector<Column> all;
    std::multimap<std::string, std::size_t> by_name;
  };

  Shared& own();

  std::shared_ptr<Shared> shared_ = std::make_shared<Shared>();
};

}  // namespace joinlab::sql
