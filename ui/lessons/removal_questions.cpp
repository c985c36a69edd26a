#include "lessons/removal_questions.hpp"

#include "lessons/pruning_sequence.hpp"

namespace joinlab::ui {
namespace {

Script script_of(std::span<const PruningStep> steps) {
  Script script;
  for (const PruningStep& step : steps) script.push_back(parties_of(step));
  return script;
}

Rich why_no_drop(const Remains& remains, Thing thing) {
  const Model& model = remains.model();
  const Things near = remains.neighbours(thing);
  if (thing.is_vertex())
    return say("{} still lies in {}, and dropping it would lose the link between them.",
               model(thing), model.prose(near));
  return say("It is no ear: no other hyperedge holds all of {}, so {} has nowhere to hang.",
             model.set(remains.shared_by(thing.edge())), model(thing));
}

}  // namespace

Remains::Remains(const Model& model, const Things& removed)
    : model_(&model), state_(model.graph(), Level::gone) {
  const Part used = analysed_part(model.graph());
  state_.set(used, Level::normal);
  state_.set(removed, Level::gone);
  for (const Things& kind : {things_of(used.vertices), things_of(used.edges)}) {
    for (const Thing thing : kind) {
      if (state_[thing] != Level::gone) all_.push_back(thing);
    }
  }
}

Things Remains::neighbours(Thing thing) const {
  const Hypergraph& graph = model_->graph();
  Things near = thing.is_vertex() ? things_of(graph.holders(thing.vertex()))
                                  : things_of(graph.members(thing.edge()));
  std::erase_if(near, [&](Thing other) { return state_[other] == Level::gone; });
  return near;
}

Thing Remains::twin_of(Thing thing) const {
  const Things near = neighbours(thing);
  for (const Thing other : neighbours(near.front())) {
    if (other != thing && neighbours(other) == near) return other;
  }
  return {};
}

Things Remains::shared_by(EdgeId edge) const {
  Things shared = neighbours(edge);
  std::erase_if(shared, [&](Thing vertex) { return neighbours(vertex).size() == 1; });
  return shared;
}

Thing Remains::superset_of(EdgeId edge) const {
  const Things near = shared_by(edge);
  for (const Thing other : near.empty() ? Things() : neighbours(near.front())) {
    const auto is_held = [&](Thing vertex) {
      return model_->graph().holds(other.edge(), vertex.vertex());
    };
    if (other != Thing(edge) && std::all_of(near.begin(), near.end(), is_held)) return other;
  }
  return {};
}

GyoTrace gyo_moves(const Script& script) {
  GyoTrace moves;
  for (const auto& [thing, partner] : script) {
    const EdgeId other = partner.exists() ? partner.edge() : none<EdgeId>;
    if (thing.is_vertex()) {
      moves.emplace_back(gyo_event::LoneVertex{thing.vertex(), other});
    } else {
      moves.emplace_back(gyo_event::Absorbed{thing.edge(), other});
    }
  }
  return moves;
}

Question gyo_question(const Model& model, const Script& done) {
  Things removed;
  for (const Move& move : done) removed.push_back(move.first);
  const Remains remains(model, removed);
  Question question{Question::Form::one,
                    "Which ear, or which vertex in only one hyperedge, can go?",
                    {},
                    remains.all()};
  for (const Thing thing : remains.all()) {
    if (thing.is_vertex()
            ? remains.neighbours(thing).size() == 1
            : remains.shared_by(thing.edge()).empty() || remains.superset_of(thing.edge()).exists())
      question.right.push_back(thing);
  }
  question.gone = removed;
  for (const Thing thing : remains.all()) {
    const auto takes_in = [&](const Move& move) {
      return move.first.is_edge() && move.second == thing;
    };
    if (thing.is_edge() && std::none_of(done.begin(), done.end(), takes_in))
      question.unplaced.push_back(thing);
  }
  question.explain = [remains](Thing thing) { return why_no_drop(remains, thing); };
  question.follow = [remains, done](Thing thing) {
    Script script = done;
    // One step drops all the lone vertices of a hyperedge. An ear that has any loses them first.
    const Thing holder = thing.is_edge() ? thing : remains.neighbours(thing).front();
    for (const Thing vertex : remains.neighbours(holder)) {
      if (remains.neighbours(vertex).size() == 1) script.emplace_back(vertex, holder);
    }
    if (thing.is_edge()) script.emplace_back(thing, remains.superset_of(thing.edge()));
    return script;
  };
  return question;
}

PruningTrace pruning_moves(const Script& script) {
  using namespace pruning_event;
  PruningTrace moves;
  for (const auto& [thing, partner] : script) {
    if (thing.is_vertex()) {
      moves.push_back(partner.is_vertex()
                          ? PruningStep(TwinVertex{thing.vertex(), partner.vertex()})
                          : PendantVertex{thing.vertex(), partner.edge()});
    } else {
      moves.push_back(partner.is_vertex() ? PruningStep(PendantEdge{thing.edge(), partner.vertex()})
                                          : TwinEdge{thing.edge(), partner.edge()});
    }
  }
  return moves;
}

Question pruning_question(const Model& model, std::span<const PruningStep> done) {
  const Remains remains(model, pruning_order(done));
  const auto partner_of = [remains](Thing thing) {
    const Things near = remains.neighbours(thing);
    return near.size() == 1 ? near.front() : remains.twin_of(thing);
  };
  Question question{
      Question::Form::one, "Which vertex or hyperedge can be pruned?", {}, remains.all()};
  for (const Thing thing : remains.all()) {
    if (partner_of(thing).exists()) question.right.push_back(thing);
  }
  question.gone = pruning_order(done);
  question.explain = [remains, &model](Thing thing) {
    return say(
        "{} has the neighbours {}, and nothing else has just these, so no case could put it back.",
        model(thing), model.prose(remains.neighbours(thing)));
  };
  question.follow = [partner_of, before = script_of(done)](Thing thing) {
    Script script = before;
    script.emplace_back(thing, partner_of(thing));
    return script;
  };
  return question;
}

Question case_question(const Model& model, const PruningTrace& removals, std::size_t position,
                       bool grows) {
  const Remains remains(model, pruning_order({removals.data(), position}));
  const Thing thing = parties_of(removals[position]).first;
  const Things near = remains.neighbours(thing);
  const Thing twin = remains.twin_of(thing);
  const bool is_vertex = thing.is_vertex();
  Question question{
      Question::Form::one,
      say("{} comes back, next to {}. Which case applies?", model(thing), model.prose(near)),
      {thing}};
  question.options = {is_vertex ? "(i) twin" : "(ii) twin",
                      is_vertex ? "(iii) joins a node" : "(iv) joins a node",
                      is_vertex ? "(iii) new node" : "(iv) new node"};
  if (twin.exists()) question.right.push_back(option(0));
  if (near.size() == 1) question.right.push_back(option(grows ? 2 : 1));
  question.explain = [=, &model](Thing wrong) {
    if (wrong == option(0))
      return say(
          "Nothing else has just the neighbours of {}, so it has no twin whose node it could "
          "share.",
          model(thing));
    if (near.size() > 1)
      return say("{} has {} neighbours, and a pendant has only one.", model(thing), near.size());
    if (!grows)
      return say("The node of {} would be left with nothing of its own to stand for.",
                 model(near.front()));
    return say(is_vertex ? "Another hyperedge holds all of {} so far, and would get {} too."
                         : "The node of {} stands for more vertices, and {} would get them too.",
               model(near.front()), model(thing));
  };
  question.follow = [=, whole = script_of(removals)](Thing answer) {
    Script script = whole;
    Thing& partner = script[position].second;
    if (answer != option(0)) {
      partner = near.front();
    } else if (partner.kind != thing.kind) {
      partner = twin;
    }
    return script;
  };
  return question;
}

}  // namespace joinlab::ui
