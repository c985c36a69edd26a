// The text that the host hands over: files, typing and new names.
#include "app/app.hpp"
#include "editor/row_edits.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab::ui {
namespace {

Message joined(const std::vector<std::string>& notices) {
  Message message;
  for (const std::string& notice : notices)
    message.text += (message.text.empty() ? "" : " ") + notice;
  return message;
}

}  // namespace

std::string App::open(std::string_view bytes, std::string_view format, bool swapped) {
  try {
    open_as(bytes, format.empty() ? std::nullopt
                                  : std::optional(Interpretation{format_named(format), swapped}));
    return "";
  } catch (const std::exception& error) {
    messages.shown = {error.what(), true};
    return messages.shown.text;
  }
}

void App::open_as(std::string_view bytes, const std::optional<Interpretation>& as) {
  Editor::Remarks remarks;
  session.bench.change([&](Editor& editor) { remarks = editor.open(bytes, as); });
  session.bench.restore(remarks.settings);
  notice_changes();
  messages.shown = joined(remarks.notices);
  messages.shown.other = remarks.other;
  if (remarks.other) messages.shown.bytes = bytes;
}

void App::take_other_reading() {
  // The worker has the bytes of what only the overview shows.
  if (overview && messages.shown.bytes.empty()) {
    requests.emplace_back(request::ReadOtherWay{});
    return;
  }
  const Message offer = messages.shown;
  try {
    open_as(offer.bytes, offer.other);
  } catch (const ReadError& error) {
    messages.shown = {error.what(), true};
  }
}

void App::type(std::string_view text) {
  take_typing([&](Editor& editor) { return editor.type(text); });
}

void App::take_typing(const std::function<Editor::Remarks(Editor&)>& read) {
  try {
    std::vector<std::string> notices;
    session.bench.change([&](Editor& editor) { notices = read(editor).notices; });
    notice_changes();
    session.player.pause();
    lesson.stage.viewports["hypergraph"].release();
    messages.typing = joined(notices);
  } catch (const ReadError& error) {
    messages.typing = {error.what(), true};
  }
}

bool App::give_rows(std::string_view name, std::string_view bytes) {
  Workbench& bench = session.bench;
  const sql::Query* query = QueryPanel::query_of(bench);
  if (query == nullptr || !shows_lesson()) return false;
  try {
    const std::optional<RowsForTable> given = rows_in_file(*query, name, bytes);
    if (!given) return false;
    bench.change([&](Editor& editor) {
      editor.edit(
          [&](Document& document) { document.rows[given->table] = database::csv_of(given->rows); });
    });
    messages.shown = {"The table " + given->table + " now has the " +
                      counted(given->rows.rows.size(), "row") + " of " + in_quotes(name) + "."};
  } catch (const std::exception& error) {
    messages.shown = {in_quotes(name) + " was not opened. " + error.what(), true};
  }
  return true;
}

std::string App::field_text() const {
  const Stage& stage = lesson.stage;
  const Answering* answering = session.bench.run().answering();
  if (stage.edited_cell && answering != nullptr && is_editable(*answering, stage.edited_cell->key))
    return cell_text(*answering, stage.edited_cell->key);
  return stage.renaming.exists() ? session.bench.model().name(stage.renaming) : "";
}

void App::cancel_renaming() {
  lesson.stage.renaming = {};
  lesson.stage.edited_cell.reset();
}

bool App::finish_renaming(std::string_view name) {
  const Answering* answering = session.bench.run().answering();
  if (const auto cell = std::exchange(lesson.stage.edited_cell, {});
      cell && answering != nullptr && is_editable(*answering, cell->key)) {
    session.bench.change([&](Editor& editor) {
      editor.edit([&](Document& document) { set_cell(document, *answering, cell->key, name); });
    });
  }
  if (!lesson.stage.renaming.exists()) return true;
  try {
    session.bench.change([&](Editor& editor) {
      editor.edit([&](Document& document) { rename(document, lesson.stage.renaming, name); });
    });
  } catch (const std::exception& error) {
    messages.shown = {error.what(), true};
    return false;
  }
  lesson.stage.renaming = {};
  messages.shown = {};
  return true;
}

}  // namespace joinlab::ui
