// Where each picture's card is just now. The arrangement changes only between the parts of a
// lesson or at the user's wish, and then the cards glide.
#pragma once

#include <set>

#include "stage/arrangement.hpp"
#include "stage/stage_parts.hpp"
#include "widgets/frame.hpp"

namespace joinlab::ui {

struct Slot {
  View view;
  Rect card;
  /// The picture is laid out for a card of this size. The two differ on the way there, and for a
  /// thumbnail.
  Vec2 settled_size;
  bool is_thumbnail = false;
  bool is_gliding = false;
};

class StageLayout {
 public:
  explicit StageLayout(const StageParts& parts) : parts_(parts) {}

  /// The id of the view that has the others' room as well.
  std::string_view enlarged;
  /// The pinned view is never a thumbnail, in any lesson that has it, and gets its room first.
  std::string_view pinned;

  /// Brings a thumbnail back for as long as the lesson and the document stay. Where only one
  /// picture is shown, it is that one until the step changes.
  void recall(std::string_view view);
  /// Recalls all views that are large now.
  void keep_large_ones();
  void toggle_pin(std::string_view view);
  /// For this pass, the cards change their size at once, and their pictures keep their layout.
  void hold_layouts() { is_dragging_ = true; }
  /// The view to show where there is room for only one.
  std::string_view single();

  std::vector<Slot> slots(Frame& frame, Rect area, float gap);
  /// The dividers stand between the large cards of the latest slots.
  void dividers(Frame& frame, const std::vector<Slot>& slots, float gap);

 private:
  /// All that an arrangement depends on, but for the user's dividers.
  struct Part {
    unsigned fit_revision = 0;
    Vec2 area;
    bool is_on_stage = false;
    bool is_refused = false;
    std::vector<std::string_view> views;
    Step::Titles titles;
    std::array<std::string_view, 2> idle;
    std::string_view pinned;
    /// A strip counts as one of the two pictures that stay large.
    std::size_t least_large = 2;

    bool operator==(const Part&) const = default;
  };
  /// The user's choice of the single picture, with the step and the model that it holds for.
  struct Choice {
    std::string_view view;
    std::size_t step = 0;
    unsigned structure = 0;
  };
  /// The large views, and whether they stand side by side.
  using LargeViews = std::pair<std::vector<std::string_view>, bool>;

  void forget_if_new();
  Part part_of(const Frame& frame, const std::vector<View>& views, const Rect& area,
               bool has_strip) const;
  const Arrangement& arrangement_for(const Part& part, const Frame& frame,
                                     const std::vector<View>& views, float gap);
  /// The cards of the pictures that share the area.
  std::vector<Slot> shared_slots(const Frame& frame, const std::vector<View>& views,
                                 const Rect& area, float gap, bool has_strip);
  void glide(Frame& frame, std::vector<Slot>& slots, bool jumps);

  const StageParts& parts_;
  const Lesson* lesson_ = nullptr;
  unsigned opened_ = 0;
  std::set<std::string_view> recalled_;
  Choice chosen_;

  /// The arrangements of the parts that have been shown since the pictures last changed.
  std::vector<std::pair<Part, Arrangement>> arrangements_;
  std::map<LargeViews, std::vector<float>> dragged_shares_;
  LargeViews large_views_;
  Arrangement current_;
  bool is_dragging_ = false;

  std::vector<Slot> origin_;
  std::vector<Slot> target_;
  std::vector<Slot> latest_;
  double start_ = -1;
  Vec2 screen_;
};

}  // namespace joinlab::ui
