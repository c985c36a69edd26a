// Why two hyperedges are neighbours in some join tree, or in none: Lemma 5 on the tree that
// Algorithm 2 works on.
#include "joinlab/alpha/rehang.hpp"
#include "lessons/alpha/pair_argument.hpp"
#include "lessons/growing_graph.hpp"
#include "lessons/pictures/notes.hpp"
#include "lessons/pictures/set_picture.hpp"
#include "lessons/pictures/tree_surgery.hpp"
#include "lessons/refusal.hpp"

namespace joinlab::ui {
namespace {

using Hop = PairArgument::Hop;

/// All but the verdict have the numbers of their lines of pseudocode.
enum class Claim { question, share, path, compare, swap, holds, try_swap, breaks, walk, verdict };

struct ArgumentMoment {
  Claim claim;
  /// The edge of the path that it is about.
  const Hop* hop = nullptr;
  /// The vertex whose subtree it shows, or that the walk goes through.
  VertexId vertex = none<VertexId>;
};

class NeighboursRun final : public Run {
 public:
  explicit NeighboursRun(const RunInput& input)
      : model_(input.model),
        tree_(rehang(model_.graph(), starting_forest(input))),
        argument_(model_.graph(), tree_.forest, pair_for(input)),
        first_(model_(argument_.pair.first)),
        second_(model_(argument_.pair.second)),
        shared_(model_.set(things_of(argument_.shared))) {
    if (!argument_.path.empty()) moments_.push_back({Claim::path});
    for (const Hop& hop : argument_.path) moments_.push_back({Claim::compare, &hop});
    if (argument_.path.size() > 1) {
      const Hop& cut = argument_.best_cut();
      moments_.push_back({argument_.is_edge() ? Claim::swap : Claim::try_swap, &cut});
      if (argument_.is_edge()) {
        for (const VertexId vertex : argument_.shared)
          moments_.push_back({Claim::holds, &cut, vertex});
      } else {
        moments_.push_back({Claim::breaks, &cut, cut.surplus.front()});
        for (const Hop& hop : argument_.path)
          moments_.push_back({Claim::walk, &hop, hop.surplus.front()});
      }
    }
    moments_.push_back({Claim::verdict});
  }

  std::size_t step_count() const override { return moments_.size(); }
  std::vector<std::size_t> key_steps() const override {
    return indices_where(moments_, [](const ArgumentMoment& moment) {
      return moment.claim == Claim::swap || moment.claim == Claim::try_swap;
    });
  }

  Step step(std::size_t index) const override {
    const ArgumentMoment& now = moments_[index];
    Step step;
    step.line = now.claim == Claim::verdict ? 0 : static_cast<int>(now.claim);
    step.takes_pair = true;
    if (is_swapped(now) && !argument_.is_edge()) step.titles[0] = "Tree after the swap";
    step.emphasis = emphasis_at(now);
    if (now.claim == Claim::share || now.claim == Claim::walk) step.subject = hypergraph_view.id;
    now.hop != nullptr ? tell_of_hop(step, now) : tell_of_pair(step, now.claim);
    for (const Hop& hop : argument_.path) {
      if (!is_walking(now) || !has_reached(now, hop)) continue;
      if (&hop == argument_.path.data() || (&hop - 1)->surplus.front() != hop.surplus.front())
        step.links.emplace_back(hop.from, hop.surplus.front());
      step.links.emplace_back(hop.surplus.front(), hop.to);
    }
    if (index > 0) step.values = {say("S = {}", shared_)};
    const std::size_t compared =
        std::min(index - std::min(index, first_comparison - 1), argument_.path.size());
    step.work = {
        {work_at_most("Separators compared", compared, "m − 1", tree_.forest.order.size() - 1)},
        "A tree on m hyperedges has m − 1 edges. One path in one join tree settles it."};
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    const ArgumentMoment& now = moments_[index];
    const auto yes_or_no = [&](Rich prompt, bool is_yes, Things about) {
      const Step answer = step(index);
      return verdict_question(std::move(prompt), {"Yes", "No"}, is_yes ? 0 : 1,
                              say("{} {}", answer.headline, answer.reason), std::move(about));
    };
    if (now.claim == Claim::compare)
      return yes_or_no(say("Is the separator between {} and {} exactly what {} and {} share?",
                           model_(now.hop->from), model_(now.hop->to), first_, second_),
                       now.hop->surplus.empty(), {now.hop->from, now.hop->to});
    if (now.claim == Claim::breaks) return breaking_question(*now.hop);
    const bool is_decisive = now.claim == Claim::swap || now.claim == Claim::try_swap ||
                             (now.claim == Claim::verdict && argument_.path.empty());
    if (!is_decisive) return std::nullopt;
    return yes_or_no(say("Does some join tree have an edge between {} and {}?", first_, second_),
                     argument_.is_edge(), {argument_.pair.first, argument_.pair.second});
  }

