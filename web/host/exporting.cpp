#include "host/exporting.hpp"

#include "exports/exports.hpp"
#include "exports/slides.hpp"
#include "exports/svg.hpp"

namespace joinlab::web {

val exported(Host& host, const std::string& format, const val& options) {
  ui::App& app = host.app;
  ui::ExportOptions chosen{
      .theme = options["dark"].isTrue() ? ui::Theme::dark : ui::Theme::light,
      .lettering = options["outlines"].isTrue() ? ui::Lettering::shapes : ui::Lettering::text,
      .seed = options["seed"].isNumber() ? options["seed"].as<std::uint32_t>()
                                         : app.lesson.menus.worksheet_seed,
      .glyphs = host.app.painter.atlas.fallback,
      .topics = app.lesson.menus.worksheet_topics};
  if (options["topics"].isArray()) {
    const auto topics = emscripten::vecFromJSArray<std::string>(options["topics"]);
    chosen.topics = {topics.begin(), topics.end()};
  }
  if (options["view"].isString()) chosen.view = options["view"].as<std::string>();
  if (const auto shown = app.lesson.stage.viewports.find(chosen.view);
      shown != app.lesson.stage.viewports.end() && !shown->second.area().empty())
    chosen.room = shown->second.room;
  return or_error([&](val& result) {
    const auto [text, notices] = ui::exported(app.session.bench, format, chosen);
    std::string notice;
    for (const std::string& sentence : notices)
      notice.append(notice.empty() ? "" : " ").append(sentence);
    result.set("text", text);
    result.set("notice", notice);
  });
}

val film_steps(Host& host) {
  return or_error([&](val& result) {
    const ui::Workbench& bench = host.app.session.bench;
    ui::require_slides(bench);
    // The length of each sentence tells how long its frame must stay.
    result.set("lengths",
               array_of(IdRange<std::uint32_t>(bench.run().step_count()), [&](std::uint32_t index) {
                 return bench.run().step(index).narration().size();
               }));
  });
}

std::string film_frame(Host& host, unsigned index, float share, bool dark) {
  ui::Workbench& bench = host.app.session.bench;
  return ui::svg_file(
      ui::film_frame(bench, std::min<std::size_t>(index, bench.run().step_count() - 1), share),
      dark ? ui::Theme::dark : ui::Theme::light, ui::Lettering::shapes);
}

}  // namespace joinlab::web
