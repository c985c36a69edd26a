#include <algorithm>
#include <map>
#include <set>

#include "joinlab/formats/files/files.hpp"
#include "joinlab/formats/graph_collector.hpp"
#include "joinlab/formats/plain_names.hpp"
#include "joinlab/formats/tables/tables.hpp"
#include "joinlab/formats/typed/typed.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

using typed::Sign;
using typed::Token;
using typed::Tokens;

/// Names with links between them, such as `a -> b -> c`.
struct Chain {
  Tokens tokens;
  std::vector<std::string> names;
  /// Its names make one hyperedge, and no path, as in `x*y*z` and `123`.
  bool is_product = false;

  /// Whether it could as well be a single name, as `order-id` and `12` are.
  bool is_word() const { return tokens.size() == 1 && !contains_any(tokens[0].text, "*\"'"); }
  bool is_directed() const { return has_sign(tokens, {Sign::right_arrow}); }
};

std::vector<std::string_view> parts_between(std::string_view word, char sign) {
  std::vector<std::string_view> parts;
  for (std::size_t end = 0; (end = word.find(sign, 1)) != std::string_view::npos;
       word.remove_prefix(end + 1))
    parts.push_back(word.substr(0, end));
  parts.push_back(word);
  return parts;
}

/// They may stand under Mermaid's first line, or in braces after a label.
std::vector<Chain> chains_in(const Source& source) {
  Tokens rest = stripped(source.notation().tokens(), {Sign::line_end, Sign::full_stop});
  if (rest.size() > 2 && ((rest[0].is("graph flowchart") && rest[1].is("td tb bt lr rl")) ||
                          rest[1].is({Sign::colon, Sign::equals})))
    rest = rest.subspan(2);
  if (rest.size() == 1 && rest[0].text[0] == '{') rest = rest[0].inside;
  const auto is_link = [](const Token& token) {
    return token.is({Sign::link, Sign::right_arrow}) || token.is("* ·");
  };
  std::vector<Chain> chains;
  for (Tokens line : split_at(rest, {Sign::comma, Sign::line_end, Sign::bullet})) {
    for (std::size_t size = 1; !line.empty(); line = line.subspan(std::exchange(size, 1))) {
      while (size + 1 < line.size() && is_link(line[size])) size += 2;
      Chain& chain = chains.emplace_back(Chain{line.first(size)});
      chain.is_product = line[0].is(Sign::word) &&
                         (contains(line[0].text, "*") || (size > 1 && line[1].is(Sign::word)));
      for (std::size_t at = 0; at < size; at += 2) {
        const std::string name = name_of(line.subspan(at, 1));
        const bool is_quoted = line[at].is(Sign::quoted);
        for (const std::string_view end : size > 1 || is_quoted
                                              ? std::vector<std::string_view>{name}
                                          : chain.is_product ? parts_between(name, '*')
                                                             : ends_in(name)) {
          chain.names.emplace_back(end);
          if (is_quoted ? !end.empty() : is_plain_word(end)) continue;
          if (source.is_strict() && (chains.size() == 1 || chains[0].is_word())) give_way();
          Scanner(source.text())
              .fail_at(line[at].at.start, "expected the name of a vertex, but found " +
                                              in_quotes(line[at].text) + ".");
        }
      }
      chain.is_product = chain.is_product || (chain.is_word() && !contains(line[0].text, "-"));
    }
  }
  return chains;
}

