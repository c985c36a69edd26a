#include "playback/proposal.hpp"

#include "joinlab/analysis/named_derived.hpp"

namespace joinlab::ui {
namespace {

Document repaired(Document document, const Repair& repair) {
  apply_repair(document, repair);
  return document;
}

Emphasis changes_lit(const Hypergraph& graph, const Repair& repair) {
  Emphasis emphasis(graph, Level::normal);
  for (const auto* incidences : {&repair.put_in, &repair.taken_out}) {
    for (const auto& [edge, vertex] : *incidences) emphasis.set({edge, vertex}, Level::strong);
  }
  return emphasis;
}

}  // namespace

void apply_repair(Document& document, const Repair& repair) {
  for (const auto* incidences : {&repair.put_in, &repair.taken_out}) {
    for (const auto& [edge, vertex] : *incidences) toggle_member(document, edge, vertex);
  }
  Names<EdgeId> taken;
  for (const Document::Edge& edge : document.edges) taken.intern(edge.name);
  std::size_t number = 0;
  for (const EdgeId bag : repair.new_edges.ids()) {
    std::string name;
    while (name.empty() || taken.find(name) != none<EdgeId>)
      name = std::string(bag_stem) + std::to_string(++number);
    const auto members = repair.new_edges[bag];
    const EdgeId edge = add_edge(document, {members.begin(), members.end()});
    document.edges[edge].name = name;
  }
  erase(document, things_of(repair.dropped));
}

Rich repair_in_words(const Model& model, const Repair& repair) {
  constexpr std::size_t most_named = 3;
  if (!repair.dropped.empty())
    return say(repair.dropped.size() == 1 ? "Drop the edge {}." : "Drop the edges {}.",
               model.prose(things_of(repair.dropped)));
  std::vector<Rich> changes;
  changes.reserve(repair.put_in.size() + repair.taken_out.size());
  for (const auto& [edge, vertex] : repair.put_in)
    changes.push_back(say("put {} into {}", model(vertex), model(edge)));
  for (const auto& [edge, vertex] : repair.taken_out)
    changes.push_back(say("take {} out of {}", model(vertex), model(edge)));
  if (const std::size_t count = changes.size(); count > most_named + 1) {
    changes.resize(most_named);
    changes.push_back(say("make {} more such changes", count - most_named));
  }
  Rich text;
  for (std::size_t at = 0; at < changes.size(); ++at)
    text += say(at == 0 ? "{}" : at + 1 == changes.size() ? " and {}" : ", {}", changes[at]);
  if (!text.empty()) text.spans.front().text.front() = repair.put_in.empty() ? 'T' : 'P';
  return text += ".";
}

Proposal::Proposal(const Model& model, const Document& before, Repair repair, Class of, Style style)
    : repair_(std::move(repair)),
      style_(style),
      after_(repaired(before, repair_)),
      picture_(*after_.model()) {
  step_.refused = true;
  step_.titles = {"After the change", "After the change"};
  step_.emphasis = changes_lit(model.graph(), repair_);
  step_.emphasis.set(things_of(repair_.dropped), Level::strong);
  step_.tell(repair_in_words(model, repair_),
             say("Then the hypergraph is {}, and the lesson runs. Nothing is changed yet.",
                 std::string(class_phrase(of))));
}

Scene Proposal::picture(std::size_t /*view*/, std::size_t /*index*/, Vec2 room) {
  const Step step{.emphasis = changes_lit(after_.model()->graph(), repair_)};
  const bool outgrows = style_ == Style::regions && !suits_regions(after_.model()->graph());
  return picture_.draw(after_, outgrows ? Style::incidence : style_, step, {}, room, true);
}

}  // namespace joinlab::ui
