#include "support/graphs.hpp"

#include <catch_amalgamated.hpp>

#include "session/next_actions.hpp"
#include "support/samples.hpp"
#include "ui/sessions.hpp"

namespace joinlab::test {

using namespace ui;
using Catch::Matchers::ContainsSubstring;

TEST_CASE("Any order that a student picks ends in a tree decomposition, with its width told") {
  Random random(8);
  Session session;
  choose_lesson(session, lesson_named("elimination"));
  for (int round = 0; round < 25; ++round) {
    open(session, text_of(random_sample(random, 6)));
    const Hypergraph& graph = session.playback.model().graph();
    if (session.playback.step().refused || graph.vertex_count() > 31 || graph.vertex_count() < 2)
      continue;
    CAPTURE(describe(graph));
    session.assessment.set_predicting(true);
    for (session.assessment.seek(1'000'000); session.assessment.question() != nullptr;
         session.assessment.seek(1'000'000)) {
      const std::size_t index = session.playback.index();
      const std::string before = session.playback.run().step(index).narration();
      const Thing choice = random.pick(session.assessment.question()->candidates);
      session.assessment.pick(choice);
      REQUIRE(session.playback.step().emphasis[choice] == Level::strong);
      REQUIRE(session.playback.run().step(index).narration() == before);
    }
    const Hypergraph& parts = session.playback.run().parts()->graph;
    const Structure built = session.playback.run().built(session.playback.index());
    const auto id_of = [&](const std::string& name) {
      return id_at<EdgeId>(static_cast<std::size_t>(
          std::find(built.nodes.begin(), built.nodes.end(), name) - built.nodes.begin()));
    };
    Pairs edges;
    for (const auto& [child, parent] : built.edges) edges.emplace_back(id_of(child), id_of(parent));
    const Decomposition found{parts, rooted_forest(parts, edges)};
    REQUIRE(is_decomposition(SmallGraph::of(graph), found));
    REQUIRE_THAT(session.playback.step().narration(),
                 ContainsSubstring("Your order") &&
                     ContainsSubstring("width " + std::to_string(found.width())));
    REQUIRE(session.assessment.quiz()->asked() == 0);
  }
}

TEST_CASE("The atoms lesson ends with the atom graph, and Algorithm 2 goes on from both lessons") {
  Session session;
  const auto [lesson, example, nodes, edges] =
      GENERATE(table<const char*, const char*, std::size_t, std::size_t>(
          {{"atoms", "atoms", 4, 4}, {"elimination", "chordal", 4, 4}}));
  choose_lesson(session, lesson_named(lesson));
  open_example(session, example_named(example));
  session.assessment.seek(999);
  CHECK_THAT(session.playback.step().narration(),
             ContainsSubstring("4 atoms and 4 edges") || ContainsSubstring("is chordal"));
  open_parts(session, lesson_named("union-join"));
  CHECK(session.playback.lesson().id == "union-join");
  session.assessment.seek(999);
  CHECK(session.playback.run().built(session.playback.index()).nodes.size() == nodes);
  CHECK(session.playback.run().built(session.playback.index()).edges.size() == edges);
  undo(session);
  CHECK(session.editor.document().source == example_named(example).text);
}

TEST_CASE(
    "Each lesson that cannot run shows where it gets stuck, and runs once it is made to fit") {
  Random random(9);
  for (const Lesson& lesson : lessons()) {
    if (!lesson.needs) continue;
    Session session;
    for (int round = 0; round < 8;) {
      const std::string text =
          round == 0 ? "graph { a -- b -- c -- d -- a -- c }" : text_of(random_sample(random, 6));
      CAPTURE(lesson.id, text);
      open(session, text);
      go_to_lesson(session, lesson);
      if (!session.playback.step().lacks) continue;
      const Hypergraph own = session.playback.model().graph();
      if (++round % 2 == 0) {
        get_stuck(session);
        REQUIRE((session.playback.at_end() && !session.playback.step().refused &&
                 session.playback.step().has_alarm()));
        for (std::size_t at = 0; at < session.playback.run().step_count(); ++at) {
          session.assessment.seek(at);
          for (const View& view : session.pictures.views())
            REQUIRE_FALSE(session.pictures.picture(view.id, room)->boxes.empty());
        }
      }
      make_fit(session);
      REQUIRE((session.playback.proposal() != nullptr) == (lesson.needs != Class::alpha));
      if (session.playback.proposal() != nullptr) {
        REQUIRE(session.playback.model().graph() == own);
        REQUIRE_FALSE(
            session.pictures.picture(session.pictures.views().back().id, room)->boxes.empty());
        accept_proposal(session);
      }
      REQUIRE((&session.playback.lesson() == &lesson && !session.playback.step().refused));
      undo(session);
      REQUIRE((session.playback.model().graph() == own && session.playback.step().refused));
    }
  }
}

TEST_CASE("An edge that is named by its ends follows a renamed one") {
  Session session;
  open(session, "graph { a -- b; c }");
  change_document(session, [](Editor& editor) {
    editor.edit([](Document& document) {
      add_pair(document, VertexId{2}, VertexId{1});
      add_pair(document, VertexId{1}, VertexId{0});
      rename(document, VertexId{1}, "x");
    });
  });
  CHECK(spelled(session.playback.model().named()) == "a-x[a|x]c-x[x|c]");
  CHECK(session.pictures.style() == Style::graph);
}

}  // namespace joinlab::test
