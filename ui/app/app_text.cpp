// The text that the host hands over: files, typing and new names.
#include "app/app.hpp"
#include "database/given_rows.hpp"
#include "document/row_edits.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/text/utf8.hpp"
#include "session/editing.hpp"
#include "session/next_actions.hpp"

namespace joinlab::ui {
namespace {

Message joined(const std::vector<std::string>& notices) {
  Message message;
  for (const std::string& notice : notices)
    message.text += (message.text.empty() ? "" : " ") + notice;
  return message;
}

}  // namespace

std::string App::open(std::string_view bytes, std::string_view format, bool swapped,
                      Arrival arrival) {
  try {
    open_as(bytes,
            format.empty() ? std::nullopt
                           : std::optional(Interpretation{format_named(format), swapped}),
            arrival);
    return "";
  } catch (const std::exception& error) {
    messages.shown = {error.what(), true};
    return messages.shown.text;
  }
}

void App::open_as(std::string_view bytes, const std::optional<Interpretation>& as,
                  Arrival arrival) {
  ReadDocument read = read_document(bytes, as);
  open_with_settings(session, std::move(read.document), read.settings, arrival);
  const bool is_announced = arrival == Arrival::brought;
  if (is_announced) read.notices.insert(read.notices.begin(), "Read " + read.description + ".");
  tell(joined(read.notices));
  messages.shown.leads_to_text = is_announced && shows_lesson() && !lesson.shows_text;
  messages.shown.is_routine = is_announced && read.notices.size() == 1;
  messages.shown.other = read.other;
  if (read.other)
    messages.shown.bytes = read.settings.empty() ? bytes : session.editor.document().source;
}

void App::read_other_way() {
  // Only the script of the page has the bytes of a text that is long, or that was refused.
  if (messages.shown.bytes.empty()) {
    requests.emplace_back(request::ReadOtherWay{});
    return;
  }
  const Message offer = messages.shown;
  try {
    open_as(offer.bytes, offer.replaces_query ? std::nullopt : offer.other,
            offer.leads_to_text ? Arrival::brought : Arrival::opened);
  } catch (const ReadError& error) {
    messages.shown = {error.what(), true};
  }
}

void App::type(std::string_view text) {
  take_typing([&](Editor& editor) { return editor.type(text); }, text);
}

void App::reread(const Interpretation& as) {
  // A text that was refused is only in the field.
  const std::string text = messages.typing.other ? messages.typing.bytes : session.editor.text();
  take_typing([&](Editor& editor) { return editor.reread(as, text); }, text);
  if (!lesson.shows_text) messages.shown = std::exchange(messages.typing, {});
}

void App::take_typing(const std::function<std::vector<std::string>(Editor&)>& read,
                      std::string_view text) {
  try {
    std::vector<std::string> notices;
    change_document(session, [&](Editor& editor) { notices = read(editor); });
    notice_changes();
    session.player.pause();
    lesson.stage.release_drawing();
    messages.typing = joined(notices);
    // These were about the text as it was opened.
    if (messages.shown.leads_to_text || messages.shown.other) messages.shown = {};
  } catch (const ReadError& error) {
    messages.typing = {error.what(), true};
    if (dynamic_cast<const NoFormatFits*>(&error) == nullptr) return;
    messages.typing.other = {Format::list};
    messages.typing.bytes = text;
  }
}

bool App::give_rows(std::string_view name, std::string_view bytes, bool follows) {
  const Message earlier = messages.shown;
  const Model& model = session.playback.model();
  const bool has_query = model.sql || model.rule;
  if (!has_query && (session.playback.run().answering() == nullptr || !shows_lesson()))
    return false;
  try {
    const auto given =
        database::rows_in_file(model.sql ? *model.sql->query : query_for(model), name, bytes);
    if (!given && !has_query) return false;
    if (!given) {
      messages.shown = {
          in_quotes(name) +
              " was not opened, as neither its name nor its header is that of a table. "
              "As a hypergraph, it would replace the " +
              (model.sql ? "SQL." : "rule."),
          false, Interpretation{Format::list}, std::string(bytes)};
      messages.shown.replaces_query = true;
    } else {
      edit_document(session, [&](Document& document) {
        document.rows[given->table] = database::csv_of(given->rows);
      });
      std::vector<std::string> sentences = given->notices;
      sentences.insert(sentences.begin(), "The table " + given->table + " now has the " +
                                              counted(given->rows.rows.size(), "row") + " of " +
                                              in_quotes(name) + ".");
      messages.shown = joined(sentences);
    }
  } catch (const std::exception& error) {
    messages.shown = {in_quotes(name) + " was not opened. " + error.what(), true};
  }
  if (follows && (earlier.is_error || earlier.replaces_query))
    messages.shown = {earlier.text + " " + messages.shown.text, true};
  return true;
}

std::string App::give_decomposition(std::string_view bytes) {
  if (session.stop.asks()) return "A task is open, so its hypergraph takes no decomposition.";
  try {
    check_own_decomposition(session, bytes);
    tell({});
    return "";
  } catch (const std::exception& error) {
    return error.what();
  }
}

std::string App::field_text() const {
  const TextField& field = lesson.stage.field();
  const Answering* answering = session.playback.run().answering();
  if (field.cell && answering != nullptr && is_editable(*answering, field.cell->key))
    return cell_text(*answering, field.cell->key);
  return field.renamed.exists() ? session.playback.model().name(field.renamed) : "";
}

bool App::finish_renaming(std::string_view name) {
  const TextField field = lesson.stage.field();
  const Answering* answering = session.playback.run().answering();
  try {
    edit_document(session, [&](Document& document) {
      if (field.renamed.exists()) rename(document, field.renamed, name);
      if (field.cell && answering != nullptr && is_editable(*answering, field.cell->key))
        set_cell(document, *answering, field.cell->key, name);
    });
  } catch (const std::exception& error) {
    messages.shown = {error.what(), true};
    return false;
  }
  lesson.stage.close_field();
  if (field.renamed.exists()) messages.shown = {};
  return true;
}

}  // namespace joinlab::ui
