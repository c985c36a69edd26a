#include "session/editing.hpp"

#include <catch_amalgamated.hpp>

#include "ui/sessions.hpp"

namespace joinlab::test {

using namespace ui;

TEST_CASE("The user's join tree outlasts the deletion of a leaf") {
  Session session;
  open(session, "P: x a\nQ: x b\nR: x c\nS: x d");
  choose_lesson(session, lesson_named("explore"));
  for (const EdgePair& move : {EdgePair{EdgeId{3}, EdgeId{0}},
                               {EdgeId{2}, EdgeId{0}},
                               {EdgeId{1}, EdgeId{0}},
                               {EdgeId{3}, EdgeId{2}}}) {
    session.playback.explore([&](Explorer& explorer) {
      explorer.hold(move.first, move.second);
      explorer.drop();
    });
  }
  run_on_explored_tree(session, lesson_named("rehang"));
  change_document(
      session, [](Editor& editor) { editor.edit([](Document& at) { erase(at, {EdgeId{1}}); }); });
  CHECK((starting_tree(session.playback) ==
         std::vector<EdgePair>{{EdgeId{1}, EdgeId{0}}, {EdgeId{2}, EdgeId{1}}}));
}

TEST_CASE("An edit runs the lesson again, and a finished run stays finished") {
  Session session;
  choose_lesson(session, lesson_named("union-join"));
  open(session, "x a\nx b");
  session.assessment.seek(1000);
  change_document(session, [](Editor& editor) {
    editor.edit([](Document& at) { add_edge(at, {VertexId{0}}); });
  });
  CHECK(session.playback.run().built(session.playback.index()).edges.size() == 3);
  choose_lesson(session, lesson_named("bachman"));
  CHECK(session.playback.model().graph().edge_count() == 3);
}

}  // namespace joinlab::test
