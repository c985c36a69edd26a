#include "panels/shortcuts.hpp"

namespace joinlab::ui {
namespace {

void shift_lesson(Desk& desk, std::size_t by) {
  const auto current = static_cast<std::size_t>(&desk.bench.lesson() - lessons().data());
  desk.player.pause();
  desk.bench.choose(lessons()[(current + by) % lessons().size()]);
}

void escape(Desk& desk) {
  desk.closes_menus = true;
  desk.shows_help = false;
  desk.message = {};
  desk.tool.cancel();
  desk.bench.select({});
  desk.held.first = none<EdgeId>;
  desk.bench.explore([](Explorer& explorer) { explorer.ask_nothing(); });
}

void fit_all(Desk& desk) {
  for (auto& [id, viewport] : desk.viewports) viewport.fit();
}

void select_all(Desk& desk) {
  Things all;
  for (const VertexId vertex : desk.bench.model().graph().vertices()) all.emplace_back(vertex);
  desk.bench.select(std::move(all));
}

void travel(Desk& desk, void (Editor::*direction)()) {
  desk.player.pause();
  desk.tool.cancel();
  desk.bench.change([&](Editor& editor) { (editor.*direction)(); });
}

}  // namespace

void undo(Desk& desk) { travel(desk, &Editor::undo); }
void redo(Desk& desk) { travel(desk, &Editor::redo); }

const std::vector<Shortcut>& shortcuts() {
  static const std::vector<Shortcut> all{
      {{" "},
       "Space",
       "Play or pause",
       [](Desk& desk, double now) { desk.player.toggle(desk.bench, now); }},
      {{"arrowleft", "pageup"},
       "←  →",
       "Step back or forward",
       [](Desk& desk, double) { desk.player.go_by(desk.bench, -1); }},
      {{"arrowright", "pagedown"},
       "",
       "",
       [](Desk& desk, double) { desk.player.go_by(desk.bench, 1); }},
      {{"shift+arrowleft"},
       "Shift + ←  →",
       "Go to the next key moment",
       [](Desk& desk, double) { desk.player.go_to_key(desk.bench, -1); }},
      {{"shift+arrowright"},
       "",
       "",
       [](Desk& desk, double) { desk.player.go_to_key(desk.bench, 1); }},
      {{"home"},
       "Home  End",
       "First or last step",
       [](Desk& desk, double) { desk.player.go_to(desk.bench, 0); }},
      {{"end"},
       "",
       "",
       [](Desk& desk, double) {
         desk.player.go_to(desk.bench, desk.bench.run().step_count() - 1);
       }},
      {{"arrowup"},
       "↑  ↓",
       "Faster or slower",
       [](Desk& desk, double now) { desk.player.shift_speed(1, now); }},
      {{"arrowdown"}, "", "", [](Desk& desk, double now) { desk.player.shift_speed(-1, now); }},
      {{"["},
       "[  ]",
       "Previous or next lesson",
       [](Desk& desk, double) { shift_lesson(desk, lessons().size() - 1); }},
      {{"]"}, "", "", [](Desk& desk, double) { shift_lesson(desk, 1); }},
      {{"l"},
       "L",
       "Flip the lesson’s switch",
       [](Desk& desk, double) { desk.bench.set_switch(!desk.bench.switched()); }},
      {{"f"}, "F", "Fit all pictures", [](Desk& desk, double) { fit_all(desk); }},
      {{"t"}, "T", "Show the text", [](Desk& desk, double) { desk.shows_text = !desk.shows_text; }},
      {{"e", "enter"},
       "E",
       "Make a hyperedge of the selection",
       [](Desk& desk, double) { join_selection(desk); }},
      {{"f2"},
       "F2  Del",
       "Rename or delete the selection",
       [](Desk& desk, double) { rename_selection(desk); }},
      {{"delete", "backspace"}, "", "", [](Desk& desk, double) { delete_selection(desk); }},
      {{"ctrl+a"}, "Ctrl+A", "Select all vertices", [](Desk& desk, double) { select_all(desk); }},
      {{"ctrl+z"}, "Ctrl+Z,  Ctrl+Y", "Undo or redo", [](Desk& desk, double) { undo(desk); }},
      {{"ctrl+y", "ctrl+shift+z"}, "", "", [](Desk& desk, double) { redo(desk); }},
      {{"ctrl+o"},
       "Ctrl+O,  Ctrl+V",
       "Open a file, or paste a hypergraph",
       [](Desk& desk, double) { desk.wants_file = true; }},
      {{"ctrl+s"},
       "Ctrl+S",
       "Save a file",
       [](Desk& desk, double) {
         desk.request = {"save", "hif"};
       }},
      {{"escape"}, "Esc", "Close, or select nothing", [](Desk& desk, double) { escape(desk); }},
      {{"?"}, "?", "This help", [](Desk& desk, double) { desk.shows_help = !desk.shows_help; }},
  };
  return all;
}

}  // namespace joinlab::ui
