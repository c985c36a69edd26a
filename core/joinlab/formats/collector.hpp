// Gathers the hyperedges that a reader finds, and gives each a name of its own.
#pragma once

#include <deque>
#include <functional>
#include <string>
#include <string_view>

#include "joinlab/formats/reading.hpp"

namespace joinlab {

class Collector {
 public:
  /// `text` is what is being read. Names that lie in it are not copied until they prove to be new.
  explicit Collector(std::string_view text)
      : text_(text),
        notes_places_(text.size() <= longest_placed_text),
        vertex_names_(text.size() / 4) {}

  void add_member(std::string_view name, const NameSpans& spans = {}) {
    const std::less_equal<const char*> precedes;
    const bool lasts = precedes(text_.data(), name.data()) &&
                       precedes(name.data() + name.size(), text_.data() + text_.size());
    waiting_.push_back(lasts ? name : std::string_view(copies_.emplace_back(name)));
    if (notes_places_) note(name, {spans, id_at<EdgeId>(edge_count())});
    if (waiting_.size() == 1024) look_up();
  }

  /// Ends the hyperedge of the members added since the last call. `name` may be empty.
  void end_hyperedge(std::string_view name, const NameSpans& spans = {}) {
    if (notes_places_ && !spans.whole.empty())
      places_.push_back({spans, id_at<EdgeId>(edge_count())});
    starts_.push_back(static_cast<std::uint32_t>(members_.size() + waiting_.size()));
    wanted_names_.add(name);
  }
  /// It need not lie in any hyperedge.
  void declare_vertex(std::string_view name, const NameSpans& spans = {}) {
    look_up();
    vertex_names_.intern(name);
    if (notes_places_) note(name, {spans});
  }
  /// `none` for a name that has not come yet.
  VertexId vertex_named(std::string_view name) {
    look_up();
    return vertex_names_.find(name);
  }
  std::size_t edge_count() const { return starts_.size() - 1; }
  /// A hyperedge without a name becomes R1, R2, … by position. A repeated name gets a suffix.
  Reading finish(Format format);

 private:
  void look_up();
  void note(std::string_view vertex, NamePlace place);

  std::string_view text_;
  bool notes_places_;
  std::vector<NamePlace> places_;
  std::vector<std::uint32_t> starts_{0};
  std::vector<VertexId> members_;
  /// The latest members, whose names are not looked up yet.
  std::vector<std::string_view> waiting_;
  std::deque<std::string> copies_;
  Names<VertexId> vertex_names_;
  Lists<EdgeId, char> wanted_names_;
};

/// For formats that give one incidence at a time, in any order. Equal names are the same thing.
class PairCollector {
 public:
  explicit PairCollector(std::string_view text)
      : notes_places_(text.size() <= longest_placed_text) {}

  VertexId vertex(std::string_view name, TextSpan at);
  EdgeId edge(std::string_view name, TextSpan at);
  void add(EdgeId edge, VertexId vertex) { pairs_.emplace_back(edge, vertex); }
  std::size_t name_count() const { return named_.vertex_names.size() + named_.edge_names.size(); }

  Reading finish(Format format);

 private:
  bool notes_places_;
  std::vector<NamePlace> places_;
  NamedHypergraph named_;
  std::vector<std::pair<EdgeId, VertexId>> pairs_;
};

}  // namespace joinlab
