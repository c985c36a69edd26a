#include "exports/sheet_page.hpp"

#include "exports/svg.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::ui {
namespace {

constexpr Vec2 sheet_room{380, 300};
constexpr Vec2 wide_sheet_room{800, 460};

}  // namespace

std::string tag(const std::string& name, const std::string& inside) {
  return "<" + name + ">" + inside + "</" + name.substr(0, name.find(' ')) + ">\n";
}

std::string text_tag(const std::string& name, std::string_view text) {
  return tag(name, xml_escaped(text));
}

std::string figure_of(const Session& session, const View& view, std::size_t index, bool is_wide) {
  Scene scene =
      session.pictures.exported_picture(view.id, index, is_wide ? wide_sheet_room : sheet_room);
  if (session.assessment.question() != nullptr) session.assessment.mark(scene, view.id);
  if (scene.is_waiting) return "";
  const std::string title =
      title_of(session.playback.lesson(), view, session.playback.run().step(index));
  return tag(is_wide ? "figure class=\"wide\"" : "figure",
             svg_element(whole_figure(scene, title)) + text_tag("figcaption", title));
}

std::string sets_of(const Model& model) {
  std::string text;
  for (const EdgeId edge : model.graph().edges()) {
    std::string members;
    for (const VertexId vertex : model.graph().members(edge))
      members += (members.empty() ? "" : ", ") + model.name(vertex);
    text += tag("span", xml_escaped(model.name(edge) + " = {" + members + "}"));
  }
  return tag("p class=\"sets\"", text);
}

std::string sheet_file(Sheet sheet, const std::string& title, const std::string& sections) {
  return "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n" +
         tag("title", xml_escaped(title)) +
         tag("style", font_faces() + "\nbody{font:10.5pt/1.45 " + font_family +
                          R"(;color:#1b2130;max-width:180mm;margin:auto}
@page{margin:15mm}h1{font-size:16pt}h2{font-size:11pt;margin:8pt 0 3pt}h1,h2,b{font-weight:600}
section{break-inside:avoid;border-top:1px solid #c3c8d3;padding-bottom:8pt}p,ul{margin:3pt 0}
.sets span{display:inline-block;margin-right:1.2em}div{display:flex;flex-wrap:wrap;gap:0 10mm;align-items:end}
figure{margin:0;text-align:center}figcaption{font-size:9pt;color:#5b6475}.space{height:40mm}
svg{zoom:.75;display:block;margin:auto;max-width:110mm;max-height:76mm}
pre{margin:4pt 0;font:9pt/1.35 ui-monospace,monospace;white-space:pre-wrap}ol{margin:4pt 0}
.blanks li{margin-bottom:14pt}.tables{align-items:start;gap:3mm 8mm}table{border-collapse:collapse;font-size:9pt}
caption{font-weight:600;text-align:left;white-space:nowrap}td,th{padding:1pt 5pt;border:1px solid #c3c8d3;text-align:left}
th{font-weight:400;color:#5b6475}.gone td{text-decoration:line-through;color:#b42318}li,table,figure{break-inside:avoid}
.code{white-space:pre;font-size:9pt;color:#5b6475}.row{gap:0 5mm}.row svg{max-width:74mm}
.row .wide svg{max-width:178mm}.wide{width:100%}.wide svg{zoom:1;max-width:178mm;max-height:120mm})") +
         tag("h1", xml_escaped(title)) + (sheet == Sheet::exercises ? tag("p", "Name:") : "") +
         sections + "</html>\n";
}

}  // namespace joinlab::ui
