#include "host/mirror.hpp"

#include <algorithm>
#include "panels/description.hpp"

namespace joinlab::web {
namespace {

val things_in(const std::vector<ui::Sighting>& sightings, const ui::Control& view) {
  std::vector<const ui::Sighting*> shown;
  for (const ui::Sighting& sighting : sightings) {
    if (sighting.view == view.name) shown.push_back(&sighting);
  }
  return array_of(shown, [](const ui::Sighting* sighting) {
    val thing = val::object();
    thing.set("label", sighting->name.starts_with("Node #")
                           ? sighting->name
                           : sighting->kind + " " + sighting->name);
    thing.set("place", field_of(sighting->rect, 1));
    thing.set("isOn", sighting->is_marked);
    return thing;
  });
}

}  // namespace

val mirror(Host& host) {
  constexpr std::array kinds{"button", "menu", "slider", "picture"};
  const ui::Surface& surface = host.app.surface();
  const ui::Desk& desk = host.app.desk;
  const std::vector<ui::Sighting> sightings = host.app.sightings(true);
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
                                      ? things_in(sightings, control)
                                      : val::array());
               return item;
             }));
  result.set("popup", surface.popup);
  const auto [title, sentence] = ui::caption_of(desk);
  result.set("lesson", title);
  result.set("lessonId", std::string(desk.bench.lesson().id));
  result.set("step", desk.bench.index());
  const bool is_covered = desk.overview || desk.race;
  result.set("steps", is_covered ? 1 : desk.bench.run().step_count());
  result.set("narration", sentence);
  result.set("message", desk.text_message.is_error ? desk.text_message.text : desk.message.text);
  result.set("revision", 4 * (desk.bench.revision() + desk.screen_revision) + (is_covered ? 2 : 0) +
                             (desk.shows_help ? 1 : 0));
  return result;
}

val sections(Host& host) {
  return array_of(ui::describe(host.app.desk), [](const ui::Section& section) {
    val item = val::object();
    item.set("heading", section.heading);
    item.set("lines", array_of(section.lines, [](const std::string& line) { return line; }));
    return item;
  });
}

}  // namespace joinlab::web
