// The covers that det-k-decomp tries for the top bag of a component, one after another: at most k
// hyperedges that hold its border and reach into it.
//
// A decomposition that is cut down to a smaller component stays one. So if a cover works, then so
// does any other that reaches only some of the same vertices. It is enough to try minimal covers,
// and none that reaches all the vertices with which another has cut off a hopeless component.
#pragma once

#include <tuple>

#include "joinlab/widths/components.hpp"

namespace joinlab {

template <class Set>
class Separators {
 public:
  Separators(const Hypergraph& graph, const SetHypergraph<Set>& sets, Component<Set> component,
             std::size_t width, Budget& budget)
      : sets_(&sets), edge_count_(graph.edge_count()), budget_(&budget), component_(component) {
    component.border.for_each([&](VertexId vertex) {
      for (const EdgeId edge : graph.holders(vertex)) {
        const Set on_border = sets.members(edge) & component.border;
        if (on_border.first() != vertex) continue;
        candidates_.push_back(
            {edge, static_cast<std::uint32_t>(on_border.size()),
             static_cast<std::uint32_t>((sets.members(edge) & component.inside).size())});
      }
      budget.spend(3 * graph.holders(vertex).size() * steps_for_set);
    });
    std::sort(candidates_.begin(), candidates_.end(), [](Candidate first, Candidate second) {
      return std::tie(second.on_border, first.inside, first.edge) <
             std::tie(first.on_border, second.inside, second.edge);
    });
    budget.spend(200 + 30 * candidates_.size() * steps_for_set);
    // If the border leaves a hyperedge to spare, each single one that reaches inside can be tried,
    // and no other cover reaches less.
    start(width - 1, false);
    has_spare_edge_ = component.border.empty() || next_border_cover();
    if (!has_spare_edge_) start(width, true);
  }

  const Component<Set>& component() const { return component_; }

  /// Moves to the next cover, and returns whether there is one within the budget.
  bool next() { return has_spare_edge_ ? next_spare_edge() : next_border_cover(); }
  /// The vertices of the inside that the cover holds.
  const Set& reached() const { return reached_; }
  std::vector<EdgeId> cover() const {
    std::vector<EdgeId> edges;
    for (const Choice& choice : choices_) edges.push_back(candidates_[choice.next - 1].edge);
    if (has_spare_edge_) edges.push_back(spare_edge(next_spare_ - 1));
    return edges;
  }

  /// No later cover is to reach all of this component's border.
  void rule_out(const Component<Set>& hopeless) {
    ruled_out_.push_back(hopeless.border & component_.inside);
  }

 private:
  static constexpr std::size_t steps_for_set = SetHypergraph<Set>::steps_for_set;

  struct Candidate {
    EdgeId edge;
    /// How many of its vertices lie there.
    std::uint32_t on_border;
    std::uint32_t inside;
  };
  /// The hyperedge for `vertex`, with the state before it.
  struct Choice {
    Set uncovered;
    Set reached;
    VertexId vertex;
    /// The position after the chosen candidate.
    std::size_t next = 0;
  };

  void start(std::size_t most_edges, bool reaches_inside) {
    most_edges_ = most_edges;
    reaches_inside_ = reaches_inside;
    choices_.clear();
    if (!component_.border.empty())
      choices_.push_back({component_.border, {}, component_.border.first()});
  }

  bool is_ruled_out(const Set& reached) const {
    budget_->spend(ruled_out_.size() * steps_for_set / 2);
    return std::any_of(ruled_out_.begin(), ruled_out_.end(),
                       [&](const Set& vertices) { return vertices.lies_in(reached); });
  }

  /// Whether an earlier choice has tried all covers with this candidate already.
  bool was_tried(std::size_t candidate, const Set& members) const {
    return std::any_of(choices_.begin(), choices_.end() - 1, [&](const Choice& choice) {
      return candidate < choice.next && members.has(choice.vertex);
    });
  }

  /// Those on the border come first, and then all hyperedges.
  EdgeId spare_edge(std::size_t position) const {
    return position < candidates_.size() ? candidates_[position].edge
                                         : id_at<EdgeId>(position - candidates_.size());
  }

  bool next_spare_edge() {
    while (next_spare_ < candidates_.size() + edge_count_ && !budget_->is_spent()) {
      reached_ = sets_->members(spare_edge(next_spare_++)) & component_.inside;
      budget_->spend(3 * steps_for_set);
      if (!reached_.empty() && !is_ruled_out(reached_)) return true;
    }
    return false;
  }

  bool next_border_cover() {
    while (!choices_.empty() && !budget_->is_spent()) {
      Choice& choice = choices_.back();
      const std::size_t edges_left = most_edges_ + 1 - choices_.size();
      const std::size_t needed = choice.uncovered.size();
      const std::size_t most_later = (edges_left - 1) * candidates_.front().on_border;
      const std::size_t first = choice.next;
      Set uncovered;
      bool is_found = false;
      while (!is_found && edges_left > 0 && choice.next < candidates_.size() &&
             candidates_[choice.next].on_border + most_later >= needed) {
        const Candidate candidate = candidates_[choice.next++];
        const Set& members = sets_->members(candidate.edge);
        if (!members.has(choice.vertex) || (candidate.inside > 0 && !reaches_inside_)) continue;
        uncovered = choice.uncovered - members;
        if (edges_left == 1 ? !uncovered.empty() : uncovered.size() > most_later) continue;
        reached_ = choice.reached | (members & component_.inside);
        is_found = !was_tried(choice.next - 1, members) && !is_ruled_out(reached_);
      }
      budget_->spend(15 * steps_for_set + 2 * (choice.next - first));
      if (!is_found)
        choices_.pop_back();
      else if (!uncovered.empty())
        choices_.push_back({uncovered, reached_, uncovered.first()});
      else if (!reaches_inside_ || !reached_.empty())
        return true;
    }
    return false;
  }

  const SetHypergraph<Set>* sets_;
  std::size_t edge_count_;
  Budget* budget_;
  Component<Set> component_;
  /// The hyperedges that meet the border. Those with the most vertices there come first.
  std::vector<Candidate> candidates_;
  std::size_t most_edges_ = 0;
  bool reaches_inside_ = false;
  std::vector<Choice> choices_;
  bool has_spare_edge_ = false;
  std::size_t next_spare_ = 0;
  Set reached_;
  std::vector<Set> ruled_out_;
};

}  // namespace joinlab
