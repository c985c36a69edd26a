// Predict, Present, Export, and the look of the page.
#include "panels/menus.hpp"
#include "panels/panels.hpp"

namespace joinlab::ui {
namespace {

Button choice(std::string name, std::string label, std::string tip = "") {
  return {std::move(name), std::move(label),      Icon::none,
          std::move(tip),  Button::Style::tinted, true,
          {13, true}};
}

/// Cuts a row off the top, and returns what its title leaves of it.
Rect titled_row(Frame& frame, Rect& inside, const std::string& title, float title_width) {
  Rect row = inside.take_top(36).grown({0, -3});
  const Rect place = row.take_left(title_width);
  frame.paint.text({place.min.x, place.centre().y}, title,
                   shrunk_to(title, body_font, title_width - 8), palette::ink);
  return row;
}

void export_choices(Frame& frame, Rect inside) {
  Desk& desk = frame.desk;
  const auto offer = [&](const std::string& title, const std::string& view,
                         std::initializer_list<std::array<const char*, 3>> formats) {
    Rect row = titled_row(frame, inside, title, inside.width() - 186);
    for (const auto& [format, label, tip] : formats) {
      const std::string request = format + (view.empty() ? "" : " " + view);
      const bool pressed =
          button(frame, row.take_left(186 / static_cast<float>(formats.size())).grown({-2, 0}),
                 choice("export " + request, label, tip));
      frame.surface.controls.back().label = title + ": " + label;
      if (!pressed) continue;
      desk.request = {"save", request};
      ImGui::CloseCurrentPopup();
    }
  };
  const auto offer_picture = [&](const std::string& title, std::string_view view) {
    offer(title, std::string(view), {{"svg", "SVG", ""}, {"png", "PNG", ""}, {"tikz", "TikZ", ""}});
  };
  for (const View& view : desk.bench.views())
    offer_picture(desk.bench.title_of(view, desk.bench.step()), view.id);
  offer_picture("All, with the sentence", "");
  offer("The whole lesson", "",
        {{"gif", "GIF", "An animation"}, {"beamer", "Beamer", "A LaTeX slide for each step"}});
  offer("In a course page", "", {{"embed", "Embed …", "The HTML for a small player"}});
  offer("Print a worksheet", "",
        {{"worksheet", "Exercises", "Six random ones, and one on your hypergraph"},
         {"solutions", "Solutions", ""}});
  Rect row = titled_row(frame, inside, "Worksheet number", inside.width() - 186).grown({-2, 0});
  if (button(frame, row.take_left(58),
             {"previous worksheet", "", Icon::minus, "Previous worksheet", Button::Style::tinted,
              desk.worksheet_seed > 1}))
    --desk.worksheet_seed;
  if (button(frame, row.take_right(58),
             {"next worksheet", "", Icon::plus, "Next worksheet", Button::Style::tinted}))
    ++desk.worksheet_seed;
  frame.paint.centred(row.centre(), std::size_t{desk.worksheet_seed}, {14, true}, palette::ink);
}

void look_choices(Frame& frame, Rect inside) {
  Look& look = frame.desk.look;
  Rect row = titled_row(frame, inside, "Theme", 80);
  if (button(frame, row.take_left(76), toggle({"light", "Light"}, look.theme == Theme::light)))
    look.theme = Theme::light;
  if (button(frame, row.take_right(76), toggle({"dark", "Dark"}, look.theme == Theme::dark)))
    look.theme = Theme::dark;
  row = titled_row(frame, inside, "Text size", 80);
  const auto shift = [&](const Rect& place, const char* name, Icon icon, const char* tip, int by) {
    Look shifted = look;
    shifted.shift_text_size(by);
    if (button(frame, place,
               {name, "", icon, tip, Button::Style::tinted, shifted.text_size != look.text_size}))
      look = shifted;
  };
  shift(row.take_left(48), "smaller text", Icon::minus, "Smaller text (−)", -1);
  shift(row.take_right(48), "larger text", Icon::plus, "Larger text (+)", 1);
  frame.paint.centred(row.centre(),
                      std::to_string(std::lround(100 * Look::text_scales.at(look.text_size))) + "%",
                      body_font, palette::ink);
}

}  // namespace

void look_button(Frame& frame, const Rect& rect) {
  popup_button(frame, rect, {"look", "Aa", Icon::none, "Theme and text size"}, {264, 84},
               [&](const Rect& inside) {
                 look_choices(frame, inside.grown({-8, 0}));
               });
}

float classroom_width() { return 266; }

void classroom_buttons(Frame& frame, Flow& flow) {
  Desk& desk = frame.desk;
  Workbench& bench = desk.bench;
  Button predict =
      toggle({"predict", "Predict", Icon::none, "Answer each decision before you see it (Q)"},
             bench.quiz() != nullptr);
  predict.enabled = !bench.lesson().code.empty();
  if (button_in(frame, flow, predict)) {
    desk.player.pause();
    desk.unfolds_bar = false;
    bench.set_predicting(bench.quiz() == nullptr);
  }
  if (button_in(frame, flow,
                {"present", "Present", Icon::none,
                 "Fill the screen with the pictures and the sentence (P)"}))
    desk.look.presents = true;
  const Button exports{"export", "Export", Icon::none,
                       "Pictures, slides, an animation, a worksheet"};
  const float height = 12 + 36 * static_cast<float>(bench.views().size() + 5);
  popup_button(frame, flow.take(exports.width()), exports, {390, height}, [&](const Rect& inside) {
    export_choices(frame, inside.grown({-8, 0}));
  });
  look_button(frame, flow.take(36));
}

}  // namespace joinlab::ui
