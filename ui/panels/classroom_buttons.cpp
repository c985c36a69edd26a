#include "panels/classroom_buttons.hpp"

#include "widgets/menus.hpp"

namespace joinlab::ui {
namespace {

/// The worksheet's number takes a row of the Export menu, and its topics take three.
constexpr std::size_t worksheet_rows = 4;
constexpr float choices_width = 186;

Button choice(std::string name, std::string label, std::string tip = "") {
  return {std::move(name), std::move(label),      Icon::none,
          std::move(tip),  Button::Style::tinted, true,
          {13, true}};
}

/// Cuts a row off the top, and returns what its title leaves of it.
Rect titled_row(Frame& frame, Rect& inside, const std::string& title, float title_width,
                float height = 36) {
  Rect row = inside.take_top(height).grown({0, -height / 12});
  const Rect place = row.take_left(title_width);
  frame.paint.text({place.min.x, place.centre().y}, title,
                   shrunk_to(title, body_font, title_width - 8), palette::ink);
  return row;
}

void topic_choices(Frame& frame, Topics& chosen, Rect inside) {
  const float width = inside.width() / 4;
  const float height = inside.height() / (worksheet_rows - 1);
  Rect row = titled_row(frame, inside, "Its topics", width, height);
  for (const Topic& topic : worksheet_topics()) {
    if (row.width() < 1) row = inside.take_top(height).grown({0, -height / 12});
    const std::string id(topic.id);
    const Button look{.name = "topic " + id, .label = topic.label, .font = {13, true}};
    if (button(frame, row.take_left(width).grown({-2, 0}), toggle(look, chosen.count(id) != 0)) &&
        chosen.erase(id) == 0)
      chosen.insert(id);
  }
}

void look_choices(Frame& frame, Rect inside) {
  Look& look = frame.look;
  Rect row = titled_row(frame, inside, "Theme", 80);
  if (button(frame, row.take_left(76), toggle({"light", "Light"}, look.theme == Theme::light)))
    look.theme = Theme::light;
  if (button(frame, row.take_right(76), toggle({"dark", "Dark"}, look.theme == Theme::dark)))
    look.theme = Theme::dark;
  row = titled_row(frame, inside, "Text size", 80);
  command_button(frame, row.take_left(48), "smaller text");
  command_button(frame, row.take_right(48), "larger text");
  frame.paint.centred(row.centre(),
                      std::to_string(std::lround(100 * Look::text_scales.at(look.text_size))) + "%",
                      body_font, palette::ink);
}

void look_popup(Frame& frame, const Rect& anchor) {
  popup_at(frame, anchor, "look", {264, 84}, [&](const Rect& inside) {
    look_choices(frame, inside.grown({-8, 0}));
  });
}

}  // namespace

void look_button(Frame& frame, const Rect& rect) {
  popup_button(frame, rect, {"look", "Aa", Icon::none, "Theme and text size"});
  look_popup(frame, rect);
}

void ClassroomButtons::draw(Frame& frame, const Rect& row) {
  Flow flow([&] { return row; });
  command_button(frame, flow, "predict");
  command_button(frame, flow, "present");
  const Button exports{"export", "Export", Icon::none,
                       "Pictures, slides, an animation, a worksheet"};
  const Rect place = flow.take(exports.width());
  popup_button(frame, place, exports);
  export_popup(frame, place);
  look_button(frame, flow.take(36));
}

std::vector<MenuItem> ClassroomButtons::menu_items(const Frame& frame) {
  return {command_item(frame, "predict"), command_item(frame, "present"),
          popup_item("export", "Export"), popup_item("look", "Theme and text size")};
}

void ClassroomButtons::popups(Frame& frame, const Rect& anchor) {
  export_popup(frame, anchor);
  look_popup(frame, anchor);
}

void ClassroomButtons::export_popup(Frame& frame, const Rect& anchor) {
  if (!is_popup_open("export")) return;
  const std::vector<ExportOffer> offers = export_offers();
  const float warning_height = stop_.is_graded() ? 28 : 0;
  const float height =
      12 + warning_height + 36 * static_cast<float>(offers.size() + worksheet_rows);
  popup_at(frame, anchor, "export", {390, height}, [&](Rect inside) {
    if (stop_.is_graded()) {
      const Rect row = inside.take_top(warning_height);
      const Rich warning = "An export that shows answers is noted as help.";
      frame.paint.centred(row.centre(), warning, shrunk_to(warning, {13, true}, row.width()),
                          palette::alarm);
    }
    export_menu(frame, offers, inside.grown({-8, 0}));
  });
}

std::vector<ClassroomButtons::ExportOffer> ClassroomButtons::export_offers() const {
  using Content = ExportRow::Content;
  std::vector<ExportOffer> offers;
  for (const View& view : pictures_.views())
    offers.push_back({title_of(playback_.lesson(), view, playback_.step()), Content::picture,
                      std::string(view.id)});
  offers.insert(offers.end(), {{"All, with the sentence", Content::picture},
                               {"The whole lesson", Content::lesson},
                               {"The semijoin program", Content::program},
                               {"The query’s answer", Content::answer},
                               {"In a course page", Content::embedding},
                               {"Print a worksheet", Content::worksheet}});
  return offers;
}

void ClassroomButtons::export_menu(Frame& frame, const std::vector<ExportOffer>& offers,
                                   Rect inside) {
  const float height = inside.height() / static_cast<float>(offers.size() + worksheet_rows);
  for (const ExportOffer& offer : offers) {
    Rect row = titled_row(frame, inside, offer.title, inside.width() - choices_width, height);
    const std::vector<const ExportRow*> formats = exports_of(offer.content);
    for (const ExportRow* format : formats) {
      const std::string name(format->name);
      const std::string label(format->label);
      const Rect place = row.take_left(choices_width / static_cast<float>(formats.size()));
      const bool pressed =
          button(frame, place.grown({-2, 0}),
                 choice("export " + name + (offer.view.empty() ? "" : " " + offer.view), label,
                        std::string(format->note)));
      frame.surface.controls.back().label = offer.title + ": " + label;
      if (!pressed) continue;
      requests_.emplace_back(request::Save{name, offer.view});
      ImGui::CloseCurrentPopup();
    }
  }
  Rect row = titled_row(frame, inside, "Worksheet number", inside.width() - choices_width, height)
                 .grown({-2, 0});
  if (button(frame, row.take_left(58),
             {"previous worksheet", "", Icon::minus, "Previous worksheet", Button::Style::tinted,
              worksheet_seed_ > 1}))
    --worksheet_seed_;
  if (button(frame, row.take_right(58),
             {"next worksheet", "", Icon::plus, "Next worksheet", Button::Style::tinted}))
    ++worksheet_seed_;
  frame.paint.centred(row.centre(), std::size_t{worksheet_seed_}, {14, true}, palette::ink);
  topic_choices(frame, worksheet_topics_, inside);
}

}  // namespace joinlab::ui