  /// The tree as the step shows it, which while a swap is only tried is no join tree.
  Structure built(std::size_t index) const override {
    std::vector<EdgePair> edges = tree_.forest.edges();
    if (is_swapped(moments_[index])) {
      const EdgeId child = argument_.best_cut().child;
      std::replace(edges.begin(), edges.end(), EdgePair{child, tree_.forest.parent[child]},
                   argument_.pair);
    }
    return structure_of(model_, tree_.forest.order, edges);
  }

  Scene picture(std::size_t /*view*/, std::size_t index, Vec2 room) override {
    const ArgumentMoment& now = moments_[index];
    const Emphasis emphasis = emphasis_at(now);
    IdMap<EdgeId, TreeMark> marks(emphasis.edges.size());
    for (const EdgeId edge : marks.ids())
      marks[edge] = {.node = emphasis.edges[edge], .shows_separator = true};
    for (const Hop& hop : argument_.path) marks[hop.child].edge = level_of(hop, now);
    Scene scene =
        picture_.get([&] { return TreePicture(model_, tree_.separators, {tree_.forest}); })
            .draw(tree_.forest, marks, room);
    if (is_swapped(now)) {
      add_new_edge(scene, model_, argument_.pair, room);
      cut_edge_above(scene, argument_.best_cut().child,
                     now.claim == Claim::breaks ? palette::alarm : palette::line, room);
    } else {
      annotate_path(scene, now, room);
    }
    if (now.claim == Claim::holds) add_subtree(scene, model_.graph(), now.vertex, palette::second);
    if (now.claim == Claim::breaks) add_subtree(scene, model_.graph(), now.vertex, palette::alarm);
    return scene;
  }

  Fit fit(std::size_t view, std::size_t /*index*/, Vec2 room) override {
    return Run::fit(view, 0, room);
  }

 private:
  static constexpr std::size_t first_comparison = 3;

  EdgePair pair_for(const RunInput& input) const {
    const Things nodes = things_of(tree_.forest.order);
    const auto [first, second] = input.pair;
    return first != second && has(nodes, first) && has(nodes, second)
               ? input.pair
               : telling_pair(model_.graph(), tree_.forest);
  }

  bool is_swapped(const ArgumentMoment& now) const {
    return now.claim == Claim::verdict ? argument_.is_edge() && argument_.path.size() > 1
                                       : now.claim >= Claim::swap && now.claim <= Claim::breaks;
  }
  bool is_walking(const ArgumentMoment& now) const {
    return now.claim >= Claim::walk && !argument_.is_edge();
  }
  /// Whether the comparisons, or else the walk, have come to that hop.
  static bool has_reached(const ArgumentMoment& now, const Hop& hop) {
    return now.claim == Claim::verdict ||
           ((now.claim == Claim::compare || now.claim == Claim::walk) && &hop <= now.hop);
  }

  Level level_of(const Hop& hop, const ArgumentMoment& now) const {
    if (now.claim < Claim::path || is_swapped(now)) return Level::normal;
    if (now.claim <= Claim::compare) return &hop == now.hop ? Level::strong : Level::second;
    return !has_reached(now, hop) ? Level::normal
           : argument_.is_edge()  ? Level::strong
                                  : Level::second;
  }

  void annotate_path(Scene& scene, const ArgumentMoment& now, Vec2 room) const {
    for (const Hop& hop : argument_.path) {
      const bool fits = hop.surplus.empty();
      const Rich remark =
          !has_reached(now, hop) ? Rich()
          : fits                 ? Rich("= S")
          : now.claim == Claim::compare
              ? Rich("≠ S")
              : say("{}: {}", static_cast<std::size_t>(&hop - argument_.path.data()) + 1,
                    model_.mention(hop.surplus.front()));
      const Color color = fits && !remark.empty() ? palette::good : palette::second;
      if (!scene.is_terse) {
        if (!remark.empty())
          add_note_beside(scene, separator_above(hop.child), remark, color, room);
      } else if (now.claim >= Claim::path) {
        // The tree has no room for all separators, so those of the path stand beside its nodes.
        const Rich separator =
            say("↑ {}", model_.list(things_of(tree_.separators.members(hop.child)), 12));
        for (const Rich& text : {say("{} {}", separator, remark), separator, remark}) {
          if (add_note_beside(scene, hop.child, text, color, room)) break;
        }
      }
    }
  }

