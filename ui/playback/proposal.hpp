// A change that would bring the document into a class, shown before it is made.
#pragma once

#include "joinlab/analysis/repair.hpp"
#include "lessons/lesson.hpp"
#include "playback/document_picture.hpp"

namespace joinlab::ui {

/// New hyperedges are named B1, B2, …
void apply_repair(Document& document, const Repair& repair);

/// A sentence such as "Take c out of A.", which names the first few changes.
Rich repair_in_words(const Model& model, const Repair& repair);

/// A proposal stands in for a lesson's run. Its one picture is the document after the change.
class Proposal final : public Run {
 public:
  /// The model is that of `before`, whose vertices stand where the user sees them.
  Proposal(const Model& model, const Document& before, Repair repair, Class of, Style style);

  const Repair& repair() const { return repair_; }

  std::size_t step_count() const override { return 1; }
  std::vector<std::size_t> key_steps() const override { return {}; }
  Step step(std::size_t /*index*/) const override { return step_; }
  Structure built(std::size_t /*index*/) const override { return {}; }
  Scene picture(std::size_t view, std::size_t index, Vec2 room) override;

 private:
  Repair repair_;
  Style style_;
  Step step_;
  Editor after_;
  DocumentPicture picture_;
};

}  // namespace joinlab::ui
