#include "document/retyping.hpp"

#include "document/text_edits.hpp"
#include "joinlab/formats/files/list.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/table.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::ui {
namespace {

std::optional<Reading> reading_of(const std::string& text,
                                  const std::optional<Interpretation>& as) {
  try {
    return as ? read_hypergraph(text, as->format, as->swapped) : read_hypergraph(text);
  } catch (const ReadError&) {
    return std::nullopt;
  }
}

/// Whether it has the document's hyperedges in their order. It may lack the vertices in none.
bool says(const std::optional<Reading>& reading, const Document& document) {
  if (!reading || reading->hypergraph.graph.edge_count() != document.edges.size()) return false;
  const auto& [graph, vertex_names, edge_names] = reading->hypergraph;
  std::size_t known = 0;
  for (const Document::Vertex& vertex : document.vertices)
    known += vertex_names.find(vertex.name) != none<VertexId> ? 1 : 0;
  for (const EdgeId edge : graph.edges()) {
    const Document::Edge& wanted = document.edges[edge];
    if (edge_names[edge] != wanted.name || graph.members(edge).size() != wanted.members.size())
      return false;
    for (const VertexId member : wanted.members) {
      const VertexId vertex = vertex_names.find(document.vertices[member].name);
      if (vertex == none<VertexId> || !graph.holds(edge, vertex)) return false;
    }
  }
  return known == graph.vertex_count();
}

/// Requires a reading that `says` the document.
std::shared_ptr<const Rule> rule_in(const Reading& reading, const Document& document) {
  if (!reading.rule) return nullptr;
  std::map<std::string_view, VertexId> ids;
  for (const VertexId vertex : document.vertices.ids())
    ids[document.vertices[vertex].name] = vertex;
  const auto renumber = [&](std::vector<Rule::Term>& terms) {
    for (Rule::Term& term : terms) {
      if (term.vertex != none<VertexId>)
        term.vertex = ids.at(reading.hypergraph.vertex_names[term.vertex]);
    }
  };
  Rule rule = *reading.rule;
  renumber(rule.head.terms);
  for (Rule::Atom& atom : rule.body) renumber(atom.terms);
  for (Rule::Comparison& comparison : rule.comparisons) {
    renumber(comparison.left);
    renumber(comparison.right);
  }
  return std::make_shared<const Rule>(std::move(rule));
}

std::string without_loose_comment(std::string text) {
  const std::size_t start = text.find(loose_comment);
  if (start == std::string::npos) return text;
  return text.erase(start, std::min(text.find('\n', start), text.size()) + 1 - start);
}

/// Where each hyperedge had a line, a comment stays above the one that it stood above or beside.
/// Other comments go to the top.
std::string as_list(const std::string& text, Format format, const Document& after,
                    const Document& before) {
  std::vector<std::pair<std::size_t, std::string>> comments;
  std::size_t lines = 0;
  std::size_t from = 0;
  const auto count_lines_to = [&](std::size_t stop) {
    for (std::size_t end = text.find('\n', from); end < stop; end = text.find('\n', from)) {
      if (!trimmed(std::string_view(text).substr(from, end - from)).empty()) ++lines;
      from = end + 1;
    }
    return !trimmed(std::string_view(text).substr(from, stop - from)).empty();
  };
  for (const auto [start, stop] : comments_in(text, format)) {
    const bool is_beside = count_lines_to(start);
    const std::size_t words = text.find_first_not_of(text[start], start);
    comments.emplace_back(
        lines, "#" + text.substr(std::min(words, stop), stop - std::min(words, stop)) + "\n");
    if (is_beside) ++lines;
    from = stop;
  }
  if (count_lines_to(text.size())) ++lines;
  if (comments.empty()) return "";

  const bool has_ids = before.edges.size() <= after.edges.size();
  std::vector<std::string> rows;
  write_list(model_of(after).named(), [&](std::string_view row) { rows.emplace_back(row); });
  rows.emplace_back();
  for (auto comment = comments.rbegin(); comment != comments.rend(); ++comment) {
    std::size_t row = 0;
    for (const EdgeId edge : before.edges.ids()) {
      if (lines != before.edges.size() || raw(edge) >= comment->first) break;
      const auto is_it = [&](const Document::Edge& other) {
        return other.name == before.edges[edge].name;
      };
      if (has_ids || std::any_of(after.edges.begin(), after.edges.end(), is_it)) ++row;
    }
    rows[row].insert(0, comment->second);
  }
  std::string list;
  for (const std::string& row : rows) list += row;
  return list;
}

/// Adds the comment that names the vertices in no hyperedge, unless the text has them itself.
std::string with_loose_comment(std::string text, const Reading& reading, const Document& document) {
  if (reading.hypergraph.graph.vertex_count() == document.vertices.size() ||
      reading.format == Format::json)
    return text;
  std::string last;
  write_list(model_of(document).named(), [&](std::string_view row) { last = row; });
  return text.append(text.ends_with('\n') ? "" : "\n").append(last);
}

/// No edit of the drawing has a sure meaning in SQL, so the query becomes a comment under a list.
void leave_sql(Document& document) {
  const std::string sql = std::exchange(document.source, "");
  document.sql.reset();
  document.read_as.reset();
  if (sql.size() > longest_kept_text) return;
  std::string text = write_list(model_of(document).named()) + "\n";
  for (Scanner in(sql); !in.at_end(); in.accept("\n"))
    text.append("# ").append(in.take_line()).append("\n");
  take_as_source(document, text);
}

}  // namespace

