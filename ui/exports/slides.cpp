#include "exports/slides.hpp"

#include <stdexcept>

#include "exports/tikz.hpp"

namespace joinlab::ui {
namespace {

using Anchor = Figure::Label::Anchor;

void add_views(Figure& figure, Workbench& bench, std::size_t index, float share, Rect area) {
  const Step step = bench.run().step(index);
  const std::vector<View> views = bench.views();
  const float width = area.width() / static_cast<float>(views.size());
  for (const View& view : views) {
    Rect place = area.take_left(width);
    figure.add(Figure::Label{place.take_top(24).centre(),
                             Anchor::centre,
                             {bench.title_of(view, step), {14, true}, palette::muted}});
    Scene scene = bench.picture_at(view.id, index, room_in(place));
    Camera camera = following(scene, place);
    if (share < 1 && index > 0) {
      const Scene before = bench.picture_at(view.id, index - 1, room_in(place));
      camera = mix(following(before, place), camera, share);
      scene = blend(before, scene, share);
    }
    figure.add(scene, camera, place);
  }
}

/// The step's line of pseudocode, or "".
std::string code_line(const Lesson& lesson, const Step& step) {
  for (const CodeLine& line : lesson.code) {
    if (step.line > 0 && line.is_at(step))
      return "Line " + std::to_string(step.line) + ": " + std::string(line.text);
  }
  return "";
}

}  // namespace

void require_slides(const Workbench& bench) {
  if (bench.step().refused)
    throw std::invalid_argument("This lesson has no steps to export. " + bench.step().narration());
  if (bench.run().step_count() <= most_slides) return;
  throw std::invalid_argument("This lesson has " + counted(bench.run().step_count(), "step") +
                              ", and an export takes up to " + std::to_string(most_slides) +
                              ". Try a smaller hypergraph.");
}

Figure film_frame(Workbench& bench, std::size_t index, float share) {
  const Step step = bench.run().step(index);
  Figure figure{{bench.views().size() > 2 ? 1120.0F : 880.0F, 540}, step.narration()};
  Rect area = Rect{{}, figure.size}.grown(-10);
  const Rect foot = area.take_bottom(18).grown({-10, 0});
  const Rect words = area.take_bottom(70).grown({-10, 0});
  add_views(figure, bench, index, share, area);

  const Rich sentence = step.sentence();
  const Font font = largest_fit(sentence, {20}, words.width(), words.height() - 8);
  Vec2 pen{words.min.x, words.min.y + 6 + font.line_height() / 2};
  for (Rich& line : wrap(sentence, font, words.width())) {
    figure.add(Figure::Label{pen, Anchor::left, {std::move(line), font}});
    pen.y += font.line_height();
  }
  const Rich place = say("{}  ·  Step {} of {}", std::string(bench.lesson().title), index + 1,
                         bench.run().step_count());
  figure.add(
      Figure::Label{{foot.min.x, foot.centre().y}, Anchor::left, {place, {13}, palette::muted}});
  return figure;
}

std::string beamer_file(Workbench& bench, const GlyphSource& glyphs) {
  require_slides(bench);
  constexpr Vec2 points{420, 164};
  const Lesson& lesson = bench.lesson();
  TexText text(glyphs);
  const std::string title = text(std::string(lesson.title));
  const std::string introduction = text(std::string(lesson.introduction));
  const std::string accent = text.color(palette::accent);
  std::string frames;
  for (std::size_t index = 0; index < bench.run().step_count(); ++index) {
    const Step step = bench.run().step(index);
    Figure figure{points * (bench.views().size() > 2 ? 2.4F : 2.1F), ""};
    add_views(figure, bench, index, 1, {{}, figure.size});
    const char* size = step.narration().size() > 260 ? "\\scriptsize " : "\\small ";
    frames += "\n\\begin{frame}[t]{" + title + "}{\\strut " + text(code_line(lesson, step)) + "}\n";
    frames += tikz_picture(figure, points.x / figure.size.x, text);
    frames += "\\par\\smallskip" + (size + text(step.sentence())) + "\n\\end{frame}\n";
  }
  return R"(\documentclass[aspectratio=169]{beamer}
\usepackage{tikz}
\setbeamersize{text margin left=17pt,text margin right=17pt}
\setbeamertemplate{navigation symbols}{}
\setbeamertemplate{footline}{\hfill\insertframenumber\kern1em\vskip4pt}
)" + text.definitions() +
         "\\setbeamercolor{structure}{fg=" + accent + "}\n\\begin{document}\n\n" +
         "\\begin{frame}[plain,noframenumbering]\n\\centering{\\usebeamercolor[fg]{structure}"
         "\\LARGE " +
         title + "\\par}\\bigskip\n" + introduction + "\n\\end{frame}\n" + frames +
         "\n\\end{document}\n";
}

}  // namespace joinlab::ui
