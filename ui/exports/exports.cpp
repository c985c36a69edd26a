#include "exports/exports.hpp"

#include <stdexcept>

#include "exports/program.hpp"
#include "exports/slides.hpp"
#include "exports/tikz.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/table.hpp"
#include "joinlab/formats/write.hpp"
#include "joinlab/formats/writers/graph_writer.hpp"
#include "joinlab/text/utf8.hpp"
#include "session/saved_settings.hpp"

namespace joinlab::ui {
namespace {

Figure current_figure(const Session& session, const ExportOptions& options) {
  const Playback& playback = session.playback;
  if (options.view.empty()) return film_frame(playback, session.pictures, playback.index());
  std::string known;
  for (const View& view : session.pictures.views()) {
    known += (known.empty() ? "" : ", ") + std::string(view.id);
    if (view.id != options.view) continue;
    const Step step = playback.run().step(playback.index());
    return whole_figure(session.pictures.exported_picture(view.id, playback.index(), options.room),
                        title_of(playback.lesson(), view, step) + ". " + step.narration());
  }
  throw std::invalid_argument("There is no view " + in_quotes(options.view) +
                              " here. The views are " + known + ".");
}

Export hypergraph_as(Format format, const Editor& editor) {
  Export result;
  result.notices = write_hypergraph(editor.model()->named(), format,
                                    [&](std::string_view part) { result.text += part; });
  const Document& document = editor.document();
  try {
    const Reading source =
        sql::read(document.source, sql::stored_request_for(document.read_as)).reading;
    result.notices.insert(result.notices.begin(), source.unkept.begin(), source.unkept.end());
  } catch (const NoFormatFits&) {
    // A saved text may be one that only an earlier release took.
    return result;
  }
  return result;
}

Export result_as(GraphFormat format, const Playback& playback) {
  const Structure built = playback.run().built(playback.index());
  NamedHypergraph nodes{
      Hypergraph::of(std::vector(built.nodes.size(), std::vector<std::uint32_t>{0})), {}, {}};
  for (const std::string& name : built.nodes) nodes.edge_names.intern(name);
  std::vector<EdgePair> edges;
  edges.reserve(built.edges.size());
  for (const auto& [from, to] : built.edges)
    edges.emplace_back(nodes.edge_names.find(from), nodes.edge_names.find(to));
  Export result;
  GraphWriter writer(nodes, format, playback.lesson().builds_arcs,
                     [&](std::string_view part) { result.text += part; });
  writer.add(edges);
  writer.finish();
  return result;
}

auto result_writer(GraphFormat format) {
  return [format](const Session& session, const ExportOptions&) {
    return result_as(format, session.playback);
  };
}

auto sheet_writer(Sheet sheet) {
  return [sheet](const Session& session, const ExportOptions& options) {
    return Export{worksheet(sheet, options.seed, session.editor.document(), options.topics)};
  };
}

Export write_work(const Session& session, const ExportOptions& /*options*/) {
  return {saved_file(session)};
}

Export write_svg(const Session& session, const ExportOptions& options) {
  return {svg_file(current_figure(session, options), options.theme, options.lettering)};
}

Export write_tikz(const Session& session, const ExportOptions& options) {
  return {tikz_file(current_figure(session, options), options.glyphs)};
}

Export write_beamer(const Session& session, const ExportOptions& options) {
  return {beamer_file(session.playback, session.pictures, options.glyphs)};
}

Export write_program(const Session& session, const ExportOptions& /*options*/) {
  auto [text, notices] = program_file(session.playback);
  return {std::move(text), std::move(notices)};
}

Export write_answer(const Session& session, const ExportOptions& /*options*/) {
  database::Answer answer = whole_answer(session.playback);
  if (const auto warning = database::formula_warning(answer.rows))
    answer.remarks.push_back(*warning);
  return {database::plain_csv_of(answer.rows), std::move(answer.remarks)};
}

std::vector<ExportRow> all_rows() {
  using Content = ExportRow::Content;
  std::vector<ExportRow> rows{
      {"hif", Content::work, "All of the work (HIF)",
       "Hypergraph, positions, colours, lesson and step", "hif.json", write_work},
      {"tsv", Content::result, "Result as TSV", "The edges that the lesson has built so far", "tsv",
       result_writer(GraphFormat::tsv)},
      {"json", Content::result, "Result as JSON", "The same, as a list of pairs", "json",
       result_writer(GraphFormat::json)},
      {"dot", Content::result, "Result as DOT", "The same, for Graphviz", "dot",
       result_writer(GraphFormat::dot)},
      {"graphml", Content::result, "Result as GraphML", "The same, for graph editors", "graphml",
       result_writer(GraphFormat::graphml)},
      {"svg", Content::picture, "SVG", "", "svg", write_svg},
      {"png", Content::picture, "PNG", "", "png"},
      {"tikz", Content::picture, "TikZ", "", "tex", write_tikz},
      {"gif", Content::lesson, "GIF", "An animation", "gif"},
      {"beamer", Content::lesson, "Beamer", "A LaTeX slide for each step", "tex", write_beamer},
      {"semijoins", Content::program, "SQL", "For SQLite and PostgreSQL", "sql", write_program,
       "sql"},
      {"answer", Content::answer, "CSV", "All its rows, with a header", "csv", write_answer},
      {"embed", Content::embedding, "Embed …", "The HTML for a small player"},
      {"worksheet", Content::worksheet, "Exercises",
       "One on your hypergraph, and a random one for each topic", "",
       sheet_writer(Sheet::exercises)},
      {"solutions", Content::worksheet, "Solutions", "", "", sheet_writer(Sheet::solutions)}};
  // Each format that the core writes follows the saved file, unless a row above has its name.
  for (const FormatRow& format : format_table()) {
    const auto has_its_name = [&](const ExportRow& row) { return row.name == format.name; };
    if (format.write == nullptr || std::any_of(rows.begin(), rows.end(), has_its_name)) continue;
    rows.insert(rows.begin() + 1,
                {format.name, Content::hypergraph, format.title, format.note, format.ending,
                 [&format](const Session& session, const ExportOptions&) {
                   return hypergraph_as(format.format, session.editor);
                 }});
  }
  return rows;
}

}  // namespace

const std::vector<ExportRow>& export_table() {
  static const std::vector<ExportRow> rows = all_rows();
  return rows;
}

std::vector<const ExportRow*> exports_of(ExportRow::Content content) {
  std::vector<const ExportRow*> rows;
  for (const ExportRow& row : export_table()) {
    if (row.content == content) rows.push_back(&row);
  }
  return rows;
}

const ExportRow* find_export(std::string_view name) {
  for (const ExportRow& row : export_table()) {
    if (row.name == name || (!row.alias.empty() && row.alias == name)) return &row;
  }
  return nullptr;
}

Export exported(const Session& session, std::string_view name, const ExportOptions& options) {
  const ExportRow* row = find_export(name);
  if (row != nullptr && row->write) return row->write(session, options);
  std::string known;
  for (const ExportRow& other : export_table())
    known += (known.empty() ? "" : ", ") + std::string(other.name);
  throw std::invalid_argument("There is no format " + in_quotes(name) +
                              " to export. The formats are " + known + ".");
}

}  // namespace joinlab::ui
