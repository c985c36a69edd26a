// A narrowest hypertree decomposition, bag by bag, and then the other widths beside it.
#include "joinlab/widths/hypertree_check.hpp"
#include "lessons/widths/decomposition_check.hpp"
#include "lessons/widths/figures.hpp"
#include "lessons/widths/hypertree_picture.hpp"
#include "lessons/widths/width_table.hpp"

namespace joinlab::ui {
namespace {

/// The parts of the lesson. Each but `bag` is one step.
enum class DecomposeStage : std::uint8_t {
  intro,
  bag,
  hypertree,
  generalized,
  fractional,
  comparison
};

/// The bags of the step before if they reach the fractional width, so that only their covers
/// change.
Hypertree fractional_tree(const Hypergraph& graph, Hypertree earlier, const Width& best) {
  Budget budget = Budget::of_millions(30);
  for (Hypertree::Node& node : earlier.nodes) {
    if (node.cover.size() == 1) continue;
    Cover cover = cover_of_bag(graph, node.bag, least_fractional_cover, budget);
    if (cover.bounds.upper < total_of(node.cover)) node.cover = std::move(cover.weights);
  }
  return earlier.width() == best.bounds.upper ? earlier : best.tree;
}

class DecomposeRun final : public Run {
 public:
  explicit DecomposeRun(const RunInput& input)
      : model_(input.model),
        known_(model_.widths()),
        best_(input.best_widths()),
        treewidth_(treewidth_bounds(model_.graph())),
        plain_(model_, (known_.hypertree.bounds.is_exact() ? known_ : best_).hypertree.tree),
        generalized_(model_, best_.generalized.tree),
        fractional_(model_,
                    fractional_tree(model_.graph(), bags_at(DecomposeStage::generalized).tree(),
                                    best_.fractional)) {
    constexpr std::size_t most_stepped_bags = 40;
    // A tree that a longer search may replace gets no steps of its own, as stored steps must stay.
    if (known_.hypertree.bounds.is_exact() && plain_.tree().nodes.size() <= most_stepped_bags)
      bag_steps_ = plain_.tree().nodes.size();
  }

  std::size_t step_count() const override { return bag_steps_ + 5; }
  std::vector<std::size_t> key_steps() const override { return {bag_steps_ + 1, bag_steps_ + 4}; }
  bool has_open_bounds() const override { return !best_.are_widths_exact(); }

