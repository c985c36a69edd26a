#include "scene/folding.hpp"

namespace joinlab::ui {
namespace {

std::string count_text(std::size_t more) { return more == 0 ? "" : " +" + std::to_string(more); }

float shared_area(const Rect& first, const Rect& second) {
  return std::max(std::min(first.max.x, second.max.x) - std::max(first.min.x, second.min.x), 0.0F) *
         std::max(std::min(first.max.y, second.max.y) - std::max(first.min.y, second.min.y), 0.0F);
}

}  // namespace

Vec2 fold_size(const std::vector<Box>& twins) {
  Vec2 size = twins.front().size;
  for (const Box& twin : twins) {
    const TextLine& line = twin.lines.front();
    size.x = std::max(size.x, line.text.width(line.font) + 16 +
                                  text_width(count_text(twins.size() - 1), line.font));
  }
  return size;
}

Box fold_of(std::vector<Box> twins, std::size_t lead, std::size_t more) {
  Box fold = twins[lead];
  fold.key = twins.front().key;
  fold.size = fold_size(twins);
  if (more > 0) fold.lines.front().text.spans.push_back({count_text(more)});
  fold.folded = std::move(twins);
  return fold;
}

void lead_with(Box& fold, Thing thing) {
  for (const Box& twin : fold.folded) {
    if (twin.thing != thing) continue;
    fold.thing = thing;
    fold.name = twin.name;
    fold.fill = twin.fill;
    fold.stroke = twin.stroke;
    fold.lines.front().color = twin.lines.front().color;
    fold.lines.front().text.spans.front() = twin.lines.front().text.spans.front();
  }
}

std::vector<Box> callout_of(const Box& fold, const Scene& scene, const Rect& room,
                            bool must_be_clear) {
  constexpr float margin = 6;
  Vec2 cell{0, 29};
  for (const Box& twin : fold.folded) cell.x = std::max(cell.x, twin.size.x + 4);
  const auto count = static_cast<float>(fold.folded.size());
  const float columns =
      std::ceil(count / std::clamp(std::floor(room.height() / 2 / cell.y), 2.0F, 8.0F));
  const float rows = std::ceil(count / columns);
  const Vec2 size{columns * cell.x + 2 * margin, rows * cell.y + 2 * margin};

  Rect best;
  float lowest = infinity;
  // It touches the fold, so that the pointer can go from one to the other.
  const Vec2 reach = (fold.size + size) / 2 - Vec2{1, 1};
  for (const Vec2 side : {Vec2{0, 1}, {0, -1}, {1, 0}, {-1, 0}}) {
    for (const float slide : {0.0F, 0.6F, -0.6F}) {
      const Vec2 way = side + perpendicular(side) * slide;
      const Rect place = Rect::around(fold.centre + Vec2{way.x * reach.x, way.y * reach.y}, size);
      float cost = 10 * (size.x * size.y - shared_area(place, room));
      for (const Box& box : scene.boxes) {
        if (box.thing.exists() && box.key != fold.key) cost += shared_area(place, box.rect());
      }
      if (cost >= lowest - 1) continue;
      best = place;
      lowest = cost;
    }
  }
  if (must_be_clear && lowest > 1) return {};

  std::vector<Box> boxes{{.key = {Role::callout},
                          .centre = best.centre(),
                          .size = size,
                          .radius = 8,
                          .fill = palette::page,
                          .stroke = palette::line,
                          .stroke_width = 1,
                          .halo = palette::shadow.faded(0.1F)}};
  for (std::size_t at = 0; at < fold.folded.size(); ++at) {
    const float column = std::floor(static_cast<float>(at) / rows);
    const float row = static_cast<float>(at) - column * rows;
    Box twin = fold.folded[at];
    twin.key.role = Role::twin;
    // Rows of a list, so that they are not taken for further vertices.
    twin.radius = 5;
    twin.stroke = {};
    if (twin.fill == palette::paper) twin.fill = {};
    twin.size = cell - Vec2{4, 4};
    twin.centre =
        best.min + Vec2{margin + (column + 0.5F) * cell.x, margin + (row + 0.5F) * cell.y};
    boxes.push_back(std::move(twin));
  }
  return boxes;
}

}  // namespace joinlab::ui
