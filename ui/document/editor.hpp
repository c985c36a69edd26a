// The owner of the open document and its history. Every change to either goes through here.
#pragma once

#include <functional>
#include <memory>

#include "document/history.hpp"

namespace joinlab::ui {

class Editor {
 public:
  struct Revisions {
    /// The `Snapshot::document_id` of the open document.
    unsigned document = 0;
    /// This counts up whenever the model is replaced.
    unsigned structure = 0;
    /// This counts up with every change to the document, also if only a vertex has moved.
    unsigned places = 0;
  };

  /// The first document is pristine.
  explicit Editor(Document first = {}) { start_with(std::move(first), true); }

  const Snapshot& state() const { return state_; }
  const Document& document() const { return state_.document; }
  /// An edit replaces the model, and never changes it.
  const std::shared_ptr<const Model>& model() const { return model_; }
  const History& history() const { return history_; }
  Revisions revisions() const { return {state_.document_id, structure_, places_}; }
  std::string text() const;

  void open(Document document);
  /// Opens a document with nothing to undo.
  void start_with(Document document, bool is_pristine);
  /// `History` describes visits. Without one, `end_visit` does nothing.
  void begin_visit(Document document, bool is_pristine);
  void end_visit();

  /// These two return the reader's notices. If they throw ReadError, the document stays as it was.
  /// Typing with no other change between is one step to undo.
  std::vector<std::string> type(std::string_view text);
  /// Reads the text in another way, which holds until a new text replaces it.
  std::vector<std::string> reread(Interpretation as, std::string_view text);
  /// If `change` throws, the document stays as it was.
  void edit(const std::function<void(Document&)>& change);

  /// A drag is one step to undo, up to `end_move`. It starts from these places, or with the first
  /// `move` from the document's.
  void start_move(IdMap<VertexId, Vec2> places);
  void move(const std::vector<VertexId>& vertices, Vec2 offset_from_start);
  void end_move();
  bool is_moving() const { return ongoing_ == Ongoing::moving; }

  /// Undo returns to `step`, at which the lesson stands before the change.
  void set_root(std::string name, std::size_t step);
  /// A change of the hypergraph removes the links.
  void set_links(Script links);
  /// Sets a root and links that came with a file or a lesson, and so are no step to undo.
  void preset(std::string root, Script links);
  void forget_links();

  /// These two take the lesson's step. After a change of root, they return the step to go to.
  std::optional<std::size_t> undo(std::size_t step = 0);
  std::optional<std::size_t> redo(std::size_t step = 0);
  /// Takes back the latest change, which cannot be redone then.
  void retract();

 private:
  enum class Ongoing { nothing, typing, moving };

  std::vector<std::string> take_text(std::string_view text,
                                     const std::optional<Interpretation>& as);
  void record(Change change, std::size_t step = 0);
  void take_edit(Document document);
  void take_state(Snapshot state);
  std::optional<std::size_t> take_entry(History::Entry entry);
  void settle_places();

  Snapshot state_;
  History history_{true};
  std::shared_ptr<const Model> model_;
  unsigned openings_ = 0;
  unsigned structure_ = 0;
  unsigned places_ = 0;
  Ongoing ongoing_ = Ongoing::nothing;
  IdMap<VertexId, Vec2> move_start_;
};

}  // namespace joinlab::ui
