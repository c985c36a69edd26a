// What each action of the stage and the panels does.
#include "app/app.hpp"
#include "session/drawing.hpp"
#include "session/editing.hpp"
#include "session/navigation.hpp"
#include "session/stepping.hpp"

namespace joinlab::ui {
namespace {

class Performer {
 public:
  explicit Performer(App& app) : app_(app), session_(app.session) {}

  void operator()(action::Select& select) { session_.selection.set(std::move(select.things)); }
  void operator()(action::ToggleSelection& toggle) { session_.selection.toggle(toggle.things); }
  void operator()(action::Rename& rename) { app_.lesson.stage.open_name_field(rename.thing); }

  void operator()(action::AddVertex& add) {
    edit_drawing(session_, [&](Document& document) { add_vertex(document, add.place); });
  }
  void operator()(action::AddHyperedge& add) { draw_hyperedge(session_, add.members); }
  void operator()(action::AddEdge& add) {
    if (session_.editor.is_moving()) retract();
    session_.selection.clear();
    draw_edge(session_, add.first, add.second);
  }
  void operator()(action::ToggleMembers& toggle) {
    edit_drawing(session_, [&](Document& document) {
      for (const VertexId vertex : toggle.vertices) toggle_member(document, toggle.edge, vertex);
    });
  }
  void operator()(action::Erase& erased) {
    edit_drawing(session_, [&](Document& document) { erase(document, erased.things); });
  }
  void operator()(action::RetractEdit& /*action*/) { retract(); }
  void operator()(action::StartDrag& drag) {
    change_document(session_, [&](Editor& editor) { editor.start_move(std::move(drag.places)); });
  }
  void operator()(action::Drag& drag) {
    change_document(session_,
                    [&](Editor& editor) { editor.move(drag.vertices, drag.offset_from_start); });
  }
  void operator()(action::EndDrag& /*action*/) { change_document(session_, &Editor::end_move); }
  void operator()(action::Arrange& /*action*/) { arrange_drawing(session_); }
  void operator()(action::PreferStyle& prefer) {
    session_.pictures.prefer(prefer.style);
    session_.pictures.refit();
    app_.lesson.stage.forget_drawing();
  }
  void operator()(action::ShowView& show) {
    // A selection would bring the hypergraph back.
    if (show.view != hypergraph_view.id) session_.selection.clear();
    app_.lesson.stage.recall(show.view);
  }

  void operator()(action::OpenExample& open) { open_example(session_, *open.example); }
  void operator()(action::OpenRandom& open) {
    open_document(session_,
                  document_of(random_example(open.shape, open.hyperedges, session_.random.next())));
  }
  void operator()(action::OpenDerived& open) {
    open_document(session_, std::move(open.document));
    app_.tell({std::move(open.message)});
  }
  void operator()(action::ShowError& show) { app_.tell({std::move(show.message), true}); }
  void operator()(action::Reread& reread) { app_.reread(reread.as); }

  void operator()(action::ChooseLesson& choose) { choose_lesson(session_, *choose.lesson); }
  void operator()(action::ChooseRoot& choose) { choose_root(session_, choose.root); }
  void operator()(action::SetSwitch& set) { set_switch(session_, set.second); }
  void operator()(action::Seek& to) { seek(session_, to.index); }
  void operator()(action::Pause& /*action*/) { session_.player.pause(); }
  void operator()(action::Answer& answer) { session_.assessment.pick_twins(answer.things); }
  void operator()(action::PickLinkEnd& pick) { pick_link_end(session_, pick.node); }
  void operator()(action::SetNumber& set) { set_number(session_, set.setting); }
  void operator()(action::AskAbout& ask) { ask_about(session_, ask.of); }
  void operator()(action::AskAboutPair& ask) { ask_about_pair(session_, ask.pair); }
  void operator()(action::Explore& explore) {
    session_.player.pause();
    session_.playback.explore(explore.act);
  }

 private:
  void retract() { change_document(session_, &Editor::retract); }

  App& app_;
  Session& session_;
};

}  // namespace

void perform(App& app, Action action) { std::visit(Performer(app), action); }

}  // namespace joinlab::ui
