#include "lessons/model.hpp"

#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/graphs/adjacency.hpp"
#include "joinlab/text/ascii.hpp"
#include "joinlab/text/utf8.hpp"
#include "text/short_names.hpp"

namespace joinlab::ui {
namespace {

/// No dozen labels has this many characters.
constexpr std::size_t unlimited = 10'000;

}  // namespace

const char* class_label(Class of) {
  constexpr std::array labels{"α", "β", "γ", "Berge", "interval", "dual α-acyclic"};
  return labels.at(static_cast<std::size_t>(of));
}

Model::Model(NamedHypergraph named, IdMap<EdgeId, Color> colors)
    : named_(std::move(named)),
      colors_(std::move(colors)),
      vertex_labels_(short_names(all_names(named_.vertex_names))),
      edge_labels_(short_names(all_names(named_.edge_names))),
      is_graph_(joinlab::is_graph(named_.graph)) {}

const std::optional<JoinForest>& Model::forest() const {
  if (!forest_) forest_.emplace(join_tree(named_.graph));
  return *forest_;
}

const Pruning& Model::pruning() const {
  if (!pruning_) pruning_ = prune(named_.graph);
  return *pruning_;
}

bool Model::is(Class of) const {
  if (analysis_) return analysis_->is(of);
  if (!classes_) classes_ = classify(named_.graph);
  return classes_->at(static_cast<std::size_t>(of));
}

const Analysis& Model::analysis() const {
  if (!analysis_) analysis_ = analyze(named_.graph);
  return *analysis_;
}

const Widths& Model::widths() const {
  const Budget brief = Budget::of_millions(30);
  if (!widths_) widths_ = widths_of(named_.graph, brief, brief);
  return *widths_;
}

std::string Model::name(Thing thing) const {
  return std::string(thing.is_vertex() ? named_.vertex_names[thing.vertex()]
                                       : named_.edge_names[thing.edge()]);
}

const std::string& Model::label(Thing thing) const {
  return (thing.is_vertex() ? vertex_labels_ : edge_labels_)[thing.id];
}

Rich Model::mention(Thing thing) const {
  return Span{label(thing), thing, thing.is_edge() ? color(thing.edge()) : Color{}};
}

Rich Model::operator()(Thing thing) const {
  Rich name = mention(thing).in_bold();
  if (label(thing).find_first_not_of("0123456789") != std::string::npos) return name;
  return say(thing.is_vertex() ? "vertex {}" : "hyperedge {}", name);
}

std::size_t Model::count_fitting(const Things& things, std::size_t characters) const {
  std::size_t count = 0;
  for (std::size_t used = 0; count < things.size(); ++count) {
    used += character_count(label(things[count])) + 1;
    // The last one may take the room that a count of the rest would need.
    if (count > 0 && used > characters + (count + 1 == things.size() ? 3 : 0)) break;
  }
  return count;
}

std::size_t Model::count_named(const Things& things, std::size_t characters) const {
  const std::size_t count = count_fitting(things, characters);
  return count + 1 == things.size() ? things.size() : count;
}

Rich Model::list(const Things& things, std::size_t characters, std::size_t least) const {
  const std::size_t shown = std::clamp(least, count_fitting(things, characters), things.size());
  const bool has_spaces = std::any_of(things.begin(), things.begin() + shown, [&](Thing thing) {
    return label(thing).find(' ') != std::string::npos;
  });
  Rich text;
  for (std::size_t at = 0; at < shown; ++at) {
    if (at > 0) text += has_spaces ? ", " : " ";
    text += mention(things[at]);
  }
  return shown == things.size() ? text : say("{} +{}", text, things.size() - shown);
}

Rich Model::set(const Things& things) const {
  return set(things, things.size() <= most_named ? unlimited : 90);
}

Rich Model::set(const Things& things, std::size_t characters) const {
  if (things.empty()) return "∅";
  const std::size_t shown = count_named(things, characters * 3 / 4);
  Rich text = "{";
  for (std::size_t at = 0; at < shown; ++at)
    text += say(at > 0 ? ", {}" : "{}", mention(things[at]));
  if (shown < things.size()) text += say(" and {} more", things.size() - shown);
  return text += "}";
}

Rich Model::prose(const Things& things) const {
  if (things.size() == 1) return (*this)(things.front());
  const std::size_t shown = count_named(things, things.size() <= most_named ? unlimited : 60);
  Rich text;
  for (std::size_t at = 0; at < shown; ++at) {
    if (at > 0) text += before_item(at, things.size());
    text += mention(things[at]).in_bold();
  }
  return shown == things.size() ? text : say("{} and {} more", text, things.size() - shown);
}

Rich Model::reason(const Obstruction& obstruction) const {
  const Reason reason = reason_for(obstruction.kind);
  const Rich edges = prose(things_of(obstruction.part.edges));
  const Rich vertices = prose(things_of(obstruction.part.vertices));
  return reason.vertices_first ? say(reason.pattern, vertices, edges)
                               : say(reason.pattern, edges, vertices);
}

}  // namespace joinlab::ui