  Emphasis emphasis_at(const ArgumentMoment& now) const {
    Emphasis emphasis(model_.graph(), now.claim == Claim::question ? Level::normal : Level::quiet);
    for (const Hop& hop : argument_.path) {
      if (now.claim >= Claim::path) emphasis[hop.to] = Level::normal;
      if (is_walking(now) && has_reached(now, hop))
        emphasis.set({hop.to, hop.surplus.front()}, Level::second);
    }
    if (now.claim >= Claim::share)
      emphasis.set(things_of(argument_.shared), is_walking(now) ? Level::gone : Level::strong);
    if (now.claim == Claim::compare) {
      emphasis.set(things_of(now.hop->surplus), Level::second);
      emphasis.set({now.hop->from, now.hop->to}, Level::second);
    }
    if (now.claim == Claim::holds || now.claim == Claim::breaks) {
      emphasis.set(things_of(model_.graph().holders(now.vertex)), Level::normal);
      emphasis[now.vertex] = now.claim == Claim::holds ? Level::second : Level::alarm;
    }
    emphasis.set({argument_.pair.first, argument_.pair.second}, Level::strong);
    return emphasis;
  }

  /// The one of the pair that lacks a vertex that they do not share.
  Rich lacking(VertexId vertex) const {
    return model_.graph().holds(argument_.pair.first, vertex) ? second_ : first_;
  }

  Question breaking_question(const Hop& cut) const {
    return {Question::Form::all,
            "For which vertices are the hyperedges that hold them no longer connected?",
            {},
            things_of(analysed_part(model_.graph()).vertices),
            things_of(cut.surplus),
            [this, &cut](Thing vertex) {
              if (has(things_of(cut.surplus), vertex))
                return say(
                    "{} is missing: the cut edge carried it, and the new edge does not, since {} "
                    "lacks it.",
                    model_(vertex), lacking(vertex.vertex()));
              return say(
                  has(things_of(argument_.shared), vertex)
                      ? "The new edge carries {}, just as the cut edge did."
                      : "The cut edge did not carry {}, so its hyperedges are connected as before.",
                  model_(vertex));
            }};
  }

  void tell_of_pair(Step& step, Claim claim) const {
    if (claim == Claim::question) {
      step.tell(say("Can {} and {} be neighbours in some join tree?", first_, second_),
                "In a join tree, the hyperedges that hold a vertex are connected, and form the "
                "subtree of that vertex. An edge carries the vertices that both its ends hold.");
    } else if (claim == Claim::share && argument_.shared.empty()) {
      step.tell(say("{} and {} share no vertex.", first_, second_),
                "So an edge between them would carry nothing: S = ∅.");
    } else if (claim == Claim::share) {
      step.tell(say("{} and {} share S = {}.", first_, second_, shared_),
                say("So an edge between them would carry {}, and nothing else.", shared_));
    } else if (claim == Claim::path) {
      step.tell(
          say("The tree’s path from {} to {} has {}.", first_, second_,
              counted(argument_.path.size(), "edge")),
          argument_.path.size() == 1
              ? "Its label is its separator: the vertices that it carries."
              : "A new edge would close a cycle, so one of them must go. What an edge carries is "
                "its separator. Each separator on the path contains S, as subtrees are connected.");
    } else {
      tell_verdict(step);
    }
  }

  void tell_verdict(Step& step) const {
    const Rich never = say("No join tree has an edge between {} and {}.", first_, second_);
    const Rich some =
        say("Yes: {} has an edge between {} and {}.",
            argument_.path.size() > 1 ? "the swap gives a join tree that" : "this join tree",
            first_, second_);
    if (argument_.path.empty()) {
      step.tell(never,
                "No chain of shared vertices links them, so they lie in two separate trees.");
    } else if (argument_.path.size() == 1) {
      step.tell(some,
                "Nothing had to be swapped. The edge belongs to the union join graph, which has "
                "all edges of all join trees.");
    } else if (argument_.is_edge()) {
      step.tell(
          some,
          say("The cut edge carried only {}, so no other subtree has changed. The new edge belongs "
              "to the union join graph, which has all edges of all join trees.",
              shared_));
    } else {
      step.tell(
          never,
          say("If one had, a vertex on both sides of that edge would lie in {} and in {}, and so "
              "in S = {}. Every walk from {} to {} would have to use one, but our walk does not.",
              first_, second_, shared_, first_, second_));
    }
  }

