#include "session/editing.hpp"

namespace joinlab::ui {
namespace {

void follow_edit(Session& session, const Editor::Revisions& before) {
  const Playback& playback = session.playback;
  const Editor::Revisions now = session.editor.revisions();
  const bool is_by_hand = session.editor.document().placing == Document::Placing::by_hand;
  if (now.places != before.places && !is_by_hand) session.pictures.refit();
  if (now.structure == before.structure) return;
  const Hypergraph& earlier = playback.model().graph();
  const Hypergraph& graph = session.editor.model()->graph();
  if (earlier.edge_count() != graph.edge_count() || earlier.vertex_count() != graph.vertex_count())
    session.selection.clear();
  const bool was_at_end = playback.at_end() && !playback.step().refused;
  rerun(session, playback.next_setup(),
        playback.lesson().is_challenge() ? 0
        : was_at_end                     ? SIZE_MAX
                                         : playback.index());
}

void follow_root(Session& session, std::size_t index) {
  Playback& playback = session.playback;
  if (playback.explored_tree() == nullptr) return restart(session, playback.next_setup(), index);
  const EdgeId root = playback.model().named().edge_names.find(session.editor.state().root);
  if (root == none<EdgeId> || !playback.model().graph().members(root).empty())
    playback.explore([&](Explorer& explorer) { explorer.set_root(root); });
}

void follow_links(Session& session) {
  session.selection.clear();
  rerun(session, session.playback.next_setup(),
        session.playback.lesson().is_challenge() ? 0 : session.playback.index());
}

void travel(Session& session, std::optional<std::size_t> (Editor::*direction)(std::size_t)) {
  session.player.pause();
  const Editor::Revisions before = session.editor.revisions();
  const Script links = session.editor.state().links;
  if (const auto index = (session.editor.*direction)(session.playback.index()))
    return follow_root(session, *index);
  if (session.playback.has_other_document()) {
    session.assessment.forget_attempts();
    return restart(session, session.playback.next_setup());
  }
  follow_edit(session, before);
  if (session.editor.state().links != links) follow_links(session);
}

}  // namespace

void change_document(Session& session, const std::function<void(Editor&)>& change) {
  const Editor::Revisions before = session.editor.revisions();
  change(session.editor);
  follow_edit(session, before);
}

void edit_document(Session& session, const std::function<void(Document&)>& change) {
  change_document(session, [&](Editor& editor) { editor.edit(change); });
}

void choose_root(Session& session, EdgeId root) {
  session.player.pause();
  if (session.stop.is_graded()) return;
  const Playback& playback = session.playback;
  const std::string name = playback.model().name(root);
  const JoinForest* explored = playback.explored_tree();
  const bool is_root =
      explored != nullptr ? explored->order.front() == root : session.editor.state().root == name;
  if (!is_root || playback.index() > 0) session.editor.set_root(name, playback.index());
  follow_root(session, 0);
}

void pick_link_end(Session& session, EdgeId node) {
  const EdgeId first = session.selection.hyperedge();
  if (first == none<EdgeId> || session.playback.model().graph().members(first).empty())
    return session.selection.set({node});
  const Move ends{std::min(first, node), std::max(first, node)};
  Script links = session.editor.state().links;
  if (first != node && std::erase(links, ends) == 0) links.push_back(ends);
  set_links(session, std::move(links));
}

void set_links(Session& session, Script links) {
  session.editor.set_links(std::move(links));
  follow_links(session);
}

void set_number(Session& session, Move setting) {
  if (session.stop.is_graded()) return;
  session.player.pause();
  Script settings = session.editor.state().links;
  std::erase_if(settings, [&](const Move& earlier) { return earlier.first == setting.first; });
  settings.push_back(setting);
  set_links(session, std::move(settings));
}

void undo(Session& session) { travel(session, &Editor::undo); }

void redo(Session& session) { travel(session, &Editor::redo); }

}  // namespace joinlab::ui
