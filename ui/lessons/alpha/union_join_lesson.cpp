// Algorithm 2, with Algorithm 1 before it or without.
#include "lessons/alpha/union_join_lesson.hpp"

#include <cmath>

#include "joinlab/alpha/union_join.hpp"
#include "joinlab/subsets/general_subsets.hpp"
#include "lessons/alpha/union_join_pictures.hpp"
#include "lessons/refusal.hpp"

namespace joinlab::ui {
namespace {

std::string nth_time(std::size_t count) {
  constexpr std::array words{"a second time", "a third time", "a fourth time", "a fifth time"};
  return count - 2 < words.size() ? words.at(count - 2)
                                  : "again, " + std::to_string(count) + " times by now";
}

std::uint64_t finds_on(const Rehung& tree) {
  return count_finds(ordered_forest(tree, any_subsets));
}

class UnionJoinRun final : public Run {
 public:
  using Moment = UnionJoinStory::Moment;
  using Visit = UnionJoinStory::Visit;

  /// `counts` are those of the two choices of the lesson's switch, if it has that switch.
  UnionJoinRun(const Model& model, Rehung tree, const SubsetAlgorithm& subsets,
               bool is_rehung = true, std::optional<FindCounts> counts = std::nullopt)
      : model_(model),
        is_rehung_(is_rehung),
        counts_(counts),
        story_(model, std::move(tree), subsets) {}

  std::size_t step_count() const override { return story_.moments.size(); }

  std::vector<std::size_t> key_steps() const override {
    return indices_where(story_.moments, [](const Moment& moment) { return moment.line == 4; });
  }

  Step step(std::size_t index) const override {
    const Moment& now = story_.moments[index];
    Step step;
    step.line = now.line;
    step.emphasis = pictures_.emphasis_at(now);
    step.value_rows = now.visit != nullptr ? 2 : 0;
    step.work = work_at(now);
    if (now.line < 2) step.idle = {union_join_graph_view.id, hypergraph_view.id};
    if (now.line == 2) step.titles[1] = "Subset graph of the separators";
    if (now.line == 2 || now.line == 3 || now.line == 8) step.subject = union_join_graph_view.id;
    if (now.line >= 3) step.values = {say("edges = {}", now.edges)};
    if (now.visit == nullptr) {
      tell_frame(step, now);
    } else {
      now.find != nullptr ? tell_find(step, now) : tell_visit(step, now);
      step.values.push_back(say("S = {}", set_of(now.visit->separator)));
    }
    if (now.visit != nullptr && now.line >= 7) {
      step.values.push_back(say("𝔼₁ = {}", model_.set(things_of(now.visit->below))));
      step.values.push_back(say("𝔼₂ = {}", model_.set(things_of(now.visit->beyond))));
    }
    if (now.line >= 1) step.tables.push_back(separator_table(now));
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    const Moment& now = story_.moments[index];
    if (now.visit == nullptr || now.line < 6) return std::nullopt;
    const Visit& visit = *now.visit;
    if (now.line == 6) return holders_question(visit);
    if (now.line == 7) {
      if (visit.below.size() + visit.beyond.size() == 2) return std::nullopt;
      return side_question(visit);
    }
    const Moment& before = story_.moments[index - 1];
    if (before.find != nullptr && before.find->below == now.find->below) return std::nullopt;
    Things fresh;
    for (const UnionJoinStory::Find& find : visit.finds) {
      if (find.below == now.find->below && find.edge >= before.edges)
        fresh.emplace_back(find.beyond);
    }
    const auto separator = story_.tree.separators.members(visit.separator);
    return joins_question(model_, now.find->below, {separator.begin(), separator.end()}, fresh,
                          {story_.graph.edges().data(), before.edges});
  }

  Structure built(std::size_t index) const override {
    Structure graph = story_.graph.built(story_.moments[index].edges);
    graph.found = story_.moments[index].finds;
    return graph;
  }

  Scene picture(std::size_t view, std::size_t index, Vec2 room) override {
    const Moment& now = story_.moments[index];
    if (view == 0) return pictures_.tree(now, room);
    return now.line == 2 ? pictures_.separator_subsets(room) : pictures_.graph(now, room);
  }