  Step step(std::size_t index) const override {
    const DecomposeStage stage = stage_at(index);
    constexpr std::array lines{0, 3, 5, 6, 7, 0};
    Step step{.line = lines.at(static_cast<std::size_t>(stage))};
    step.emphasis = Emphasis(model_.graph(), Level::normal);
    step.idle = {"widths"};
    if (stage == DecomposeStage::intro) {
      step.tell(
          "Put the vertices into bags that have a join tree, and cover each bag with few "
          "hyperedges.",
          "The table of a bag is then a join of those few tables, and Yannakakis’ algorithm can "
          "run on the bags.");
    } else if (stage == DecomposeStage::comparison) {
      step.subject = "widths";
      step.idle = {hypergraph_view.id};
      tell_comparison(step);
    } else {
      bags_at(stage).light(lit_node(index), step.emphasis);
      if (stage == DecomposeStage::bag) tell_bag(step, index - 1);
      if (stage == DecomposeStage::hypertree) tell_hypertree(step);
      if (stage == DecomposeStage::generalized) tell_generalized(step);
      if (stage == DecomposeStage::fractional) tell_fractional(step);
    }
    Fraction largest;
    for (std::size_t node = 0; stage < DecomposeStage::hypertree && node < index; ++node)
      largest = std::max(largest, total_of(plain_.tree().nodes[node].cover));
    if (stage < DecomposeStage::hypertree)
      step.values = {say("largest cover so far = {}", figure(largest))};
    if (stage >= DecomposeStage::hypertree)
      step.values.push_back(say("hypertree width = {}", figure(best_.hypertree.bounds)));
    if (stage >= DecomposeStage::generalized)
      step.values.push_back(say("generalized = {}", figure(best_.generalized.bounds)));
    if (stage >= DecomposeStage::fractional)
      step.values.push_back(say("fractional = {}", figure(best_.fractional.bounds)));
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    const DecomposeStage stage = stage_at(index);
    if (stage == DecomposeStage::bag) return bag_question(index - 1);
    if (!known_.are_widths_exact()) return std::nullopt;
    const Fraction& width = known_.hypertree.bounds.upper;
    const Fraction& generalized = known_.generalized.bounds.upper;
    const Fraction& fractional = known_.fractional.bounds.upper;
    if (stage == DecomposeStage::hypertree && bag_steps_ > 0) {
      const Hypertree::Node& widest = plain_.tree().nodes[plain_.widest()];
      return value_question(
          "What is the width of this decomposition?", width,
          {Fraction::of_count(widest.bag.size()), Fraction::of_count(bag_steps_), plus(width, -1),
           plus(width, 1), plus(width, 2)},
          say("The width counts the hyperedges of the largest cover, which is {}.",
              cover_phrase(model_, widest.cover)));
    }
    if (stage != DecomposeStage::fractional || model_.forest()) return std::nullopt;
    return value_question(
        "Now the covers may have fractional weights. What is the least width?", fractional,
        {generalized, plus(fractional, {-1, 2}), plus(fractional, {1, 2})},
        say("In a best decomposition, the heaviest bag is {}.",
            model_.set(things_of(fractional_.tree().nodes[fractional_.widest()].bag))));
  }

  Structure built(std::size_t index) const override {
    return bags_at(stage_at(index)).structure(shown_at(index));
  }

  Scene picture(std::size_t view, std::size_t index, Vec2 room) override {
    const DecomposeStage stage = stage_at(index);
    const WidthKind latest = stage < DecomposeStage::hypertree      ? WidthKind::treewidth
                             : stage == DecomposeStage::hypertree   ? WidthKind::hypertree
                             : stage == DecomposeStage::generalized ? WidthKind::generalized
                                                                    : WidthKind::fractional;
    const bool has_lit = stage != DecomposeStage::intro && stage != DecomposeStage::comparison;
    if (view == 1)
      return draw_ledger(
          width_table(
              treewidth_, best_, latest,
              has_lit && stage != DecomposeStage::bag ? std::set{latest} : std::set<WidthKind>()),
          room);
    std::vector<Level> levels(shown_at(index), Level::normal);
    if (has_lit) levels[lit_node(index)] = Level::strong;
    return (this->*picture_of(stage)).draw(levels, room);
  }

 private:
  DecomposeStage stage_at(std::size_t index) const {
    return static_cast<DecomposeStage>(index == 0            ? 0
                                       : index <= bag_steps_ ? 1
                                                             : index + 1 - bag_steps_);
  }

  /// The tree changes only where the new width is smaller.
  HypertreePicture DecomposeRun::*picture_of(DecomposeStage stage) const {
    const bool allows_any_cover =
        stage == DecomposeStage::generalized || stage == DecomposeStage::fractional;
    if (stage == DecomposeStage::fractional &&
        best_.fractional.bounds.upper < best_.generalized.bounds.upper)
      return &DecomposeRun::fractional_;
    return allows_any_cover && best_.generalized.bounds.upper < best_.hypertree.bounds.upper
               ? &DecomposeRun::generalized_
               : &DecomposeRun::plain_;
  }
  const HypertreePicture& bags_at(DecomposeStage stage) const { return this->*picture_of(stage); }

  std::size_t shown_at(std::size_t index) const {
    return index <= bag_steps_ ? index : bags_at(stage_at(index)).tree().nodes.size();
  }

