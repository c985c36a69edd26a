#include "reports/witnesses.hpp"

#include "joinlab/formats/writers/analysis_writer.hpp"
#include "joinlab/hypergraph/search_order.hpp"
#include "joinlab/text/json_string.hpp"
#include "reports/json.hpp"
#include "reports/requirements.hpp"

namespace joinlab {
namespace {

/// Up to this size all fits into the cache, and the witnesses follow the order of the file.
constexpr std::size_t most_in_own_order = 50'000;

template <class Id>
Lists<Id, char> json_names(const Names<Id>& names, const std::vector<Id>& former) {
  std::size_t length = 0;
  for (const Id id : IdRange<Id>(names.size())) length += names[id].size() + 2;
  Lists<Id, char> all;
  all.reserve(former.size(), length);
  std::string text;
  for (std::size_t at = 0; at < former.size(); ++at) {
    // The names lie far apart, and their cache misses should overlap.
    __builtin_prefetch(names[former[std::min(at + 16, former.size() - 1)]].data());
    text.clear();
    append_json_string(text, names[former[at]]);
    all.add(text);
  }
  return all;
}

class ArrayWriter {
 public:
  ArrayWriter(const Lists<VertexId, char>& vertices, const Lists<EdgeId, char>& edges)
      : vertices_(vertices), edges_(edges) {}

  template <class Range>
  void write(const Range& items, const TextSink& sink) {
    constexpr std::size_t piece = 1 << 16;
    text_ = "[";
    for (const auto& item : items) {
      if (text_.size() > piece) {
        sink(text_);
        text_.clear();
      }
      if (&item != items.data()) text_ += ',';
      add(item);
    }
    sink(text_ += ']');
  }

 private:
  void add(VertexId id) { text_ += as_text(vertices_[id]); }
  void add(EdgeId id) { text_ += as_text(edges_[id]); }

  template <class Id>
  void add(const std::pair<Id, Id>& pair) {
    text_ += '[';
    add(pair.first);
    text_ += ',';
    add(pair.second);
    text_ += ']';
  }

  void add(const PruningStep& step) {
    const StepFields& fields = fields_of(step);
    std::visit(
        [&](auto move) {
          const auto [removed, partner] = move;
          text_.append(R"({"event":")").append(fields.kind).append("\",\"");
          text_.append(fields.keys[0]).append("\":");
          this->add(removed);
          text_.append(",\"").append(fields.keys[1]).append("\":");
          this->add(partner);
        },
        step);
    text_ += '}';
  }

  const Lists<VertexId, char>& vertices_;
  const Lists<EdgeId, char>& edges_;
  std::string text_;
};

}  // namespace

void write_lists(const WrittenWitness& witness, const TextSink& write) {
  for (const auto& [key, array] : witness.lists) {
    write((key == witness.lists.front().first ? "\"" : ",\"") + std::string(key) + "\":");
    array(write);
  }
}

Explanation::Explanation(const NamedHypergraph& named) : named_(named) {
  if (named.graph.size() > most_in_own_order) {
    Renumbered ordered = in_search_order(named.graph);
    analysis_ = analyze_renumbered(ordered, known_);
    graph_ = std::move(ordered.graph);
    former_ = std::move(ordered.former);
  } else {
    graph_ = named.graph;
    former_ = whole_part(graph_);
    analysis_ = analyze(graph_);
  }
  vertex_names_ = json_names(named.vertex_names, former_.vertices);
  edge_names_ = json_names(named.edge_names, former_.edges);
}

WrittenWitness Explanation::witness(Class of) {
  const auto array = [this](auto items) {
    return [this, kept = std::move(items)](const TextSink& sink) {
      ArrayWriter(vertex_names_, edge_names_).write(kept, sink);
    };
  };
  const auto listing = [&](std::string_view kind, std::string_view key, auto items) {
    WrittenWitness written{kind, {}, {}};
    written.lists.emplace_back(key, array(std::move(items)));
    return written;
  };
  const auto both = [&](std::string_view kind, Part part) {
    WrittenWitness written = listing(kind, "vertices", std::move(part.vertices));
    written.lists.emplace_back("hyperedges", array(std::move(part.edges)));
    return written;
  };
  std::optional<Witness> witness = std::exchange(known_.at(static_cast<std::size_t>(of)), {});
  if (!witness) witness = witness_given(graph_, of, analysis_.classes);
  return std::visit(
      Overloaded{
          [&](JoinForest& forest) { return listing("join_tree", "edges", forest.edges()); },
          [&](GammaFreeOrder& found) { return both("gamma_free_order", std::move(found.order)); },
          [&](Pruning& pruning) {
            return listing("pruning_sequence", "removals", std::move(pruning.removals));
          },
          [&](JoinPath& path) { return listing("join_path", "hyperedges", std::move(path.order)); },
          [&](HostForest& host) { return listing("host_tree", "edges", std::move(host.edges)); },
          [&](Obstruction& found) {
            WrittenWitness written = both(kind_id(found.kind), found.part);
            written.reason = reason_text(named_, {found.kind, lift(found.part, former_)});
            return written;
          }},
      *witness);
}

void Explanation::write_json(const TextSink& write) {
  std::string head = analysis_json(analysis_);
  head.pop_back();
  write(head + R"(,"witnesses":{)");
  for (const Class of : all_classes) {
    const WrittenWitness written = witness(of);
    if (of != all_classes.front()) write(",");
    write(Json(class_id(of)).dump() + R"(:{"kind":)" + Json(written.kind).dump() + ",");
    write_lists(written, write);
    if (!written.reason.empty()) write(R"(,"reason":)" + Json(written.reason).dump());
    write("}");
  }
  write("}}");
}

}  // namespace joinlab
