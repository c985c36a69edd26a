#include "panels/shortcuts.hpp"

namespace joinlab::ui {
namespace {

void shift_lesson(Desk& desk, bool forward) {
  const std::vector<Lesson>& list = desk.bench.lesson().is_challenge() ? challenges() : lessons();
  const auto current = static_cast<std::size_t>(&desk.bench.lesson() - list.data());
  desk.player.pause();
  desk.bench.choose(list[(current + (forward ? 1 : list.size() - 1)) % list.size()]);
}

void escape(Desk& desk) {
  if (!ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) desk.look.presents = false;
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
       [](Desk& desk, double) { shift_lesson(desk, false); }},
      {{"]"}, "", "", [](Desk& desk, double) { shift_lesson(desk, true); }},
      {{"l"},
       "L",
       "Flip the lesson’s switch",
       [](Desk& desk, double) { desk.bench.set_switch(!desk.bench.switched()); }},
      {{"f"}, "F", "Fit all pictures", [](Desk& desk, double) { fit_all(desk); }},
      {{"t"}, "T", "Show the text", [](Desk& desk, double) { desk.shows_text = !desk.shows_text; }},
      {{"q"},
       "Q  P  D",
       "Predict, present, or dark theme",
       [](Desk& desk, double) { desk.bench.set_predicting(desk.bench.quiz() == nullptr); }},
      {{"p"}, "", "", [](Desk& desk, double) { desk.look.presents = !desk.look.presents; }},
      {{"d"},
       "",
       "",
       [](Desk& desk, double) {
         desk.look.theme = desk.look.theme == Theme::dark ? Theme::light : Theme::dark;
       }},
      {{"+", "="},
       "+  −",
       "Larger or smaller text",
       [](Desk& desk, double) { desk.look.shift_text_size(1); }},
      {{"-"}, "", "", [](Desk& desk, double) { desk.look.shift_text_size(-1); }},
      {{"c"},
       "C  S  1  2  3",
       "Check, show me, or choose an answer",
       [](Desk& desk, double) { desk.bench.check(); }},
      {{"s"}, "", "", [](Desk& desk, double) { desk.bench.give_up(); }},
      {{"1"}, "", "", [](Desk& desk, double) { desk.bench.pick(option(0)); }},
      {{"2"}, "", "", [](Desk& desk, double) { desk.bench.pick(option(1)); }},
      {{"3"}, "", "", [](Desk& desk, double) { desk.bench.pick(option(2)); }},

      {{"v"}, "V", "Add a vertex", [](Desk& desk, double) { add_free_vertex(desk); }},
      {{"ctrl+arrowleft"},
       "Ctrl + arrows",
       "Move the selected vertices",
       [](Desk& desk, double) {
         nudge_selection(desk, {-1, 0});
       }},
      {{"ctrl+arrowright"},
       "",
       "",
       [](Desk& desk, double) {
         nudge_selection(desk, {1, 0});
       }},
      {{"ctrl+arrowup"},
       "",
       "",
       [](Desk& desk, double) {
         nudge_selection(desk, {0, -1});
       }},
      {{"ctrl+arrowdown"},
       "",
       "",
       [](Desk& desk, double) {
         nudge_selection(desk, {0, 1});
       }},
      {{"e", "enter"},
       "E",
       "Make a hyperedge of the selection",
       [](Desk& desk, double) {
         desk.bench.question() != nullptr ? desk.bench.check() : join_selection(desk);
       }},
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

bool is_for_embedded(std::string_view key) {
  constexpr std::array<std::string_view, 8> keys{" ", "arrowleft", "arrowright", "c",
                                                 "s", "1",         "2",          "3"};
  return std::find(keys.begin(), keys.end(), key) != keys.end();
}

HelpRows key_help() {
  // The host's own focus makes these work.
  HelpRows rows{{"Tab", "Go to the next button or picture"},
                {"Arrows, Enter", "In a picture: go to a name, click it"},
                {"M, Enter", "In a picture: drag one name to another"}};
  for (const Shortcut& shortcut : shortcuts()) {
    if (!shortcut.shown.empty()) rows.emplace_back(shortcut.shown, shortcut.meaning);
  }
  return rows;
}

HelpRows gesture_help(bool by_touch) {
  HelpRows rows{
      {by_touch ? "Double-tap" : "Double-click", "Add a vertex, or rename what is there"},
      {"Circle vertices", "Make a hyperedge"},
      {"Drag a diagonal", "Select the vertices in its box"},
      {by_touch ? "Tap a vertex" : "Click a vertex", "Select it"},
      {by_touch ? "Tap a hyperedge" : "Click a hyperedge",
       "Select it, then pick vertices in or out"},
      {"Drag a vertex", "Move it, or the whole selection"},
      {"Drag a label", "Move its hyperedge"},
      {by_touch ? "Tap a badge" : "Click a badge", "See why it is in that class, or is not"}};
  if (by_touch) {
    rows.insert(rows.end(),
                {{"Two fingers", "Pan and zoom"}, {"Hold a term", "Read what it means"}});
  } else {
    rows.insert(rows.end(), {{"Right- or Alt-drag", "Pan"},
                             {"Wheel", "Zoom, or scroll a table"},
                             {"Point at a name", "Light it in every view"},
                             {"Point at a term", "Read what it means"},
                             {"Drop a file", "Open it"}});
  }
  return rows;
}

}  // namespace joinlab::ui
