#include "lessons/pruning_sequence.hpp"
#include "session/next_actions.hpp"
#include "session/saved_settings.hpp"
#include "ui/lessons/runs.hpp"

namespace joinlab::test {

using namespace ui;
using Catch::Matchers::ContainsSubstring;

namespace {

constexpr Vec2 strip_room{980, 60};

/// The neighbours of the thing in the incidence graph, among the first elements.
Things neighbours_among(const Hypergraph& graph, Thing thing,
                        std::span<const SequenceElement> first) {
  Things near;
  for (const SequenceElement& other : first) {
    if (other.thing.kind == thing.kind) continue;
    const auto [vertex, edge] =
        thing.is_vertex() ? std::pair(thing, other.thing) : std::pair(other.thing, thing);
    if (graph.holds(edge.edge(), vertex.vertex())) near.push_back(other.thing);
  }
  return near;
}

Things shown_in_strip(const Session& session, Vec2 size) {
  Things shown;
  for (const Box& box : session.pictures.picture("sequence", size)->boxes) {
    if (box.thing.exists()) shown.push_back(box.thing);
  }
  return shown;
}

}  // namespace

TEST_CASE("Each element of the sequence is what it says among those before it") {
  for_runs("bachman", 60, [](Session& session) {
    const Hypergraph& graph = session.playback.model().graph();
    const std::vector<SequenceElement> sequence = session.playback.run().built(0).sequence;
    REQUIRE(sequence.size() == analysed_part(graph).size());
    for (std::size_t at = 0; at < sequence.size(); ++at) {
      const auto& [thing, role, of, removal] = sequence[at];
      const std::span<const SequenceElement> before(sequence.data(), at);
      const Things near = neighbours_among(graph, thing, before);
      if (role == SequenceElement::Role::pendant) REQUIRE(near == Things{of});
      if (role == SequenceElement::Role::twin) REQUIRE(near == neighbours_among(graph, of, before));
      if (role == SequenceElement::Role::start) REQUIRE(near.size() == (thing.is_vertex() ? 0 : 1));
    }
  });
}

TEST_CASE("The sequence fills from the right, and the placed elements are those that are back") {
  for_runs("bachman", 25, [](Session& session) {
    for (std::size_t at = 0; at <= last_step(session); ++at) {
      session.assessment.seek(at);
      const Structure built = session.playback.run().built(at);
      const Things shown = shown_in_strip(session, {9000, 60});
      const bool is_building = at > last_step(session) / 2;
      for (std::size_t place = 0; place < built.sequence.size(); ++place) {
        const SequenceElement& element = built.sequence[place];
        REQUIRE(has(shown, element.thing) == (element.removal < at));
        const bool is_there = session.playback.step().emphasis[element.thing] != Level::gone;
        REQUIRE((place < built.placed) == (is_building && is_there));
      }
    }
  });
}

TEST_CASE("A long sequence shows the step's element, and each element leads to its own step") {
  Session session;
  choose_lesson(session, lesson_named("bachman"));
  open(session, text_of(generate({Shape::gamma, 14, Recipe::Measure::hyperedges})));
  const std::vector<SequenceElement> sequence = session.playback.run().built(0).sequence;
  for (std::size_t at = 1; at < last_step(session); ++at) {
    session.assessment.seek(at);
    const Things shown = shown_in_strip(session, strip_room);
    REQUIRE(shown.size() < sequence.size());
    for (const SequenceElement& element : sequence) {
      if (session.playback.step().emphasis[element.thing] == Level::strong)
        REQUIRE(has(shown, element.thing));
    }
    const auto scene = session.pictures.picture("sequence", strip_room);
    for (const Box& place : scene->boxes) {
      for (const Box& chip : scene->boxes) {
        if (!place.step || !chip.thing.exists() || !place.rect().contains(chip.centre)) continue;
        REQUIRE(session.playback.run().step(place.step.value_or(0)).emphasis[chip.thing] ==
                Level::strong);
      }
    }
  }
}

TEST_CASE("Where the pruning gets stuck, the elements still lead to their pruning") {
  Session session;
  choose_lesson(session, lesson_named("bachman"));
  open(session, "P: a b z\nQ: b c\nR: c a");
  get_stuck(session);
  std::vector<std::size_t> steps;
  for (const Box& box : session.pictures.picture("sequence", strip_room)->boxes) {
    if (box.step) steps.push_back(*box.step);
  }
  CHECK(steps == std::vector<std::size_t>{1});
}

TEST_CASE("While building, a region holds just the vertices that have come back") {
  for_runs("bachman", 6, [](Session& session) {
    session.pictures.prefer(Style::regions);
    const Hypergraph& graph = session.playback.model().graph();
    for (std::size_t at = last_step(session) / 2; at < last_step(session); ++at) {
      session.assessment.seek(at);
      const Emphasis& emphasis = session.playback.step().emphasis;
      const Scene scene = session.pictures.exported_picture("hypergraph", at, room);
      for (const Region& region : scene.regions) {
        for (const Box& box : scene.boxes) {
          if (!box.thing.is_vertex()) continue;
          const bool is_back =
              emphasis[box.thing] != Level::gone && emphasis[region.thing] != Level::gone;
          REQUIRE(region.outline->contains(box.centre) ==
                  (is_back && graph.holds(region.thing.edge(), box.thing.vertex())));
        }
      }
    }
  });
}

TEST_CASE("At every step a node's text fits it, and its caption intersects to its set") {
  for_runs(GENERATE("bachman", "intersections"), 30, [](Session& session) {
    const Hypergraph& graph = session.playback.model().graph();
    for (std::size_t at = last_step(session) / 2 + 1; at <= last_step(session); ++at) {
      session.assessment.seek(at);
      Mask there = 0;
      for (const VertexId vertex : graph.vertices())
        there |= session.playback.step().emphasis[vertex] != Level::gone ? 1U << raw(vertex) : 0;
      for (const Box& box : session.pictures.picture("diagram", room)->boxes) {
        if (!box.thing.exists()) continue;
        Mask named = 0;
        Mask shared = there;
        for (const TextLine& line : box.lines) {
          for (const Span& span : line.text.spans) {
            if (span.thing.is_vertex()) named |= 1U << span.thing.id;
            if (span.thing.is_edge()) shared &= mask_of(graph.members(span.thing.edge()));
          }
        }
        REQUIRE(named == shared);
        Box snug = box;
        snug.fit_text({}, {});
        REQUIRE((snug.size.x <= box.size.x && snug.size.y <= box.size.y));
      }
    }
  });
}

TEST_CASE("No sentence and no node has a number or a dash for a set, with either kind of label") {
  const bool is_full = GENERATE(false, true);
  for_runs(GENERATE("bachman", "gamma-subsets"), 10, [&](Session& session) {
    set_switch(session, is_full);
    session.assessment.seek(SIZE_MAX);
    const std::string text = all_narration(session) + text_in(session, "diagram");
    CHECK_THAT(text, !ContainsSubstring("#") && !ContainsSubstring("–"));
  });
}

TEST_CASE("The sentences name the sets of each case") {
  Session session;
  choose_lesson(session, lesson_named("bachman"));
  for (const char* sentence :
       {"c comes back as a pendant of A, so A grows from {a} to {a, c}. F stays {a}",
        "it is now A ∩ B", "grows from {c} to {c, d}", "both are {e, f}"})
    CHECK_THAT(all_narration(session), ContainsSubstring(sentence));
}

TEST_CASE("A fresh page shows the sets, and a stored switch or the lack of one keeps its meaning") {
  Session session;
  choose_lesson(session, lesson_named("bachman"));
  CHECK_THAT(text_in(session, "diagram"), ContainsSubstring("a b c d"));
  CHECK(saved_settings(session).at("switch") == "second");
  const auto [stored, is_full] =
      GENERATE(table<std::string, bool>({{"", false}, {"first", false}, {"second", true}}));
  restore_settings(session, {{"lesson", "bachman"}, {"switch", stored}});
  CHECK((text_in(session, "diagram").find("a b c d") != std::string::npos) == is_full);
}

TEST_CASE("Predict does not show the case of an element that is still to come back") {
  Session session;
  choose_lesson(session, lesson_named("bachman"));
  session.assessment.seek(13);
  CHECK_THAT(text_in(session, "sequence", strip_room), ContainsSubstring("twin of C"));
  session.assessment.set_predicting(true);
  CHECK_THAT(text_in(session, "sequence", strip_room),
             !ContainsSubstring("twin of") && ContainsSubstring("pendant of a"));
}

TEST_CASE("The diagram by definition is that of Algorithm 4, or else ends with a lit cycle") {
  for_runs("intersections", 60, [](Session& session) {
    const Model& model = session.playback.model();
    session.assessment.seek(SIZE_MAX);
    const auto links = session.pictures.picture("diagram", room)->links;
    const auto lit = std::count_if(links.begin(), links.end(),
                                   [](const Link& link) { return link.color == palette::alarm; });
    REQUIRE((naive_gamma(model.graph()) ? lit == 0 : lit >= 4));
    if (lit > 0) return;
    const Structure built = session.playback.run().built(last_step(session));
    const auto run = start(lesson_named("bachman"), {model});
    const Structure expected = run->built(run->step_count() - 1);
    REQUIRE(std::set(built.nodes.begin(), built.nodes.end()) ==
            std::set(expected.nodes.begin(), expected.nodes.end()));
    REQUIRE(std::set(built.edges.begin(), built.edges.end()) ==
            std::set(expected.edges.begin(), expected.edges.end()));
  });
}

TEST_CASE("Exponentially many intersections are refused with the limit") {
  std::string text;
  for (int lacking = 0; lacking < 40; ++lacking) {
    for (int vertex = 0; vertex < 40; ++vertex)
      text += vertex == lacking ? "" : "v" + std::to_string(vertex) + " ";
    text += "\n";
  }
  Session session;
  choose_lesson(session, lesson_named("intersections"));
  open(session, text);
  CHECK(session.playback.step().refused);
  CHECK_THAT(session.playback.step().narration(), ContainsSubstring("more than 300 nodes"));
}

TEST_CASE("Algorithm 4's refusal leads to the cycle, and making it fit leads back") {
  Session session;
  choose_lesson(session, lesson_named("bachman"));
  open(session, "P: a b\nQ: a b c\nR: b c");
  if (GENERATE(false, true)) get_stuck(session);
  show_cycle(session);
  CHECK_THAT(session.playback.step().narration(), ContainsSubstring("form a cycle"));
  make_fit(session);
  accept_proposal(session);
  CHECK(session.playback.lesson().id == "bachman");
  CHECK_FALSE(session.playback.step().refused);
}

}  // namespace joinlab::test
