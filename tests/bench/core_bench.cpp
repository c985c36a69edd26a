// Usage: core_bench SHAPE SIZE [--once] [--graphs] [--small-pages] [--only PATTERN]
// Runs each algorithm that fits on one hypergraph, and prints a line of JSON for each.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <regex>

#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "bench/heap_meter.hpp"
#include "bench/shapes.hpp"
#include "cli/heap.hpp"
#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/alpha/sperner.hpp"
#include "joinlab/analysis/analysis.hpp"
#include "joinlab/analysis/named_derived.hpp"
#include "joinlab/analysis/result_graphs.hpp"
#include "joinlab/baseline/baselines.hpp"
#include "joinlab/formats/files/list.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/gamma/bachman.hpp"
#include "joinlab/hypergraph/search_order.hpp"
#include "reports/decompositions.hpp"

/// Callgrind finds it by this name, and counts what happens inside.
extern "C" [[gnu::noinline]] std::uint64_t measured_run(const std::function<std::uint64_t()>& run) {
  const volatile std::uint64_t result = run();
  return result;
}

namespace joinlab::bench {
namespace {

constexpr std::uint64_t most_edges = 300'000'000;
/// Every known algorithm is nearly quadratic on it.
constexpr std::size_t most_reduction_size = 1'000'000;
constexpr std::uint64_t most_baseline_steps = 4'000'000'000;

/// Letters in place of digits, so that no name ends in a number.
void spell_digits(std::string& text) {
  for (char& character : text) {
    if (character >= '0' && character <= '9') character = static_cast<char>(character - '0' + 'a');
  }
}

class Bench {
 public:
  Bench(std::string_view shape, std::size_t size, bool once, const char* only)
      : only_(only),
        idle_bytes_(bytes_in_use()),
        graph_(made(shape, size)),
        once_(once),
        lists_results_(shape != "reduction" || size <= most_reduction_size) {
    graph_ = Hypergraph(graph_);  // A copy has no spare capacity.
    classes_ = classify(graph_);
  }

  void run() const {
    for (const Class of : all_classes) {
      measure("test " + std::string(class_id(of)), [&] {
        if (is_in(graph_, of) != is(of)) throw std::logic_error("two class tests disagree");
        return 0U;
      });
    }
    if (lists_results_)
      measure("analyze", [&] {
        if (analyze(graph_).classes != classes_) throw std::logic_error("two class tests disagree");
        return 0U;
      });
    if (lists_results_) {
      measure("witnesses", [&] {
        const Renumbered ordered = in_search_order(graph_);
        KnownWitnesses known;
        analyze_renumbered(ordered, known);
        for (const Class of : all_classes) {
          if (std::exchange(known.at(static_cast<std::size_t>(of)), {})) continue;
          if (std::holds_alternative<Obstruction>(witness_given(ordered.graph, of, classes_)) ==
              is(of))
            throw std::logic_error("a witness disagrees with its test");
        }
        return 0U;
      });
    }
    if (is(Class::alpha)) {
      measure("rehang and sperner", [&] {
        return find_subset_pair(graph_, rehang(graph_, join_tree(graph_).value())) ? 1U : 0U;
      });
    }
    if (is(Class::gamma))
      measure("bachman", [&] { return bachman_diagram(graph_, prune(graph_)).arcs.size(); });
    if (lists_results_) {
      if (is(Class::alpha))
        run_result("union-join", count_union_join, union_join_graph, baseline_union_join);
      run_result("subsets", count_subsets, subset_graph, baseline_subsets);
    }
    if (once_) return;
    std::string text = write_list(numbered(graph_));
    text.shrink_to_fit();
    run_reading("read list", text);
    spell_digits(text);
    run_reading("read list of words", text);
  }

  void run_decompositions() const {
    const NamedHypergraph named = numbered(graph_);
    for (const std::string kind : {"atoms", "bags"})
      measure(kind, [&] { return NamedDecomposition(named, kind).parts.graph.edge_count(); });
  }

 private:
  bool is(Class of) const { return classes_.at(static_cast<std::size_t>(of)); }

