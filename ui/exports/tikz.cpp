#include "exports/tikz.hpp"

namespace joinlab::ui {
namespace {

class TikzWriter {
 public:
  TikzWriter(float scale, TexText& text) : scale_(scale), text_(text) {}

  std::string operator()(const Figure::Path& path) {
    std::string options = paint(path.fill, path.stroke, path.width);
    if (path.polygons.size() > 1) options += "even odd rule,";
    if (path.dash > 0)
      options +=
          "dash pattern=on " + points(path.dash * 0.6F) + " off " + points(path.dash * 0.4F) + ",";
    std::string code = "\\path[" + options + "]";
    for (const Polygon& polygon : path.polygons) {
      for (std::size_t at = 0; at < polygon.size(); ++at)
        code += (at == 0 ? " " : at % 8 == 0 ? "\n  --" : "--") + place(polygon[at]);
      if (path.closed) code += "--cycle";
    }
    return code + ";\n";
  }

  std::string operator()(const Figure::Plate& plate) {
    if (!plate.fill.visible() && !plate.stroke.visible()) return "";
    return "\\path[" + paint(plate.fill, plate.stroke, plate.width) +
           "rounded corners=" + points(plate.radius * 0.99F) + "] " + rectangle(plate.rect) + ";\n";
  }

  std::string operator()(const Figure::Label& label) {
    using Anchor = Figure::Label::Anchor;
    const auto& [rich, font, color] = label.line;
    if (rich.empty()) return "";
    const bool is_turned = label.anchor == Anchor::turned;
    // Text is set at 10 pt and scaled, since the basic fonts come in a few sizes only.
    std::string options = label.anchor == Anchor::left ? "anchor=base west" : "anchor=base";
    options += ",scale=" + decimal(font.size * scale_ * 0.105F, 3) + ",text=" + text_.color(color);
    if (is_turned) options += ",rotate=90";
    if (label.opacity < 1) options += ",opacity=" + decimal(label.opacity, 2);
    const Vec2 base =
        label.place + (is_turned ? Vec2{font.baseline(), 0} : Vec2{0, font.baseline()});
    // Where LaTeX's letters are wider than ours, they are narrowed to fit.
    const std::string room = decimal(rich.width({10, font.bold}) + 2) + "pt";
    return "\\node[" + options + "] at " + place(base) + " {\\jlfit{" + room + "}{" +
           text_(rich, font.bold) + "}};\n";
  }

  std::string rectangle(const Rect& rect) const {
    return place(rect.min) + " rectangle " + place(rect.max);
  }

 private:
  std::string points(float length) const { return decimal(length * scale_, 2) + "pt"; }
  std::string place(Vec2 point) const {
    return "(" + decimal(point.x * scale_, 2) + "," + decimal(-point.y * scale_, 2) + ")";
  }

  std::string paint(Color fill, Color stroke, float width) {
    const auto part = [&](const std::string& name, Color color) -> std::string {
      if (!color.visible()) return "";
      const std::string opacity =
          name + " opacity=" + decimal(static_cast<float>(color.light.alpha) / 255, 3) + ",";
      return name + "=" + text_.color(color) + "," + (color.light.alpha < 255 ? opacity : "");
    };
    return part("fill", fill) + part("draw", stroke) +
           (stroke.visible() ? "line width=" + points(width) + "," : "");
  }

  float scale_;
  TexText& text_;
};

}  // namespace

std::string tikz_picture(const Figure& figure, float scale, TexText& text) {
  TikzWriter writer(scale, text);
  std::string code =
      "\\begin{tikzpicture}[x=1pt,y=1pt,line join=round,inner "
      "sep=0,font=\\sffamily\\fontsize{10}{12}\\selectfont]\n";
  code += "\\useasboundingbox " + writer.rectangle({{}, figure.size}) + ";\n";
  for (const Figure::Layer& layer : figure.layers) {
    if (!layer.clip.empty()) code += "\\begin{scope}\\clip " + writer.rectangle(layer.clip) + ";\n";
    for (const Figure::Item& item : layer.items) code += std::visit(writer, item);
    if (!layer.clip.empty()) code += "\\end{scope}\n";
  }
  return code + "\\end{tikzpicture}%\n";
}

std::string tikz_file(const Figure& figure, const GlyphSource& glyphs) {
  // A small figure fits the text of a page, and a large one stays within TeX's largest length.
  const float longest = std::max(figure.size.x, figure.size.y);
  const float scale = std::min({0.65F, std::max(345 / figure.size.x, 0.3F), 5000 / longest});
  TexText text(glyphs);
  const std::string picture = tikz_picture(figure, scale, text);
  const auto side = [&](float units) { return decimal(units * scale + 1) + "pt"; };
  return R"(% Compile this file by itself, or \input it after \usepackage{tikz}.
\ifdefined\tikzpicture\def\jlfinish{}\else
\documentclass{article}
\usepackage{tikz}
\usepackage[margin=0pt,paperwidth=)" +
         side(figure.size.x) + ",paperheight=" + side(figure.size.y) + R"(]{geometry}
\def\jlfinish{\end{document}}
\begin{document}\pagestyle{empty}\noindent
\fi
{%
)" + text.definitions() +
         picture + "}\\jlfinish\n";
}

}  // namespace joinlab::ui