  Fit fit(std::size_t /*view*/, std::size_t /*index*/, Vec2 room) override {
    // The graph stands as the tree does, and has arcs round it.
    return fit_of(pictures_.tree(story_.moments.back(), room * 0.95F), room * 0.95F);
  }

 private:
  Rich set_of(EdgeId separator) const { return model_.set(story_.members_of(separator)); }
  EdgeId parent_of(EdgeId edge) const { return story_.tree.forest.parent[edge]; }
  std::size_t twice_the_edges() const { return 2 * story_.graph.edges().size(); }

  Work work_at(const Moment& now) const {
    if (counts_ && now.line == 2) return work_of_line_2();
    Work work{{{"Finds so far", now.finds, is_rehung_ ? ", at most 2|G|" : "; compare 2|G|",
                twice_the_edges()}},
              "|G| counts the edges. After Algorithm 1, each is found at most twice."};
    if (!counts_ || now.visit != nullptr) return work;
    const std::uint64_t most = std::max<std::uint64_t>(counts_->before, twice_the_edges());
    work.counts.push_back({"Total finds with Algorithm 1", counts_->after, "", most});
    work.counts.push_back({"Total finds without Algorithm 1", counts_->before, "", most});
    work.command = counts_->before > counts_->after ? "race finds" : "open many finds";
    return work;
  }

  /// Nothing is found yet, so the other term of the bound takes that place.
  Work work_of_line_2() const {
    const EqualEdges separators = equal_edges(story_.tree.separators, story_.tree.forest.order);
    PairSink arcs;
    const auto size = static_cast<double>(std::max<std::size_t>(model_.graph().size(), 2));
    return {{{"Steps", counted_general_subsets(separators.distinct, arcs), "; compare N² / log N",
              static_cast<std::uint64_t>(size * size / std::log2(size))}},
            "N adds up the hyperedges’ sizes. A machine tests about log N separators at once."};
  }

  static Things both_sides(const Visit& visit) {
    Things all = things_of(visit.below);
    all.insert(all.end(), visit.beyond.begin(), visit.beyond.end());
    return all;
  }

  Question holders_question(const Visit& visit) const {
    return {
        Question::Form::all,
        say("Which hyperedges form 𝔼, the holders of S = {}?", set_of(visit.separator)),
        story_.members_of(visit.separator),
        other_edges(model_.graph()),
        both_sides(visit),
        [this, &visit](Thing edge) {
          const VertexId lacking = first_lacking(
              model_.graph(), story_.tree.separators.members(visit.separator), edge.edge());
          if (lacking != none<VertexId>)
            return say("{} lacks {}, so none of its edges could replace the cut one.", model_(edge),
                       model_(lacking));
          return say(
              "{} is missing. It holds all of S, and without it its edges across the cut are lost.",
              model_(edge));
        }};
  }

  Question side_question(const Visit& visit) const {
    return {Question::Form::all,
            say("Which of them lie below the cut above {}, in 𝔼₁?", model_(visit.separator)),
            {},
            both_sides(visit),
            things_of(visit.below),
            [this, &visit](Thing edge) {
              return say(has(things_of(visit.below), edge)
                             ? "{} is missing. It lies in the subtree of {}, so an edge from there "
                               "to it would close a cycle."
                             : "{} lies outside the subtree of {}, so it belongs to 𝔼₂.",
                         model_(edge), model_(visit.separator));
            }};
  }

  void tell_frame(Step& step, const Moment& now) const {
    if (now.line == 0) {
      step.tell(
          "A hypergraph can have many join trees. Find every edge that lies in one of them.",
          "Together they form the union join graph G. The idea: cut an edge of one join tree, "
          "and see which other edges could take its place.");
    } else if (now.line == 1) {
      step.tell(
          is_rehung_ ? "Take a join tree, and run Algorithm 1 on it."
                     : "Take a join tree as it is, without Algorithm 1.",
          "Each tree edge is labelled with its separator: the vertices that its two ends share.");
    } else if (now.line == 2) {
      step.tell("Work out which separators contain which.",
                say("{} In general this is the slow step: all others take time in proportion to "
                    "the size of the input and of G.",
                    story_.order.larger.total() == 0
                        ? "Here none lies in a larger one, so there is no arrow."
                        : "Each arrow leads from a separator to one that contains it."));
    } else if (now.line == 3) {
      step.tell("Start the graph G with no edges.", "G has one node for each hyperedge.");
    } else {
      tell_done(step, now);
    }
  }

