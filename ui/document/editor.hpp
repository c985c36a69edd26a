// The open document with its history. Every change to it goes through here.
#pragma once

#include <functional>
#include <memory>
#include <utility>

#include "editor/document.hpp"
#include "joinlab/formats/reading.hpp"

namespace joinlab::ui {

class Editor {
 public:
  /// Each counts up when its kind of change, or one listed before it, happens.
  struct Revisions {
    unsigned opened = 0;
    unsigned structure = 0;
    unsigned places = 0;
  };

  Editor();

  const Document& document() const { return document_; }
  /// Replaced, never changed, by an edit.
  const std::shared_ptr<const Model>& model() const { return model_; }
  const Revisions& revisions() const { return revisions_; }
  std::string text() const;

  /// What the reader had to decide.
  struct Remarks {
    std::vector<std::string> notices;
    std::optional<Interpretation> other;
    /// Where the lesson stood when a saved file was written.
    std::map<std::string, std::string> settings;
  };

  /// These three throw ReadError, and then change nothing.
  Remarks open(std::string_view bytes, const std::optional<Interpretation>& as = {});
  /// Typing with no other change between is one step to undo.
  Remarks type(std::string_view text);
  /// Reads the text in another way. That holds while it is edited, until a new text replaces it.
  Remarks reread(Interpretation as);

  /// Without places, it is laid out.
  void open(const NamedHypergraph& named, const std::optional<IdMap<VertexId, Vec2>>& places = {});

  void open(Document document);
  /// If `change` throws, the document stays as it was.
  void edit(const std::function<void(Document&)>& change);
  void arrange();
  /// A drag is one step to undo, up to `end_move`. It starts from these places, or with the first
  /// `move` from the document's.
  void start_move(IdMap<VertexId, Vec2> places);
  void move(const std::vector<VertexId>& vertices, Vec2 offset_from_start);
  void end_move() {
    if (std::exchange(ongoing_, Ongoing::nothing) == Ongoing::moving) ++revisions_.places;
  }
  /// As if the drag had never begun.
  void cancel_move();
  bool is_moving() const { return ongoing_ == Ongoing::moving; }

  /// How many steps there are to undo.
  std::size_t depth() const { return earlier_.size(); }
  bool can_undo() const { return !earlier_.empty(); }
  bool can_redo() const { return !later_.empty(); }
  void undo() { travel(earlier_, later_); }
  void redo() { travel(later_, earlier_); }
  void forget_history();
  void forget_redo() { later_.clear(); }

 private:
  enum class Ongoing { nothing, typing, moving };

  struct Past {
    Document document;
    /// Whether another document was opened between it and its neighbour towards the present.
    bool across_opening;
  };

  Remarks take_text(std::string_view text, const std::optional<Interpretation>& as);
  void record(Ongoing kind, bool opens = false);
  void adopt(Document document);
  void travel(std::vector<Past>& from, std::vector<Past>& to);

  Document document_;
  std::shared_ptr<const Model> model_;
  Revisions revisions_;
  std::vector<Past> earlier_;
  std::vector<Past> later_;
  Ongoing ongoing_ = Ongoing::nothing;
  IdMap<VertexId, Vec2> move_start_;
};

}  // namespace joinlab::ui
