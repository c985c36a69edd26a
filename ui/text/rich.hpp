// Text in which names know what they name, so that pointing at one lights it in every view.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "joinlab/hypergraph/ids.hpp"
#include "text/font.hpp"
#include "text/palette.hpp"

namespace joinlab::ui {

/// Something that more than one view can show.
struct Thing {
  enum class Kind : std::uint8_t { nothing, vertex, hyperedge, separator, node, option, row };

  Kind kind = Kind::nothing;
  std::uint32_t id = 0;

  Thing() = default;
  Thing(Kind of_kind, std::uint32_t with_id) : kind(of_kind), id(with_id) {}
  Thing(VertexId vertex) : Thing(Kind::vertex, raw(vertex)) {}
  Thing(EdgeId edge) : Thing(Kind::hyperedge, raw(edge)) {}

  bool exists() const { return kind != Kind::nothing; }
  bool is_vertex() const { return kind == Kind::vertex; }
  bool is_edge() const { return kind == Kind::hyperedge; }
  VertexId vertex() const { return VertexId{id}; }
  EdgeId edge() const { return EdgeId{id}; }
  bool operator==(const Thing&) const = default;
};

struct Span {
  std::string text;
  Thing thing;
  /// Transparent colours are not drawn, or leave the surrounding text's colour.
  Color underline;
  Color color;
  bool bold = false;

  bool operator==(const Span&) const = default;
};

struct Rich {
  std::vector<Span> spans;

  Rich() = default;
  Rich(const char* text) : Rich(std::string(text)) {}
  Rich(std::string text) : Rich(Span{std::move(text)}) {}
  Rich(Span span);
  Rich(std::size_t number) : Rich(std::to_string(number)) {}

  Rich& operator+=(const Rich& more);
  bool empty() const { return spans.empty(); }
  std::string plain() const;
  float width(Font font) const;
  Rich in_bold() const;
  Rich in_color(Color color) const;
  bool operator==(const Rich&) const = default;
};

/// Fills each {} of one of our own patterns. Users' names come only as arguments, so they stay
/// text.
Rich fill(std::string_view pattern, const std::vector<Rich>& arguments);

template <class... Arguments>
Rich say(std::string_view pattern, const Arguments&... arguments) {
  return fill(pattern, {Rich(arguments)...});
}

/// "1 edge", "2 edges".
std::string counted(std::size_t count, std::string_view one, std::string_view many = {});

/// Of a count in decimal or in scientific notation: "1,296", or "about 1.4·10³²" where the digits
/// would not fit.
std::string readable(std::string digits);

/// On one line, and cut short with an ellipsis.
std::string shortened(std::string text, std::size_t characters);
/// "1,296", or "about 1.4·10³²".
std::string readable_count(double count);
/// "1 row", "1,296 rows", or without a count "too many rows to count".
std::string rows_phrase(std::optional<double> count);

/// Breaks at spaces, and inside a word only if it is wider than a line.
std::vector<Rich> wrap(const Rich& text, Font font, float width);

/// The font, or a smaller one in which the line fits the width.
Font shrunk_to(const Rich& line, Font font, float width);

/// The largest size up to that of `font`, and from 10, at which the wrapped text fits.
Font largest_fit(const Rich& text, Font font, float width, float height);

}  // namespace joinlab::ui
