#include <catch_amalgamated.hpp>

#include "joinlab/analysis/result_graphs.hpp"
#include "joinlab/text/utf8.hpp"
#include "lessons/interval/stuck_path.hpp"
#include "support/naive.hpp"
#include "text/glossary.hpp"
#include "ui/lessons/runs.hpp"

namespace joinlab::test {

using namespace ui;
using Catch::Matchers::ContainsSubstring;

TEST_CASE("Every step of re-hanging shows a join forest, from any root") {
  for_runs("rehang", 40, [](Session& session) {
    const Hypergraph& graph = session.playback.model().graph();
    for (const EdgeId root : graph.edges()) {
      choose_root(session, root);
      for (std::size_t at = 0; at < session.playback.run().step_count(); ++at) {
        const Pairs edges = pairs_of(session, at);
        REQUIRE(is_join_forest(graph, edges));
        for (const auto& [child, parent] : edges) REQUIRE(child != root);
      }
    }
  });
}

TEST_CASE("The union join lesson adds one edge at a time and ends with the union of all trees") {
  for_runs("union-join", 40, [](Session& session) {
    const std::size_t last = session.playback.run().step_count() - 1;
    for (std::size_t at = 1; at <= last; ++at) {
      REQUIRE(pairs_of(session, at).size() - pairs_of(session, at - 1).size() <= 1);
    }
    REQUIRE(sorted_edges(pairs_of(session, last)) ==
            naive_union_join(session.playback.model().graph()));
  });
}

TEST_CASE("Every lesson on a result graph ends with the library's graph") {
  for (const std::string prefix : {"", "beta-", "gamma-", "interval-"}) {
    for (const bool subsets : {false, true}) {
      const std::string id = prefix + (subsets ? "subsets" : "union-join");
      INFO(id);
      for_runs(id, 30, [&](Session& session) {
        const Model& model = session.playback.model();
        session.assessment.seek(session.playback.run().step_count());
        REQUIRE(session.playback.step().has_alarm() ==
                (prefix == "beta-" && !model.is(Class::beta)));
        if (session.playback.step().has_alarm()) return;
        PairSink sink;
        REQUIRE_FALSE(
            (subsets ? subset_graph : union_join_graph)(model.graph(), Algorithm::general, sink));
        const auto sorted = subsets ? sorted_arcs : sorted_edges;
        REQUIRE(sorted(pairs_of(session, session.playback.index())) == sorted(sink.take()));
      });
    }
  }
}

TEST_CASE("Edges appear only on the last line of a lesson, which is the one that adds them") {
  for (const char* id : {"subsets", "gamma-subsets", "gamma-union-join", "interval-subsets",
                         "interval-union-join"}) {
    INFO(id);
    for_runs(id, 10, [&](Session& session) {
      for (std::size_t at = 1; at < session.playback.run().step_count(); ++at) {
        if (pairs_of(session, at) != pairs_of(session, at - 1))
          REQUIRE(session.playback.run().step(at).line ==
                  session.playback.lesson().code.back().last);
      }
    });
  }
}

TEST_CASE("GYO and the search end with a join forest, or get stuck on a cyclic hypergraph") {
  for_runs(GENERATE("gyo", "join-tree"), 60, [](Session& session) {
    session.assessment.seek(session.playback.run().step_count());
    const bool acyclic = naive_alpha(masks_of(session.playback.model().graph()));
    REQUIRE(session.playback.step().has_alarm() == !acyclic);
    REQUIRE(is_join_forest(session.playback.model().graph(),
                           pairs_of(session, session.playback.index())) == acyclic);
  });
}

TEST_CASE("The Sperner and hardness lessons end with a subset pair exactly if there is one") {
  for_runs(GENERATE("sperner", "hardness"), 60, [](Session& session) {
    const Pairs arcs = naive_subsets(session.playback.model().graph());
    Pairs found = pairs_of(session, session.playback.run().step_count() - 1);
    std::erase_if(found, [](const EdgePair& pair) { return pair.second == none<EdgeId>; });
    REQUIRE(found.size() == std::min<std::size_t>(arcs.size(), 1));
    REQUIRE(std::includes(arcs.begin(), arcs.end(), found.begin(), found.end()));
  });
}

TEST_CASE("The rule as printed gives true edges only, and its lesson names what it misses") {
  for_runs("interval-union-join", 60, [](Session& session) {
    set_switch(session, true);
    session.assessment.seek(session.playback.run().step_count());
    const Pairs all = separated_pairs(session.playback.model().graph());
    const Pairs found = sorted_edges(pairs_of(session, session.playback.index()));
    REQUIRE(std::includes(all.begin(), all.end(), found.begin(), found.end()));
    REQUIRE(session.playback.step().has_alarm() == (found != all));
  });
}

TEST_CASE("The Bachman lesson always shows the diagram of what has come back") {
  for_runs("bachman", 40, [](Session& session) {
    const Hypergraph& graph = session.playback.model().graph();
    for (std::size_t at = session.playback.run().step_count() / 2;
         at < session.playback.run().step_count(); ++at) {
      const Emphasis emphasis = session.playback.run().step(at).emphasis;
      Part present;
      for (const VertexId vertex : graph.vertices()) {
        if (emphasis.vertices[vertex] != Level::gone) present.vertices.push_back(vertex);
      }
      for (const EdgeId edge : graph.edges()) {
        if (emphasis.edges[edge] != Level::gone) present.edges.push_back(edge);
      }
      const NaiveBachman expected = naive_bachman(induced(graph, present));
      REQUIRE(session.playback.run().built(at).nodes.size() == expected.nodes.size());
      REQUIRE(session.playback.run().built(at).edges.size() == expected.arcs.size());
    }
  });
}

TEST_CASE("Seeking to a step gives the pictures of stepping to it, and no two labels overlap") {
  for (const Lesson& lesson : lessons()) {
    INFO(lesson.id);
    for_runs(lesson.id, 4, [&](Session& session) {
      std::vector<Scene> seen;
      std::vector<std::string> told;
      for (std::size_t at = 0; at < session.playback.run().step_count(); ++at) {
        session.assessment.seek(at);
        told.push_back(session.playback.step().narration());
        for (const View& view : session.pictures.views())
          seen.push_back(*session.pictures.picture(view.id, room));
      }
      for (const Scene& scene : seen) {
        std::size_t overlaps = 0;
        for (const Box& first : scene.boxes) {
          for (const Box& second : scene.boxes) {
            const bool are_labels = first.thing.exists() && second.thing.exists();
            overlaps +=
                are_labels && &first < &second && first.rect().overlaps(second.rect()) ? 1 : 0;
          }
        }
        REQUIRE(overlaps == 0);
      }
      const std::vector<View> views = session.pictures.views();
      choose_lesson(session, lesson);
      for (std::size_t at = seen.size(); at-- > 0;) {
        session.assessment.seek(at / views.size());
        REQUIRE(session.playback.step().narration() == told[at / views.size()]);
        REQUIRE((*session.pictures.picture(views[at % views.size()].id, room) == seen[at]));
      }
    });
  }
}

TEST_CASE("Each lesson's example shows its cases") {
  Session session;
  for (const auto& [lesson, phrases] : std::map<std::string, std::vector<std::string>>{
           {"gyo", {"only", "falls away", "Nothing is left"}},
           {"join-tree", {"as a root", "hang it under", "check passes"}},
           {"rehang", {"stays under", "moves from"}},
           {"subsets", {"drops no candidate", "cannot hold all", "Add arcs", "lies in no other"}},
           {"union-join", {"second time", "own edge", "can replace", "No other separator"}},
           {"neighbours", {"larger than S", "equals S", "still connected"}},
           {"intersections", {"becomes a new node", "Draw arrows", "form a cycle"}},
           {"sperner", {"the other lacks", "no Sperner family"}},
           {"hardness", {"betrays"}},
           {"beta-subsets", {"right.", "down.", "no Γ", "Add arcs", "lies in no other"}},
           {"beta-union-join", {"lies in those above", "second time"}},
           {"gamma-subsets", {"only an intersection", "collects", "share one", "lies in no other"}},
           {"gamma-union-join", {"joined already", "nothing to join", "and flag it"}},
           {"interval-subsets", {"Add arcs", "lies in no other"}},
           {"interval-union-join", {"6 edges"}}}) {
    choose_lesson(session, lesson_named(lesson));
    for (const std::string& phrase : phrases)
      CHECK_THAT(all_narration(session), ContainsSubstring(phrase));
  }
  choose_lesson(session, lesson_named("bachman"));
  std::set<int> lines;
  for (std::size_t at = 0; at < session.playback.run().step_count(); ++at)
    lines.insert(session.playback.run().step(at).line);
  CHECK(lines == std::set{0, 1, 2, 3, 7, 10, 14, 16, 20, 22});
}

TEST_CASE("Each lesson of the paper counts work that only grows, and that meets its bound") {
  for (const Lesson& lesson : lessons()) {
    if (!lesson.is_algorithm() || lesson.id == "gyo" || topic_of(lesson) == "Databases" ||
        lesson.works_on != Lesson::WorksOn::hypergraph)
      continue;
    INFO(lesson.id);
    for_runs(lesson.id, 25, [](Session& session) {
      std::map<std::string, WorkCount> latest;
      for (std::size_t at = 0; at <= last_step(session); ++at) {
        const Work work = session.playback.run().step(at).work;
        REQUIRE_FALSE(work.counts.empty());
        for (const WorkCount& count : work.counts) {
          CAPTURE(count.what, at);
          REQUIRE(count.done >= latest[count.what].done);
          REQUIRE(count.done <= count.term);
          latest[count.what] = count;
        }
      }
      for (const auto& [what, count] : latest) {
        CAPTURE(what);
        if (count.relation.starts_with(" of ")) REQUIRE(count.done == count.term);
      }
    });
  }
}

TEST_CASE("Sorting the matrix tells of a move exactly when something moves") {
  for_runs("beta-subsets", 10, [](Session& session) {
    Grid before = session.pictures.picture("matrix", room)->grid;
    for (session.assessment.seek(1); session.playback.step().part == 0;
         session.assessment.seek(session.playback.index() + 1)) {
      const Grid after = session.pictures.picture("matrix", room)->grid;
      REQUIRE(session.playback.step().narration().starts_with("Leave") ==
              (std::exchange(before, after) == after));
    }
  });
}

TEST_CASE("The gallery has a hypergraph for each gap in the hierarchy") {
  // In the order α, β, γ, Berge, interval, hypertree.
  Session session;
  for (const auto& [id, expected] : std::map<std::string, std::string>{{"triangle", "------"},
                                                                       {"covered", "+-----"},
                                                                       {"fan", "-----+"},
                                                                       {"both", "+----+"},
                                                                       {"beta", "++---+"},
                                                                       {"overlap", "++--++"},
                                                                       {"claw", "++++-+"},
                                                                       {"ladder", "+++-++"},
                                                                       {"star", "++++++"}}) {
    open_example(session, example_named(id));
    std::string found;
    for (const Class of : all_classes) found += session.playback.model().is(of) ? '+' : '-';
    CHECK(found == expected);
  }
}

TEST_CASE("The embedded fonts have every character of the lessons' own text") {
  Session session;
  for (const Lesson& lesson : lessons()) {
    choose_lesson(session, lesson);
    std::string text =
        all_narration(session) + std::string(lesson.title) + std::string(lesson.bound);
    text += lesson.introduction;
    for (const CodeLine& line : lesson.code) text += line.text;
    for (std::size_t at = 0; at <= last_step(session); ++at) {
      const Work work = session.playback.run().step(at).work;
      for (const WorkCount& count : work.counts) text += count.what + count.figures() + work.reason;
    }
    for (const Term& term : glossary()) text += term.meaning;
    for (const Example& example : examples()) text += example.point;
    text += "⚑";
    for (std::string_view rest = text; !rest.empty();) {
      CAPTURE(rest.substr(0, 12));
      REQUIRE(has_glyph(take_character(rest)));
    }
  }
}

TEST_CASE("Where the join path gets stuck far along, the steps are those of release 0.1") {
  std::string text;
  for (int at = 0; at < 300; ++at)
    text += "E" + std::to_string(at) + ": v" + std::to_string(at) + " v" + std::to_string(at + 1) +
            "\n";
  text +=
      "A: v302 v304\nB: v303\nC: v300 v301 v304\nD: v302 v303 v305\nF: v300 v303 v305\nG: v304 "
      "v305\n";
  Session session;
  open(session, text);
  // The search that large hypergraphs get finds a cycle of four here.
  REQUIRE(interval_obstruction(session.playback.model().graph()).value().edges.size() == 4);
  CHECK(stuck_path_run(session.playback.model())->step_count() == 3);
}

TEST_CASE("A hypergraph outside the class gets a sentence, with just the offending part lit") {
  Session session;
  choose_lesson(session, lesson_named(GENERATE("rehang", "union-join", "bachman")));
  open(session, "P: a b\nQ: b c\nT: c a\nU: c d");
  CHECK(session.playback.step().refused);
  CHECK_THAT(session.playback.step().narration(), ContainsSubstring("-acyclic"));
  const std::vector expected{Level::alarm, Level::alarm, Level::alarm, Level::quiet};
  CHECK(session.playback.step().emphasis.edges.values() == expected);
  CHECK(session.playback.step().emphasis.vertices.values() == expected);
}

TEST_CASE("Empty, single, equal and disconnected hyperedges go through every lesson") {
  const auto [text, tree_edges, bachman_nodes] =
      GENERATE(table<std::string, std::size_t, std::size_t>({{"", 0, 0},
                                                             {"A:", 0, 0},
                                                             {"a", 0, 1},
                                                             {"a b\na b", 1, 1},
                                                             {"a\nb", 0, 2},
                                                             {"A:\nB: a b\nC: b", 1, 2}}));
  CAPTURE(text);
  Session session;
  open(session, text);
  for (const Lesson& lesson : lessons()) {
    choose_lesson(session, lesson);
    for (std::size_t at = 0; at < session.playback.run().step_count(); ++at) {
      session.assessment.seek(at);
      for (const View& view : session.pictures.views()) session.pictures.picture(view.id, room);
    }
    const Structure built = session.playback.run().built(session.playback.index());
    if (lesson.id == "bachman") CHECK(built.nodes.size() == bachman_nodes);
    if (lesson.id == "rehang" || lesson.id.ends_with("union-join"))
      CHECK(built.edges.size() == tree_edges);
  }
}

TEST_CASE("Past the limits, a lesson gives the size instead of running") {
  std::string star;
  for (int leaf = 0; leaf < 400; ++leaf) star += "hub " + std::to_string(leaf) + "\n";
  Session session;
  choose_lesson(session, lesson_named("union-join"));
  open(session, star);
  CHECK_THAT(session.playback.step().narration(), ContainsSubstring("It has 79800 edges"));
  for (int leaf = 0; leaf < 2000; ++leaf) star += "hub\n";
  open(session, star);
  CHECK_THAT(session.playback.step().narration(), ContainsSubstring("It has 2400 hyperedges"));
}

}  // namespace joinlab::test
