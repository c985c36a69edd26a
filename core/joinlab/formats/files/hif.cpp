#include "joinlab/formats/files/files.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "joinlab/formats/collector.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

using Type = JsonToken::Type;
using Token = JsonText::Token;

bool is_number_token(Token token) {
  return token != nullptr && (token->type == Type::integer || token->type == Type::fraction);
}

class HifReader {
 public:
  explicit HifReader(const Source& source)
      : json_(source.json()),
        own_(json_.field(json_.field(json_.root(), "metadata"), "joinlab")),
        pairs_(source.verbatim()) {}

  Reading read() {
    const Token root = json_.root();
    json_.require(root, Type::object, "an object with \"incidences\"");
    check_version(json_.field(own_, "version"));
    for (const Token key : json_.children(root)) read_field(key);
    if (json_.field(root, "incidences") == nullptr) {
      json_.fail_at(root, "this object has no \"incidences\", which HIF requires. Add that list.");
    }
    Reading reading = pairs_.finish(Format::hif);
    reading.annotations = std::move(annotations_);
    read_own(reading);
    if (!merged_id_.empty()) reading.notices.push_back(merged_id_);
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

  void read_own(Reading& reading) const {
    if (const Token settings = json_.field(own_, "settings");
        settings != nullptr && settings->type == Type::object) {
      for (const Token key : json_.children(settings))
        reading.annotations.settings[key->text] = (key + 1)->text;
    }
    const Token tree = json_.field(own_, "tree");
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
    return id;
  }

  /// The schema allows 2.0 for 2. The names in a file that JoinLab has saved stay as they are.
  std::string name_of(Token id) const {
    if (id->type != Type::fraction)
      return own_ != nullptr ? std::string(json_.name_of(id)) : composed(json_.name_of(id));
    constexpr double largest_exact = 9e15;
    const double value = std::strtod(id->text.c_str(), nullptr);
    if (value != std::floor(value) || std::abs(value) > largest_exact)
      json_.fail_at(id, "expected a string or a whole number here.");
    return std::to_string(static_cast<std::int64_t>(value));
  }

  /// Where an id is a number, a stand-in record remembers that until a real one comes.
  template <class Entries, class Id>
  void note_id(Entries& entries, std::vector<bool>& are_numbers, Id id, Token token,
               const char* key) {
    const bool is_numeric = is_number_token(token);
    if (raw(id) == are_numbers.size()) are_numbers.push_back(is_numeric);
    if (are_numbers[raw(id)] != is_numeric && merged_id_.empty())
      merged_id_ = "Line " + std::to_string(json_.line_of(token)) + ": the number " +
                   name_of(token) + " and the string \"" + name_of(token) + "\" were read as one " +
                   key + ". If they are two, rename one.";
    if (is_numeric && entries.count(id) == 0)
      entries[id].record = std::string("{\"") + key + "\":" + name_of(token) + "}";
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
      edge = pairs_.edge(name_of(id), json_.span_of(id));
      note_id(annotations_.edges, edge_is_number_, edge, id, "edge");
    }
    if (has_node) {
      const Token id = id_in(record, "node");
      vertex = pairs_.vertex(name_of(id), json_.span_of(id));
      note_id(annotations_.vertices, vertex_is_number_, vertex, id, "node");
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
  /// JoinLab's own metadata, or null.
  Token own_;
  PairCollector pairs_;
  std::vector<bool> edge_is_number_;
  std::vector<bool> vertex_is_number_;
  /// The notice on the first id that came both as a number and as a string.
  std::string merged_id_;
  Annotations annotations_;
  std::string notice_;
  std::size_t faults_ = 0;
};

}  // namespace

Reading read_hif(const Source& source) { return HifReader(source).read(); }

}  // namespace joinlab
