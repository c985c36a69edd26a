#include "lessons/pictures/look.hpp"

#include "scene/skeleton.hpp"

namespace joinlab::ui {
namespace {

constexpr Font vertex_font{15, true};

Color paled(Color color, float share) { return mix(color, palette::paper, share); }

}  // namespace

Color signal_of(Level level) {
  if (level == Level::strong) return palette::accent;
  if (level == Level::second) return palette::second;
  return level == Level::alarm ? palette::alarm : Color{};
}

Vec2 vertex_size(std::string_view label) {
  const float width = text_width(label, vertex_font);
  return {width <= 20 ? 2 * vertex_radius : width + 16, 2 * vertex_radius};
}

Box vertex_box(const Model& model, VertexId vertex, Level level) {
  Box box{.key = {Role::vertex, raw(vertex)},
          .size = vertex_size(model.label(vertex)),
          .radius = vertex_radius,
          .stroke = palette::ink,
          .lines = {{model.label(vertex), vertex_font}},
          .thing = vertex,
          .name = model.name(vertex)};
  Color& text = box.lines.front().color;
  if (is_lit(level)) {
    box.fill = box.stroke = signal_of(level);
    text = palette::paper;
  } else if (level == Level::quiet) {
    box.stroke = palette::line;
    text = palette::muted;
  } else if (level == Level::gone) {
    box.stroke = palette::border;
    text = palette::faint;
  }
  return box;
}

Box edge_chip(const Model& model, EdgeId edge, Level level) {
  const float paleness = level == Level::gone ? 0.88F : level == Level::quiet ? 0.55F : 0;
  const Color fill = paled(model.color(edge), paleness);
  const Color text = level == Level::gone ? palette::faint : palette::text_on(fill);
  Box box{.key = {Role::hyperedge, raw(edge)},
          .radius = 7,
          .fill = fill,
          .halo = signal_of(level).faded(0.4F),
          .lines = {{model.label(edge), {14, true}, text}},
          .thing = edge,
          .name = model.name(edge)};
  box.fit_text({7, 2}, {25, 25});
  return box;
}

Box card(ItemKey key, Color border, Level level) {
  Box box{.key = key, .radius = 9, .stroke = border, .stroke_width = 2};
  if (is_lit(level)) {
    box.stroke_width = 3;
    box.fill = level == Level::second  ? palette::second_wash
               : level == Level::alarm ? palette::alarm_wash
                                       : palette::accent_wash;
  } else if (level == Level::quiet) {
    box.stroke = paled(border, 0.4F);
    box.stroke_width = 1.5F;
  } else if (level == Level::gone) {
    box.opacity = 0.16F;
  }
  return box;
}

Box badge_on(const Box& box, const std::string& text, Color color) {
  Box badge{.key = {Role::badge, box.key.first},
            .radius = 10,
            .fill = color,
            .lines = {{text, {13, true}, palette::paper}}};
  badge.fit_text({4, 0}, {20, 20});
  badge.centre = box.rect().min + Vec2{11 - badge.size.x / 2, -2};
  return badge;
}

Box note(std::uint32_t id, Rich text, Color color) {
  Box box{.key = {Role::note, id},
          .radius = 5,
          .fill = palette::paper.faded(0.9F),
          .lines = {{std::move(text), {14}, color}}};
  box.fit_text({4, 1}, {});
  return box;
}

Box text_at(ItemKey key, Vec2 start, TextLine line) {
  Box box{.key = key, .radius = 3, .fill = {}, .lines = {std::move(line)}};
  box.fit_text({2, 0}, {});
  box.centre = start + Vec2{box.size.x / 2 - 2, 0};
  return box;
}

Box turned_to_fit(Box box, float width) {
  box.turned = box.size.x > width;
  if (box.turned) std::swap(box.size.x, box.size.y);
  return box;
}

Scene waiting_scene(const char* text) {
  return {.boxes = {note(0, text)}, .reserved = Rect::around({}, {250, 250}), .is_waiting = true};
}

Link styled(Link link, Level level) {
  if (is_lit(level)) {
    link.color = signal_of(level);
    link.width = 3.2F;
    link.stands_out = true;
  } else if (level == Level::quiet) {
    link.color = mix(palette::line, palette::faint, 0.6F);
  } else if (level == Level::gone) {
    link.color = paled(palette::border, 0.25F);
  }
  return link;
}

void drop_buttons(Scene& scene) {
  std::erase_if(scene.boxes,
                [](const Box& box) { return box.setting && box.key.role != Role::badge; });
  for (Box& box : scene.boxes) box.setting.reset();
}

void add_box(Scene& scene, Box box, Level level) {
  if (is_lit(level)) scene.focus.add(box.rect());
  scene.boxes.push_back(std::move(box));
}

}  // namespace joinlab::ui
