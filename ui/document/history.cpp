#include "document/history.hpp"

#include <utility>

namespace joinlab::ui {
namespace {

History::Entry travel(std::vector<History::Entry>& from, std::vector<History::Entry>& to,
                      Snapshot present, std::size_t step) {
  History::Entry entry = std::move(from.back());
  from.pop_back();
  to.push_back({std::move(present), entry.change, step});
  return entry;
}

void erase_links(std::vector<History::Entry>& entries) {
  std::erase_if(entries, [](const History::Entry& entry) { return entry.change == Change::links; });
  for (History::Entry& entry : entries) entry.state.links.clear();
}

}  // namespace

std::optional<Change> History::latest_change() const {
  return can_undo() ? std::optional(earlier_.back().change) : std::nullopt;
}

bool History::has_edits() const {
  return std::any_of(earlier_.begin() + visit_depth(), earlier_.end(),
                     [](const Entry& entry) { return entry.change == Change::edit; });
}

void History::record(Entry before) {
  is_pristine_ = is_pristine_ && before.change == Change::root;
  earlier_.push_back(std::move(before));
  later_.clear();
}

History::Entry History::undo(Snapshot present, std::size_t step) {
  return travel(earlier_, later_, std::move(present), step);
}

History::Entry History::redo(Snapshot present, std::size_t step) {
  return travel(later_, earlier_, std::move(present), step);
}

void History::forget_links() {
  erase_links(later_);
  if (visit_) {
    erase_links(visit_->own_later);
    visit_->depth -=
        std::count_if(earlier_.begin(), earlier_.begin() + visit_->depth,
                      [](const Entry& entry) { return entry.change == Change::links; });
  }
  erase_links(earlier_);
}

void History::begin_visit(Snapshot present, bool is_pristine) {
  if (!visit_) {
    earlier_.push_back({std::move(present), Change::opening});
    visit_ = {earlier_.size(), std::move(later_), is_pristine_};
  }
  earlier_.resize(visit_depth());
  later_.clear();
  is_pristine_ = is_pristine;
}

Snapshot History::end_visit() {
  Visit visit = std::exchange(visit_, std::nullopt).value();
  Snapshot own = std::move(earlier_[visit.depth - 1].state);
  earlier_.resize(visit.depth - 1);
  later_ = std::move(visit.own_later);
  is_pristine_ = visit.was_pristine;
  return own;
}

const Snapshot* History::before_visit() const {
  return visit_ ? &earlier_[visit_->depth - 1].state : nullptr;
}

}  // namespace joinlab::ui
