// A run whose steps add the edges of a graph on the hyperedges, some at a time.
#pragma once

#include "lessons/growing_graph.hpp"

namespace joinlab::ui {

/// A `Moment` is what a lesson needs to know of one step. It has at least its `line`.
template <class Moment>
class GrowingRun : public Run {
 public:
  std::size_t step_count() const final { return moments_.size(); }
  std::vector<std::size_t> key_steps() const final {
    std::vector<std::size_t> adding;
    for (std::size_t index = 0; index < moments_.size(); ++index) {
      if (edges_before(index) < edges_after(index)) adding.push_back(index);
    }
    return adding;
  }
  Structure built(std::size_t index) const final { return graph_.built(edges_after(index)); }

 protected:
  /// The first steps stand on the lines from 0 to `last_opening_line`.
  GrowingRun(const Model& model, GrowingGraph::Kind kind, int last_opening_line)
      : model_(model), graph_(model, kind) {
    for (int line = 0; line <= last_opening_line; ++line) add_step({line});
  }

  /// Runs `algorithm(sink, trace)`, whose trace may be null, and keeps its edges.
  template <class Trace, class Algorithm>
  Trace record(Algorithm algorithm) {
    Trace trace;
    graph_.take_edges(
        [&](PairSink& sink, bool traced) { algorithm(sink, traced ? &trace : nullptr); });
    return trace;
  }
  void count_edge() { ++counted_; }
  void add_step(Moment moment) {
    moments_.push_back(std::move(moment));
    edge_counts_.push_back(edge_counts_.empty() ? 0 : edge_counts_.back());
  }
  /// The step adds the edges that were counted since the last one that did.
  void add_step_with_edges(Moment moment) {
    add_step(std::move(moment));
    edge_counts_.back() = counted_;
  }

  std::size_t edges_before(std::size_t index) const {
    return index == 0 ? 0 : edge_counts_[index - 1];
  }
  std::size_t edges_after(std::size_t index) const { return edge_counts_[index]; }

  /// How many steps up to that one stand on the line.
  std::size_t steps_on_line(int line, std::size_t index) const {
    const std::span<const Moment> so_far(moments_.data(), index + 1);
    return indices_where(so_far, [&](const Moment& moment) { return moment.line == line; }).size();
  }
  WorkCount edge_work(std::size_t index) const { return graph_.work(edges_after(index)); }

  /// With the step's own edges lit.
  Scene draw_graph(std::size_t index, Vec2 room) {
    return graph_.draw(step(index).emphasis, edges_before(index), edges_after(index), room);
  }

  const Model& model_;
  GrowingGraph graph_;
  std::vector<Moment> moments_;

 private:
  std::vector<std::size_t> edge_counts_;
  std::size_t counted_ = 0;
};

}  // namespace joinlab::ui
