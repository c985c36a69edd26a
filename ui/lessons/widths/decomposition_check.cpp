#include "lessons/widths/decomposition_check.hpp"

#include "joinlab/formats/hypertree_file.hpp"
#include "joinlab/widths/hypertree_check.hpp"
#include "lessons/refusal.hpp"
#include "lessons/widths/figures.hpp"
#include "lessons/widths/hypertree_picture.hpp"
#include "lessons/widths/width_table.hpp"

namespace joinlab::ui {
namespace {

/// Bags that come with no covers get least ones.
Hypertree with_covers(const Hypergraph& graph, const GivenHypertree& given) {
  Hypertree tree = given.tree;
  Budget budget = Budget::of_millions(200);
  for (Hypertree::Node& node : tree.nodes) {
    if (!given.has_covers) node.cover = cover_of_bag(graph, node.bag, least_cover, budget).weights;
  }
  return tree;
}

class CheckRun final : public Run {
 public:
  CheckRun(const RunInput& input, const GivenHypertree& given)
      : model_(input.model),
        graph_(model_.graph()),
        best_(input.best_widths()),
        treewidth_(treewidth_bounds(graph_)),
        bags_(model_, with_covers(graph_, given), given.bag_names),
        has_tree_(given.has_tree),
        has_covers_(given.has_covers) {
    add(0).step.tell(say("Your decomposition has {}.", counted(tree().nodes.size(), "bag")),
                     has_covers_ ? "Each step checks one condition."
                                 : "You gave no covers, so each bag has got a smallest one. Each "
                                   "step checks one condition.");
    if (check_hyperedges() && check_subtrees() && (!has_covers_ || check_covers())) judge();
  }

  std::size_t step_count() const override { return findings_.size(); }
  std::vector<std::size_t> key_steps() const override { return {findings_.size() - 1}; }
  Step step(std::size_t index) const override { return findings_[index].step; }
  Structure built(std::size_t /*index*/) const override {
    return bags_.structure(tree().nodes.size());
  }
  bool has_open_bounds() const override { return !best_.are_widths_exact(); }

  Scene picture(std::size_t view, std::size_t index, Vec2 room) override {
    if (view == 0) return bags_.draw(findings_[index].levels, room);
    return draw_ledger(
        width_table(treewidth_, best_, WidthKind::fractional, findings_[index].compared), room);
  }

 private:
  struct Finding {
    Step step;
    std::vector<Level> levels;
    /// The width that the decomposition is measured against.
    std::set<WidthKind> compared;
  };

  const Hypertree& tree() const { return bags_.tree(); }

  Finding& add(int line) {
    Finding finding{{.line = line}, std::vector(tree().nodes.size(), Level::normal)};
    finding.step.emphasis = Emphasis(graph_, Level::normal);
    finding.step.idle = {"widths"};
    return findings_.emplace_back(std::move(finding));
  }

  bool check_hyperedges() {
    Step& step = add(1).step;
    const std::optional<EdgeId> edge = edge_in_no_bag(graph_, tree());
    if (!edge) {
      step.tell("Each hyperedge lies in a bag.",
                "So each table has a bag that can check its rows.");
      return true;
    }
    const Things members = things_of(graph_.members(*edge));
    step.emphasis[*edge] = Level::alarm;
    step.emphasis.set(members, Level::alarm);
    step.tell(say("This is no decomposition: no bag holds all of {}.", model_(*edge)),
              say("Some bag must have {} together.", model_.prose(members)));
    return false;
  }

  bool check_subtrees() {
    auto& [step, levels, compared] = add(2);
    const std::optional<BrokenSubtree> broken = broken_subtree(graph_, tree());
    if (!broken) {
      step.tell("The bags with any one vertex are connected.",
                "So the tree is a join tree of the bags.");
      return true;
    }
    const auto& [vertex, path] = *broken;
    for (const std::size_t node : path) levels[node] = Level::alarm;
    levels[path.front()] = levels[path.back()] = Level::second;
    step.emphasis[vertex] = Level::alarm;
    step.tell(has_tree_ ? say("This is no decomposition: the bags with {} are not connected.",
                              model_(vertex))
                        : "This is no decomposition: on every tree of these bags, those with some "
                          "vertex are not connected.",
              say("{}{} and {} have {}, but {} between them does not.",
                  has_tree_ ? "" : "This one comes closest. ", bags_.name(path.front()),
                  bags_.name(path.back()), model_(vertex), bags_.name(path[1])));
    return false;
  }