  void tell_done(Step& step, const Moment& now) const {
    story_.graph.tell_done(step);
    step.takes_pair = story_.tree.forest.order.size() > 1;
    if (now.edges == 0) return;
    const std::string finds = counted(now.finds, "find");
    if (is_rehung_) {
      step.reason += say(" With repeats, that took {}. The limit is two for each edge, 2|G| = {}.",
                         finds, twice_the_edges());
    } else if (counts_) {
      step.reason +=
          say(" With repeats, that took {}. With Algorithm 1 first it takes {}, and no edge is "
              "found more than twice.",
              finds, std::to_string(counts_->after));
    }
  }

  void tell_visit(Step& step, const Moment& now) const {
    const Visit& visit = *now.visit;
    const Rich separator = set_of(visit.separator);
    const Rich child = model_(visit.separator);
    const Rich parent = model_(parent_of(visit.separator));
    const std::size_t others = visit.supersets.size() - 1;
    if (now.line == 4) {
      step.tell(say("Take the separator S = {}, between {} and {}.", separator, child, parent),
                "Cutting this edge splits the tree into two sides. An edge that replaces it must "
                "join the sides, and both its ends must hold S.");
    } else if (now.line == 5) {
      step.tell(others == 0 ? say("No other separator contains {}.", separator)
                            : say(others == 1 ? "The separator of {} other tree edge contains {}."
                                              : "The separators of {} other tree edges contain {}.",
                                  others, separator),
                others == 0 ? say("So only {} and {} hold all of {}.", child, parent, separator)
                            : say("The hyperedges that hold all of {} are connected in the tree, "
                                  "so each is an end of a coloured edge.",
                                  separator));
    } else if (now.line == 6) {
      step.tell(say("Collect the hyperedges that hold {}: 𝔼 = {}.", separator,
                    model_.set(both_sides(visit))),
                others == 0
                    ? say("These are the two ends of the cut edge.")
                    : say("The cut edge gives {} and {}. Each other coloured edge gives its end "
                          "that is far from the cut, since its near end is collected already.",
                          child, parent));
    } else {
      step.tell(say("Split them at the cut, into 𝔼₁ = {} and 𝔼₂ = {}.",
                    model_.set(things_of(visit.below)), model_.set(things_of(visit.beyond))),
                say("A vertex on both sides has a subtree that crosses the cut, so it is in S. "
                    "Hence a hyperedge of 𝔼₁ and one of 𝔼₂ share exactly {}.",
                    separator));
    }
  }

  void tell_find(Step& step, const Moment& now) const {
    const Rich below = model_(now.find->below);
    const Rich beyond = model_(now.find->beyond);
    const EdgeId child = now.visit->separator;
    const Rich separator = set_of(child);
    const std::size_t count = story_.finders_of(now.find->edge, now).size();
    if (count > 1) {
      step.tell(say("The edge between {} and {} is found {}.", below, beyond, nth_time(count)),
                say("Each separator {} on the tree path between them finds it. After Algorithm 1, "
                    "a path {} at most one of these on its way up, and one on its way down.",
                    separator, is_rehung_ ? "has" : "would have"));
    } else if (parent_of(now.find->below) == now.find->beyond) {
      step.tell(say("Join {} and {} in G.", below, beyond),
                "This is the tree’s own edge, so it lies in a join tree.");
    } else {
      step.tell(say("Join {} and {} in G.", below, beyond),
                say("Both hold {}, which is all that {} and {} share. So the new edge can replace "
                    "the cut one: every subtree stays connected, and the result is a join tree.",
                    separator, model_(child), model_(parent_of(child))));
    }
  }

