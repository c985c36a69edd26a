#include "lessons/beta/matrix_story.hpp"

#include "joinlab/beta/beta_graphs.hpp"
#include "joinlab/beta/lexical_order.hpp"
#include "joinlab/hypergraph/ordered_partition.hpp"

namespace joinlab::ui {
namespace {

using Moment = MatrixStory::Moment;
using Phase = MatrixStory::Phase;

Part record_sorting(const Hypergraph& family, std::vector<Moment>& moments) {
  LexicalTrace trace;
  Part order = doubly_lexical_order(family, &trace);
  Things moved;
  const auto cut = [&](Thing by) {
    moments.push_back({Phase::sorting, std::exchange(moved, {}), by});
  };
  for (const auto& event : trace) {
    match(
        event, [&](lexical_event::RowMoved step) { moved.emplace_back(step.vertex); },
        [&](lexical_event::ColumnMoved step) { moved.emplace_back(step.edge); },
        [&](lexical_event::ColumnsCut step) { cut(step.by); },
        [&](lexical_event::RowsCut step) { cut(step.by); });
  }
  moments.push_back({Phase::checking});
  return order;
}

/// Sorts the ids by their classes after the given cuts, and returns where each class starts.
template <class Id>
std::vector<std::size_t> sort_by_classes(std::vector<Id>& ids, std::size_t id_count,
                                         std::span<const Moment> cuts) {
  constexpr auto back = OrderedPartition<Id>::Side::back;
  OrderedPartition<Id> classes(id_count);
  for (const Moment& cut : cuts) {
    if (cut.moved.front().kind != Thing(Id{}).kind) continue;
    for (const Thing thing : cut.moved) classes.mark(Id{thing.id}, back);
    classes.split(classes.class_of(Id{cut.moved.front().id}), back);
  }
  const auto start = [&](Id id) { return classes.start(classes.class_of(id)); };
  std::stable_sort(ids.begin(), ids.end(), [&](Id a, Id b) { return start(a) < start(b); });
  std::vector<std::size_t> starts;
  for (std::size_t at = 1; at < ids.size(); ++at) {
    if (start(ids[at]) != start(ids[at - 1])) starts.push_back(at);
  }
  return starts;
}

}  // namespace

MatrixStory::MatrixStory(const Model& model, Hypergraph family, bool are_separators)
    : model_(model),
      family_(std::move(family)),
      are_separators_(are_separators),
      order_(record_sorting(family_, moments_)),
      gamma_(find_gamma_pattern(family_, order_)),
      graph_(model, GrowingGraph::Kind::subsets, [&](PairSink& sink, bool traced) {
        if (gamma_) return;
        BetaTrace trace;
        beta_subsets(family_, order_, sink, traced ? &trace : nullptr);
        for (const auto& event : trace) {
          const std::size_t arcs = moments_.back().arcs;
          match(
              event, [&](beta_event::Arc /*step*/) { ++moments_.back().arcs; },
              [&](beta_event::Row step) {
                moments_.push_back({Phase::picking, {}, step.edge, step.vertex, arcs, arcs});
                moments_.push_back({Phase::reading, {}, step.edge, step.vertex, arcs, arcs});
              });
        }
      }) {}

Rich MatrixStory::column_name(EdgeId column) const {
  return are_separators_ ? say("the separator above {}", model_(column)) : model_(column);
}

Work MatrixStory::work(std::size_t count) const {
  std::size_t moved = 0;
  for (std::size_t at = 0; at < count; ++at) moved += moments_[at].moved.size();
  const double logarithm = std::log2(static_cast<double>(std::max<std::size_t>(order_.size(), 2)));
  return {
      {work_at_most("Moves", moved, "N log(n + m)",
                    static_cast<std::uint64_t>(static_cast<double>(family_.size()) * logarithm)),
       graph_.work(count == 0 ? 0 : moments_[count - 1].arcs)},
      "Sorting moves rows and columns. After that, each 1 that is read gives an arc."};
}

Step MatrixStory::tell(std::size_t index) const {
  const Moment& now = moments_[index];
  Step step;
  step.emphasis = Emphasis(model_.graph(), Level::normal);
  step.work = work(index + 1);
  if (now.phase == Phase::checking) {
    tell_check(step);
  } else if (now.phase != Phase::sorting) {
    tell_reading(step, now);
  } else {
    step.values = {say("cuts = {}", index + 1)};
    step.emphasis.set(now.moved, Level::strong);
    step.emphasis[now.by] = Level::second;
    const bool moves = order_after(index + 1).order != order_after(index).order;
    const bool columns = now.by.is_vertex();
    const bool one = now.moved.size() == 1;
    step.tell(
        say(moves ? "Send the {}{} of {} {}." : "Leave the {}{} of {} {}.",
            columns ? "column" : "row", one ? "" : "s", model_.prose(now.moved),
            !moves    ? "in place"
            : columns ? "right"
                      : "down"),
        say(columns
                ? "Among columns that were still tied, those with a 1 in the row of {} go last."
                : "Among rows that were still tied, those with a 1 in the column of {} go last.",
            model_(now.by)));
  }
  return step;
}

std::optional<Question> MatrixStory::question(std::size_t index) const {
  const Moment& now = moments_[index];
  if (now.phase == Phase::sorting) return cut_question(index);
  if (now.phase == Phase::reading && analysed_part(family_).edges.size() > 1)
    return supersets_question(model_, family_, now.by.edge(), are_separators_);
  if (now.phase != Phase::checking || are_separators_) return std::nullopt;
  return verdict_question("Does the sorted matrix have a Γ?", {"Yes", "No"}, gamma_ ? 0 : 1,
                          tell(index).reason);
}

Question MatrixStory::cut_question(std::size_t index) const {
  const Moment& now = moments_[index];
  const bool columns = now.by.is_vertex();
  const MatrixMarks before = order_after(index);
  const Things order = columns ? things_of(before.order.edges) : things_of(before.order.vertices);
  std::vector<std::size_t> cuts = columns ? before.column_cuts : before.row_cuts;
  cuts.insert(cuts.begin(), 0);
  cuts.push_back(order.size());
  const auto place = static_cast<std::size_t>(
      std::find(order.begin(), order.end(), now.moved.front()) - order.begin());
  const auto end = std::upper_bound(cuts.begin(), cuts.end(), place);
  const Things tied(order.begin() + static_cast<std::ptrdiff_t>(*(end - 1)),
                    order.begin() + static_cast<std::ptrdiff_t>(*end));
  // Tied lines stand together in the matrix, so the two outer ones tell them all.
  const Rich named = tied.size() <= Model::most_named
                         ? model_.prose(tied)
                         : say("from {} to {}", model_(tied.front()), model_(tied.back()));
  return {Question::Form::all,
          say(columns ? "The columns {} are tied. Which of them does the row of {} send right?"
                      : "The rows {} are tied. Which of them does the column of {} send down?",
              named, model_(now.by)),
          {now.by},
          tied,
          now.moved,
          [this, &now](Thing line) {
            return say(has(now.moved, line)
                           ? "{} is missing. It has a 1 at {}, and would stand before a 0."
                           : "{} has a 0 at {}, so it must stay before those with a 1.",
                       model_(line), model_(now.by));
          }};
}

void MatrixStory::tell_check(Step& step) const {
  if (!gamma_) {
    return step.tell(
        "The order is doubly lexical, and it has no Γ.",
        are_separators_
            ? "That had to be so: the separators of a β-acyclic hypergraph are β-acyclic."
            : "No rectangle has ones in all corners but the bottom right, so the hypergraph is "
              "β-acyclic.");
  }
  step.emphasis.set(Part{{gamma_->top, gamma_->bottom}, {gamma_->left, gamma_->right}},
                    Level::alarm);
  step.tell("There is a Γ, so the hypergraph is not β-acyclic.",
            say("The rows of {} and {} and the columns of {} and {} have ones in all corners but "
                "the bottom right.",
                model_(gamma_->top), model_(gamma_->bottom), model_(gamma_->left),
                model_(gamma_->right)));
}

void MatrixStory::tell_reading(Step& step, const Moment& now) const {
  const EdgeId column = now.by.edge();
  step.emphasis = Emphasis(model_.graph(), Level::quiet);
  step.emphasis.set({column, now.row}, Level::strong);
  step.values.push_back(say("E = {}", model_.mention(column)));
  step.values.push_back(say("v = {}", model_.mention(now.row)));
  if (now.phase == Phase::picking) {
    return step.tell(
        say("The highest 1 of {} is in the row of {}.", column_name(column), model_(now.row)),
        "A later column that has this 1 must have all the lower ones too, or there would be a Γ.");
  }
  graph_.tell_arcs(
      step, column, now.fresh, now.arcs,
      "Its supersets are the columns with a 1 further right in that row, and any that equal it.",
      "That row has no 1 further right.");
  if (!are_separators_) return;
  const Things supersets = graph_.targets(now.fresh, now.arcs);
  step.headline = supersets.empty()
                      ? say("No larger separator holds the one above {}.", model_(column))
                      : say("The separator above {} lies in {} above {}.", model_(column),
                            supersets.size() == 1 ? "that" : "those", model_.prose(supersets));
}

MatrixMarks MatrixStory::order_after(std::size_t cut_count) const {
  const std::span<const Moment> cuts(moments_.data(), cut_count);
  MatrixMarks marks{analysed_part(family_)};
  marks.row_cuts = sort_by_classes(marks.order.vertices, family_.vertex_count(), cuts);
  marks.column_cuts = sort_by_classes(marks.order.edges, family_.edge_count(), cuts);
  return marks;
}

Scene MatrixStory::draw(std::size_t index, Vec2 room, bool may_fold) const {
  const Moment& now = moments_[index];
  MatrixMarks marks = now.phase == Phase::sorting ? order_after(index + 1) : MatrixMarks{order_};
  marks.emphasis = tell(index).emphasis;
  if (now.phase == Phase::checking && gamma_) {
    for (const VertexId row : {gamma_->top, gamma_->bottom}) {
      for (const EdgeId column : {gamma_->left, gamma_->right})
        marks.cells.push_back({row, column, Level::alarm});
    }
  } else if (now.phase >= Phase::picking) {
    marks.cells.push_back({now.row, now.by.edge(), Level::strong});
    for (const Thing superset : graph_.targets(now.fresh, now.arcs)) {
      marks.cells.push_back({now.row, superset.edge(), Level::second});
    }
  }
  return draw_matrix(model_, family_, marks, matrix_shape(model_, family_, room, may_fold));
}

Scene MatrixStory::draw_plain(bool sorted, Vec2 room, bool may_fold) const {
  return draw_matrix(model_, family_,
                     {sorted ? order_ : analysed_part(family_), {model_.graph(), Level::normal}},
                     matrix_shape(model_, family_, room, may_fold));
}

}  // namespace joinlab::ui
