#include "document/retyping.hpp"

#include "document/text_edits.hpp"
#include "joinlab/formats/list.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/table.hpp"

namespace joinlab::ui {
namespace {

/// Each costs a reading of the text.
constexpr int most_tries = 300;

/// A hyperedge's name with that of one of its vertices. Either is "" to speak of the other alone.
using Fact = std::pair<std::string, std::string>;
using Facts = std::set<Fact>;

Facts facts_of(const Document& document) {
  Facts facts;
  for (const Document::Edge& edge : document.edges) {
    facts.emplace(edge.name, "");
    for (const VertexId member : edge.members)
      facts.emplace(edge.name, document.vertices[member].name);
  }
  return facts;
}

template <class Items>
auto item_named(const Items& items, const std::string& name) {
  return std::find_if(items.begin(), items.end(), [&](auto& item) { return item.name == name; });
}

/// A text, with what it says and where that differs from a document.
struct Draft {
  std::string text;
  Format format;
  Document read;
  Facts faults;
};

std::optional<Draft> draft_of(std::string text, const std::optional<Interpretation>& as,
                              const Document& target) {
  try {
    const Reading reading =
        as ? read_hypergraph(text, as->format, as->swapped) : read_hypergraph(text);
    Draft draft{std::move(text), reading.format, document_of(reading.hypergraph), facts_of(target)};
    for (const Fact& fact : facts_of(draft.read)) {
      if (draft.faults.erase(fact) == 0) draft.faults.insert(fact);
    }
    std::set<std::string_view> wanted;
    for (const Document::Vertex& vertex : target.vertices) wanted.insert(vertex.name);
    for (const Document::Vertex& vertex : draft.read.vertices) {
      if (wanted.count(vertex.name) == 0) draft.faults.emplace("", vertex.name);
    }
    return draft;
  } catch (const ReadError&) {
    return {};
  }
}

bool is_exact(const std::optional<Draft>& draft, const Document& target) {
  return draft && draft->faults.empty() &&
         std::equal(target.edges.begin(), target.edges.end(), draft->read.edges.begin(),
                    [](auto& a, auto& b) { return a.name == b.name; });
}

template <class Items>
std::optional<Fact> renaming_in(const Items& before, const Items& after) {
  if (before.size() != after.size()) return {};
  for (const auto id : before.ids()) {
    if (before[id].name != after[id].name) return Fact{before[id].name, after[id].name};
  }
  return {};
}

/// Each of the resulting texts may mend one of the draft's faults.
TextEdits::Texts mendings(const Draft& draft, const Document& target) {
  const TextEdits edits(draft.text, draft.format);
  const Document& read = draft.read;
  const auto of_an_edge = draft.faults.upper_bound({"\1", ""});
  const auto& [edge, vertex] =
      of_an_edge != draft.faults.end() ? *of_an_edge : *draft.faults.begin();
  if (edge.empty()) return edits.removing_member(vertex);
  const auto present = item_named(read.edges, edge);
  if (present == read.edges.end()) {
    TextEdits::Words members;
    for (const VertexId member : item_named(target.edges, edge)->members)
      members.push_back(target.vertices[member].name);
    if (read.edges.empty()) return {};
    return edits.adding_edge(std::prev(read.edges.end())->name, edge, members);
  }
  const std::vector<VertexId>& members = present->members;
  const std::string& word = members.empty() ? edge : read.vertices[members.back()].name;
  if (vertex.empty()) return edits.removing_edge(word);
  return facts_of(read).count({edge, vertex}) != 0 ? edits.removing_member(vertex)
                                                   : edits.adding_member(word, vertex);
}

std::optional<Draft> in_its_notation(Draft draft, const Document& after, const Document& before) {
  std::optional<Fact> renaming = renaming_in(before.vertices, after.vertices);
  if (!renaming) renaming = renaming_in(before.edges, after.edges);
  int tries = 0;
  while (!draft.faults.empty()) {
    TextEdits::Texts texts =
        renaming ? TextEdits(draft.text, draft.format).renaming(renaming->first, renaming->second)
                 : mendings(draft, after);
    std::optional<Draft> better;
    for (auto text = texts.begin(); !better && text != texts.end() && ++tries < most_tries;
         ++text) {
      better = draft_of(std::move(*text), after.read_as, after);
      if (better && (better->faults.size() >= draft.faults.size() ||
                     !std::includes(draft.faults.begin(), draft.faults.end(),
                                    better->faults.begin(), better->faults.end())))
        better.reset();
    }
    if (!better) return {};
    draft = std::move(*better);
  }
  return draft;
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
      if (has_ids || item_named(after.edges, before.edges[edge].name) != after.edges.end()) ++row;
    }
    rows[row].insert(0, comment->second);
  }
  std::string list;
  for (const std::string& row : rows) list += row;
  return list;
}

/// The comment that names the vertices in no hyperedge, unless the text has them itself.
std::string loose_line(const Draft& draft, const Document& target) {
  if (draft.read.vertices.size() == target.vertices.size()) return "";
  std::string last;
  write_list(model_of(target).named(), [&](std::string_view row) { last = row; });
  return (draft.text.ends_with('\n') ? "" : "\n") + last;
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
    const auto outcome = std::make_shared<sql::Outcome>(sql::read(text, sql::request_for(as)));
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
  const std::string text = without_loose_comment(std::exchange(after.source, ""));
  const std::optional<Draft> start = draft_of(text, after.read_as, after);
  if (start && text.size() <= longest_kept_text) {
    std::optional<Draft> draft = in_its_notation(*start, after, before);
    if (draft) draft = draft_of(draft->text + loose_line(*draft, after), after.read_as, after);
    if (draft && is_exact(draft, after)) {
      after.source = std::move(draft->text);
      return;
    }
  }
  after.read_as.reset();
  const std::string list = as_list(text, start ? start->format : Format::list, after, before);
  if (!list.empty()) take_as_source(after, list);
}

void take_as_source(Document& document, const std::string& text) {
  std::vector<std::optional<Interpretation>> ways{std::nullopt, Interpretation{Format::list}};
  for (const FormatRow& row : format_table()) {
    ways.emplace_back(Interpretation{row.format});
    if (row.may_swap) ways.emplace_back(Interpretation{row.format, true});
  }
  for (const std::optional<Interpretation>& as : ways) {
    if (!is_exact(draft_of(text, as, document), document)) continue;
    document.source = text;
    document.read_as = as;
    return;
  }
}

}  // namespace joinlab::ui
