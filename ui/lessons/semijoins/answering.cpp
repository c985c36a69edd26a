#include "lessons/semijoins/answering.hpp"

#include "sql/rule_query.hpp"

namespace joinlab::ui {
namespace {

using CommandKind = sql::Command::Kind;

std::size_t height_of(const JoinForest& forest) {
  IdMap<EdgeId, std::size_t> depths(forest.parent.size());
  std::size_t height = 0;
  for (const EdgeId edge : forest.order) {
    if (!forest.is_root(edge))
      height = std::max(height, depths[edge] = depths[forest.parent[edge]] + 1);
  }
  return height;
}

database::Evaluation evaluation_of(const RunInput& input, const sql::Query& query,
                                   const std::optional<JoinForest>& forest) {
  if (!forest && input.switched)
    return database::evaluate_with_bags(query, input.root, input.model.rows);
  const auto tree = forest ? std::optional(sql::source_tree(query, *forest)) : std::nullopt;
  return database::evaluate(query, tree ? &*tree : nullptr, input.model.rows);
}

}  // namespace

sql::Query query_for(const Model& model) {
  if (model.sql) return sql::joined(*model.sql->query);
  return model.rule ? sql::rule_query(*model.rule, model.named()) : sql::query_over(model.named());
}

JoinForest tree_for(const RunInput& input) {
  const Hypergraph& graph = input.model.graph();
  const JoinForest& start = input.given != nullptr ? *input.given : input.model.forest().value();
  const std::vector<EdgePair> edges = start.edges();
  if (input.root != none<EdgeId> && !graph.members(input.root).empty())
    return rooted_forest(graph, edges, input.root);
  std::optional<JoinForest> best;
  for (const EdgeId root : start.order) {
    JoinForest forest = rooted_forest(graph, edges, root);
    if (!best || height_of(forest) < height_of(*best)) best = std::move(forest);
  }
  return best.value_or(start);
}

Answering::Answering(const RunInput& input)
    : model(input.model),
      query(query_for(model)),
      forest(model.forest() ? std::optional(tree_for(input)) : std::nullopt),
      evaluation(evaluation_of(input, query, forest)),
      beats{{Beat::Kind::intro}} {
  for (std::size_t source = 0; source < source_count(); ++source) {
    goings_.emplace_back(rows(source).rows.size(), SIZE_MAX);
    vertices_.emplace_back(rows(source).columns.size(), none<VertexId>);
    if (!is_bag(source)) continue;
    auto column = vertices_.back().begin();
    for (const auto& [vertex, key] : evaluation.plan.relations[source].keys) *column++ = vertex;
  }
  for (const auto& [slot, vertex] : query.vertices) {
    const std::size_t column =
        rows(slot.source)
            .column_named(query.block.sources[slot.source].columns[slot.column].name.text);
    if (column < vertices_[slot.source].size()) vertices_[slot.source][column] = vertex;
  }
  for (std::size_t note = 0; note < evaluation.notes.size(); ++note)
    beats.push_back({Beat::Kind::note, note});
  for (std::size_t effect = 0; effect < evaluation.effects.size(); ++effect) add_beats(effect);
  if (!tree) beats.push_back({Beat::Kind::stuck});
  for (std::size_t join = 1; join < source_count(); ++join)
    beats.push_back({Beat::Kind::join, join});
  beats.push_back({Beat::Kind::answer});
  for (const database::Effect& effect : evaluation.effects) {
    for (const std::size_t row : effect.gone)
      goings_[effect.command.source][row] =
          std::min(goings_[effect.command.source][row], beats.size());
  }
  beats.push_back({Beat::Kind::sizes});

  touched_.resize(beats.size());
  for (std::size_t step = 1; step < beats.size(); ++step) {
    touched_[step] = touched_[step - 1];
    if (beats[step].kind != Beat::Kind::look) continue;
    const sql::Command& command = effect_at(step)->command;
    if (command.source != command.other)
      touched_[step] += rows_left(command.source, step) + rows_left(command.other, step);
  }
}

void Answering::add_beats(std::size_t effect) {
  constexpr std::size_t most_single = 3;
  const sql::Command& command = evaluation.effects[effect].command;
  const std::vector<std::size_t>& gone = evaluation.effects[effect].gone;
  if (command.kind == CommandKind::bag) {
    if (first_bag_step_ == 0) first_bag_step_ = beats.size();
    return beats.push_back({Beat::Kind::bag, command.source});
  }
  if (command.kind == CommandKind::copy &&
      evaluation.plan.relations[command.source].filters.empty())
    return;
  // What no semijoin of a cyclic query removes is shown in the last step.
  if (command.kind == CommandKind::leftover && !tree) return;
  beats.push_back({Beat::Kind::look, effect});
  const std::size_t stride = gone.size() <= most_single ? 1 : gone.size();
  for (std::size_t first = 0; first < std::max<std::size_t>(gone.size(), 1); first += stride) {
    const std::size_t end = std::min(first + stride, gone.size());
    for (std::size_t at = first; at < end; ++at) goings_[command.source][gone[at]] = beats.size();
    beats.push_back({Beat::Kind::removal, effect, first, end});
  }
}

const database::Effect* Answering::effect_at(std::size_t step) const {
  return beats[step].has_effect() ? &evaluation.effects[beats[step].item] : nullptr;
}

std::size_t Answering::rows_left(std::size_t source, std::size_t step) const {
  if (!is_filled(source, step)) return 0;
  const auto is_left = [&](std::size_t going) { return going > step; };
  return static_cast<std::size_t>(
      std::count_if(goings_[source].begin(), goings_[source].end(), is_left));
}

std::size_t Answering::depth() const {
  if (!tree) return 0;
  std::vector<std::size_t> depths(source_count());
  for (const std::size_t source : tree->order) {
    if (tree->parent[source] != source) depths[source] = depths[tree->parent[source]] + 1;
  }
  return *std::max_element(depths.begin(), depths.end());
}

Thing Answering::thing_of(std::size_t source) const {
  return is_bag(source) ? Thing(Thing::Kind::node, static_cast<std::uint32_t>(source))
                        : query.edges[source];
}

std::string Answering::name_of(std::size_t source) const {
  return is_bag(source) ? "Bag\u00A0" + std::to_string(source + 1 - query.edges.size())
                        : model.name(query.edges[source]);
}

Rich Answering::mention(std::size_t source) const {
  return is_bag(source) ? Span{name_of(source), thing_of(source)}
                        : model.mention(query.edges[source]);
}

Color Answering::color_of(std::size_t source) const {
  return is_bag(source) ? palette::ink : model.color(query.edges[source]);
}

std::vector<VertexId> Answering::shared(std::size_t source, std::size_t other) const {
  if (!is_bag(source) && !is_bag(other))
    return intersection(model.graph(), query.edges[source], query.edges[other]);
  std::vector<VertexId> vertices;
  for (const auto& [vertex, column] : evaluation.plan.relations[source].keys) {
    if (evaluation.plan.relations[other].keys.contains(vertex)) vertices.push_back(vertex);
  }
  return vertices;
}

std::vector<sql::Place> Answering::places_at(std::size_t step) const {
  const Beat& beat = beats[step];
  const database::Effect* effect = effect_at(step);
  std::vector<sql::Place> places;
  if (effect == nullptr) return places;
  const sql::Command& command = effect->command;
  if (command.source == command.other) {
    const bool is_copy = command.kind == CommandKind::copy;
    const std::vector<sql::Filter>& filters =
        is_copy ? evaluation.plan.relations[command.source].filters : evaluation.plan.leftovers;
    if (is_copy && beat.end == beat.first + 1) return {filters[effect->filters[beat.first]].place};
    for (const sql::Filter& filter : filters) places.push_back(filter.place);
    return places;
  }
  for (const VertexId vertex : shared(command.source, command.other)) {
    // The equality of just these two, or else all those that make them equal.
    std::vector<sql::Place> direct;
    std::vector<sql::Place> all;
    for (const sql::Equality& equality : query.block.equalities) {
      if (query.vertices.at(equality.left) != vertex) continue;
      all.push_back(query.words().place(equality.words));
      if (std::minmax(equality.left.source, equality.right.source) ==
          std::minmax(command.source, command.other))
        direct.push_back(all.back());
    }
    const std::vector<sql::Place>& found = direct.empty() ? all : direct;
    places.insert(places.end(), found.begin(), found.end());
  }
  return places;
}

std::vector<std::size_t> Answering::columns_at(std::size_t source, std::size_t step) const {
  const database::Effect* effect = effect_at(step);
  if (effect == nullptr || (source != effect->command.source && source != effect->command.other))
    return {};
  std::vector<VertexId> wanted = shared(effect->command.source, effect->command.other);
  if (effect->command.source == effect->command.other) {
    wanted.clear();
    for (const sql::Place place : places_at(step)) {
      for (const sql::Mention& mention : query.mentions) {
        if (place.start <= mention.place.start && mention.place.end <= place.end)
          wanted.push_back(mention.vertex);
      }
    }
  }
  // The column of a rule's constant has no vertex, and only its filter tests it.
  const bool tests_constants = query.is_rule && effect->command.kind == CommandKind::copy;
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < vertices_[source].size(); ++column) {
    const VertexId vertex = vertices_[source][column];
    if (vertex == none<VertexId> ? tests_constants
                                 : std::count(wanted.begin(), wanted.end(), vertex) != 0)
      columns.push_back(column);
  }
  return columns;
}

Rich Answering::made_up_note() const {
  Things made_up;
  for (std::size_t source = 0; source < source_count(); ++source) {
    if (evaluation.sheets[source].origin == database::Origin::made_up)
      made_up.emplace_back(query.edges[source]);
  }
  if (made_up.empty()) return {};
  return made_up.size() == query.edges.size()
             ? "The rows are made up"
             : say("The rows of {} are made up", model.prose(made_up));
}

}  // namespace joinlab::ui
