#include "exports/slides.hpp"

#include <stdexcept>

#include "exports/tikz.hpp"

namespace joinlab::ui {
namespace {

using Anchor = Figure::Label::Anchor;

constexpr float slide_strip_height = 96;

bool has_strip(const Pictures& pictures) {
  const std::vector<View> views = pictures.views();
  return std::any_of(views.begin(), views.end(), [](const View& view) { return view.is_strip; });
}

/// A slide can be looked at closely, so it shows the whole for longer than the screen does.
Camera camera_for(const Scene& scene, const Rect& place) {
  const Camera whole = fitting(scene, place);
  return whole.zoom >= 0.3F ? whole : following(scene, place);
}

void add_views(Figure& figure, const Playback& playback, const Pictures& pictures,
               std::size_t index, float share, Rect area) {
  const Step step = playback.run().step(index);
  const std::vector<View> views = pictures.views();
  const Rect strip = has_strip(pictures) ? area.take_bottom(slide_strip_height) : Rect();
  const float width = area.width() / static_cast<float>(views.size() - (strip.empty() ? 0 : 1));
  for (const View& view : views) {
    Rect place = view.is_strip ? strip : area.take_left(width);
    figure.add(
        Figure::Label{place.take_top(24).centre(),
                      Anchor::centre,
                      {title_of(playback.lesson(), view, step), {14, true}, palette::muted}});
    Scene scene = pictures.exported_picture(view.id, index, room_in(place));
    Camera camera = camera_for(scene, place);
    if (share < 1 && index > 0) {
      const Scene before = pictures.exported_picture(view.id, index - 1, room_in(place));
      camera = mix(camera_for(before, place), camera, share);
      scene = blend(before, scene, share);
    }
    figure.add(scene, camera, place);
  }
}

/// The step's line of pseudocode, or "".
std::string code_line(const Playback& playback, const Step& step) {
  for (const CodeLine& line : playback.lesson().code) {
    if (step.line > 0 && line.is_at(step))
      return "Line " + std::to_string(step.line) + ": " +
             line.text_for(playback.setup().switched());
  }
  return "";
}

class Deck {
 public:
  explicit Deck(const GlyphSource& glyphs) : text_(glyphs) {}

  void add_words(const std::string& title, const std::vector<std::string>& paragraphs) {
    if (paragraphs.empty()) return;
    std::size_t length = 0;
    for (const std::string& paragraph : paragraphs) length += paragraph.size() + 60;
    frames_ += std::string("\n\\begin{frame}") + (length > 700 ? "[allowframebreaks]" : "") + "{" +
               text_(title) + "}\n";
    for (const std::string& paragraph : paragraphs)
      frames_ += "\\strut " + text_(paragraph) + "\\par\\medskip\n";
    frames_ += "\\end{frame}\n";
  }

  void add_steps(const Playback& playback, const Pictures& pictures, StepRange steps,
                 const std::string& title) {
    constexpr Vec2 points{420, 164};
    for (std::size_t index = steps.first; index <= steps.last; ++index) {
      const Step step = playback.run().step(index);
      Figure figure{points * (pictures.views().size() > 2 ? 2.4F : 2.1F), ""};
      add_views(figure, playback, pictures, index, 1, {{}, figure.size});
      // Under the picture, there is room for two lines of the first size, or three of the second.
      const std::size_t length = step.narration().size();
      const char* size = length <= 170 ? "\\small " : length <= 330 ? "\\scriptsize " : "\\tiny ";
      frames_ += "\n\\begin{frame}[t]{" + text_(title) + "}{\\strut " +
                 text_(code_line(playback, step)) + "}\n";
      frames_ += tikz_picture(figure, points.x / figure.size.x, text_);
      if (!pictures.shows_only_hypergraph())
        frames_ += "\\par\\smallskip" + (size + text_(step.sentence()));
      frames_ += "\n\\end{frame}\n";
    }
  }

