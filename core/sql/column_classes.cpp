#include "sql/column_classes.hpp"

#include <algorithm>
#include <tuple>

#include "joinlab/text/ascii.hpp"

namespace joinlab::sql {
namespace {

/// Alone, such a name does not say what it is of.
bool is_generic(const std::string& name) {
  return Word{Word::Kind::bare, name}.is("id key no nr num number code name pk fk ref") ||
         name.size() < 2;
}

/// `orderkey` for `l_orderkey` and `o_orderkey`, or else nothing.
std::string common_ending(const std::vector<std::string>& names) {
  for (std::size_t start = 0; start < names[0].size(); ++start) {
    if (start > 0 && names[0][start - 1] != '_') continue;
    const std::string ending = lower_case(names[0].substr(start));
    const auto has_it = [&](const std::string& name) {
      return ("_" + lower_case(name)).ends_with("_" + ending);
    };
    if (std::all_of(names.begin(), names.end(), has_it)) return names[0].substr(start);
  }
  return "";
}

struct Naming {
  std::string plain;
  /// `alias.column`, for when the plain one is taken.
  std::string full;
};

Naming naming_of(const std::set<Slot>& slots, const std::vector<Source>& sources) {
  std::vector<std::string> names;
  std::map<std::string, int> counts;
  for (const Slot slot : slots) {
    names.push_back(sources[slot.source].columns[slot.column].name.text);
    ++counts[lower_case(names.back())];
  }
  const auto merit = [&](const std::string& name) {
    return std::tuple(!is_generic(name), counts[lower_case(name)], -static_cast<int>(name.size()));
  };
  const auto best = std::max_element(names.begin(), names.end(), [&](const auto& a, const auto& b) {
    return merit(a) < merit(b);
  });
  const std::string ending = common_ending(names);
  return {is_generic(ending) ? *best : ending,
          sources[std::next(slots.begin(), best - names.begin())->source].alias.text + "." + *best};
}

}  // namespace

std::string distinct_name(const std::string& name, std::set<std::string>& taken) {
  // In quotes, SQL allows what no name of ours may be.
  const std::string stem = trimmed(name).empty() ? "_" : as_one_line(name);
  std::string result = stem;
  for (int number = 2; !taken.insert(lower_case(result)).second; ++number)
    result = stem + "_" + std::to_string(number);
  return result;
}

void ColumnClasses::add(Slot slot) {
  if (class_of_.emplace(slot, classes_.size()).second) classes_.push_back({slot});
}

void ColumnClasses::unite(Slot first, Slot second) {
  std::size_t kept = class_of_.at(first);
  std::size_t emptied = class_of_.at(second);
  if (kept == emptied) return;
  if (classes_[kept].size() < classes_[emptied].size()) std::swap(kept, emptied);
  for (const Slot slot : classes_[emptied]) class_of_[slot] = kept;
  classes_[kept].merge(classes_[emptied]);
}

bool ColumnClasses::would_fold(Slot first, Slot second) const {
  const std::set<Slot>* small = &classes_[class_of_.at(first)];
  const std::set<Slot>* large = &classes_[class_of_.at(second)];
  if (small->size() > large->size()) std::swap(small, large);
  return small != large && std::any_of(small->begin(), small->end(), [&](Slot slot) {
           const auto next = large->lower_bound({slot.source, 0});
           return next != large->end() && next->source == slot.source;
         });
}

void ColumnClasses::give_to(Query& query, const std::vector<Source>& sources) const {
  std::vector<Naming> namings(classes_.size());
  // By plain name: how many classes want it, and how many of those join.
  std::map<std::string, std::array<int, 2>> wishes;
  for (std::size_t at = 0; at < classes_.size(); ++at) {
    if (classes_[at].empty()) continue;
    namings[at] = naming_of(classes_[at], sources);
    std::array<int, 2>& counts = wishes[lower_case(namings[at].plain)];
    ++counts[0];
    counts[1] += classes_[at].size() > 1 ? 1 : 0;
  }
  NamedHypergraph& named = query.named;
  std::set<std::string> vertex_names;
  std::set<std::string> edge_names;
  std::vector<VertexId> vertex_of(classes_.size(), none<VertexId>);
  Lists<EdgeId, VertexId> members;
  auto next = class_of_.begin();
  for (std::size_t source = 0; source < sources.size(); ++source) {
    const std::string& alias = sources[source].alias.text;
    if (next == class_of_.end() || next->first.source != source)
      members.push(named.vertex_names.intern(distinct_name(alias + ".*", vertex_names)));
    for (; next != class_of_.end() && next->first.source == source; ++next) {
      const std::size_t at = next->second;
      const bool is_alone =
          wishes[lower_case(namings[at].plain)][classes_[at].size() > 1 ? 1 : 0] == 1;
      if (vertex_of[at] == none<VertexId>)
        vertex_of[at] = named.vertex_names.intern(
            distinct_name(is_alone ? namings[at].plain : namings[at].full, vertex_names));
      members.push(query.vertices[next->first] = vertex_of[at]);
    }
    members.close();
    query.edges.push_back(named.edge_names.intern(distinct_name(alias, edge_names)));
  }
  named.graph = Hypergraph(named.vertex_names.size(), std::move(members));
}

}  // namespace joinlab::sql
