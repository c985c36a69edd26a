#include "exports/svg.hpp"

#include "joinlab/text/utf8.hpp"
#include "text/font_data.hpp"

namespace joinlab::ui {
namespace {

std::string base64(std::span<const unsigned char> bytes) {
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    const std::size_t count = std::min<std::size_t>(bytes.size() - at, 3);
    std::uint32_t group = 0;
    for (std::size_t byte = 0; byte < count; ++byte)
      group |= std::uint32_t{bytes[at + byte]} << (16 - 8 * byte);
    for (std::size_t digit = 0; digit < 4; ++digit)
      text += digit <= count ? digits[group >> (18 - 6 * digit) & 63] : '=';
  }
  return text;
}

std::string glyph_path(char32_t character, Font font, Vec2 pen) {
  const auto point = [&](std::array<float, 2> at) {
    return decimal(pen.x + at[0] * font.size, 2) + "," + decimal(pen.y - at[1] * font.size, 2);
  };
  std::string data;
  for (const OutlineStep& step : outline_of(character, font.bold)) {
    using Kind = OutlineStep::Kind;
    data += step.kind == Kind::curve  ? "Q" + point(step.control) + " "
            : step.kind == Kind::move ? "M"
                                      : "L";
    data += point(step.to);
  }
  return data;
}

class SvgWriter {
 public:
  SvgWriter(const Figure& figure, Theme theme, Lettering lettering, bool stands_alone)
      : theme_(theme), lettering_(lettering) {
    open("svg");
    if (stands_alone) set("xmlns", "http://www.w3.org/2000/svg");
    set("width", figure.size.x);
    set("height", figure.size.y);
    set("viewBox", "0 0 " + decimal(figure.size.x) + " " + decimal(figure.size.y));
    set("role", "img");
    set("font-family", font_family);
    // Our layouts measure text without kerning and ligatures.
    set("style", "font-kerning:none;font-variant-ligatures:none");
    set("stroke-linejoin", "round");
    text_ += "><title>" + xml_escaped(figure.description) + "</title>\n";
    if (stands_alone) {
      if (lettering == Lettering::text) text_ += "<style>" + font_faces() + "</style>\n";
      (*this)(Figure::Plate{{{}, figure.size}, 0, palette::paper});
    }
    for (const Figure::Layer& layer : figure.layers) write(layer);
    text_ += "</svg>\n";
  }

  std::string take() { return std::move(text_); }

  void operator()(const Figure::Path& path) {
    std::string data;
    for (const Polygon& polygon : path.polygons) {
      for (const Vec2& point : polygon)
        data += (&point == polygon.data() ? "M" : " ") + decimal(point.x) + "," + decimal(point.y);
      if (path.closed) data += "Z";
    }
    open("path");
    set("d", data);
    if (path.polygons.size() > 1) set("fill-rule", "evenodd");
    if (path.dash > 0)
      set("stroke-dasharray", decimal(path.dash * 0.6F) + " " + decimal(path.dash * 0.4F));
    finish_shape(path.fill, path.stroke, path.width);
  }

  void operator()(const Figure::Plate& plate) {
    open("rect");
    set_rect(plate.rect);
    if (plate.radius > 0) set("rx", plate.radius);
    finish_shape(plate.fill, plate.stroke, plate.width);
  }

  void operator()(const Figure::Label& label) {
    using Anchor = Figure::Label::Anchor;
    const auto& [rich, font, color] = label.line;
    if (rich.empty()) return;
    open("g");
    set("transform", "translate(" + decimal(label.place.x) + " " + decimal(label.place.y) +
                         (label.anchor == Anchor::turned ? ") rotate(-90)" : ")"));
    if (label.opacity < 1) set("opacity", decimal(label.opacity, 2));
    text_ += ">";
    float pen = label.anchor == Anchor::left ? 0 : -rich.width(font) / 2;
    for (const Span& span : rich.spans) {
      const float width = Rich(span).width(font);
      if (span.underline.visible())
        (*this)(Figure::Plate{
            Rect::at({pen, font.baseline() + font.size * 0.17F}, {width, font.size * 0.13F}), 0,
            span.underline});
      pen += width;
    }
    lettering_ == Lettering::text ? write_text(label) : write_shapes(label);
    text_ += "</g>\n";
  }

