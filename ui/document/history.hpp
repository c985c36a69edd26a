// The one history of all that can be undone: openings, edits, changes of root and links.
#pragma once

#include "document/document.hpp"
#include "lessons/question.hpp"

namespace joinlab::ui {

/// All that undo brings back.
struct Snapshot {
  Document document;
  /// Each opening gives a new id, and edits keep it.
  unsigned document_id = 0;
  /// The name of the hyperedge that the user has made the root, or "".
  std::string root;
  /// The links that a student has made in a challenge, or the numbers that they have set in a
  /// lesson.
  Script links;
};

enum class Change { opening, edit, root, links };

class History {
 public:
  /// The state on the far side of a change, as seen from the present.
  struct Entry {
    Snapshot state;
    Change change;
    /// A change of root starts the lesson again, so its entry has the step to return to.
    std::size_t step = 0;
  };

  /// A pristine document came with its lesson. It stays pristine until any change but one of root.
  explicit History(bool is_pristine) : is_pristine_(is_pristine) {}

  bool is_pristine() const { return is_pristine_; }
  bool can_undo() const { return earlier_.size() > visit_depth(); }
  bool can_redo() const { return !later_.empty(); }
  /// The change that undo would take back.
  std::optional<Change> latest_change() const;
  /// Whether undo can reach an edit.
  bool has_edits() const;

  void record(Entry before);
  /// These two take the present and its step, and require `can_undo` or `can_redo`.
  Entry undo(Snapshot present, std::size_t step);
  Entry redo(Snapshot present, std::size_t step);
  void forget_redo() { later_.clear(); }
  /// Removes all links, as if none had been made.
  void forget_links();

  /// A visit shows a document that is not the user's own, and undo stops at its start. A visit that
  /// begins within another replaces it.
  void begin_visit(Snapshot present, bool is_pristine);
  /// Forgets the visit, and returns the state before it. Requires a visit.
  Snapshot end_visit();
  /// The state that `end_visit` would return, or null outside a visit.
  const Snapshot* before_visit() const;

 private:
  struct Visit {
    /// The entry just below this depth has the user's own document.
    std::size_t depth;
    std::vector<Entry> own_later;
    bool was_pristine;
  };

  std::size_t visit_depth() const { return visit_ ? visit_->depth : 0; }

  std::vector<Entry> earlier_;
  std::vector<Entry> later_;
  std::optional<Visit> visit_;
  bool is_pristine_;
};

}  // namespace joinlab::ui
