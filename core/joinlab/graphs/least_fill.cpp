#include "joinlab/graphs/least_fill.hpp"

#include <stdexcept>

#include "joinlab/graphs/changing_graph.hpp"
#include "joinlab/graphs/least_key.hpp"
#include "joinlab/hypergraph/random.hpp"

namespace joinlab {
namespace {

constexpr std::uint32_t most_tries = 100;
/// In steps of the inner loops. No further try starts after so many.
constexpr std::uint64_t most_work = 5'000'000;

class FillTry {
 public:
  /// Among equal fill, try 0 takes the lowest degree and then the lowest id. The others shuffle the
  /// ids, and heed the degree in turn upwards, downwards and not at all.
  FillTry(const Adjacency& graph, std::uint32_t number, const Progress& progress)
      : progress_(progress),
        graph_(graph),
        number_(number),
        triangles_(graph.size()),
        waiting_(graph.size()),
        gains_(graph.size()),
        changed_(graph.size() + 1) {
    for (const VertexId vertex : graph.ids()) {
      for (const VertexId other : graph[vertex]) {
        if (other > vertex) break;
        const std::uint32_t common = graph_.count_common(vertex, other);
        triangles_[vertex] += common;
        triangles_[other] += common;
        work += 8 + common;
      }
      tell_progress();
    }
    // A triangle was counted at both edges of each corner.
    for (std::uint64_t& count : triangles_) count /= 2;
    for (const VertexId vertex : graph.ids()) waiting_.set(vertex, key_of(vertex));
  }

  /// Gives up, and returns false, where a vertex would have `too_many` neighbours.
  template <class Observer>
  bool run(std::span<const VertexId> start, std::size_t too_many, Observer report) {
    for (std::size_t at = 0; at < triangles_.size(); ++at) {
      const VertexId vertex = at < start.size() ? start[at] : waiting_.least();
      if (graph_.degree(vertex) >= too_many) return false;
      eliminate(vertex, report);
      tell_progress();
    }
    return true;
  }

  Elimination result;
  std::size_t width = 0;
  std::uint64_t work = 0;

 private:
  void tell_progress() const {
    if (progress_) progress_(result.order.size(), triangles_.size());
  }

  std::uint64_t missing_at(VertexId vertex) const {
    const std::uint64_t degree = graph_.degree(vertex);
    return (degree * degree - degree) / 2 - triangles_[vertex];
  }

  LeastKey::Key key_of(VertexId vertex) const {
    const std::uint32_t degree = graph_.degree(vertex);
    const std::uint64_t rank = number_ % 3 == 0 ? degree : number_ % 3 == 1 ? ~degree : 0;
    const std::uint64_t lot =
        number_ == 0 ? raw(vertex) : scramble(std::uint64_t{number_} << 32 | raw(vertex)) >> 32;
    return {missing_at(vertex), rank << 32 | lot};
  }

  void fill(VertexId first, VertexId second) {
    // Nearly all the time goes here, so the loop has no branch and calls nothing.
    std::uint32_t* const gains = gains_.data();
    VertexId* end = changed_.data() + change_count_;
    const std::uint32_t common = graph_.for_common(first, second, [&](VertexId third) {
      *end = third;
      end += gains[raw(third)]++ == 0 ? 1 : 0;
    });
    change_count_ = static_cast<std::size_t>(end - changed_.data());
    triangles_[first] += common;
    triangles_[second] += common;
    graph_.join(first, second);
    work += common;
  }

  template <class Observer>
  void eliminate(VertexId vertex, Observer report) {
    const std::vector<VertexId> near = graph_.neighbours(vertex);
    std::uint64_t missing = missing_at(vertex);
    report(fill_event::Chosen{vertex, graph_.degree(vertex), static_cast<std::uint32_t>(missing)});
    for (auto first = near.begin(); first != near.end() && missing > 0; ++first) {
      for (auto second = first + 1; second != near.end(); ++second) {
        if (graph_.joins(*first, *second)) continue;
        fill(*first, *second);
        --missing;
        report(fill_event::Filled{*first, *second});
      }
      work += near.size();
      tell_progress();
    }
    graph_.isolate(vertex);
    waiting_.remove(vertex);
    const std::span<const VertexId> changed(changed_.data(), std::exchange(change_count_, 0));
    for (const VertexId other : changed) triangles_[other] += std::exchange(gains_[raw(other)], 0);
    for (const VertexId other : near) triangles_[other] -= near.size() - 1;
    for (const std::span<const VertexId> others : {changed, std::span(near)}) {
      for (const VertexId other : others) {
        if (other != vertex) waiting_.set(other, key_of(other));
      }
      work += 8 + 8 * others.size();
    }
    width = std::max(width, near.size());
    result.order.push_back(vertex);
    result.neighbours.add(near);
  }

  const Progress& progress_;
  ChangingGraph graph_;
  std::uint32_t number_;
  /// The edges among each vertex's neighbours.
  IdMap<VertexId, std::uint64_t> triangles_;
  LeastKey waiting_;
  /// Those of the current vertex's fill are counted apart, with a list of who has gained any.
  std::vector<std::uint32_t> gains_;
  std::vector<VertexId> changed_;
  std::size_t change_count_ = 0;
};

void check_start(std::span<const VertexId> start, std::size_t vertex_count) {
  IdMap<VertexId, bool> is_gone(vertex_count);
  for (const VertexId vertex : start) {
    if (raw(vertex) >= vertex_count || is_gone[vertex])
      throw std::invalid_argument("A vertex to eliminate is not in the graph at its turn.");
    is_gone[vertex] = true;
  }
}

}  // namespace

Elimination least_fill(const Adjacency& graph, std::size_t enough, std::span<const VertexId> start,
                       FillTrace* trace, const Progress& progress) {
  check_start(start, graph.size());
  Elimination best;
  std::size_t width = graph.size() + 1;
  std::uint64_t work = 0;
  for (std::uint32_t number = 0; number < most_tries && work < most_work; ++number) {
    FillTry attempt(graph, number, progress);
    FillTrace events;
    if (observed(trace != nullptr ? &events : nullptr,
                 [&](auto report) { return attempt.run(start, width, report); })) {
      best = std::move(attempt.result);
      width = attempt.width;
      if (trace != nullptr) *trace = std::move(events);
    }
    if (width <= enough) break;
    work += attempt.work;
  }
  return best;
}

}  // namespace joinlab
