#include "joinlab/formats/json.hpp"

#include <algorithm>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/json_tokens.hpp"
#include "joinlab/formats/scanner.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

using Type = JsonToken::Type;
using Token = const JsonToken*;

class JsonReader {
 public:
  explicit JsonReader(std::string_view text) : in_(text), tokens_(json_tokens(text)) {}

  bool is_hif() const {
    if (root()->type != Type::object) return false;
    const std::vector<Token> keys = children(root());
    const auto is_sign = [&](Token key) {
      if (key->text == "network-type" || key->text == "metadata")
        return (key + 1)->type != Type::array;
      const bool holds_records = (key + 1)->type == Type::array && !children(key + 1).empty() &&
                                 (key + 2)->type == Type::object;
      return key->text == "incidences" || holds_records;
    };
    return keys.empty() || std::any_of(keys.begin(), keys.end(), is_sign);
  }

  Reading lists() const {
    const bool named = root()->type == Type::object;
    if (!named)
      require(root(), Type::array, "a list of lists, such as [[\"a\", \"b\"], [\"b\", \"c\"]]");
    Collector collector;
    for (const Token item : children(root())) {
      const Token members = named ? item + 1 : item;
      require(members, Type::array, "a list of vertices in [ ]");
      for (const Token member : children(members)) collector.add_member(name_of(member, true));
      collector.end_hyperedge(named ? name_of(item, true) : "");
    }
    return collector.finish(Format::json);
  }

  Reading hif() {
    require(root(), Type::object, "an object with \"incidences\"");
    bool has_incidences = false;
    for (const Token key : children(root())) {
      const Token value = key + 1;
      const bool of_incidences = key->text == "incidences";
      has_incidences = has_incidences || of_incidences;
      if (of_incidences || key->text == "nodes" || key->text == "edges") {
        require(value, Type::array, "a list in [ ]");
        for (const Token record : children(value))
          read_record(record, key->text != "nodes", key->text != "edges");
      } else if (key->text == "network-type") {
        expect_one_of(key, {"undirected", "directed", "asc"});
      } else if (key->text != "metadata") {
        pass_over(key, "HIF has no field " + in_quotes(key->text));
      } else if (value->type != Type::object) {
        pass_over(key, "“metadata” should be an object");
      }
    }
    if (!has_incidences)
      in_.fail_at(root()->offset,
                  "this object has no \"incidences\", which HIF requires. Add that list.");
    Reading reading = pairs_.finish(Format::hif);
    if (faults_ > 1) notice_ += " So were " + std::to_string(faults_ - 1) + " more such faults.";
    if (faults_ > 0) reading.notices.push_back(notice_);
    return reading;
  }

 private:
  Token root() const { return tokens_.data(); }

  /// The items of an array, or the keys of an object.
  std::vector<Token> children(Token parent) const {
    std::vector<Token> found;
    for (Token at = parent + 1; at < root() + parent->end;
         at = root() + (at->type == Type::key ? at + 1 : at)->end) {
      found.push_back(at);
    }
    return found;
  }

  void require(Token token, Type type, const std::string& what) const {
    if (token->type != type) in_.fail_at(token->offset, "expected " + what + " here.");
  }

  std::string_view name_of(Token token, bool takes_fractions) const {
    const Type type = token->type;
    if (type != Type::string && type != Type::key && type != Type::integer &&
        !(takes_fractions && type == Type::fraction)) {
      in_.fail_at(token->offset, "expected a name here: a string or a whole number.");
    }
    const auto is_control = [](char at) {
      return at != '\t' && static_cast<unsigned char>(at) < 0x20;
    };
    if (token->text.empty() || std::any_of(token->text.begin(), token->text.end(), is_control)) {
      in_.fail_at(
          token->offset,
          "a name cannot be empty, or hold a line break or a control character. Rename this one.");
    }
    return token->text;
  }

  /// For a fault that does not touch the hypergraph.
  void pass_over(Token key, const std::string& fault) {
    if (faults_++ == 0)
      notice_ = "Line " + std::to_string(in_.line_at(key->offset)) + ": " + fault +
                ", so it was ignored.";
  }

  void expect_one_of(Token key, std::initializer_list<std::string_view> values) {
    if (std::find(values.begin(), values.end(), (key + 1)->text) != values.end()) return;
    std::string allowed;
    for (const std::string_view value : values)
      allowed += (allowed.empty() ? "" : " or ") + in_quotes(value);
    pass_over(key, in_quotes(key->text) + " should be " + allowed);
  }

  void read_record(Token record, bool has_edge, bool has_node) {
    require(record, Type::object, "an object in { }");
    EdgeId edge = none<EdgeId>;
    VertexId vertex = none<VertexId>;
    for (const Token key : children(record)) {
      const Type type = (key + 1)->type;
      if (has_edge && key->text == "edge") {
        edge = pairs_.edge(name_of(key + 1, false));
      } else if (has_node && key->text == "node") {
        vertex = pairs_.vertex(name_of(key + 1, false));
      } else if (has_edge && has_node && key->text == "direction") {
        expect_one_of(key, {"head", "tail"});
      } else if (key->text == "weight") {
        if (type != Type::integer && type != Type::fraction)
          pass_over(key, "“weight” should be a number");
      } else if (key->text != "attrs") {
        pass_over(key, "HIF has no field " + in_quotes(key->text) + " here");
      } else if (type != Type::object) {
        pass_over(key, "“attrs” should be an object");
      }
    }
    if (has_edge && edge == none<EdgeId>)
      in_.fail_at(record->offset, "this entry has no \"edge\". Add it, or remove the entry.");
    if (has_node && vertex == none<VertexId>)
      in_.fail_at(record->offset, "this entry has no \"node\". Add it, or remove the entry.");
    if (has_edge && has_node) pairs_.add(edge, vertex);
  }

  Scanner in_;
  std::vector<JsonToken> tokens_;
  PairCollector pairs_;
  std::string notice_;
  std::size_t faults_ = 0;
};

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
  JsonReader reader(text);
  return reader.is_hif() ? reader.hif() : reader.lists();
}

Reading read_hif(std::string_view text) { return JsonReader(text).hif(); }

Reading read_json(std::string_view text) { return JsonReader(text).lists(); }

}  // namespace joinlab
