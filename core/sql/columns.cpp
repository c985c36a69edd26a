#include "sql/columns.hpp"

#include "joinlab/text/ascii.hpp"

namespace joinlab::sql {

Columns::Shared& Columns::own() {
  if (shared_.use_count() > 1) shared_ = std::make_shared<Shared>(*shared_);
  return *shared_;
}

std::size_t Columns::find(const Name& name) const {
  const auto [first, end] = shared_->by_name.equal_range(lower_case(name.text));
  for (auto at = first; at != end; ++at) {
    if ((*this)[at->second].name.folded() == name.folded()) return at->second;
  }
  return first == end ? none : first->second;
}

std::size_t Columns::add(Column column) {
  if (size() == most_columns)
    throw Fault{column.place.start, "the table has more than 2,000 columns, which is the limit."};
  own().by_name.emplace(lower_case(column.name.text), size());
  own().all.push_back(std::move(column));
  return size() - 1;
}

void Columns::assign(std::vector<Column> columns) {
  shared_ = std::make_shared<Shared>();
  for (Column& column : columns) add(std::move(column));
}

void Columns::rename(const std::vector<Name>& names) {
  if (names.empty()) return;
  // Which of a few known columns come first is not known.
  std::vector<Column> renamed = are_complete ? shared_->all : std::vector<Column>();
  renamed.resize(std::max(renamed.size(), names.size()));
  for (std::size_t at = 0; at < names.size(); ++at) renamed[at].name = names[at];
  assign(std::move(renamed));
}

}  // namespace joinlab::sql
