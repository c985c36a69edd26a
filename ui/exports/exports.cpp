#include "exports/exports.hpp"

#include <stdexcept>

#include "exports/program.hpp"
#include "exports/slides.hpp"
#include "exports/tikz.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab::ui {
namespace {

Figure current_figure(Workbench& bench, const ExportOptions& options) {
  if (options.view.empty()) return film_frame(bench, bench.index());
  std::string known;
  for (const View& view : bench.views()) {
    known += (known.empty() ? "" : ", ") + std::string(view.id);
    if (view.id != options.view) continue;
    const Step step = bench.run().step(bench.index());
    return whole_figure(bench.picture_at(view.id, bench.index(), options.room),
                        bench.title_of(view, step) + ". " + step.narration());
  }
  throw std::invalid_argument("There is no view " + in_quotes(options.view) +
                              " here. The views are " + known + ".");
}

}  // namespace

Export exported(Workbench& bench, std::string_view format, const ExportOptions& options) {
  if (format == "svg")
    return {svg_file(current_figure(bench, options), options.theme, options.lettering)};
  if (format == "tikz") return {tikz_file(current_figure(bench, options), options.glyphs)};
  if (format == "semijoins" || format == "sql") return {program_file(bench)};
  if (format == "beamer") return {beamer_file(bench, options.glyphs)};
  if (format != "worksheet" && format != "solutions") return saved_as(bench, format);
  return {worksheet(format == "worksheet" ? Sheet::exercises : Sheet::solutions, options.seed,
                    bench.editor().document(), options.topics)};
}

}  // namespace joinlab::ui