 private:
  void write_shapes(const Figure::Label& label) {
    const auto& [rich, font, color] = label.line;
    float pen = label.anchor == Figure::Label::Anchor::left ? 0 : -rich.width(font) / 2;
    for (const Span& span : rich.spans) {
      const Font own{font.size, font.bold || span.bold};
      const Color ink = span.color.visible() ? span.color : color;
      std::string data;
      for (std::string_view rest = span.text; !rest.empty();) {
        const char32_t character = take_character(rest);
        const float width = advance(character, own);
        if (has_glyph(character)) {
          data += glyph_path(character, own, {pen, font.baseline()});
        } else {
          std::string alone;
          append_character(alone, character);
          text_ += "<g transform=\"translate(" + decimal(pen + width / 2) + ")\">";
          write_text({{}, Figure::Label::Anchor::centre, {alone, own, ink}});
          text_ += "</g>";
        }
        pen += width;
      }
      open("path");
      set("d", data);
      finish_shape(ink, {}, 0);
    }
  }

  void write_text(const Figure::Label& label) {
    using Anchor = Figure::Label::Anchor;
    const auto& [rich, font, color] = label.line;
    open("text");
    set("xml:space", "preserve");
    set("y", font.baseline());
    set("font-size", font.size);
    if (label.anchor != Anchor::left) set("text-anchor", "middle");
    if (font.bold) set("font-weight", "600");
    set_paint("fill", color);
    text_ += ">";
    for (const Span& span : rich.spans) write(span);
    text_ += "</text>";
  }

  void write(const Figure::Layer& layer) {
    if (!layer.clip.empty()) {
      const std::string id = "view" + std::to_string(++clips_);
      text_ += "<clipPath id=\"" + id + "\"><rect";
      set_rect(layer.clip);
      text_ += "/></clipPath><g clip-path=\"url(#" + id + ")\">\n";
    }
    for (const Figure::Item& item : layer.items) std::visit(*this, item);
    if (!layer.clip.empty()) text_ += "</g>\n";
  }

  void write(const Span& span) {
    const bool is_styled = span.bold || span.color.visible();
    if (is_styled) open("tspan");
    if (span.bold) set("font-weight", "600");
    if (span.color.visible()) set_paint("fill", span.color);
    text_ += is_styled ? ">" + xml_escaped(span.text) + "</tspan>" : xml_escaped(span.text);
  }

  void open(std::string_view tag) { text_.append("<").append(tag); }
  void set(std::string_view name, const std::string& value) {
    text_.append(" ").append(name).append("=\"").append(value).append("\"");
  }
  void set(std::string_view name, float value) { set(name, decimal(value)); }

  void set_rect(const Rect& rect) {
    set("x", rect.min.x);
    set("y", rect.min.y);
    set("width", rect.width());
    set("height", rect.height());
  }

  void set_paint(const std::string& part, Color color) {
    const Rgba shown = color.in(theme_);
    set(part, color.visible() ? "#" + hex_of(shown) : "none");
    if (color.visible() && shown.alpha < 255)
      set(part + "-opacity", decimal(static_cast<float>(shown.alpha) / 255, 3));
  }

  void finish_shape(Color fill, Color stroke, float width) {
    set_paint("fill", fill);
    if (stroke.visible()) {
      set_paint("stroke", stroke);
      set("stroke-width", width);
    }
    text_ += "/>\n";
  }

  Theme theme_;
  Lettering lettering_;
  std::string text_;
  int clips_ = 0;
};

}  // namespace

std::string svg_file(const Figure& figure, Theme theme, Lettering lettering) {
  return SvgWriter(figure, theme, lettering, true).take();
}
std::string svg_element(const Figure& figure) {
  return SvgWriter(figure, Theme::light, Lettering::text, false).take();
}

const std::string& font_faces() {
  const auto face = [](const char* name, const char* weight, std::span<const unsigned char> file) {
    return std::string("@font-face{font-family:'JoinLab ") + name + "';font-weight:" + weight +
           ";src:url(data:font/ttf;base64," + base64(file) + ")}";
  };
  static const std::string all = face("Inter", "400", regular_font_file()) +
                                 face("Inter", "600", bold_font_file()) +
                                 face("Signs", "400 600", symbols_font_file());
  return all;
}

}  // namespace joinlab::ui
