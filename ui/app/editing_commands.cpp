#include "app/editing_commands.hpp"

#include "session/drawing.hpp"
#include "session/editing.hpp"

namespace joinlab::ui {
namespace {

std::vector<Command> ignoring_keys_while(const std::function<bool()>& holds,
                                         std::vector<Command> commands) {
  for (Command& command : commands) command.ignores_keys = holds;
  return commands;
}

/// Taking back the newest vertex of an unfinished hyperedge leaves its other vertices picked.
void undo_keeping_picks(Session& session) {
  std::vector<VertexId> picked = session.selection.vertices();
  const Editor& editor = session.editor;
  const unsigned document = editor.revisions().document;
  const std::size_t count = editor.document().vertices.size();
  undo(session);
  if (editor.revisions().document != document || editor.document().vertices.size() + 1 != count)
    return;
  std::erase(picked, id_at<VertexId>(count - 1));
  session.selection.set(things_of(picked));
}

}  // namespace

void cancel_hyperedge(App& app) {
  app.session.selection.set(app.lesson.stage.vertices_made_for_hyperedge());
  delete_selection(app.session);
}

std::vector<Command> drawing_commands(App& app) {
  Session& session = app.session;
  Stage& stage = app.lesson.stage;
  const auto edit = [&](void (*change)(Session&)) {
    return [&session, &stage, change](double) {
      const unsigned before = session.editor.revisions().places;
      change(session);
      if (session.editor.revisions().places != before) stage.hold_drawing();
    };
  };
  const auto nudge = [&](Vec2 direction) {
    return [&session, &stage, direction](double) {
      stage.end_gestures();
      nudge_selection(session, direction);
    };
  };
  const auto rename = [&](double) {
    if (session.selection.things().size() != 1) return;
    stage.open_name_field(session.selection.things().front());
    session.selection.clear();
  };
  return ignoring_keys_while(
      [&] { return app.look.presents || !session.assessment.allows_editing(); },
      {
          {{"add vertex"}, edit(add_free_vertex), {"v"}, "V", "Add a vertex"},
          {{"move left"},
           nudge({-1, 0}),
           {"ctrl+arrowleft"},
           "Ctrl + arrows",
           "Move the selected vertices"},
          {{"move right"}, nudge({1, 0}), {"ctrl+arrowright"}},
          {{"move up"}, nudge({0, -1}), {"ctrl+arrowup"}},
          {{"move down"}, nudge({0, 1}), {"ctrl+arrowdown"}},
          {{"make hyperedge", "+ Hyperedge", Icon::none, "Make a hyperedge of the selection (E)"},
           edit(join_selection),
           {"e", "enter"},
           "E",
           "Make a hyperedge of the selection"},
          {{"cancel hyperedge", "", Icon::cross, "Cancel this hyperedge"},
           [&](double) { cancel_hyperedge(app); }},
          {main_button("done", "Done", "Make the hyperedge (Enter)"), edit(join_selection)},
          {{"clear", "Clear", Icon::none, "Start an empty drawing. Undo brings this one back."},
           [&](double) { clear_drawing(session); },
           {},
           "",
           "",
           [&] {
             return !session.editor.document().vertices.empty() ||
                    !session.editor.document().edges.empty();
           }},
          {{"rename", "Rename", Icon::none, "Rename (F2 or double-click)"},
           rename,
           {"f2"},
           "F2  Del",
           "Rename or delete the selection"},
          {{"delete", "Delete", Icon::none, "Delete (Del)"},
           edit(delete_selection),
           {"delete", "backspace"}},
          {{"select all"},
           [&](double) { select_all(session); },
           {"ctrl+a"},
           "Ctrl+A",
           "Select all vertices"},
      });
}

std::vector<Command> tool_commands(App& app) {
  std::vector<Command> commands;
  commands.reserve(drawing_tools.size());
  for (const DrawingToolRow& row : drawing_tools) {
    const auto choose = [&app, tool = row.tool](double) {
      Selection& selection = app.session.selection;
      // Vertices that are selected already begin the new hyperedge.
      selection.set(tool == DrawingTool::hyperedge ? things_of(selection.vertices()) : Things());
      app.lesson.stage.choose_tool(tool);
    };
    commands.push_back(
        {.button = {row.name, row.label, row.icon},
         .act = choose,
         .is_on = [&app, tool = row.tool] { return app.lesson.stage.tool() == tool; }});
  }
  return commands;
}

std::vector<Command> history_commands(App& app) {
  const History& history = app.session.editor.history();
  const auto travel = [&](void (*direction)(Session&)) {
    return [&app, direction](double) {
      // The message spoke of the state that goes.
      app.messages.shown = {};
      app.lesson.stage.end_gestures();
      direction(app.session);
    };
  };
  return ignoring_keys_while([&] { return app.look.presents; },
                             {
                                 {{"undo", "", Icon::undo, "Undo (Ctrl+Z)"},
                                  travel(undo_keeping_picks),
                                  {"ctrl+z"},
                                  "Ctrl+Z,  Ctrl+Y",
                                  "Undo or redo",
                                  [&] { return history.can_undo(); }},
                                 {{"redo", "", Icon::redo, "Redo (Ctrl+Y)"},
                                  travel(redo),
                                  {"ctrl+y", "ctrl+shift+z"},
                                  "",
                                  "",
                                  [&] { return history.can_redo(); }},
                             });
}

}  // namespace joinlab::ui
