#include "host/exporting.hpp"

#include "exports/exports.hpp"
#include "exports/program.hpp"
#include "exports/slides.hpp"
#include "exports/svg.hpp"
#include "reports/semijoins.hpp"

namespace joinlab::web {

val exported(Host& host, const std::string& format, const val& options) {
  ui::App& app = host.app;
  ui::ExportOptions chosen{
      .theme = options["dark"].isTrue() ? ui::Theme::dark : ui::Theme::light,
      .lettering = options["outlines"].isTrue() ? ui::Lettering::shapes : ui::Lettering::text,
      .seed = options["seed"].isNumber() ? options["seed"].as<std::uint32_t>()
                                         : app.lesson.classroom.worksheet_seed(),
      .glyphs = host.app.painter.fallback_glyphs,
      .topics = app.lesson.classroom.worksheet_topics()};
  if (options["topics"].isArray()) {
    const auto topics = emscripten::vecFromJSArray<std::string>(options["topics"]);
    chosen.topics = {topics.begin(), topics.end()};
  }
  if (options["view"].isString()) chosen.view = options["view"].as<std::string>();
  if (const ui::Viewport* shown = app.lesson.stage.viewport(chosen.view);
      shown != nullptr && !shown->area().empty())
    chosen.room = shown->room;
  return or_error([&](val& result) {
    const auto [text, notices] = ui::exported(app.session, format, chosen);
    using Content = ui::ExportRow::Content;
    const Content content = ui::find_export(format)->content;
    if (content == Content::picture) app.courses.note_export(false);
    if (content == Content::lesson || content == Content::program || content == Content::answer ||
        format == "solutions")
      app.courses.note_export(true);
    std::string notice;
    for (const std::string& sentence : notices)
      notice.append(notice.empty() ? "" : " ").append(sentence);
    result.set("text", text);
    result.set("notice", notice);
  });
}

val whole_answer(Host& host) {
  return or_error([&](val& result) {
    result.set("json", answer_json(ui::whole_answer(host.app.session.playback), {}, false));
    host.app.courses.note_export(true);
  });
}

val export_row(Host& /*host*/, const std::string& format) {
  // The names are in the order of `ExportRow::Content`.
  constexpr std::array contents{"work",    "hypergraph", "result",    "picture",  "lesson",
                                "program", "answer",     "embedding", "worksheet"};
  const ui::ExportRow* row = ui::find_export(format);
  if (row == nullptr) return val::null();
  val result = val::object();
  result.set("content", val(contents.at(static_cast<std::size_t>(row->content))));
  result.set("ending", std::string(row->ending));
  return result;
}

val film_steps(Host& host) {
  return or_error([&](val& result) {
    const ui::Playback& playback = host.app.session.playback;
    ui::require_slides(playback);
    host.app.courses.note_export(true);
    // The length of each sentence tells how long its frame must stay.
    result.set("lengths", array_of(IdRange<std::uint32_t>(playback.run().step_count()),
                                   [&](std::uint32_t index) {
                                     return playback.run().step(index).narration().size();
                                   }));
  });
}

std::string film_frame(Host& host, unsigned index, float share, bool dark) {
  const ui::Playback& playback = host.app.session.playback;
  return ui::svg_file(
      ui::film_frame(playback, host.app.session.pictures,
                     std::min<std::size_t>(index, playback.run().step_count() - 1), share),
      dark ? ui::Theme::dark : ui::Theme::light, ui::Lettering::shapes);
}

}  // namespace joinlab::web
