#include "lessons/explore/answers.hpp"

#include "lessons/pictures/matrix_picture.hpp"
#include "lessons/pictures/path_picture.hpp"
#include "lessons/pruning_sequence.hpp"

namespace joinlab::ui {
namespace {

template <class Ids>
void number(Step& step, const Ids& ids) {
  std::size_t count = 0;
  for (const auto id : ids) step.numbers.emplace_back(id, ++count);
}

/// Shows the witness, and returns its sentence.
struct WitnessShower {
  const Model& model;
  Class of;
  Answer& answer;

  Rich operator()(const JoinForest& tree) const {
    for (const auto& [child, parent] : tree.edges()) answer.step.links.emplace_back(child, parent);
    return "The lines between the labels are a join tree: the hyperedges that hold any one vertex "
           "are connected in it.";
  }
  Rich operator()(const GammaFreeOrder& found) const {
    number(answer.step, found.order.edges);
    answer.picture = [&model = model, marks = MatrixMarks{found.order, answer.step.emphasis}](
                         Vec2 room, bool may_fold) {
      return draw_matrix(model, model.graph(), marks,
                         matrix_shape(model, model.graph(), room, may_fold));
    };
    answer.step.titles[0] = "Γ-free order";
    return "In the numbered order, its incidence matrix has no Γ: no rectangle has ones in all "
           "corners but the bottom right.";
  }
  Rich operator()(const Pruning& pruning) const {
    number(answer.step, pruning_order(pruning.removals));
    return of == Class::berge ? "In the numbered order, each vertex and hyperedge is a pendant "
                                "when its turn comes, so the incidence graph has no cycle."
                              : "The numbers are a pruning sequence: each vertex and hyperedge is "
                                "a pendant or a twin when its turn comes.";
  }
  Rich operator()(const JoinPath& path) const {
    number(answer.step, path.order);
    answer.picture = [&model = model, path, marks = PathMarks{answer.step.emphasis}](
                         Vec2 room, bool may_fold) {
      return PathPicture::for_room(model, path, {}, room, may_fold).draw(marks);
    };
    answer.step.titles[0] = "Join path";
    return "The numbers are a join path: in that order, the hyperedges that hold any one vertex "
           "stand together.";
  }
  Rich operator()(const HostForest& host) const {
    answer.step.links.assign(host.edges.begin(), host.edges.end());
    return "The lines are a tree on the vertices, and each hyperedge is a connected piece of it.";
  }
  Rich operator()(const Obstruction& obstruction) const {
    answer.step.emphasis = Emphasis(model.graph(), Level::quiet);
    answer.step.emphasis.set(obstruction.part, Level::alarm);
    return model.reason(obstruction);
  }
};

EdgeId root_of(const JoinForest& tree, EdgeId node) {
  while (!tree.is_root(node)) node = tree.parent[node];
  return node;
}

Rich path_text(const Model& model, const Part& path) {
  constexpr std::size_t most = 4;
  Rich text = model(path.edges.front());
  for (std::size_t at = 0; at < std::min(path.vertices.size(), most); ++at) {
    text += say("{} through {} to {}", at > 0 ? "," : "", model(path.vertices[at]),
                model(path.edges[at + 1]));
  }
  return path.vertices.size() > most ? say("{} and on", text) : text;
}

}  // namespace

Answer class_answer(const Model& model, Class of, const JoinForest& tree) {
  Answer answer(model);
  const Witness witness =
      of == Class::alpha && model.is(of) ? Witness(tree) : witness_for(model.graph(), of);
  Rich reason = std::visit(WitnessShower{model, of, answer}, witness);
  if (of == Class::hypertree)
    reason +=
        " A hypertree is the dual of an α-acyclic hypergraph. Hypertree width is another notion.";
  answer.step.tell(say(model.is(of) ? "This hypergraph is {}." : "This hypergraph is not {}.",
                       std::string(class_phrase(of))),
                   std::move(reason));
  return answer;
}

Answer pair_answer(const Model& model, EdgePair pair, const PairWitness& witness,
                   const JoinForest& before) {
  Answer answer(model, Level::quiet);
  Step& step = answer.step;
  const Things shared = things_of(intersection(model.graph(), pair.first, pair.second));
  const Rich first = model(pair.first);
  const Rich second = model(pair.second);
  const Rich never = say("No join tree joins {} and {}.", first, second);
  step.emphasis.set(shared, Level::strong);
  match(
      witness, [&](Disjoint /*verdict*/) { step.tell(never, "They share no vertex."); },
      [&](const Detour& detour) {
        step.emphasis.set(detour.path, Level::second);
        step.tell(never, say("They share {}, but a path avoids all of that: from {}.",
                             model.set(shared), path_text(model, detour.path)));
      },
      [&](const JoinForest& tree) {
        answer.pair = pair;
        Rich reason =
            say("They share {}, and every path from one to the other passes through that.",
                model.set(shared));
        for (const auto& [child, parent] : before.edges()) {
          if (tree.parent[child] == parent || tree.parent[parent] == child) continue;
          reason =
              say("The edge between {} and {} had the same separator {}, so it could be swapped.",
                  model(child), model(parent), model.set(shared));
        }
        step.tell(say("This join tree joins {} and {}.", first, second), reason);
      });
  step.emphasis.set({pair.first, pair.second}, Level::strong);
  return answer;
}

bool may_hang(const Hypergraph& graph, const JoinForest& tree, const Ancestry& ancestry,
              EdgeId node, EdgeId parent) {
  if (tree.is_root(node) || ancestry.is_under(parent, node)) return false;
  const std::vector<VertexId> separator = intersection(graph, node, tree.parent[node]);
  return std::all_of(separator.begin(), separator.end(),
                     [&](VertexId vertex) { return graph.holds(parent, vertex); });
}

Answer move_answer(const Model& model, const JoinForest& tree, EdgeId node, EdgeId over) {
  const Hypergraph& graph = model.graph();
  const Ancestry ancestry(tree);
  Answer answer(model, Level::quiet);
  Step& step = answer.step;
  step.emphasis[node] = Level::strong;
  if (tree.is_root(node)) {
    step.tell(say("{} is a root, so it has no parent to change.", model(node)),
              "Pick another node to make that the root.");
    return answer;
  }
  const std::vector<VertexId> separator = intersection(graph, node, tree.parent[node]);
  if (over == none<EdgeId> || may_hang(graph, tree, ancestry, node, over)) {
    for (const EdgeId edge : tree.order) {
      if (may_hang(graph, tree, ancestry, node, edge)) step.emphasis[edge] = Level::second;
    }
    step.emphasis.set(things_of(separator), Level::strong);
    step.tell(over == none<EdgeId> ? say("Drop {} on a lit node.", model(node))
                                   : say("{} can hang under {}.", model(node), model(over)),
              say("Its parent must hold {}, which is all that its subtree shares with the rest.",
                  model.set(things_of(separator))));
    return answer;
  }

  const Rich refused = say("{} cannot hang under {}.", model(node), model(over));
  if (ancestry.is_under(over, node)) {
    step.tell(refused, "That lies in its own subtree, which would be cut off from the rest.");
  } else if (root_of(tree, over) != root_of(tree, node)) {
    step.tell(
        refused,
        "That lies in another component, and hyperedges that share nothing are never joined.");
  } else {
    const VertexId lacking = *std::find_if(separator.begin(), separator.end(),
                                           [&](VertexId at) { return !graph.holds(over, at); });
    step.emphasis.set(things_of(graph.holders(lacking)), Level::strong);
    step.emphasis[lacking] = Level::alarm;
    step.tell(refused, say("The subtree of {} would break: {} share it, but {} would lie between "
                           "them and lacks it.",
                           model(lacking), model.prose({node, tree.parent[node]}), model(over)));
  }
  step.emphasis[over] = Level::alarm;
  return answer;
}

}  // namespace joinlab::ui
