// Predict, Present, Export, and the look of the page.
#include "panels/top_bar.hpp"
#include "widgets/menus.hpp"

namespace joinlab::ui {
namespace {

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
  const float height = inside.height() / 2;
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

void export_choices(Frame& frame, Menus& menus, Rect inside) {
  const float height = inside.height() / static_cast<float>(menus.session.bench.views().size() + 8);
  const auto offer = [&](const std::string& title, const std::string& view,
                         std::initializer_list<std::array<const char*, 3>> formats) {
    Rect row = titled_row(frame, inside, title, inside.width() - 186, height);
    for (const auto& [format, label, tip] : formats) {
      const std::string what = format + (view.empty() ? "" : " " + view);
      const bool pressed =
          button(frame, row.take_left(186 / static_cast<float>(formats.size())).grown({-2, 0}),
                 choice("export " + what, label, tip));
      frame.surface.controls.back().label = title + ": " + label;
      if (!pressed) continue;
      menus.requests.emplace_back(request::Save{format, view});
      ImGui::CloseCurrentPopup();
    }
  };
  const auto offer_picture = [&](const std::string& title, std::string_view view) {
    offer(title, std::string(view), {{"svg", "SVG", ""}, {"png", "PNG", ""}, {"tikz", "TikZ", ""}});
  };
  for (const View& view : menus.session.bench.views())
    offer_picture(menus.session.bench.title_of(view, menus.session.bench.step()), view.id);
  offer_picture("All, with the sentence", "");
  offer("The whole lesson", "",
        {{"gif", "GIF", "An animation"}, {"beamer", "Beamer", "A LaTeX slide for each step"}});
  offer("The semijoin program", "", {{"semijoins", "SQL", "For SQLite and PostgreSQL"}});
  offer("In a course page", "", {{"embed", "Embed …", "The HTML for a small player"}});
  offer("Print a worksheet", "",
        {{"worksheet", "Exercises", "One on your hypergraph, and a random one for each topic"},
         {"solutions", "Solutions", ""}});
  Rect row =
      titled_row(frame, inside, "Worksheet number", inside.width() - 186, height).grown({-2, 0});
  if (button(frame, row.take_left(58),
             {"previous worksheet", "", Icon::minus, "Previous worksheet", Button::Style::tinted,
              menus.worksheet_seed > 1}))
    --menus.worksheet_seed;
  if (button(frame, row.take_right(58),
             {"next worksheet", "", Icon::plus, "Next worksheet", Button::Style::tinted}))
    ++menus.worksheet_seed;
  frame.paint.centred(row.centre(), std::size_t{menus.worksheet_seed}, {14, true}, palette::ink);
  topic_choices(frame, menus.worksheet_topics, inside);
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

}  // namespace

void look_button(Frame& frame, const Rect& rect) {
  popup_button(frame, rect, {"look", "Aa", Icon::none, "Theme and text size"}, {264, 84},
               [&](const Rect& inside) {
                 look_choices(frame, inside.grown({-8, 0}));
               });
}

void classroom_buttons(Frame& frame, Menus& menus, Flow& flow) {
  const Workbench& bench = menus.session.bench;
  if (command_button(frame, flow, "predict")) menus.is_unfolded = false;
  command_button(frame, flow, "present");
  const Button exports{"export", "Export", Icon::none,
                       "Pictures, slides, an animation, a worksheet"};
  const float height = 12 + 36 * static_cast<float>(bench.views().size() + 8);
  popup_button(frame, flow.take(exports.width()), exports, {390, height}, [&](const Rect& inside) {
    export_choices(frame, menus, inside.grown({-8, 0}));
  });
  look_button(frame, flow.take(36));
}

}  // namespace joinlab::ui
