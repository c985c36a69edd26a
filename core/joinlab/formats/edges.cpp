#include "joinlab/formats/edges.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "joinlab/formats/graph_collector.hpp"
#include "joinlab/formats/notation/links.hpp"
#include "joinlab/formats/notation/sets.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

bool heads_ends(const Row& row) {
  constexpr std::array<std::string_view, 5> headers{"source target", "from to", "src dst",
                                                    "src dest", "source destination"};
  return row.size() > 1 && std::count(headers.begin(), headers.end(),
                                      lower_case(row[0].text + " " + row[1].text)) != 0;
}

/// NetworkX writes a dictionary after the two ends.
bool has_dictionaries(std::string_view text) {
  Scanner in(trimmed(text));
  for (int end = 0; end < 2; ++end) {
    const std::string_view name = in.take_until(white_space);
    if (name.find_first_of(":={}(#") != std::string_view::npos || !in.accept(' ')) return false;
  }
  return in.accept("{}") || (in.accept("{'") && in.take_line().find("': ") != std::string::npos);
}

/// A third column with fractions, after two that have none.
bool has_weights(const std::vector<Row>& rows) {
  const auto has_point = [](const Cell& cell) { return cell.text.find('.') != std::string::npos; };
  const auto is_weighted = [&](const Row& row) {
    return row.size() == 3 && is_number(row[2].text) && !has_point(row[0]) && !has_point(row[1]) &&
           row[0].text.find_first_of(":=") == std::string::npos;
  };
  return rows.size() > 1 && std::all_of(rows.begin(), rows.end(), is_weighted) &&
         std::any_of(rows.begin(), rows.end(), [&](const Row& row) { return has_point(row[2]); });
}

bool columns_meet(const std::vector<Row>& rows) {
  std::set<std::string_view> sources;
  for (const Row& row : rows) sources.insert(row[0].text);
  return std::any_of(rows.begin(), rows.end(), [&](const Row& row) {
    return row.size() > 1 && sources.contains(row[1].text);
  });
}

Reading read_edge_rows(std::string_view text) {
  GraphCollector graph(text);
  bool has_more = false;
  const auto add = [&](std::string_view first, std::string_view second) {
    const VertexId from = graph.vertex(first);
    graph.add_edge(from, graph.vertex(second), false);
  };
  if (has_dictionaries(text)) {
    for (Scanner in(trimmed(text)); !in.at_end(); in.skip(white_space)) {
      const std::string_view first = in.take_until(white_space);
      if (in.skip(blanks).empty() || in.at_line_end()) in.expected("the edge’s other end");
      add(first, in.take_until(white_space));
      has_more = trimmed(in.take_line()) != "{}" || has_more;
    }
  } else {
    RowReader reader(text);
    Row row;
    for (bool is_first = true; reader.next(row); is_first = false) {
      if (row.size() < 2 || row[0].text.empty() || row[1].text.empty())
        reader.scanner().fail_at(row[0].offset, "this row does not name both ends of an edge.");
      if (!is_first || !heads_ends(row)) add(row[0].text, row[1].text);
      has_more = has_more || row.size() > 2;
    }
  }
  Reading reading = graph.finish(Format::edges);
  if (has_more) reading.unkept.emplace_back("What follows the ends of each edge was left out.");
  return reading;
}

Reading read_chains(std::string_view text, const std::vector<Chain>& chains) {
  GraphCollector graph(text);
  for (const Chain& chain : chains) {
    std::vector<VertexId> path;
    path.reserve(chain.names.size());
    for (const std::string& name : chain.names) path.push_back(graph.vertex(name));
    if (chain.is_product && path.size() > 2) {
      graph.add_hyperedge(chain.source, path);
      continue;
    }
    for (std::size_t at = 1; at < path.size(); ++at)
      graph.add_edge(path[at - 1], path[at], chain.is_directed);
  }
  return graph.finish(Format::edges);
}

Reading read_neighbour_lists(std::string_view text) {
  const NamedHypergraph lists = read_sets(text).hypergraph;
  GraphCollector graph(text);
  for (const EdgeId edge : lists.graph.edges()) graph.vertex(lists.edge_names[edge]);
  std::set<std::pair<VertexId, VertexId>> arcs;
  for (const EdgeId edge : lists.graph.edges()) {
    const VertexId from = graph.vertex(lists.edge_names[edge]);
    for (const VertexId member : lists.graph.members(edge)) {
      const VertexId to = graph.vertex(lists.vertex_names[member]);
      if (!arcs.contains({to, from})) graph.add_edge(from, to, false);
      arcs.emplace(from, to);
    }
  }
  return graph.finish(Format::edges);
}