  std::string finished(const std::string& title, const std::string& subtitle) {
    const std::string opening =
        "\\begin{frame}[plain,noframenumbering]\n\\centering{\\usebeamercolor[fg]{structure}"
        "\\LARGE " +
        text_(title) + "\\par}\\bigskip\n" + text_(subtitle) + "\n\\end{frame}\n";
    const std::string accent = text_.color(palette::accent);
    return R"(\documentclass[aspectratio=169]{beamer}
\usepackage{tikz}
\setbeamersize{text margin left=17pt,text margin right=17pt}
\setbeamertemplate{navigation symbols}{}
\setbeamertemplate{footline}{\hfill\insertframenumber\kern1em\vskip4pt}
)" + text_.definitions() +
           "\\setbeamercolor{structure}{fg=" + accent + "}\n\\begin{document}\n\n" + opening +
           frames_ + "\n\\end{document}\n";
  }

 private:
  TexText text_;
  std::string frames_;
};

}  // namespace

void require_slides(const Playback& playback) {
  if (playback.step().refused)
    throw std::invalid_argument("This lesson has no steps to export. " +
                                playback.step().narration());
  if (playback.run().step_count() <= most_slides) return;
  throw std::invalid_argument("This lesson has " + counted(playback.run().step_count(), "step") +
                              ", and an export takes up to " + std::to_string(most_slides) +
                              ". Try a smaller hypergraph.");
}

Figure film_frame(const Playback& playback, const Pictures& pictures, std::size_t index,
                  float share) {
  const Step step = playback.run().step(index);
  Figure figure{{pictures.views().size() > 2 ? 1120.0F : 880.0F,
                 540 + (has_strip(pictures) ? slide_strip_height : 0)},
                step.narration()};
  Rect area = Rect{{}, figure.size}.grown(-10);
  const Rect foot = area.take_bottom(18).grown({-10, 0});
  const Rect words = area.take_bottom(70).grown({-10, 0});
  add_views(figure, playback, pictures, index, share, area);

  const Rich sentence = step.sentence();
  const Font font = largest_fit(sentence, {20}, words.width(), words.height() - 8);
  Vec2 pen{words.min.x, words.min.y + 6 + font.line_height() / 2};
  for (Rich& line : wrap(sentence, font, words.width())) {
    figure.add(Figure::Label{pen, Anchor::left, {std::move(line), font}});
    pen.y += font.line_height();
  }
  const Rich place = say("{}  ·  Step {} of {}", std::string(playback.lesson().title), index + 1,
                         playback.run().step_count());
  figure.add(
      Figure::Label{{foot.min.x, foot.centre().y}, Anchor::left, {place, {13}, palette::muted}});
  return figure;
}

std::string beamer_file(const Playback& playback, const Pictures& pictures,
                        const GlyphSource& glyphs) {
  require_slides(playback);
  Deck deck(glyphs);
  deck.add_steps(playback, pictures, playback.steps(), std::string(playback.lesson().title));
  return deck.finished(std::string(playback.lesson().title),
                       std::string(playback.lesson().introduction));
}

std::string beamer_file(const Course& course, const Platform& platform, const GlyphSource& glyphs) {
  Deck deck(glyphs);
  Session session;
  std::size_t slides = 0;
  for (const Stop& stop : course.stops) {
    open_stop(session, stop);
    session.assessment.set_predicting(false);
    StepRange steps = session.playback.steps();
    // The second step of a challenge is the verdict on no work.
    if (session.playback.lesson().is_challenge()) steps.last = 0;
    slides += steps.last + 1 - steps.first;
    if (slides > most_course_slides)
      throw std::invalid_argument("A deck takes up to " + std::to_string(most_course_slides) +
                                  " steps. Give the stops shorter ranges.");
    deck.add_words(stop.title, platform.plain_paragraphs(stop.text));
    deck.add_steps(session.playback, session.pictures, steps, stop.title);
  }
  return deck.finished(course.title, counted(course.stops.size(), "stop"));
}

}  // namespace joinlab::ui
