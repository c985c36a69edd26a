#include "joinlab/formats/json.hpp"

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/hif_reader.hpp"

namespace joinlab {
namespace {

Reading lists_reading(const JsonText& json) {
  using Type = JsonToken::Type;
  const bool named = json.root()->type == Type::object;
  if (!named)
    json.require(json.root(), Type::array, R"(a list of lists, such as [["a", "b"], ["b", "c"]])");
  Collector collector({});
  for (const JsonText::Token item : json.children(json.root())) {
    const JsonText::Token members = named ? item + 1 : item;
    json.require(members, Type::array, "a list of vertices in [ ]");
    for (const JsonText::Token member : json.children(members))
      collector.add_member(json.name_of(member));
    collector.end_hyperedge(named ? json.name_of(item) : "");
  }
  return collector.finish(Format::json);
}

}  // namespace

bool looks_like_json(std::string_view text) {
  Scanner in(trimmed(text));
  skip_json_comments(in, white_space);
  const bool is_array = in.accept("[");
  if (!is_array && !in.accept("{")) return false;
  skip_json_comments(in, white_space);
  if (is_array) return std::string_view("[]{\"").find(in.peek()) != std::string_view::npos;
  if (in.rest() == "}") return true;
  // `{"a", "b"}` is a set in a list.
  if (!in.accept("\"")) return false;
  while (!in.at_line_end() && !in.accept("\"")) {
    in.accept("\\");
    if (!in.at_end()) in.advance();
  }
  in.skip(white_space);
  return in.peek() == ':';
}

Reading read_any_json(std::string_view text) {
  const JsonText json(text);
  return looks_like_hif(json) ? hif_reading(json) : lists_reading(json);
}

Reading read_hif(std::string_view text) { return hif_reading(JsonText(text)); }

Reading read_json(std::string_view text) { return lists_reading(JsonText(text)); }

}  // namespace joinlab