/// In `AB -> C`, the left side is two attributes.
bool are_dependencies(const std::vector<Chain>& chains) {
  std::set<std::size_t> lengths;
  for (const Chain& chain : chains) {
    for (const std::string& name : chain.names) {
      if (!chain.is_directed || name.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") != name.npos)
        return false;
      lengths.insert(name.size());
    }
  }
  return lengths.size() > 1 && lengths.contains(1);
}

/// Words such as `a-b` and `12` are edges only where a list of them would make little sense.
Guess guess_from_names(const std::vector<Chain>& chains) {
  std::map<std::string_view, int> uses;
  std::set<std::string_view> firsts;
  std::size_t lines = 1;
  bool are_short = true;
  for (const Chain& chain : chains) {
    const std::set<std::string_view> names(chain.names.begin(), chain.names.end());
    if (chain.is_product && names.size() < chain.names.size()) return {};
    for (const std::string& name : chain.names) {
      ++uses[name];
      are_short = are_short && !chain.is_product && character_count(name) <= 3;
    }
    firsts.insert(chain.names.front());
    const std::string_view before = (&chain == chains.data() ? chain : *(&chain - 1)).source;
    if (std::find(before.data(), chain.source.data(), '\n') != chain.source.data()) ++lines;
  }
  const auto is_shared = [](const auto& use) { return use.second > 1; };
  if ((lines != 1 && lines != chains.size()) || std::none_of(uses.begin(), uses.end(), is_shared))
    return {};
  const auto leads_on = [&](const Chain& chain) { return firsts.contains(chain.names.back()); };
  if (!are_short && std::none_of(chains.begin(), chains.end(), leads_on))
    return {Sureness::possible};
  return {Sureness::likely,
          in_quotes(chains[0].source) + " and the like were read as edges, and not as names.",
          Interpretation{Format::list}};
}

Guess guess_chains(const std::vector<Chain>& chains) {
  const auto is_alone = [](const Chain& chain) { return chain.names.size() == 1; };
  const auto is_like_name = [](const Chain& chain) { return chain.is_like_name; };
  if (chains.empty() || std::any_of(chains.begin(), chains.end(), is_alone) ||
      are_dependencies(chains))
    return {};
  return std::none_of(chains.begin(), chains.end(), is_like_name) ? likely_if(true)
                                                                  : guess_from_names(chains);
}

}  // namespace

Guess guess_edges(const Sample& sample) {
  const std::vector<Row>& rows = sample.rows;
  if (has_dictionaries(sample.start)) return {Sureness::likely};
  const auto is_full = [&](const Row& row) { return row.size() == rows[0].size(); };
  if (rows.size() > 1 && heads_ends(rows[0]) &&
      (sample.is_delimited || std::all_of(rows.begin(), rows.end(), is_full))) {
    if (columns_meet(rows)) return {Sureness::certain};
    // Programs for networks save an incidence table under this header too.
    return {Sureness::likely, "Each row was read as an edge between two vertices.",
            Interpretation{Format::incidence}};
  }
  if (has_weights(rows) && columns_meet(rows))
    return {Sureness::likely, "The third column was read as weights, and not as vertices.",
            Interpretation{Format::list}};
  try {
    return guess_chains(chains_in(sample.start));
  } catch (const ReadError&) {
    return {};
  }
}

Reading read_edges(std::string_view text) {
  const Sample sample(text);
  const auto is_linked = [](const Chain& chain) { return chain.names.size() > 1; };
  if (has_dictionaries(text) || (!sample.rows.empty() && heads_ends(sample.rows[0])) ||
      has_weights(sample.rows))
    return read_edge_rows(text);
  if (std::count(sample.start.begin(), sample.start.end(), ':') > 1 &&
      guess_edges(sample).sureness == Sureness::no)
    return read_neighbour_lists(text);
  const std::vector<Chain> chains = chains_in(text);
  // Rows such as `10 25` hold two numbers, and no four.
  const auto is_word = [](const Chain& chain) {
    return chain.is_like_name && (chain.is_product || chain.names.size() == 1);
  };
  const bool is_table = sample.rows.size() > 1 && sample.rows[0].size() > 1 &&
                        std::all_of(chains.begin(), chains.end(), is_word);
  return is_table || std::none_of(chains.begin(), chains.end(), is_linked)
             ? read_edge_rows(text)
             : read_chains(text, chains);
}

}  // namespace joinlab