  Table separator_table(const Moment& now) const {
    Table table{{"above", "S"}, {}};
    if (now.line >= 2) table.headings.emplace_back("S′ ⊇ S");
    for (const Visit& visit : story_.visits) {
      Table::Column column{
          {model_.mention(visit.separator), model_.list(story_.members_of(visit.separator), 16)},
          &visit == now.visit || now.line == 2};
      Rich supersets;
      std::size_t left_out = 0;
      for (const EdgeId other : visit.supersets) {
        if (other == visit.separator) continue;
        if (supersets.plain().size() > 10) {
          ++left_out;
        } else {
          supersets +=
              say(supersets.empty() ? "{}" : "; {}", model_.list(story_.members_of(other), 16));
        }
      }
      if (left_out > 0) supersets += say("; +{}", left_out);
      if (now.line >= 2) column.cells.push_back(supersets.empty() ? "–" : supersets);
      table.columns.push_back(std::move(column));
    }
    return table;
  }

  const Model& model_;
  bool is_rehung_;
  std::optional<FindCounts> counts_;
  UnionJoinStory story_;
  UnionJoinPictures pictures_{model_, story_};
};

std::unique_ptr<Run> run(const RunInput& input) {
  const Hypergraph& graph = input.model.graph();
  // Stored steps count on the deep tree wherever Algorithm 1 comes first.
  Rehung rehung = rehang(graph, starting_forest(input));
  Rehung plain = without_rehanging(graph, starting_forest(input, input.starts_from_given));
  const FindCounts counts{finds_on(plain), finds_on(rehung)};
  if (input.switched && counts.before > TooManyEdges::most)
    return refusal_for_switch(
        input.model, "Without Algorithm 1, there are too many finds to step through.",
        say("There are {}, and a lesson takes up to {}. With Algorithm 1 there are {}.",
            readable(std::to_string(counts.before)), readable(std::to_string(TooManyEdges::most)),
            readable(std::to_string(counts.after))));
  return std::make_unique<UnionJoinRun>(input.model, std::move(input.switched ? plain : rehung),
                                        any_subsets, !input.switched, counts);
}

constexpr View::Switch rehang_switch{
    "Algorithm 1 first",
    {"Yes", "No"},
    {"Re-hang the join tree first, as the paper does",
     "Work on the tree that Algorithm 1 would start from, and count the repeats"}};

}  // namespace

FindCounts find_counts(const Hypergraph& graph, const JoinForest& forest) {
  return {finds_on(without_rehanging(graph, forest)), finds_on(rehang(graph, forest))};
}

std::unique_ptr<Run> union_join_run(const Model& model, Rehung tree,
                                    const SubsetAlgorithm& subsets) {
  return std::make_unique<UnionJoinRun>(model, std::move(tree), subsets);
}

Lesson union_join_lesson() {
  View graph = union_join_graph_view;
  graph.hint = "×2: found twice · Point at an edge to light its ends";
  graph.control = View::Control::neighbours;
  graph.mirrors = true;
  return {.id = "union-join",
          .title = "Algorithm 2 · Union join graph",
          .introduction = "Every edge that lies in some join tree",
          .bound = "O(N² / log N + |G|)",
          .needs = Class::alpha,
          .example = "deep",
          .code = {{0, 0, 0, "given: an α-acyclic hypergraph"},
                   {1, 1, 0, "find a join tree and run Algorithm 1", 0,
                    "find a join tree; skip Algorithm 1"},
                   {2, 2, 0, "find the subset graph of the separators"},
                   {3, 3, 0, "G ← the hyperedges, with no edges"},
                   {4, 4, 0, "for each tree edge, with separator S"},
                   {5, 5, 1, "look up the separators S′ ⊇ S"},
                   {6, 6, 1, "𝔼 ← its ends, and far ends of the S′"},
                   {7, 7, 1, "split 𝔼 at S into 𝔼₁ and 𝔼₂"},
                   {8, 8, 1, "join all of 𝔼₁ to all of 𝔼₂ in G"}},
          .views = {{"tree", "Join tree", "Click a node to make it the root", View::Control::root,
                     &rehang_switch},
                    graph},
          .run = run,
          .builds_arcs = false};
}

}  // namespace joinlab::ui