  bool check_covers() {
    auto& [step, levels, compared] = add(3);
    const std::optional<UncoveredVertex> uncovered = uncovered_vertex(graph_, tree());
    if (!uncovered) {
      step.tell("Each bag is covered.",
                "Its hyperedges give each of its vertices the weight 1 or more.");
      return true;
    }
    const auto& [node, vertex, weight] = *uncovered;
    bags_.light(node, step.emphasis);
    step.emphasis[vertex] = levels[node] = Level::alarm;
    step.tell(say("This is no hypertree decomposition: {} is not covered.", bags_.name(node)),
              say("Its cover, {}, gives {} the weight {}, and 1 is needed.",
                  cover_phrase(model_, tree().nodes[node].cover), model_(vertex), figure(weight)));
    return false;
  }

  bool check_special_condition() {
    auto& [step, levels, compared] = add(4);
    const std::optional<SkippedVertex> skipped = skipped_vertex(graph_, tree());
    if (!skipped) {
      step.tell("The special condition holds.",
                "What a bag leaves out of its cover is in no bag below it.");
      return true;
    }
    levels[skipped->node] = Level::strong;
    step.emphasis[skipped->edge] = Level::strong;
    step.emphasis[skipped->vertex] = levels[skipped->below] = Level::second;
    step.tell("The special condition fails, so this decomposition is only a generalized one.",
              say("{} is covered with {} and leaves out its {}, which {} below it has.",
                  bags_.name(skipped->node), model_(skipped->edge), model_(skipped->vertex),
                  bags_.name(skipped->below)));
    return false;
  }

  static Rich verdict_on(const Fraction& own, const Bounds& best) {
    return own == best.lower  ? Rich("None is narrower.")
           : own > best.upper ? say("There is one of width {}.", figure(best.upper))
                              : say("None is narrower than {}; the search has not settled more.",
                                    figure(best.lower));
  }

  void judge() {
    bool has_fractions = false;
    std::size_t largest = 1;
    for (const Hypertree::Node& node : tree().nodes) {
      for (const auto& [edge, weight] : node.cover)
        has_fractions = has_fractions || !weight.is_whole();
      largest = std::max(largest, node.bag.size());
    }
    const bool is_special = has_covers_ && !has_fractions && check_special_condition();
    auto& [step, levels, compared] = add(5);
    const Fraction width = tree().width();
    const Bounds& best = (has_fractions ? best_.fractional
                          : is_special  ? best_.hypertree
                                        : best_.generalized)
                             .bounds;
    compared = {has_fractions ? WidthKind::fractional
                : is_special  ? WidthKind::hypertree
                              : WidthKind::generalized};
    levels[bags_.widest()] = Level::strong;
    bags_.light(bags_.widest(), step.emphasis);
    step.idle = {hypergraph_view.id};
    step.solved = width == best.lower;
    const char* const kind = has_fractions ? "fractional " : is_special ? "" : "generalized ";
    if (has_covers_)
      return step.tell(say("This is a {}hypertree decomposition of width {}.", kind, figure(width)),
                       verdict_on(width, best));
    compared.insert(WidthKind::treewidth);
    step.tell(
        say("This is a tree decomposition of width {}.", largest - 1),
        say("{} With these covers, it is a generalized hypertree decomposition of width {}. {}",
            verdict_on(Fraction::of_count(largest - 1), treewidth_), figure(width),
            verdict_on(width, best)));
  }

  const Model& model_;
  const Hypergraph& graph_;
  const Widths& best_;
  Bounds treewidth_;
  HypertreePicture bags_;
  bool has_tree_;
  bool has_covers_;
  std::vector<Finding> findings_;
};

}  // namespace

std::unique_ptr<Run> check_decomposition(const RunInput& input) {
  const Model& model = input.model;
  const char* const headline = "Your decomposition does not fit this hypergraph.";
  try {
    return std::make_unique<CheckRun>(input, read_hypertree(model.named(), model.decomposition));
  } catch (const ReadError& error) {
    return refusal(model, headline, error.what());
  } catch (const std::invalid_argument& error) {
    return refusal(model, headline, error.what());
  }
}

}  // namespace joinlab::ui
