#include "joinlab/formats/edges.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "joinlab/formats/graph_collector.hpp"
#include "joinlab/formats/headings.hpp"
#include "joinlab/formats/notation/links.hpp"
#include "joinlab/formats/notation/sets.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

struct EndColumns {
  /// The first row of data.
  std::size_t start = 0;
  std::size_t from = 0;
  std::size_t to = 1;
};

/// By a header such as `source,target`. Without one, they are the first two from the first row on.
EndColumns end_columns(const Sample& sample) {
  const std::vector<Row>& rows = sample.rows;
  for (std::size_t at = 0; at + 1 < rows.size() && at < most_title_rows; ++at) {
    const Row& header = rows[at];
    const EndColumns ends{
        at + 1, column_headed(header, std::array<std::string_view, 3>{"source", "from", "src"}),
        column_headed(
            header, std::array<std::string_view, 5>{"target", "to", "dst", "dest", "destination"})};
    if (ends.from == no_column || ends.to == no_column) continue;
    // A hyperedge may have such words too, and then others share them, or are of other sizes.
    const bool is_plain = sample.is_delimited && ends.from + ends.to == 1;
    const auto fits = [&](const Row& row) {
      const auto is_heading = [&](const Cell& cell) {
        return cell.text == header[ends.from].text || cell.text == header[ends.to].text;
      };
      return (is_plain || row.size() == header.size()) &&
             std::none_of(row.begin(), row.end(), is_heading);
    };
    const bool is_named = header[0].text.find_first_of(":=") != std::string::npos;
    const auto data = rows.begin() + static_cast<std::ptrdiff_t>(ends.start);
    return !is_named && std::all_of(data, rows.end(), fits) ? ends : EndColumns();
  }
  return {};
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

bool columns_meet(std::span<const Row> rows, const EndColumns& ends) {
  rows = rows.subspan(ends.start);
  std::set<std::string_view> sources;
  for (const Row& row : rows) {
    if (ends.from < row.size()) sources.insert(row[ends.from].text);
  }
  return std::any_of(rows.begin(), rows.end(), [&](const Row& row) {
    return ends.to < row.size() && sources.contains(row[ends.to].text);
  });
}

Reading read_edge_rows(std::string_view text, const EndColumns& ends) {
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
    for (std::size_t at = 0; reader.next(row); ++at) {
      if (at < ends.start) continue;
      if (row.size() <= std::max(ends.from, ends.to) || row[ends.from].text.empty() ||
          row[ends.to].text.empty())
        reader.scanner().fail_at(row[0].offset, "this row does not name both ends of an edge.");
      add(row[ends.from].text, row[ends.to].text);
      has_more = has_more || row.size() > 2;
    }
  }
  Reading reading = graph.finish(Format::edges);
  if (has_more) reading.unkept.emplace_back("Of each edge, all but its ends was left out.");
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
    lines += chain.follows_line_end ? 1 : 0;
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
  const EndColumns ends = end_columns(sample);
  if (ends.start > 0) {
    if (columns_meet(rows, ends)) return {Sureness::certain};
    // Programs for networks save an incidence table under this header too.
    return {Sureness::likely, "Each row was read as an edge between two vertices.",
            Interpretation{Format::incidence}};
  }
  if (has_weights(rows) && columns_meet(rows, ends))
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
  const EndColumns ends = end_columns(sample);
  if (has_dictionaries(text) || ends.start > 0 || has_weights(sample.rows))
    return read_edge_rows(text, ends);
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
             ? read_edge_rows(text, ends)
             : read_chains(text, chains);
}

}  // namespace joinlab
