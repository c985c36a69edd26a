#include "lessons/gamma/bachman_sentences.hpp"

namespace joinlab::ui {
namespace {

/// The sentences of one event, case by case.
class PlacingTeller {
 public:
  PlacingTeller(Step& step, const Model& model, const BachmanStages& stages,
                const BachmanStage& stage, const Placed& event)
      : step_(step),
        model_(model),
        stages_(stages),
        stage_(stage),
        event_(event),
        element_(model(parties_of(event.step).first)),
        partner_(model(parties_of(event.step).second)),
        set_(model.set(stages.set_of(stage, event.node))) {}

  void operator()(pruning_event::LastPair /*event*/) const {
    tell(3,
         say("{} and {} come back first, so {} is {} for now.", element_, partner_, partner_, set_),
         say(raw(event_.node) == 0
                 ? "So {} is the first node of the diagram."
                 : "They share nothing with the rest, so {} starts a separate tree.",
             set_));
  }

  void operator()(pruning_event::TwinVertex event) const {
    tell(7,
         say("{} comes back as a twin of {}, so every set that holds {} gains {}.", element_,
             partner_, partner_, element_),
         say("The smallest of them grows from {}. Only that node has to store the new vertex, as "
             "the Simplified labels show: the larger ones reach it by their arrows.",
             growth(event.vertex)));
  }

  void operator()(pruning_event::TwinEdge /*event*/) const {
    tell(10,
         say("{} comes back as a twin of {}, so both are {} for now.", element_, partner_, set_),
         "Equal hyperedges share one node, so no node is added.");
  }

  void operator()(pruning_event::PendantVertex event) const {
    const Rich what = say("{} comes back as a pendant of {}, so {} grows from {}.", element_,
                          partner_, partner_, growth(event.vertex));
    if (!has_new_node())
      return tell(
          14, what,
          say("No other hyperedge contains the old set, so the node of {} just grows.", partner_));
    const BachmanStage::Node& old = stage_.nodes[event_.grown_from];
    const Rich holder = model_(stage_.holder_of(event_.grown_from));
    tell(16, what,
         old.edges.empty()
             ? say("The old set {} is still needed, since it is now {}. So {} gets a new node, "
                   "with an arrow to {}.",
                   old_set(), intersection_name(model_, old.sources), partner_, old_set())
             : say("{} stays {}, so {} gets a new node, with an arrow to the node of {}.", holder,
                   old_set(), partner_, holder));
  }

  void operator()(pruning_event::PendantEdge event) const {
    const Rich what = say("{} comes back as a pendant of {}, so {} is {} for now.", element_,
                          partner_, element_, set_);
    if (has_new_node())
      return tell(22, what,
                  say("No node is {} yet, so add one. It gets an arrow from {}, which was the "
                      "smallest node with {}.",
                      set_, old_set(), partner_));
    const BachmanStage::Node& node = stage_.nodes[event_.node];
    tell(20, what,
         say("{} is a node already, that of {}, so {} shares that node.", set_,
             node.edges.front() == event.edge ? intersection_name(model_, node.sources)
                                              : model_(node.edges.front()),
             element_));
  }

 private:
  bool has_new_node() const { return event_.grown_from != none<BachmanNode>; }
  Rich old_set() const { return model_.set(stages_.set_of(stage_, event_.grown_from)); }

  /// "{a} to {a, c}". A set that is too long to be named in full is named once.
  Rich growth(VertexId added) const {
    Things before = stages_.set_of(stage_, event_.node);
    std::erase(before, Thing(added));
    const auto is_name = [](const Span& span) { return span.thing.exists(); };
    const auto named = std::count_if(set_.spans.begin(), set_.spans.end(), is_name);
    return static_cast<std::size_t>(named) > before.size()
               ? say("{} to {}", model_.set(before), set_)
               : say("{} to these and {}", model_.set(before), element_);
  }

  void tell(int line, Rich what, Rich why) const {
    step_.line = line;
    step_.tell(std::move(what), std::move(why));
  }

  Step& step_;
  const Model& model_;
  const BachmanStages& stages_;
  const BachmanStage& stage_;
  const Placed& event_;
  Rich element_;
  Rich partner_;
  /// Of the node that the element has gone to.
  Rich set_;
};

}  // namespace

void tell_pruning(Step& step, const Model& model, const PruningStep& removal, std::size_t number) {
  const Rich element = model(parties_of(removal).first);
  const Rich partner = model(parties_of(removal).second);
  const std::string place = element_name(number);
  const auto tell = [&](const char* role, const Rich& why) {
    step.tell(say("Prune {}, a {} {}. It will come back as {}.", element, role,
                  parties_of(removal).first.is_vertex() ? "vertex" : "hyperedge", place),
              why);
  };
  match(
      removal,
      [&](pruning_event::LastPair /*event*/) {
        step.tell(say("Only {} and {} are left of this connected part: they are {} and {}.",
                      element, partner, place, element_name(number + 1)),
                  say("Building will start from {} and {}.", element, partner));
      },
      [&](pruning_event::TwinVertex /*event*/) {
        tell("twin", say("Twins have the same neighbours in the incidence graph: {} lies in the "
                         "same remaining hyperedges as {}.",
                         element, partner));
      },
      [&](pruning_event::TwinEdge /*event*/) {
        tell("twin", say("Twins have the same neighbours in the incidence graph: {} has the same "
                         "remaining vertices as {}.",
                         element, partner));
      },
      [&](pruning_event::PendantVertex /*event*/) {
        tell("pendant", say("A pendant has just one neighbour in the incidence graph: of the "
                            "remaining hyperedges, only {} holds {}.",
                            partner, element));
      },
      [&](pruning_event::PendantEdge /*event*/) {
        tell("pendant", say("A pendant has just one neighbour in the incidence graph: of the "
                            "vertices of {}, only {} remains.",
                            element, partner));
      });
}

void tell_placing(Step& step, const Model& model, const BachmanStages& stages,
                  const BachmanStage& stage, const Placed& event) {
  std::visit(PlacingTeller(step, model, stages, stage, event), event.step);
}

}  // namespace joinlab::ui
