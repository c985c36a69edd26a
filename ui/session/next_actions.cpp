#include "session/next_actions.hpp"

#include "document/placing.hpp"
#include "joinlab/formats/hypertree_file.hpp"
#include "joinlab/text/decode.hpp"
#include "lessons/semijoins/answering.hpp"
#include "playback/proposal.hpp"
#include "session/editing.hpp"
#include "session/navigation.hpp"
#include "session/opening.hpp"

namespace joinlab::ui {
namespace {

void repair_document(Session& session, const Repair& repair) {
  const bool keeps_places = session.pictures.shows_drawing() && repair.new_edges.size() == 0;
  edit_document(session, [&](Document& document) {
    if (keeps_places) place_by_hand(document, session.pictures.shown_places());
    // New bags need a layout that knows of them.
    if (document.placing == Document::Placing::automatic)
      document.placing = Document::Placing::none;
    apply_repair(document, repair);
  });
  go_to_lesson(session, session.playback.lesson());
}

}  // namespace

const Lesson* lesson_to_get_stuck_in(const Playback& playback) {
  const Step& step = playback.step();
  if (!step.lacks || (!step.refused && playback.explorer() == nullptr)) return nullptr;
  const Lesson::StuckIn& stuck_in = playback.lesson().stuck_in;
  return find_lesson(playback.model().is(Class::alpha) ? stuck_in.if_acyclic : stuck_in.if_cyclic);
}

void get_stuck(Session& session) {
  const Lesson* const detour = lesson_to_get_stuck_in(session.playback);
  if (detour == nullptr) return;
  LessonSetup setup = session.playback.next_setup();
  setup.wanted = std::exchange(setup.lesson, detour);
  setup.runs_outside_class = true;
  session.selection.clear();
  restart(session, std::move(setup), SIZE_MAX);
}

bool has_cycle_to_show(const Playback& playback) {
  return playback.step().lacks == Class::gamma && playback.lesson().needs == Class::gamma;
}

void show_cycle(Session& session) {
  if (!has_cycle_to_show(session.playback)) return;
  LessonSetup setup = session.playback.next_setup();
  const Lesson* const wanted = setup.wanted != nullptr ? setup.wanted : setup.lesson;
  setup.set_lesson(lesson_named("intersections"));
  setup.wanted = wanted;
  restart(session, std::move(setup), SIZE_MAX);
}

std::string make_fit(Session& session) {
  Playback& playback = session.playback;
  const std::optional<Class> lacks = playback.step().lacks;
  if (!lacks) return "";
  const Lesson& wanted =
      playback.setup().wanted != nullptr ? *playback.setup().wanted : playback.lesson();
  const Class of = wanted.needs.value_or(*lacks);
  const Hypergraph& graph = playback.model().graph();
  // The search takes about as long for each change and incidence.
  const std::size_t most = std::clamp<std::size_t>(150'000 / graph.size(), 3, 300);
  const std::optional<Repair> repair = repair_for(graph, of, most);
  if (!repair)
    return "No repair with up to " + std::to_string(most) +
           " changes was found. Under Explore, “Open its atoms” or “bags” gives a hypergraph with "
           "a join tree.";
  const bool has_query = playback.model().has_query();
  go_to_lesson(session, wanted);
  if (of == Class::alpha) {
    repair_document(session, *repair);
    return "Added " + counted(repair->new_edges.size(), "hyperedge") +
           " to cover the cycles, so there is a join tree now. Undo takes that back." +
           (has_query ? " They have no rows: to answer your query, undo this and press “Compute "
                        "the bags”."
                      : "");
  }
  Document shown = session.editor.document();
  if (session.pictures.shows_drawing()) place_by_hand(shown, session.pictures.shown_places());
  playback.propose(
      std::make_unique<Proposal>(playback.model(), shown, *repair, of, session.pictures.style()));
  return "";
}

std::string accept_proposal(Session& session) {
  if (session.playback.proposal() == nullptr) return "";
  // The edit ends the proposal, so the repair is copied.
  repair_document(session, Repair(session.playback.proposal()->repair()));
  return "The change is made. Undo takes it back.";
}

void drop_proposal(Session& session) {
  if (session.playback.proposal() != nullptr) go_to_lesson(session, session.playback.lesson());
}

bool leads_to_bags(const Session& session) {
  const Playback& playback = session.playback;
  if (session.stop.is_in_course())
    return playback.step().leads_to_bags && !session.stop.asks() &&
           session.stop.rules().steps == StepRange();
  return playback.step().leads_to_bags ||
         (playback.model().has_query() && playback.step().lacks == Class::alpha &&
          playback.explorer() == nullptr);
}

void compute_bags(Session& session) {
  LessonSetup setup = session.playback.next_setup();
  setup.set_lesson(lesson_named("semijoins"));
  setup.set_switch(true);
  session.player.pause();
  restart(session, std::move(setup));
  if (const Answering* answering = session.playback.run().answering())
    session.assessment.seek(answering->first_bag_step());
}

void check_own_decomposition(Session& session, std::string_view bytes) {
  constexpr std::size_t most_bytes = 2'000'000;
  if (bytes.size() > most_bytes)
    throw std::invalid_argument("A decomposition to check may have up to 2 MB.");
  if (!bytes.empty()) read_hypertree(session.playback.model().named(), bytes);
  std::vector<std::string> notices;
  edit_document(session,
                [&](Document& document) { document.decomposition = decode_text(bytes, notices); });
  LessonSetup setup = session.playback.next_setup();
  setup.set_lesson(lesson_named("decompose"));
  restart(session, std::move(setup), bytes.empty() ? 0 : SIZE_MAX);
}

void open_parts(Session& session, const Lesson& lesson) {
  const NamedHypergraph* parts = session.playback.run().parts();
  if (parts == nullptr) return;
  Document document = document_of(*parts);
  if (session.pictures.shows_drawing() &&
      session.editor.document().placing == Document::Placing::by_hand)
    place_by_hand(document, session.pictures.shown_places());
  open_document(session, std::move(document), &lesson);
}

}  // namespace joinlab::ui