void take_as_sql(Document& document, const std::string& text, const std::string& query) {
  const Interpretation as{Format::sql, false, query};
  try {
    const auto outcome =
        std::make_shared<sql::Outcome>(sql::read(text, sql::stored_request_for(as)));
    if (!is_hypergraph_of(document, outcome->query->named)) return;
    document.sql = outcome;
    document.source = text;
    if (!query.empty()) document.read_as = as;
  } catch (const std::exception&) {
    // Another tool has edited it. The hypergraph opens all the same.
    document.sql.reset();
  }
}

void retype(Document& after, const Document& before) {
  if (after.source.empty() || (after.sql && is_hypergraph_of(after, after.sql->query->named)))
    return;
  if (after.sql) return leave_sql(after);
  if (after.rule && is_hypergraph_of(after, model_of(before).named())) return;
  after.rule.reset();
  std::string text = without_loose_comment(std::exchange(after.source, ""));
  // The places that a reader notes are those in the composed text.
  if (after.read_as != Interpretation{Format::list}) text = composed(text);
  const std::optional<Reading> reading = reading_of(text, after.read_as);
  if (text.size() <= longest_kept_text && reading && says(reading, before)) {
    std::string edited = edited_text(text, *reading, before, after);
    if (const std::optional<Reading> again = reading_of(edited, after.read_as);
        again && says(again, after)) {
      after.source = with_loose_comment(std::move(edited), *again, after);
      after.rule = rule_in(*again, after);
      return;
    }
  }
  after.read_as.reset();
  const std::string list = as_list(text, reading ? reading->format : Format::list, after, before);
  if (!list.empty()) take_as_source(after, list);
}

void take_as_source(Document& document, const std::string& text) {
  std::vector<std::optional<Interpretation>> ways{std::nullopt, Interpretation{Format::list}};
  for (const FormatRow& row : format_table()) {
    ways.emplace_back(Interpretation{row.format});
    if (row.may_swap) ways.emplace_back(Interpretation{row.format, true});
  }
  for (const std::optional<Interpretation>& as : ways) {
    const std::optional<Reading> reading = reading_of(text, as);
    if (!reading || !says(reading, document)) continue;
    document.rule = rule_in(*reading, document);
    document.source = text;
    document.read_as = as;
    return;
  }
}

}  // namespace joinlab::ui