  std::size_t lit_node(std::size_t index) const {
    const DecomposeStage stage = stage_at(index);
    if (stage == DecomposeStage::bag) return index - 1;
    const auto skipped = stage == DecomposeStage::generalized
                             ? skipped_vertex(model_.graph(), bags_at(stage).tree())
                             : std::nullopt;
    return skipped ? skipped->node : bags_at(stage).widest();
  }

  Things edges_within(std::size_t node) const {
    const std::vector<VertexId>& bag = plain_.tree().nodes[node].bag;
    Things edges = other_edges(model_.graph());
    std::erase_if(edges, [&](Thing edge) {
      const auto members = model_.graph().members(edge.edge());
      return !std::includes(bag.begin(), bag.end(), members.begin(), members.end());
    });
    return edges;
  }

  std::optional<Question> bag_question(std::size_t node) const {
    const Hypertree::Node& own = plain_.tree().nodes[node];
    if (own.cover.size() == 1 && node > 0) return std::nullopt;
    const Things bag = things_of(own.bag);
    Question question{Question::Form::all,
                      say("Each hyperedge must lie in a bag. Which ones lie in {} = {}?",
                          plain_.name(node), model_.set(bag)),
                      bag, other_edges(model_.graph()), edges_within(node)};
    question.explain = [this, bag](Thing edge) {
      for (const VertexId vertex : model_.graph().members(edge.edge())) {
        if (!has(bag, vertex))
          return say("{} has {}, which the bag lacks.", model_(edge), model_(vertex));
      }
      return say("The bag has all of {} too.", model_(edge));
    };
    return question;
  }

  void tell_bag(Step& step, std::size_t node) const {
    const auto& [parent, bag, cover] = plain_.tree().nodes[node];
    const Things within = edges_within(node);
    for (const Thing edge : within) {
      if (step.emphasis[edge] == Level::quiet) step.emphasis[edge] = Level::normal;
    }
    const Rich name = plain_.name(node);
    Rich reason = within.empty()
                      ? say("{} holds no whole hyperedge, and only links other bags.", name)
                      : say("{} holds all of {}.", name, model_.prose(within));
    if (node > 0) {
      std::vector<VertexId> shared;
      const std::vector<VertexId>& above = plain_.tree().nodes[parent].bag;
      std::set_intersection(bag.begin(), bag.end(), above.begin(), above.end(),
                            std::back_inserter(shared));
      reason += shared.empty() ? say(" No earlier bag has a vertex of {}.", name)
                               : say(" The parent {} has all that {} shares with earlier bags: {}.",
                                     plain_.name(parent), name, model_.prose(things_of(shared)));
    }
    step.tell(say("The bag {} = {} is covered by {}.", name, model_.set(things_of(bag)),
                  cover_phrase(model_, cover)),
              reason);
  }

  static void tell_open(Step& step, const char* name, const Bounds& bounds) {
    step.tell(
        say("The {} is at least {} and at most {}.", name, figure(bounds.lower),
            figure(bounds.upper)),
        "The search has not settled the value. This is the narrowest decomposition found so far.");
  }

  void tell_hypertree(Step& step) const {
    const Bounds& bounds = best_.hypertree.bounds;
    if (!bounds.is_exact()) return tell_open(step, "hypertree width", bounds);
    if (bounds.upper == 1)
      return step.tell("One hyperedge covers each bag, so the hypertree width is 1.",
                       "That means just that the hypergraph is α-acyclic: the bags are its "
                       "hyperedges, on a join tree.");
    const Rich why =
        bounds.upper == 2
            ? say("The width 1 would take a join tree. {}",
                  model_.reason(std::get<Obstruction>(witness_for(model_.graph(), Class::alpha))))
            : say("The search has tried all covers of {} hyperedges, and they give no "
                  "decomposition.",
                  figure(plus(bounds.upper, -1)));
    step.tell(say("No bag needs more hyperedges than {}, so the hypertree width is {}.",
                  plain_.name(plain_.widest()), figure(bounds)),
              why);
  }