/// In `AB -> C`, the left side is two attributes.
bool are_dependencies(const std::vector<Chain>& chains) {
  std::set<std::size_t> lengths;
  for (const Chain& chain : chains) {
    if (!chain.is_directed()) return false;
    for (const std::string& name : chain.names) {
      if (name.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") != name.npos) return false;
      lengths.insert(name.size());
    }
  }
  return lengths.size() > 1 && lengths.contains(1);
}

/// Words such as `a-b` and `12` are edges only where a list of them would make little sense: they
/// share vertices, and these are short or one edge starts where another ends.
bool are_words_edges(const std::vector<Chain>& chains) {
  std::map<std::string_view, int> uses;
  std::set<std::string_view> firsts;
  bool are_short = true;
  for (const Chain& chain : chains) {
    if (chain.is_product &&
        std::set(chain.names.begin(), chain.names.end()).size() < chain.names.size())
      return false;
    for (const std::string& name : chain.names) {
      ++uses[name];
      are_short = are_short && !chain.is_product && character_count(name) <= 3;
    }
    firsts.insert(chain.names.front());
  }
  const auto is_shared = [](const auto& use) { return use.second > 1; };
  const auto leads_on = [&](const Chain& chain) { return firsts.contains(chain.names.back()); };
  return std::any_of(uses.begin(), uses.end(), is_shared) &&
         (are_short || std::any_of(chains.begin(), chains.end(), leads_on));
}

Reading read_chains(const Source& source) {
  const std::vector<Chain> chains = chains_in(source);
  const auto words = static_cast<std::size_t>(
      std::count_if(chains.begin(), chains.end(), std::mem_fn(&Chain::is_word)));
  const auto is_alone = [](const Chain& chain) { return chain.names.size() == 1; };
  if (source.is_strict() &&
      (std::any_of(chains.begin(), chains.end(), is_alone) || are_dependencies(chains) ||
       (words == chains.size() && !are_words_edges(chains))))
    give_way();
  GraphCollector graph(source.text());
  for (const Chain& chain : chains) {
    std::vector<VertexId> path;
    for (std::size_t from = chain.tokens[0].at.start; const std::string& name : chain.names) {
      const std::size_t start =
          source.text().substr(0, chain.tokens.back().at.stop).find(name, from);
      path.push_back(graph.vertex(name, start == std::string::npos
                                            ? TextSpan()
                                            : TextSpan{start, from = start + name.size()}));
    }
    if (chain.is_product && path.size() > 2)
      graph.add_hyperedge(spelling(chain.tokens), std::exchange(path, {}));
    const bool is_directed = chain.is_directed();
    for (std::size_t at = 1; at < path.size(); ++at)
      graph.add_edge(path[at - 1], path[at], is_directed);
  }
  Reading reading = graph.finish(Format::edges);
  if (words > 0 && source.is_strict())
    reading.offer(in_quotes(spelling(chains[0].tokens)) +
                      " and the like were read as edges, and not as names.",
                  Interpretation{Format::list});
  return reading;
}

/// Each hyperedge lists the neighbours of the vertex that `owner_of` names.
template <class OwnerOf>
Reading graph_of_lists(const Source& source, const NamedHypergraph& lists, OwnerOf owner_of) {
  GraphCollector graph(source.text());
  for (const EdgeId edge : lists.graph.edges()) graph.vertex(owner_of(edge));
  std::set<std::pair<VertexId, VertexId>> arcs;
  for (const EdgeId edge : lists.graph.edges()) {
    const VertexId from = graph.vertex(owner_of(edge));
    for (const VertexId member : lists.graph.members(edge)) {
      const VertexId to = graph.vertex(lists.vertex_names[member]);
      if (!arcs.contains({to, from})) graph.add_edge(from, to, false);
      arcs.emplace(from, to);
    }
  }
  return graph.finish(Format::edges);
}

/// By its first lines: all are one word, or the first or second has a link.
bool may_be_chains(const std::vector<std::string_view>& lines) {
  const auto is_one_word = [](std::string_view line) { return !contains_any(line, " ,\t"); };
  const auto has_link = [](std::string_view line) {
    return contains_any(line, "*>\xE2") || contains(line, "--") || contains(line, " - ");
  };
  if (lines.empty() || has_link(lines[0]) || (lines.size() > 1 && has_link(lines[1]))) return true;
  const std::string_view first = Scanner(lines[0]).take_until(Characters(" ,;\t"));
  return (lines.size() == 1 || std::all_of(lines.begin(), lines.end(), is_one_word)) &&
         (ends_in(first).size() > 1 || contains_any(lines[0], "{:=\"'"));
}

}  // namespace

std::vector<std::string_view> ends_in(std::string_view word) {
  constexpr std::size_t most_digits = 4;
  constexpr const char* digits = "0123456789";
  std::vector<std::string_view> parts = parts_between(word, '-');
  const bool is_number = word.find_first_not_of(digits) == std::string::npos;
  if (parts.size() > 1 || word.find_last_of(digits) + 1 != word.size() ||
      (is_number && word.size() > most_digits))
    return parts;
  parts.clear();
  for (std::size_t at = 0; at < word.size(); at += parts.back().size()) {
    const std::size_t end = word.find_first_not_of(digits, word.find_first_of(digits, at));
    parts.push_back(word.substr(at, is_number ? 1 : end - at));
  }
  return parts;
}

Guess guess_edges(const Source& source) {
  const Guess as_rows = guess_edge_rows(source);
  return as_rows.sureness != Sureness::no ? as_rows
                                          : likely_if(may_be_chains(source.first_lines()));
}

Reading read_edges(const Source& source) {
  if (guess_edge_rows(source).sureness != Sureness::no) return read_edge_rows(source);
  if (source.is_strict()) return read_chains(source);
  if (looks_like_matrix_market(source.text())) {
    const NamedHypergraph columns = read_matrix_market(source.text(), false).hypergraph;
    return graph_of_lists(source, columns,
                          [&](EdgeId edge) { return columns.edge_names[edge].substr(1); });
  }
  if (guess_matrix(source).sureness != Sureness::no) {
    const NamedHypergraph columns = read_matrix(source, false).hypergraph;
    if (columns.graph.edge_count() == columns.graph.vertex_count())
      return graph_of_lists(source, columns,
                            [&](EdgeId edge) { return columns.vertex_names[VertexId{raw(edge)}]; });
  }
  if (std::count(source.text().begin(), source.text().end(), ':') > 1) {
    const NamedHypergraph lists = read_sets(source).hypergraph;
    return graph_of_lists(source, lists, [&](EdgeId edge) { return lists.edge_names[edge]; });
  }
  // Rows such as `10 25` hold two numbers, and no four.
  const std::vector<Row>& rows = source.table().first();
  return rows.size() > 1 && rows[0].size() > 1 && !may_be_chains(source.first_lines()) &&
                 !contains(rows[0][0].text, "-")
             ? read_edge_rows(source)
             : read_chains(source);
}

}  // namespace joinlab
