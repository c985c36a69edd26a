// A lesson turns the recorded events of one algorithm into steps and pictures.
#pragma once

#include <memory>

#include "lessons/step.hpp"
#include "scene/scene.hpp"

namespace joinlab::ui {

/// A lesson on one hypergraph. Every answer depends on the arguments alone, so any order of calls
/// gives the same steps.
class Run {
 public:
  virtual ~Run() = default;

  /// At least 1.
  virtual std::size_t step_count() const = 0;
  /// Ascending. The scrubber marks them.
  virtual std::vector<std::size_t> key_steps() const = 0;
  virtual Step step(std::size_t index) const = 0;
  virtual Structure built(std::size_t index) const = 0;
  /// `view` counts the lesson's own views. Not const, as it keeps layouts for the latest room.
  virtual Scene picture(std::size_t view, std::size_t index, Vec2 room) = 0;
};

/// What the user chose. The model outlives the run.
struct Setting {
  const Model& model;
  EdgeId root = none<EdgeId>;
  bool full_labels = false;
};

struct CodeLine {
  /// The lines of the paper that it stands for.
  int first;
  int last;
  int indent;
  std::string_view text;
};

struct View {
  enum class Control { none, root, labels };

  std::string_view id;
  std::string_view title;
  std::string_view hint;
  Control control = Control::none;
};

struct Lesson {
  std::string_view id;
  std::string_view title;
  std::string_view bound;
  Class needs;
  /// The id of an example that shows all of its cases.
  std::string_view example;
  std::vector<CodeLine> code;
  /// Those beside the hypergraph.
  std::vector<View> views;
  /// Requires a hypergraph of the class, with a hyperedge that is not empty.
  std::unique_ptr<Run> (*run)(const Setting&);
};

/// In teaching order.
const std::vector<Lesson>& lessons();

/// Throws std::invalid_argument with the known ids.
const Lesson& lesson_named(std::string_view id);

/// The lesson's run, or a run of one step that says why there is none.
std::unique_ptr<Run> start(const Lesson& lesson, const Setting& setting);

}  // namespace joinlab::ui