  void tell_generalized(Step& step) const {
    const Bounds& bounds = best_.generalized.bounds;
    if (!bounds.is_exact()) return tell_open(step, "generalized hypertree width", bounds);
    const auto skipped =
        skipped_vertex(model_.graph(), bags_at(DecomposeStage::generalized).tree());
    if (!skipped)
      return step.tell(say("The generalized hypertree width is {} too.", figure(bounds)),
                       "This width drops the special condition: a vertex that a bag leaves out of "
                       "its cover must be in no bag below. The condition makes the search fast, "
                       "and here it costs nothing.");
    step.emphasis[skipped->vertex] = Level::second;
    step.tell(say("Without the special condition, the generalized hypertree width is only {}.",
                  figure(bounds)),
              say("{} is covered with {} but leaves out its {}, which {} below it has. A hypertree "
                  "decomposition may not do that.",
                  generalized_.name(skipped->node), model_(skipped->edge), model_(skipped->vertex),
                  generalized_.name(skipped->below)));
  }

  void tell_fractional(Step& step) const {
    const Bounds& bounds = best_.fractional.bounds;
    const HypertreePicture& bags = bags_at(DecomposeStage::fractional);
    const Weights<EdgeId>& cover = bags.tree().nodes[bags.widest()].cover;
    for (const auto& [edge, weight] : cover)
      step.badges.push_back({edge, figure(weight), palette::ink});
    if (!bounds.is_exact()) return tell_open(step, "fractional hypertree width", bounds);
    if (bounds.upper == best_.generalized.bounds.upper)
      return step.tell(say("The fractional hypertree width is {} as well.", figure(bounds)),
                       "Weights below 1 make no tree of bags lighter here.");
    step.tell(
        say("With weights below 1, the fractional hypertree width is only {}.", figure(bounds)),
        say("The heaviest bag, {}, is covered by {}. By the AGM bound, its table has at most {} "
            "rows.",
            bags.name(bags.widest()), cover_phrase(model_, cover), power("N", bounds.upper)));
  }

  void tell_comparison(Step& step) const {
    step.tell(
        "Treewidth counts the vertices of a bag, and the other widths count the hyperedges that "
        "cover it.",
        model_.forest()
            ? Rich("A table with many columns raises the treewidth, yet covers them all by itself. "
                   "So an acyclic query has the hypertree width 1.")
            : say("From hypertree to fractional, more covers are allowed, so the width can only "
                  "fall. With N rows in each table, no bag needs more than {} rows.",
                  power("N", best_.fractional.bounds.upper)));
  }

  const Model& model_;
  /// That of the brief search, on which the steps and the questions depend.
  const Widths& known_;
  const Widths& best_;
  Bounds treewidth_;
  HypertreePicture plain_;
  HypertreePicture generalized_;
  HypertreePicture fractional_;
  std::size_t bag_steps_ = 0;
};

std::unique_ptr<Run> run_decompose(const RunInput& input) {
  return input.model.decomposition.empty() ? std::make_unique<DecomposeRun>(input)
                                           : check_decomposition(input);
}

}  // namespace

Lesson decompose_lesson() {
  return {.id = "decompose",
          .title = "Decompose · Hypertree width",
          .introduction = "Bags that few tables cover, and four widths side by side",
          .bound = "a search",
          .example = "bridge",
          .code = {{1, 1, 0, "each hyperedge lies in a bag"},
                   {2, 2, 0, "a vertex’s bags are connected"},
                   {3, 3, 0, "hyperedges cover each bag"},
                   {4, 4, 0, "special: what it omits is not below"},
                   {5, 5, 0, "width ← the largest cover"},
                   {6, 6, 0, "generalized: drop line 4"},
                   {7, 7, 0, "fractional: allow any weights too"}},
          .views = {{"bags", "Bags and their covers",
                     "Point at a bag to light its vertices and its cover"},
                    {"widths", "Widths", ""}},
          .run = run_decompose,
          .searches = Lesson::Searches::widths};
}

}  // namespace joinlab::ui
