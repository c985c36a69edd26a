// The pruning sequence as a row of places x₁, x₂, … with a cursor. A row that is too long shows the
// stretch round the cursor, and a high room has all of it in several rows.
#pragma once

#include "lessons/lesson.hpp"
#include "lessons/pictures/look.hpp"

namespace joinlab::ui {

inline constexpr View sequence_view{.id = "sequence",
                                    .title = "Pruning sequence",
                                    .hint =
                                        "Pruned from right to left, put back from left to right · "
                                        "Click an element to go to its step",
                                    .control = View::Control::steps,
                                    .is_strip = true};

struct SequenceMarks {
  /// The steps that prune and that build are numbered like this: removal i is step i + 1, and comes
  /// back as many steps after the `turn` as it went before it.
  std::size_t index;
  std::size_t turn;
};

class SequencePicture {
 public:
  /// The elements take the last of the `length` places.
  SequencePicture(const Model& model, const std::vector<SequenceElement>& elements,
                  std::size_t length);

  Scene draw(SequenceMarks marks, Vec2 room) const;

 private:
  /// Null where the pruning got stuck before it filled the place.
  const SequenceElement* element_at(std::size_t place) const;
  std::size_t cursor_at(SequenceMarks marks) const;
  /// The first place and the end of a stretch round the cursor that fits the width.
  std::pair<std::size_t, std::size_t> stretch_at(std::size_t cursor, float width) const;
  Rich role_of(const SequenceElement& element) const;
  Box chip_of(Thing thing, Level level) const;
  void add_place(Scene& scene, std::size_t place, Vec2 centre, SequenceMarks marks) const;

  const Model& model_;
  const std::vector<SequenceElement>& elements_;
  std::size_t length_;
  std::vector<float> widths_;
};

}  // namespace joinlab::ui
