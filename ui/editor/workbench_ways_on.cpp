// Where the user can go from a lesson that cannot run, or that has ended.
#include "editor/placing.hpp"
#include "editor/workbench.hpp"

namespace joinlab::ui {

const Lesson* Workbench::lesson_to_get_stuck_in() const {
  const std::optional<Class> lacks = step_.lacks;
  if (!lacks || (!step_.refused && explorer() == nullptr)) return nullptr;
  if (lacks == Class::gamma) return &lesson_named("bachman");
  if (!model_->is(Class::alpha)) return &lesson_named("gyo");
  return lacks == Class::beta ? &lesson_named("beta-subsets") : lesson_;
}

void Workbench::get_stuck() {
  const Lesson* const detour = lesson_to_get_stuck_in();
  if (detour == nullptr) return;
  const Lesson* const wanted = lesson_;
  go_to(*detour);
  wanted_ = wanted;
  insists_ = true;
  restart(std::numeric_limits<std::size_t>::max());
}

void Workbench::apply(const Repair& repair) {
  const bool keeps_places = shows_drawing() && repair.new_edges.size() == 0;
  change([&](Editor& editor) {
    editor.edit([&](Document& document) {
      if (keeps_places) place_by_hand(document, shown_places());
      // New bags need a layout that knows of them.
      if (document.placing == Document::Placing::automatic)
        document.placing = Document::Placing::none;
      apply_repair(document, repair);
    });
  });
  go_to(*lesson_);
}

std::string Workbench::make_fit() {
  const std::optional<Class> lacks = step_.lacks;
  if (!lacks) return "";
  const Lesson& wanted = wanted_ != nullptr ? *wanted_ : *lesson_;
  const Class of = wanted.needs.value_or(*lacks);
  // The search takes about as long for each change and incidence.
  const std::size_t most = std::clamp<std::size_t>(150'000 / model_->graph().size(), 3, 300);
  const std::optional<Repair> repair = repair_for(model_->graph(), of, most);
  if (!repair)
    return "No change of up to " + std::to_string(most) +
           " steps was found. Under Explore, “Open its atoms” or “bags” gives a hypergraph with a "
           "join tree.";
  go_to(wanted);
  if (of == Class::alpha) {
    apply(*repair);
    return "Added " + counted(repair->new_edges.size(), "hyperedge") +
           " to cover the cycles, so there is a join tree now. Undo (Ctrl+Z) takes that back.";
  }
  Document shown = editor_.document();
  if (shows_drawing()) place_by_hand(shown, shown_places());
  run_ = std::make_unique<Proposal>(*model_, shown, *repair, of, style());
  seek(0);
  return "";
}

std::string Workbench::accept_proposal() {
  if (proposal() == nullptr) return "";
  apply(Repair(proposal()->repair()));
  return "The change is made. Undo (Ctrl+Z) takes it back.";
}

void Workbench::drop_proposal() {
  if (proposal() != nullptr) go_to(*lesson_);
}

void Workbench::join_parts() {
  if (run_->parts() == nullptr) return;
  const NamedHypergraph parts = *run_->parts();
  const std::optional<IdMap<VertexId, Vec2>> places =
      shows_drawing() && editor_.document().placing == Document::Placing::by_hand
          ? std::optional(shown_places())
          : std::nullopt;
  lesson_ = &lesson_named("union-join");
  change([&](Editor& editor) { editor.open(parts, places); });
}

}  // namespace joinlab::ui
