#include "host/mirror.hpp"

#include <algorithm>

#include "app/description.hpp"
#include "app/scene_items.hpp"

namespace joinlab::web {
namespace {

val things_in(const std::vector<ui::SceneItem>& items, const ui::Control& view) {
  std::vector<const ui::SceneItem*> shown;
  for (const ui::SceneItem& item : items) {
    if (item.view == view.name) shown.push_back(&item);
  }
  return array_of(shown, [](const ui::SceneItem* item) {
    val thing = val::object();
    thing.set("label",
              item->name.starts_with("Node #") ? item->name : item->kind + " " + item->name);
    thing.set("place", field_of(item->rect, 1));
    thing.set("isOn", item->is_marked);
    return thing;
  });
}

}  // namespace

val mirror(Host& host) {
  constexpr std::array kinds{"button", "menu", "slider", "picture"};
  const ui::Surface& surface = host.app.surface();
  const ui::App& app = host.app;
  const ui::Playback& playback = app.session.playback;
  const std::vector<ui::SceneItem> items = ui::scene_items(app, true);
  std::vector<ui::Control> usable = surface.controls;
  std::erase_if(usable, [&](const ui::Control& control) {
    return control.in_popup == surface.popup.empty();
  });

  val result = val::object();
  result.set("controls", array_of(usable, [&](const ui::Control& control) {
               val item = val::object();
               item.set("name", control.name);
               item.set("label", control.label);
               item.set("kind", val(kinds.at(static_cast<std::size_t>(control.kind))));
               item.set("place", field_of(control.rect, host.app.zoom()));
               item.set("enabled", control.enabled);
               item.set("isOn", control.is_on ? val(*control.is_on) : val::null());
               item.set("things", control.kind == ui::Control::Kind::picture
                                      ? things_in(items, control)
                                      : val::array());
               return item;
             }));
  result.set("popup", surface.popup);
  const auto [title, sentence] = ui::caption_of(app);
  result.set("lesson", title);
  result.set("lessonId", std::string(playback.lesson().id));
  result.set("step", playback.index());
  const bool is_covered = app.overview || app.race;
  result.set("firstStep", playback.steps().first);
  result.set("lastStep", playback.steps().last);
  result.set("steps", is_covered ? 1 : playback.run().step_count());
  result.set("narration", sentence);
  result.set("message", app.messages.latest());
  result.set("revision", 4 * (playback.revision() + app.screen_revision) + (is_covered ? 2 : 0) +
                             (app.help.is_open ? 1 : 0));
  return result;
}

val sections(Host& host) {
  return array_of(ui::describe(host.app), [](const ui::Section& section) {
    val item = val::object();
    item.set("heading", section.heading);
    item.set("lines", array_of(section.lines, [](const std::string& line) { return line; }));
    return item;
  });
}

}  // namespace joinlab::web
