#include "lessons/question.hpp"

#include <charconv>
#include <stdexcept>

#include "joinlab/text/scanner.hpp"

namespace joinlab::ui {

std::string script_text(const Script& script) {
  std::string text;
  for (const Move& move : script) {
    for (const Thing thing : {move.first, move.second}) {
      text += text.empty() ? "" : " ";
      text += !thing.exists() ? "-"
                              : (thing.is_vertex() ? "v"
                                 : thing.is_edge() ? "e"
                                                   : "o") +
                                    std::to_string(thing.id);
    }
  }
  return text;
}

Script script_from(const std::string& text) {
  Things things;
  for (Scanner in(text); !in.at_end(); in.skip(blanks)) {
    const std::string_view word = in.take_until(blanks);
    Thing& thing = things.emplace_back();
    if (word == "-" && things.size() % 2 == 0) continue;
    if (word.size() < 2 ||
        std::from_chars(word.data() + 1, word.data() + word.size(), thing.id).ec != std::errc())
      throw std::invalid_argument("a choice is a letter and a number");
    thing.kind = word.front() == 'v'   ? Thing::Kind::vertex
                 : word.front() == 'o' ? Thing::Kind::option
                                       : Thing::Kind::hyperedge;
  }
  Script script;
  for (std::size_t at = 1; at < things.size(); at += 2)
    script.emplace_back(things[at - 1], things[at]);
  return script;
}

Things other_edges(const Hypergraph& graph, EdgeId left_out) {
  Things edges = things_of(analysed_part(graph).edges);
  std::erase(edges, Thing(left_out));
  return edges;
}

VertexId first_lacking(const Hypergraph& graph, std::span<const VertexId> vertices, EdgeId edge) {
  for (const VertexId vertex : vertices) {
    if (!graph.holds(edge, vertex)) return vertex;
  }
  return none<VertexId>;
}

Question verdict_question(Rich prompt, std::vector<std::string> options, std::size_t right,
                          const Rich& why, Things about) {
  return {Question::Form::one, std::move(prompt),
          std::move(about),    {},
          {option(right)},     [why](Thing /*wrong*/) { return why; },
          std::move(options)};
}

Question supersets_question(const Model& model, const Hypergraph& family, EdgeId edge,
                            bool are_separators) {
  const auto name = [&model, are_separators](Thing set) {
    return are_separators ? say("the separator above {}", model(set)) : model(set);
  };
  Things right = things_of(holders_of_all(family, family.members(edge)));
  std::erase(right, Thing(edge));
  return {Question::Form::all,
          say(are_separators ? "To which columns does {} get an arc?"
                             : "To which hyperedges does {} get an arc?",
              name(edge)),
          {edge},
          other_edges(family, edge),
          right,
          [&model, &family, edge, name](Thing other) {
            const VertexId lacking = first_lacking(family, family.members(edge), other.edge());
            if (lacking != none<VertexId>)
              return say("An arc would claim that {} holds all of {}, but it lacks {}.",
                         name(other), name(edge), model(lacking));
            return say("An arc is missing: {} holds all of {}.", name(other),
                       model.set(things_of(family.members(edge))));
          }};
}

Question joins_question(const Model& model, EdgeId edge, const std::vector<VertexId>& separator,
                        const Things& right, std::span<const EdgePair> earlier) {
  const Rich set = model.set(things_of(separator));
  Things joined;
  for (const auto& [first, second] : earlier) {
    if (first == edge || second == edge) joined.emplace_back(first == edge ? second : first);
  }
  return {
      Question::Form::all,
      say("To which hyperedges does {} get a new edge across {}?", model(edge), set),
      {edge},
      other_edges(model.graph(), edge),
      right,
      [=, &model](Thing other) {
        if (has(right, other))
          return say("An edge is missing: {} lies across the cut and shares just {} with {}.",
                     model(other), set, model(edge));
        const VertexId lacking = first_lacking(model.graph(), separator, other.edge());
        if (lacking != none<VertexId>)
          return say(
              "{} lacks {}, so with that edge for the cut one, the holders of {} would fall apart.",
              model(other), model(lacking), model(lacking));
        if (has(joined, other))
          return say("{} and {} are joined already.", model(edge), model(other));
        return say(
            "{} lies on the same side of the cut, so that edge would not join the two parts.",
            model(other));
      }};
}

}  // namespace joinlab::ui