  void tell_of_hop(Step& step, const ArgumentMoment& now) const {
    const Hop& hop = *now.hop;
    const Rich from = model_(hop.from);
    const Rich to = model_(hop.to);
    const Rich separator = model_.set(things_of(tree_.separators.members(hop.child)));
    const Rich vertex = now.vertex != none<VertexId> ? model_(now.vertex) : Rich();
    if (now.claim == Claim::compare && hop.surplus.empty()) {
      step.tell(say("The separator between {} and {} is {}, which equals S.", from, to, separator),
                argument_.path.size() == 1
                    ? say("This is the very edge between {} and {}.", first_, second_)
                    : say("An edge between {} and {} would carry all that this edge carries.",
                          first_, second_));
    } else if (now.claim == Claim::compare) {
      const VertexId extra = hop.surplus.front();
      step.tell(say("The separator between {} and {} is {}, which is larger than S = {}.", from, to,
                    separator, shared_),
                say("The new edge would not carry {}, since {} lacks {}. So a cut here would break "
                    "the subtree of {}.",
                    model_(extra), lacking(extra), model_(extra), model_(extra)));
    } else if (now.claim == Claim::swap) {
      step.tell(say("Cut the edge between {} and {}, and join {} and {} instead.", from, to, first_,
                    second_),
                say("The result is again a tree, and the new edge carries {}, as the cut one did.",
                    shared_));
    } else if (now.claim == Claim::holds) {
      step.tell(say("The subtree of {} is still connected.", vertex),
                say("The cut split the hyperedges with {} into two parts. {} lies in one and {} in "
                    "the other, so the new edge joins them again.",
                    vertex, first_, second_));
    } else if (now.claim == Claim::try_swap) {
      step.tell("No separator on the path equals S. Try a swap all the same.",
                say("Cut the edge between {} and {}, and join {} and {} instead.", from, to, first_,
                    second_));
    } else if (now.claim == Claim::breaks) {
      step.tell(say("The subtree of {} falls into two parts, so this is no join tree.", vertex),
                say("The cut edge carried {}, and the new edge does not. Any other cut on the path "
                    "breaks a subtree too, since its separator is also larger than S.",
                    vertex));
    } else if (&hop == argument_.path.data()) {
      step.tell(say("Could a quite different tree join {} and {}?", first_, second_),
                say("To rule that out, walk from {} to {}, stepping between hyperedges by shared "
                    "vertices outside S. The first step goes from {} to {}, by {}.",
                    first_, second_, from, to, vertex));
    } else {
      step.tell(say("Step from {} to {} by {}, which is not in S.", from, to, vertex),
                say("Each separator on the path has such a spare vertex, so the walk gets all the "
                    "way to {}.",
                    second_));
    }
  }

  const Model& model_;
  Rehung tree_;
  PairArgument argument_;
  Rich first_;
  Rich second_;
  Rich shared_;
  std::vector<ArgumentMoment> moments_{{Claim::question}, {Claim::share}};
  Lazy<TreePicture> picture_;
};

std::unique_ptr<Run> neighbours_run(const RunInput& input) {
  if (other_edges(input.model.graph()).size() > 1) return std::make_unique<NeighboursRun>(input);
  return refusal(input.model, "There is only one hyperedge.",
                 "This lesson is about a pair, so add a second one.");
}

}  // namespace

Lesson neighbours_lesson() {
  return {.id = "neighbours",
          .title = "Why an edge, or why not",
          .introduction = "Can two hyperedges be neighbours in a join tree?",
          .bound = "O(N)",
          .needs = Class::alpha,
          .example = "deep",
          .code = {{0, 0, 0, "given: a join tree and two hyperedges"},
                   {1, 1, 0, "S ← the vertices that the two share"},
                   {2, 2, 0, "take the tree path between them"},
                   {3, 3, 0, "compare each separator on it with S"},
                   {4, 4, 0, "if one equals S: swap the edge in"},
                   {5, 5, 1, "yes: each subtree stays connected"},
                   {6, 6, 0, "else: try a swap"},
                   {7, 7, 1, "a subtree breaks"},
                   {8, 8, 1, "no: a walk between them avoids S"}},
          .views = {{"tree", "Join tree", "", View::Control::neighbours}},
          .run = neighbours_run,
          .builds_arcs = false};
}

}  // namespace joinlab::ui
