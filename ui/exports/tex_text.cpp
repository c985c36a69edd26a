#include "exports/tex_text.hpp"

#include <cstdio>

#include "exports/figure.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::ui {
namespace {

/// Null for a character with no command.
const char* command_for(char32_t character) {
  static const std::map<char32_t, const char*> commands{
      {'#', "\\#"},

      {'%', "\\%"},
      {'&', "\\&"},
      {'_', "\\_"},
      {'{', "\\{"},
      {'}', "\\}"},
      {'<', "\\textless{}"},
      {'>', "\\textgreater{}"},
      {'|', "\\textbar{}"},
      {'\\', "\\textbackslash{}"},
      {'^', "\\textasciicircum{}"},
      {'~', "\\textasciitilde{}"},
      {'-', "-{}"},
      {'[', "{[}"},
      {']', "{]}"},
      {'\t', " "},
      {U'’', "{'}"},
      {U'‘', "{`}"},
      {U'“', "{``}"},
      {U'”', "{''}"},
      {U'–', "{--}"},
      {U'—', "{---}"},
      {U'…', "\\dots{}"},
      {U'·', "$\\cdot$"},
      {U'←', "$\\leftarrow$"},
      {U'↑', "$\\uparrow$"},
      {U'∅', "$\\emptyset$"},
      {U'⊇', "$\\supseteq$"},
      {U'′', "$'$"},
      {U'₀', "$_0$"},
      {U'₁', "$_1$"},
      {U'₂', "$_2$"},
      {U'₃', "$_3$"},
      {U'₄', "$_4$"},
      {U'₅', "$_5$"},
      {U'₆', "$_6$"},
      {U'₇', "$_7$"},
      {U'₈', "$_8$"},
      {U'₉', "$_9$"},
      {U'∩', "$\\cap$"},
      {U'×', "$\\times$"},
      {U'ᵢ', "$_i$"},
      {U'ⱼ', "$_j$"},
  };
  const auto found = commands.find(character);
  return found == commands.end() ? nullptr : found->second;
}

/// Straight quotes are left out: LaTeX would curl them. Its dollar needs a font that many lack.
bool stands_for_itself(char32_t character) {
  constexpr std::u32string_view accented = U"àáâäçèéêëìíîïñòóôöùúûüßåøæÀÁÄÅÇÉÖØÜ";
  if (character >= 0x80) return accented.find(character) != std::u32string_view::npos;
  return character >= ' ' && character != '$' && character != '"' && character != '\'' &&
         character != '`';
}

/// In hundredths of an em.
std::string point(Vec2 place) {
  return "(" + decimal(100 * place.x) + "," + decimal(100 * place.y) + ")";
}

std::string outline_path(char32_t character, bool bold) {
  std::string path;
  Vec2 pen;
  for (const OutlineStep& step : outline_of(character, bold)) {
    const Vec2 to{step.to[0], step.to[1]};
    const Vec2 control{step.control[0], step.control[1]};
    if (step.kind == OutlineStep::Kind::line) path += "--";
    if (step.kind == OutlineStep::Kind::curve)
      path += "..controls" + point(mix(pen, control, 2.0F / 3)) + "and" +
              point(mix(to, control, 2.0F / 3)) + "..";
    path += point(pen = to) + "\n";
  }
  return path;
}

/// A rectangle for each run of dark pixels, as high as the run stays the same.
std::string bitmap_path(const GlyphBitmap& bitmap, float em) {
  std::string path;
  std::map<std::pair<int, int>, int> open;
  const auto corner = [&](int x, int y) {
    return point(Vec2{static_cast<float>(bitmap.left + x), static_cast<float>(-bitmap.top - y)} /
                 em);
  };
  for (int y = 0; y <= bitmap.height; ++y) {
    const auto is_dark = [&](int x) {
      return y < bitmap.height && x < bitmap.width && bitmap.coverage[y * bitmap.width + x] >= 128;
    };
    std::map<std::pair<int, int>, int> next;
    for (int x = 0; x < bitmap.width; ++x) {
      const int start = x;
      while (is_dark(x)) ++x;
      if (x == start) continue;
      const auto above = open.extract({start, x});
      next[{start, x}] = above ? above.mapped() : y;
    }
    for (const auto& [run, top] : open)
      path += corner(run.first, top) + "rectangle" + corner(run.second, y) + "\n";
    open = std::move(next);
  }
  return path;
}

}  // namespace

std::string TexText::operator()(const Rich& text, bool bold) {
  std::string result;
  for (const Span& span : text.spans) {
    std::string part = plain(span.text, bold || span.bold);
    const auto wrap_in = [&](const std::string& command) {
      part.insert(0, command + "{").append("}");
    };
    if (bold || span.bold) wrap_in("\\textbf");
    if (span.color.visible()) wrap_in("\\textcolor{" + color(span.color) + "}");
    if (span.underline.visible()) wrap_in("\\jlname{" + color(span.underline) + "}");
    result += part;
  }
  return result;
}

std::string TexText::color(Color color) {
  const std::string hex = hex_of(color.light);
  definitions_["color" + hex] = "\\definecolor{jl" + hex + "}{HTML}{" + hex + "}%\n";
  return "jl" + hex;
}

std::string TexText::definitions() const {
  std::string all =
      R"(\def\jlname#1#2{\leavevmode\hbox{\setbox0\hbox{#2}\rlap{\color{#1}\rule[-.28em]{\wd0}{.11em}}\box0}}%
\def\jlfit#1#2{\resizebox{\ifdim\width>#1 #1\else\width\fi}{\height}{#2}}%
\def\jlchar#1{\csname jlchar#1\endcsname}%
\def\jlshape#1#2{\tikz[x=.0092em,y=.0092em,baseline=0]{\useasboundingbox(0,0)rectangle(#1,70);\fill[.,sharp corners]#2;}}%
)";
  for (const auto& [name, definition] : definitions_) all += definition;
  return all;
}

std::string TexText::plain(std::string_view text, bool bold) {
  std::string result;
  while (!text.empty()) {
    const char32_t character = take_character(text);
    if (const char* command = command_for(character)) {
      result += command;
    } else if (character == ' ' && result.ends_with(' ')) {
      result += "{} ";
    } else if (stands_for_itself(character)) {
      append_character(result, character);
    } else {
      result += shape(character, bold);
    }
  }
  return result;
}

std::string TexText::shape(char32_t character, bool bold) {
  std::array<char, 12> code{};
  std::snprintf(code.data(), code.size(), "%04X", static_cast<unsigned>(character));
  if (!has_glyph(character) && !source_) return "{[}U+" + std::string(code.data()) + "{]}";
  const std::string name = code.data() + std::string(bold ? "b" : "");
  std::string& definition = definitions_[name];
  if (definition.empty()) {
    constexpr float em = 96;
    const std::string path = has_glyph(character) ? outline_path(character, bold)
                                                  : bitmap_path(source_(character, {em, bold}), em);
    definition = "\\expandafter\\def\\csname jlchar" + name + "\\endcsname{\\jlshape{" +
                 decimal(advance(character, {100, bold})) + "}{" + path + "}}%\n";
  }
  return "\\jlchar{" + name + "}";
}

}  // namespace joinlab::ui
