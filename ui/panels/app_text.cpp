// The text that the host hands over: files, typing and new names.
#include "joinlab/formats/read.hpp"
#include "panels/app.hpp"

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
    desk.message = {error.what(), true};
    return desk.message.text;
  }
}

void App::open_as(std::string_view bytes, std::optional<Interpretation> as) {
  Editor::Remarks remarks;
  desk.bench.change([&](Editor& editor) { remarks = editor.open(bytes, as); });
  desk.bench.restore(remarks.settings);
  notice_changes();
  desk.message = joined(remarks.notices);
  desk.message.other = remarks.other;
  if (remarks.other) desk.message.bytes = bytes;
}

void App::take_other_reading() {
  // The worker has the bytes of what only the overview shows.
  if (desk.overview && desk.message.bytes.empty()) {
    desk.request = {"other reading", ""};
    return;
  }
  const Message offer = desk.message;
  try {
    open_as(offer.bytes, offer.other);
  } catch (const ReadError& error) {
    desk.message = {error.what(), true};
  }
}

void App::type(std::string_view text) {
  try {
    std::vector<std::string> notices;
    desk.bench.change([&](Editor& editor) { notices = editor.type(text).notices; });
    notice_changes();
    desk.player.pause();
    desk.viewports["hypergraph"].release();
    desk.text_message = joined(notices);
  } catch (const ReadError& error) {
    desk.text_message = {error.what(), true};
  }
}

bool App::finish_renaming(std::string_view name) {
  if (!desk.renaming.exists()) return true;
  try {
    desk.bench.change([&](Editor& editor) {
      editor.edit([&](Document& document) { rename(document, desk.renaming, name); });
    });
  } catch (const std::exception& error) {
    desk.message = {error.what(), true};
    return false;
  }
  desk.renaming = {};
  desk.message = {};
  return true;
}

}  // namespace joinlab::ui
