#include "joinlab/formats/hif_reader.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

using Type = JsonToken::Type;
using Token = JsonText::Token;

bool is_number_token(Token token) {
  return token != nullptr && (token->type == Type::integer || token->type == Type::fraction);
}

class HifReader {
 public:
  explicit HifReader(const JsonText& json) : json_(json) {}

  Reading read() {
    const Token root = json_.root();
    json_.require(root, Type::object, "an object with \"incidences\"");
    const Token own = json_.field(json_.field(root, "metadata"), "joinlab");
    check_version(json_.field(own, "version"));
    for (const Token key : json_.children(root)) read_field(key);
    if (json_.field(root, "incidences") == nullptr) {
      json_.fail_at(root, "this object has no \"incidences\", which HIF requires. Add that list.");
    }
    Reading reading = pairs_.finish(Format::hif);
    reading.annotations = std::move(annotations_);
    read_own(own, reading);
    if (faults_ > 1) notice_ += " So were " + std::to_string(faults_ - 1) + " more such faults.";
    if (faults_ > 0) reading.notices.push_back(notice_);
    return reading;
  }

 private:
  void check_version(Token version) const {
    if (!is_number_token(version) ||
        std::strtod(version->text.c_str(), nullptr) <= saved_format_version)
      return;
    json_.fail_at(version, "a newer JoinLab saved this, in version " + version->text +
                               " of its format. Open it with that one.");
  }

  void read_field(Token key) {
    const Token value = key + 1;
    if (key->text == "incidences" || key->text == "nodes" || key->text == "edges") {
      json_.require(value, Type::array, "a list in [ ]");
      for (const Token record : json_.children(value))
        read_record(record, key->text != "nodes", key->text != "edges");
    } else if (key->text == "network-type") {
      expect_one_of(key, {"undirected", "directed", "asc"});
      annotations_.network_type = value->text;
    } else if (key->text != "metadata") {
      pass_over(key, "HIF has no field " + in_quotes(key->text));
    } else if (value->type != Type::object) {
      pass_over(key, "“metadata” should be an object");
    } else {
      annotations_.metadata = json_.source(value);
    }
  }

  void read_own(Token own, Reading& reading) const {
    if (const Token settings = json_.field(own, "settings");
        settings != nullptr && settings->type == Type::object) {
      for (const Token key : json_.children(settings))
        reading.annotations.settings[key->text] = (key + 1)->text;
    }
    const Token tree = json_.field(own, "tree");
    if (tree == nullptr) return;
    for (const Token pair : json_.children(tree)) {
      const std::vector<Token> ends =
          pair->type == Type::array ? json_.children(pair) : std::vector<Token>();
      const auto edge = [&](std::size_t at) {
        return reading.hypergraph.edge_names.find(ends[at]->text);
      };
      if (ends.size() == 2 && edge(0) != none<EdgeId> && edge(1) != none<EdgeId>)
        reading.tree.emplace_back(edge(0), edge(1));
    }
  }

  void pass_over(Token key, const std::string& fault) {
    if (faults_++ == 0)
      notice_ =
          "Line " + std::to_string(json_.line_of(key)) + ": " + fault + ", so it was ignored.";
  }

  void expect_one_of(Token key, std::initializer_list<std::string_view> values) {
    if (std::find(values.begin(), values.end(), (key + 1)->text) != values.end()) return;
    std::string allowed;
    for (const std::string_view value : values)
      allowed += (allowed.empty() ? "" : " or ") + in_quotes(value);
    pass_over(key, in_quotes(key->text) + " should be " + allowed);
  }

  void check_fields(Token record, bool has_edge, bool has_node) {
    for (const Token key : json_.children(record)) {
      if ((has_edge && key->text == "edge") || (has_node && key->text == "node")) continue;
      if (has_edge && has_node && key->text == "direction") {
        expect_one_of(key, {"head", "tail"});
      } else if (key->text == "weight") {
        if (!is_number_token(key + 1)) pass_over(key, "“weight” should be a number");
      } else if (key->text != "attrs") {
        pass_over(key, "HIF has no field " + in_quotes(key->text) + " here");
      } else if ((key + 1)->type != Type::object) {
        pass_over(key, "“attrs” should be an object");
      }
    }
  }

  Token id_in(Token record, const std::string& key) const {
    const Token id = json_.field(record, key);
    if (id == nullptr)
      json_.fail_at(record, "this entry has no \"" + key + "\". Add it, or remove the entry.");
    if (id->type == Type::fraction) json_.fail_at(id, "expected a string or a whole number here.");
    return id;
  }

  /// Where an id is a number, a stand-in record remembers that until a real one comes.
  template <class Entries, class Id>
  void note_id(Entries& entries, Id id, Token token, const char* key) const {
    if (token->type != Type::integer || entries.count(id) != 0) return;
    entries[id].record = std::string("{\"") + key + "\":" + token->text + "}";
  }

  void read_record(Token record, bool has_edge, bool has_node) {
    json_.require(record, Type::object, "an object in { }");
    check_fields(record, has_edge, has_node);
    const bool has_more = json_.children(record).size() > (has_edge && has_node ? 2 : 1);
    const Token own = json_.field(json_.field(record, "attrs"), "joinlab");
    EdgeId edge{};
    VertexId vertex{};
    if (has_edge) {
      const Token id = id_in(record, "edge");
      edge = pairs_.edge(json_.name_of(id));
      note_id(annotations_.edges, edge, id, "edge");
    }
    if (has_node) {
      const Token id = id_in(record, "node");
      vertex = pairs_.vertex(json_.name_of(id));
      note_id(annotations_.vertices, vertex, id, "node");
    }
    if (has_edge && has_node) pairs_.add(edge, vertex);
    if (!has_more) return;
    if (has_edge && has_node) {
      annotations_.incidences[edge].push_back({vertex, json_.source(record)});
    } else if (has_edge) {
      const Token color = json_.field(own, "color");
      annotations_.edges[edge] = {json_.source(record), color != nullptr ? color->text : ""};
    } else {
      annotations_.vertices[vertex] = {json_.source(record), place_in(own)};
    }
  }

  std::optional<std::array<float, 2>> place_in(Token own) const {
    constexpr double furthest = 1e6;
    std::array<float, 2> place{};
    for (const std::size_t axis : {0U, 1U}) {
      const Token token = json_.field(own, axis == 0 ? "x" : "y");
      const double value =
          is_number_token(token) ? std::strtod(token->text.c_str(), nullptr) : furthest;
      if (std::abs(value) >= furthest) return std::nullopt;
      place.at(axis) = static_cast<float>(value);
    }
    return place;
  }

  const JsonText& json_;
  PairCollector pairs_;
  Annotations annotations_;
  std::string notice_;
  std::size_t faults_ = 0;
};

}  // namespace

bool looks_like_hif(const JsonText& json) {
  if (json.root()->type != Type::object) return false;
  const std::vector<Token> keys = json.children(json.root());
  const auto is_sign = [&](Token key) {
    const Token value = key + 1;
    if (key->text == "network-type" || key->text == "metadata") return value->type != Type::array;
    const bool holds_records = value->type == Type::array && !json.children(value).empty() &&
                               (value + 1)->type == Type::object;
    const bool holds_names = value->type == Type::array && !json.children(value).empty() &&
                             !holds_records && keys.size() > 1;
    return (key->text == "incidences" && !holds_names) || holds_records;
  };
  return keys.empty() || std::any_of(keys.begin(), keys.end(), is_sign);
}

Reading hif_reading(const JsonText& json) { return HifReader(json).read(); }

}  // namespace joinlab
