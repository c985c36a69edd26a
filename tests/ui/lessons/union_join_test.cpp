#include "course/stop.hpp"
#include "ui/lessons/runs.hpp"

namespace joinlab::test {

using namespace ui;
using Catch::Matchers::ContainsSubstring;

namespace {

std::size_t found_in_the_end(const Session& session) {
  return session.playback.run().built(last_step(session)).found.value();
}

bool has_pair(const Pairs& edges, EdgeId first, EdgeId second) {
  const Pairs sorted = sorted_edges(edges);
  return std::binary_search(sorted.begin(), sorted.end(), EdgePair(std::minmax(first, second)));
}

std::string star_of(int hyperedges) {
  std::string text;
  for (int leaf = 0; leaf < hyperedges; ++leaf) text += "hub v" + std::to_string(leaf) + "\n";
  return text;
}

}  // namespace

TEST_CASE("A star of nine takes 64 finds with Algorithm 1 and 120 without, for 36 edges") {
  Session session;
  choose_lesson(session, lesson_named("union-join"));
  open(session, star_of(9));
  CHECK(found_in_the_end(session) == 64);
  set_switch(session, true);
  CHECK(found_in_the_end(session) == 120);
  CHECK(pairs_of(session, last_step(session)).size() == 36);
}

TEST_CASE("With or without Algorithm 1, the counts on the edges add up to the finds") {
  const bool is_without = GENERATE(false, true);
  for_runs("union-join", 30, [&](Session& session) {
    set_switch(session, is_without);
    session.assessment.seek(SIZE_MAX);
    const Pairs edges = pairs_of(session, last_step(session));
    REQUIRE(sorted_edges(edges) == naive_union_join(session.playback.model().graph()));
    std::size_t sum = 0;
    for (const Box& box : session.pictures.picture("graph", {700, 600})->boxes) {
      if (box.key.role != Role::badge) continue;
      const std::size_t count =
          std::stoul(box.lines.front().text.plain().substr(std::size("×") - 1));
      REQUIRE((is_without || count <= 2));
      sum += count;
    }
    REQUIRE(sum == found_in_the_end(session));
  });
}

TEST_CASE("Line 2 speaks of arrows only where it draws some") {
  for_runs("union-join", 30, [](Session& session) {
    session.assessment.seek(2);
    REQUIRE(session.playback.step().line == 2);
    const bool has_arrows = !session.pictures.picture("graph", {700, 600})->links.empty();
    REQUIRE_THAT(session.playback.step().reason.plain(),
                 ContainsSubstring(has_arrows ? "Each arrow" : "no arrow"));
  });
}

TEST_CASE("Without Algorithm 1, the lesson works on the tree that Algorithm 1 starts from") {
  Session session;
  open(session, star_of(5));
  choose_lesson(session, exploration());
  session.playback.explore([](Explorer& explorer) { explorer.browse(true); });
  run_on_explored_tree(session, lesson_named("rehang"));
  const bool is_given = GENERATE(false, true);
  set_switch(session, is_given);
  const Pairs tree = sorted_edges(pairs_of(session, 0));
  compare_finds(session);
  const auto own_edges = [](const Session& at_end) {
    Pairs own;
    for (std::size_t at = 0; at <= last_step(at_end); ++at) {
      const Step step = at_end.playback.run().step(at);
      if (step.line != 4) continue;
      Things ends;
      for (const Span& span : step.headline.spans) {
        if (span.thing.is_edge()) ends.push_back(span.thing);
      }
      own.emplace_back(ends.at(0).edge(), ends.at(1).edge());
    }
    return sorted_edges(own);
  };
  CHECK(own_edges(session) == tree);
  CHECK((found_in_the_end(session) == 20) == !is_given);

  Session reopened;
  open_stop(reopened, stop_here(session));
  CHECK(own_edges(reopened) == tree);
}

TEST_CASE("Algorithm 1 ends with both counts, and an example with equal ones gives way") {
  Session session;
  session.assessment.seek(SIZE_MAX);
  CHECK_THAT(session.playback.step().narration(),
             ContainsSubstring("finds 9 pairs") && ContainsSubstring("usual"));
  compare_finds(session);
  CHECK(found_in_the_end(session) == 120);
  go_to_lesson(session, lesson_named("rehang"));
  CHECK_THAT(all_narration(session), ContainsSubstring("finds 64 pairs instead of 120"));

  open(session, "P: a b\nQ: b c");
  compare_finds(session);
  CHECK(session.editor.text() == "P: a b\nQ: b c");
}

TEST_CASE("Too many finds are refused with their number, and the switch leads out") {
  Session session;
  choose_lesson(session, lesson_named("union-join"));
  open(session, star_of(100));
  set_switch(session, true);
  CHECK(session.playback.step().blames_switch);
  CHECK_THAT(session.playback.step().narration(),
             ContainsSubstring("166,650") && ContainsSubstring("9,801"));
  set_switch(session, false);
  CHECK(found_in_the_end(session) == 9801);
}

TEST_CASE("Line 2 draws each separator once, and a new edge is shown in place of the cut one") {
  Session session;
  choose_lesson(session, lesson_named("union-join"));
  session.assessment.seek(2);
  CHECK(session.pictures.picture("graph", room)->boxes.size() == 3);
  CHECK(session.pictures.picture("graph", room)->links.size() == 2);
  for (std::size_t at = 0; at <= last_step(session); ++at) {
    session.assessment.seek(at);
    const bool replaces =
        session.playback.step().narration().find("can replace") != std::string::npos;
    const std::vector<Link> links = session.pictures.picture("tree", room)->links;
    const int line = session.playback.step().line;
    CHECK(std::any_of(links.begin(), links.end(), [](const Link& link) { return link.dashed; }) ==
          (replaces || (line >= 4 && line <= 7)));
    CHECK(std::any_of(links.begin(), links.end(),
                      [](const Link& link) { return link.ends[0].exists(); }) == replaces);
  }
}

TEST_CASE(
    "A re-hanging rings the subtree of each vertex of the separator, and keeps the old link") {
  Session session;
  session.assessment.seek(6);
  REQUIRE_THAT(session.playback.step().narration(), ContainsSubstring("C moves from B up to A"));
  const auto scene = session.pictures.picture("tree", room);
  // Three hyperedges hold b, and five hold c.
  CHECK(std::count_if(scene->boxes.begin(), scene->boxes.end(),
                      [](const Box& box) { return box.key.role == Role::ring; }) == 8);
  CHECK(std::count_if(scene->links.begin(), scene->links.end(),
                      [](const Link& link) { return link.dashed && link.color.visible(); }) == 1);
  session.assessment.seek(8);
  CHECK_THAT(text_in(session, "tree"),
             ContainsSubstring("top of c") && ContainsSubstring("top of e"));
}

TEST_CASE(
    "For every pair, the argument ends with a join tree that has its edge exactly if one exists") {
  for_runs("neighbours", 30, [](Session& session) {
    const Hypergraph& graph = session.playback.model().graph();
    const Pairs edges = naive_union_join(graph);
    for (const Thing first : other_edges(graph)) {
      for (const Thing second : other_edges(graph, first.edge())) {
        ask_about_pair(session, {first.edge(), second.edge()});
        const bool is_edge = has_pair(edges, first.edge(), second.edge());
        const Pairs tree = pairs_of(session, last_step(session));
        REQUIRE(is_join_forest(graph, tree));
        REQUIRE(has_pair(tree, first.edge(), second.edge()) == is_edge);
        const Step verdict = session.playback.run().step(last_step(session));
        REQUIRE(verdict.narration().starts_with(is_edge ? "Yes" : "No"));
        for (std::size_t at = 0; at < last_step(session); ++at) {
          const int line = session.playback.run().step(at).line;
          REQUIRE(is_join_forest(graph, pairs_of(session, at)) == (line != 6 && line != 7));
        }
        for (const auto& [from, to] : verdict.links) {
          const auto [vertex, edge] = from.is_vertex() ? std::pair(from, to) : std::pair(to, from);
          REQUIRE(graph.holds(edge.edge(), vertex.vertex()));
          REQUIRE_FALSE((graph.holds(first.edge(), vertex.vertex()) &&
                         graph.holds(second.edge(), vertex.vertex())));
        }
      }
    }
  });
}

TEST_CASE("The pair stays through Predict, an edit, a saved file and a stop") {
  Session session;
  ask_about_pair(session, {EdgeId{1}, EdgeId{3}});
  const auto question_of = [](const Session& any) {
    return any.playback.run().step(0).headline.plain();
  };
  const std::string question = question_of(session);
  REQUIRE_THAT(question, ContainsSubstring("B and D"));
  session.assessment.set_predicting(true);
  CHECK(question_of(session) == question);
  change_document(session, [](Editor& editor) { editor.type("Z: g z\n" + editor.text()); });
  CHECK(question_of(session) == question);

  Session other;
  open_with_settings(other, session.editor.document(), saved_settings(session));
  CHECK(question_of(other) == question);
  Stop stop = stop_here(session);
  open_stop(other, stop);
  CHECK(question_of(other) == question);
  stop.choices.to = "nobody";
  CHECK_THROWS_WITH(open_stop(other, stop), ContainsSubstring("nobody"));
}

}  // namespace joinlab::test
