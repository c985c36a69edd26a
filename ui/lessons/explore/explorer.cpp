#include "lessons/explore/explorer.hpp"

#include <tuple>

#include "joinlab/alpha/join_tree_count.hpp"
#include "joinlab/analysis/result_graphs.hpp"

namespace joinlab::ui {
Explorer::Explorer(const RunInput& input) : model_(input.model), cuts_(cuts_of(model_.graph())) {
  if (!cuts_) {
    ask_about(Class::alpha);
    return;
  }
  radices_ = code_radices(*cuts_);
  tree_count_ = readable(join_tree_count(*cuts_));
  if (union_join_edge_count(*cuts_) <= TooManyEdges::most) {
    graph_.emplace(model_, GrowingGraph::Kind::undirected, [&](PairSink& sink, bool /*traced*/) {
      std::ignore = union_join_graph(model_.graph(), Algorithm::general, sink);
    });
  }
  show(input.given != nullptr ? input.given->edges()
                              : join_tree_edges(*cuts_, TreeCode(radices_.size())),
       input.root);
  if (input.given != nullptr) given_code_ = code_;
  ask_nothing();
}

void Explorer::show(const std::vector<EdgePair>& edges, EdgeId root) {
  if (!cuts_) return;
  // Sorted, so that the picture depends on the tree and not on the way to it.
  std::set<EdgePair> sorted;
  for (const auto& [first, second] : edges) sorted.insert(std::minmax(first, second));
  tree_ = rooted_forest(model_.graph(), std::vector(sorted.begin(), sorted.end()), root);
  code_ = code_of(*cuts_, tree_);
  tree_picture_ = {};
  seen_.merge(sorted);
}

std::string Explorer::place() const {
  return readable(code_number(code_, radices_)) + " of " + tree_count_;
}

bool Explorer::has_more_trees_than(std::size_t count) const {
  std::size_t trees = 1;
  for (const std::uint32_t radix : radices_) trees = std::min(trees * radix, count + 1);
  return trees > count;
}

Answer Explorer::plain_answer() const {
  Answer answer(model_);
  if (!cuts_) return answer;
  const auto edges = static_cast<std::size_t>(union_join_edge_count(*cuts_));
  const bool is_forest = tree_.order.size() > tree_.edges().size() + 1;
  const char* kind = is_forest ? "join forest" : "join tree";
  if (tree_count_ == "1") {
    answer.step.tell(say("This is the only {}.", kind),
                     "So the union join graph has just its edges.");
    return answer;
  }
  answer.step.tell(
      say(code_ == given_code_ ? "The given tree is {} {}." : "This is {} {}.", kind, place()),
      seen_.size() == edges
          ? say("The trees so far have shown all of the union join graph: {}.",
                counted(edges, "edge"))
          : say("The trees so far have shown {} of the {} edges of the union join graph.",
                seen_.size(), edges));
  return answer;
}

void Explorer::ask_nothing() {
  asked_class_.reset();
  picked_ = none<EdgeId>;
  held_ = {none<EdgeId>, none<EdgeId>};
  answer_ = plain_answer();
  if (cuts_) return;
  asked_class_ = Class::alpha;
  answer_ = class_answer(model_, Class::alpha, tree_);
}

void Explorer::ask_about(Class of) {
  ask_nothing();
  asked_class_ = of;
  answer_ = class_answer(model_, of, tree_);
}

void Explorer::ask_about(EdgeId first, EdgeId second) {
  if (!cuts_) return;
  const PairWitness witness = explain_pair(model_.graph(), tree_, first, second);
  const JoinForest before = tree_;
  if (const auto* tree = std::get_if<JoinForest>(&witness)) show(tree->edges(), root());
  ask_nothing();
  answer_ = pair_answer(model_, {first, second}, witness, before);
}

void Explorer::pick(EdgeId edge) {
  if (!cuts_) return;
  const EdgeId first = picked_;
  ask_nothing();
  if (first == edge) return;
  if (first != none<EdgeId>) return ask_about(first, edge);
  picked_ = edge;
  answer_.step.emphasis[edge] = Level::strong;
  answer_.step.tell(
      say("{} is picked.", model_(edge)),
      "Pick a second hyperedge to see whether some join tree joins the two, and why.");
}

void Explorer::browse(bool forward) {
  if (!cuts_) return;
  TreeCode code = code_;
  forward ? next_code(code, radices_) : previous_code(code, radices_);
  show(join_tree_edges(*cuts_, code), root());
  ask_nothing();
}

bool Explorer::show_unseen_edge() {
  if (!graph_) return false;
  for (const auto& [first, second] : graph_->edges()) {
    if (seen_.count(std::minmax(first, second)) != 0) continue;
    // The witness for an edge of the union join graph is a tree that has it.
    ask_about(first, second);
    ask_nothing();
    return true;
  }
  return false;
}

void Explorer::draw_at_random(Random& random) {
  if (!cuts_) return;
  TreeCode code = code_;
  while (code == code_ && tree_count_ != "1") code = random_code(radices_, random);
  show(join_tree_edges(*cuts_, code), root());
  ask_nothing();
}

void Explorer::set_root(EdgeId root) {
  show(tree_.edges(), root);
  ask_nothing();
}

void Explorer::hold(EdgeId node, EdgeId over) {
  if (!cuts_) return;
  ask_nothing();
  held_ = {node, over};
  answer_ = move_answer(model_, tree_, node, over);
}

void Explorer::drop() {
  const auto [node, over] = std::exchange(held_, {none<EdgeId>, none<EdgeId>});
  if (node == none<EdgeId>) return;
  if (over == none<EdgeId>) return ask_nothing();
  if (!may_hang(model_.graph(), tree_, Ancestry(tree_), node, over)) return;
  JoinForest moved = tree_;
  moved.parent[node] = over;
  show(moved.edges(), root());
  ask_nothing();
}

Step Explorer::step(std::size_t /*index*/) const {
  Step step = answer_.step;
  // A view with a title of the step's own has no hint.
  if (!cuts_) step.lacks = Class::alpha;
  if (!cuts_) step.titles = {"Join tree", "Union join graph"};
  if (asked_class_) {
    step.subject = answer_.picture ? "tree" : hypergraph_view.id;
    step.idle = {"graph", answer_.picture ? hypergraph_view.id : "tree"};
  } else {
    if (picked_ != none<EdgeId> || answer_.pair.first != none<EdgeId>) step.subject = "graph";
    step.idle = {hypergraph_view.id};
  }
  return step;
}

Structure Explorer::built(std::size_t /*index*/) const {
  return structure_of(model_, tree_.order, tree_.edges());
}

Scene Explorer::picture(std::size_t view, std::size_t /*index*/, Vec2 room) {
  if (view == 0 && answer_.picture) return answer_.picture(room, true);
  if (!cuts_)
    return waiting_scene(view == 0 ? "There is no join tree" : "There is no union join graph");
  return view == 0 ? draw_tree(room) : draw_graph(room);
}

Scene Explorer::whole_picture(std::size_t view, Vec2 room) {
  return view == 0 && answer_.picture ? answer_.picture(room, false) : picture(view, 0, room);
}

Fit Explorer::fit(std::size_t view, std::size_t index, Vec2 room) {
  if (!cuts_ || answer_.picture) return Run::fit(view, index, room);
  return fit_of(draw_tree(room * 0.95F), room * 0.95F);
}

TreePicture& Explorer::tree_picture() {
  return tree_picture_.get(
      [&] { return TreePicture(model_, separators_of(model_.graph(), tree_), {tree_}); });
}

Scene Explorer::draw_tree(Vec2 room) {
  IdMap<EdgeId, TreeMark> marks(tree_.parent.size());
  for (const EdgeId edge : tree_.order) {
    const bool is_asked = answer_.pair == EdgePair{edge, tree_.parent[edge]} ||
                          answer_.pair == EdgePair{tree_.parent[edge], edge};
    marks[edge] = {answer_.step.emphasis.edges[edge], is_asked ? Level::strong : Level::normal,
                   true};
  }
  return tree_picture().draw(tree_, marks, room);
}

Scene Explorer::draw_graph(Vec2 room) {
  if (!graph_) return waiting_scene("Too many edges to draw");
  GrowingGraph& graph = *graph_;
  std::vector<Level> levels;
  for (const auto& [first, second] : graph.edges()) {
    const bool in_tree = tree_.parent[first] == second || tree_.parent[second] == first;
    levels.push_back(in_tree                                        ? Level::strong
                     : seen_.count(std::minmax(first, second)) != 0 ? Level::normal
                                                                    : Level::quiet);
  }
  if (answer_.picture) tree_picture().choose_for(room);
  graph.follow(tree_picture(), room);
  Scene scene = graph.draw(answer_.step.emphasis.edges, levels, room);
  for (Link& link : scene.links) {
    link.dashed = seen_.count(std::minmax({link.ends[0].edge(), link.ends[1].edge()})) == 0;
  }
  return scene;
}

Lesson explore_lesson() {
  return {.id = "explore",
          .kind = Lesson::Kind::exploration,
          .title = "Explore",
          .introduction = "No lesson: ask why, browse and rebuild join trees",
          .example = "deep",
          .views = {{"tree", "Join tree", "Drag a node to a new parent · Click: root",
                     View::Control::tree},
                    {"graph", "Union join graph",
                     "Bold: this tree · Dashed: not seen yet · Click an edge, or two nodes: why?",
                     View::Control::pairs, nullptr, true}},
          .run = run_of<Explorer>};
}

}  // namespace joinlab::ui
