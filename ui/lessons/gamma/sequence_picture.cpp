#include "lessons/gamma/sequence_picture.hpp"

#include <numeric>

#include "lessons/pruning_sequence.hpp"

namespace joinlab::ui {
namespace {

constexpr float place_height = 56;
constexpr float sequence_row_height = 64;
constexpr Font number_font{18};
constexpr float more_width = 44;
/// The row may be drawn this much smaller than it is laid out, and is still legible.
constexpr float least_row_zoom = 0.86F;

/// The step at which the element goes, or in the second half of the lesson comes back.
std::size_t step_of(const SequenceElement& element, SequenceMarks marks) {
  return marks.index < marks.turn ? element.removal + 1 : 2 * marks.turn - element.removal - 1;
}

Box bare_note(std::size_t place, std::uint32_t part, Rich text, Color color) {
  Box box = note(static_cast<std::uint32_t>(place), std::move(text), color);
  box.key.second = part;
  box.fill = {};
  box.size.x -= 8;
  return box;
}

}  // namespace

SequencePicture::SequencePicture(const Model& model, const std::vector<SequenceElement>& elements,
                                 std::size_t length)
    : model_(model), elements_(elements), length_(length) {
  for (std::size_t place = 0; place < length; ++place) {
    float& width = widths_.emplace_back(76);
    const SequenceElement* element = element_at(place);
    if (element == nullptr) continue;
    width = std::max({width, role_of(*element).width({14, true}) + 12,
                      text_width(element_name(place + 1), number_font) +
                          chip_of(element->thing, Level::normal).size.x + 22});
  }
}

const SequenceElement* SequencePicture::element_at(std::size_t place) const {
  const std::size_t unfilled = length_ - elements_.size();
  return place < unfilled ? nullptr : &elements_[place - unfilled];
}

std::size_t SequencePicture::cursor_at(SequenceMarks marks) const {
  const std::size_t first_filled = length_ - elements_.size();
  for (std::size_t place = first_filled; place < length_; ++place) {
    if (step_of(*element_at(place), marks) == marks.index) return place;
  }
  const bool has_pruned_all = marks.index > 0 && marks.index <= marks.turn;
  return has_pruned_all ? std::min(first_filled, length_ - 1) : length_ - 1;
}

std::pair<std::size_t, std::size_t> SequencePicture::stretch_at(std::size_t cursor,
                                                                float width) const {
  std::size_t first = cursor;
  std::size_t end = cursor + 1;
  width -= widths_[cursor];
  for (bool has_grown = true; std::exchange(has_grown, false);) {
    if (end < length_ && widths_[end] <= width) {
      width -= widths_[end++];
      has_grown = true;
    }
    if (first > 0 && widths_[first - 1] <= width) {
      width -= widths_[--first];
      has_grown = true;
    }
  }
  return {first, end};
}

Rich SequencePicture::role_of(const SequenceElement& element) const {
  if (element.role == SequenceElement::Role::start) return "start";
  return say(element.role == SequenceElement::Role::twin ? "twin of {}" : "pendant of {}",
             Rich(Span{model_.label(element.of), element.of}));
}

Box SequencePicture::chip_of(Thing thing, Level level) const {
  return thing.is_vertex() ? vertex_box(model_, thing.vertex(), level)
                           : edge_chip(model_, thing.edge(), level);
}

void SequencePicture::add_place(Scene& scene, std::size_t place, Vec2 centre,
                                SequenceMarks marks) const {
  const SequenceElement* element = element_at(place);
  const bool is_filled = element != nullptr && element->removal < marks.index;
  const std::size_t step = is_filled ? step_of(*element, marks) : 0;
  const Level level = !is_filled || step < marks.index ? Level::normal
                      : step == marks.index            ? Level::strong
                                                       : Level::quiet;
  const Color color = level == Level::strong ? palette::accent : palette::muted;
  Box ground{.key = {Role::cell, static_cast<std::uint32_t>(place) + 2},
             .centre = centre,
             .size = {widths_[place] - 2, place_height},
             .fill = {}};
  if (is_filled) ground.step = step;
  if (level == Level::strong) {
    // The cursor glides from place to place. At a start it covers two.
    const bool is_second =
        element->role == SequenceElement::Role::start && element->thing.is_edge();
    ground.key.first = is_second ? 1 : 0;
    ground.fill = palette::accent_wash;
  }
  scene.boxes.insert(level == Level::strong ? scene.boxes.begin() : scene.boxes.end(), ground);

  Box number = bare_note(place, 1, element_name(place + 1), color);
  number.lines.front().font = number_font;
  number.fit_text({}, {});
  Box chip = is_filled ? chip_of(element->thing, level)
                       : Box{.key = {Role::ghost, static_cast<std::uint32_t>(place)},
                             .size = {25, 25},
                             .stroke = palette::border};
  number.centre = centre + Vec2{-chip.size.x / 2 - 3, -9};
  chip.centre = centre + Vec2{number.size.x / 2 + 3, -10};
  scene.boxes.push_back(std::move(number));
  add_box(scene, std::move(chip), level);
  if (!is_filled) return;
  Box role = bare_note(place, 2, role_of(*element), color);
  role.lines.front().font.bold = level == Level::strong;
  role.centre = centre + Vec2{0, 17};
  role.is_spoiler = level == Level::quiet;
  role.opacity = level == Level::quiet ? 0.7F : 1;
  scene.boxes.push_back(std::move(role));
}

Scene SequencePicture::draw(SequenceMarks marks, Vec2 room) const {
  const float width = room.x / least_row_zoom;
  const bool is_whole = room.y >= 2 * sequence_row_height ||
                        std::accumulate(widths_.begin(), widths_.end(), 0.0F) <= width;
  const auto [first, end] = is_whole ? std::pair<std::size_t, std::size_t>(0, length_)
                                     : stretch_at(cursor_at(marks), width - 2 * more_width);
  Scene scene;
  Vec2 pen;
  for (std::size_t place = first; place < end; ++place) {
    if (pen.x > 0 && pen.x + widths_[place] > width + 1) pen = {0, pen.y + sequence_row_height};
    add_place(scene, place, pen + Vec2{widths_[place] / 2, 0}, marks);
    pen.x += widths_[place];
  }
  if (is_whole) return scene;

  // Stretches differ in length, and the names are to keep their size.
  scene.reserved =
      Rect::around({pen.x / 2, 0}, {std::max(width, pen.x + 2 * more_width), place_height});
  const auto add_more = [&](std::uint32_t side, const char* arrow, std::size_t count,
                            std::size_t next, Vec2 centre) {
    if (count == 0) return;
    Box more = bare_note(side, 3, arrow, palette::muted);
    more.lines.push_back({count, {14}, palette::muted});
    more.size = {more_width - 4, place_height};
    more.centre = centre;
    const SequenceElement* element = element_at(next);
    if (element != nullptr) more.step = step_of(*element, marks);
    scene.boxes.push_back(std::move(more));
  };
  add_more(0, "←", first, first - std::min<std::size_t>(first, 1), {-more_width / 2, 0});
  add_more(1, "→", length_ - end, std::min(end, length_ - 1), {pen.x + more_width / 2, 0});
  return scene;
}

}  // namespace joinlab::ui