  /// `task` returns the number of edges that it has listed. The best of a few runs counts.
  void measure(const std::string& name, const std::function<std::uint64_t()>& task,
               std::size_t text_bytes = 0) const {
    if (!std::regex_search(name, only_)) return;
    using Clock = std::chrono::steady_clock;
    std::chrono::duration<double, std::nano> best{1e30};
    std::uint64_t edges = 0;
    // A reader makes a hypergraph of its own from the text.
    const std::size_t aside = text_bytes > 0 ? bytes_in_use() - text_bytes : idle_bytes_;
    take_peak_bytes();
    const auto first = Clock::now();
    int runs = 0;
    // The first run pays for fresh pages, so only a long one stays alone.
    const auto wants_more = [&] {
      const int milliseconds = ++runs < 3 ? 1500 : graph_.size() < 500'000 ? 40 : 250;
      return !once_ && Clock::now() - first < std::chrono::milliseconds(milliseconds);
    };
    do {
      const auto start = Clock::now();
      edges = measured_run(task);
      best = std::min<decltype(best)>(best, Clock::now() - start);
    } while (wants_more());
    std::printf(R"({"task":"%s","incidences":%zu,"edges":%.0f,"ns":%.0f,"bytes":%zu,"text":%zu})"
                "\n",
                name.c_str(), graph_.size(), static_cast<double>(edges), best.count(),
                take_peak_bytes() - aside, text_bytes);
  }

  /// Touches each incidence and each edge once.
  void floor(std::uint64_t edges, PairSink& sink) const {
    std::uint32_t sum = 0;
    for (const EdgeId edge : graph_.edges()) {
      for (const VertexId vertex : graph_.members(edge)) sum += raw(vertex);
    }
    [[maybe_unused]] const volatile std::uint32_t kept = sum;
    for (std::uint64_t at = 0; at < edges; ++at) sink.add(EdgeId{sum}, id_at<EdgeId>(at));
  }

  void run_result(const std::string& result, decltype(count_subsets) count,
                  decltype(subset_graph) list, decltype(baseline_subsets) baseline) const {
    std::uint64_t edges = 0;
    measure(result + " count", [&] {
      edges = std::get<std::uint64_t>(count(graph_, Algorithm::automatic));
      return 0U;
    });
    if (!std::regex_search(result + " count", only_))
      edges = std::get<std::uint64_t>(count(graph_, Algorithm::automatic));
    if (edges > most_edges / (once_ ? 10 : 1)) return;
    const auto listing = [&](const std::string& name, const std::function<void(PairSink&)>& fill) {
      measure(result + " " + name, [&] {
        if (count_pairs(fill) != edges)
          throw std::logic_error(name + " gives another number of edges");
        return edges;
      });
    };
    const auto by = [&](Algorithm algorithm) {
      return [&, algorithm](PairSink& sink) {
        if (list(graph_, algorithm, sink))
          throw std::logic_error("the algorithm refuses its class");
      };
    };
    listing("auto", by(Algorithm::automatic));
    listing("general", by(Algorithm::general));
    if (is(Class::beta)) listing("beta", by(Algorithm::beta));
    if (is(Class::gamma)) listing("gamma", by(Algorithm::gamma));
    if (is(Class::interval)) listing("interval", by(Algorithm::interval));
    if (once_) return;
    listing("floor", [&](PairSink& sink) { floor(edges, sink); });
    if (std::uint64_t{graph_.size()} * graph_.edge_count() <= most_baseline_steps)
      listing("baseline", [&](PairSink& sink) { baseline(graph_, sink); });
  }

  void run_reading(const char* name, const std::string& text) const {
    measure(
        name,
        [&] {
          if (read_hypergraph(text).hypergraph.graph.size() != graph_.size())
            throw std::logic_error("the text reads back differently");
          return 0U;
        },
        text.size());
  }

  std::regex only_;
  std::size_t idle_bytes_;
  Hypergraph graph_;
  bool once_;
  bool lists_results_;
  std::array<bool, all_classes.size()> classes_{};
};

}  // namespace
}  // namespace joinlab::bench

int main(int count, char** arguments) {
  try {
    if (count < 3) throw std::invalid_argument("it needs a shape and a size");
    const std::vector<std::string> flags(arguments + 3, arguments + count);
    const auto has = [&](const char* flag) {
      return std::count(flags.begin(), flags.end(), flag) > 0;
    };
#ifdef __linux__
    if (has("--small-pages")) prctl(PR_SET_THP_DISABLE, 1, 0, 0, 0);
#endif
    joinlab::cli::tune_heap();
    const auto only = std::find(flags.begin(), flags.end(), "--only");
    const joinlab::bench::Bench bench(arguments[1], std::stoul(arguments[2]), has("--once"),
                                      flags.end() - only > 1 ? only[1].c_str() : "");
    has("--graphs") ? bench.run_decompositions() : bench.run();
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "core_bench: %s\n", error.what());
    return 1;
  }
}
