#include "lessons/semijoins/answering.hpp"
#include "lessons/widths/hard_databases.hpp"
#include "session/next_actions.hpp"
#include "session/stepping.hpp"
#include "ui/lessons/runs.hpp"

namespace joinlab::test {

using namespace ui;
using Catch::Matchers::ContainsSubstring;

namespace {

using Assignment = std::map<std::uint32_t, std::string>;

std::set<Assignment> assignments_of(const SampledTable& table) {
  REQUIRE(static_cast<double>(table.sample.rows.size()) == table.size);
  std::set<Assignment> all;
  for (const database::Row& row : table.sample.rows) {
    Assignment one;
    for (std::size_t at = 0; at < row.size(); ++at) one[table.columns[at].id] = row[at].text;
    all.insert(one);
  }
  REQUIRE(all.size() == table.sample.rows.size());
  return all;
}

std::set<Assignment> naive_join(const HardDatabase& database, const Things& edges) {
  std::set<Assignment> joined{{}};
  for (const Thing edge : edges) {
    const std::set<Assignment> rows = assignments_of(database.tables[edge.edge()]);
    for (const Assignment& left : std::exchange(joined, {})) {
      for (const Assignment& right : rows) {
        Assignment both = left;
        both.insert(right.begin(), right.end());
        if (std::includes(both.begin(), both.end(), right.begin(), right.end()))
          joined.insert(both);
      }
    }
  }
  return joined;
}

void open_in(Session& session, std::string_view lesson, std::string_view text) {
  open_document(session, document_from(text), &lesson_named(lesson));
}

void press(Session& session, const std::string& button) {
  const auto scene = session.pictures.picture("weights", room);
  const auto box = std::find_if(scene->boxes.begin(), scene->boxes.end(),
                                [&](const Box& one) { return one.name == button; });
  REQUIRE(box != scene->boxes.end());
  set_number(session, box->setting.value());
}

}  // namespace

TEST_CASE("The database from the packing has small tables, and a join that reaches the bound") {
  Session session;
  open(session, GENERATE("a b\nb c\nc a", "a b c\na b d\na c d\nb c d", "a b\nb c x\nc d\nd e\ne a",
                         "a b\nb c\nb"));
  const Model& model = session.playback.model();
  const Cover& cover = model.widths().fractional_cover;
  const HardDatabase database = product_database(model, cover.packing, 2, 1000);
  const double size = std::pow(2, common_denominator(cover.packing).value());
  for (const SampledTable& table : database.tables) CHECK(table.size <= size);
  CHECK(naive_join(database, other_edges(model.graph())) == assignments_of(database.join));
  CHECK(database.join.size == Catch::Approx(std::pow(size, cover.bounds.upper.approximately())));
}

TEST_CASE("On the skewed triangle, every two tables join to a square, and all three to a line") {
  Session session;
  open(session, GENERATE("a b\nb c\nc a", "a b x h\nc b h\nh c a y z"));
  const Model& model = session.playback.model();
  const HardDatabase database = skewed_database(model, triangle_corners(model).value(), 5, 1000);
  CHECK(naive_join(database, other_edges(model.graph())) == assignments_of(database.join));
  CHECK(database.join.size == 16);
  CHECK(assignments_of(database.pair_join.value()) == naive_join(database, {EdgeId{0}, EdgeId{1}}));
  for (const EdgeId edge : model.graph().edges())
    CHECK(naive_join(database, other_edges(model.graph(), edge)).size() == 41);
}

TEST_CASE("A student's weights are judged, undone, and saved with the file") {
  Session session;
  open_in(session, "cover", "R: a b\nS: b c\nT: c a");
  for (const char* edge : {"R", "R", "R", "S", "S", "S", "T", "T", "T"}) {
    CHECK_FALSE(session.playback.step().solved);
    press(session, "Lower the weight of " + std::string(edge));
  }
  CHECK(session.playback.step().narration().starts_with(
      "This cover weighs 3/2. No cover is lighter."));
  const ReadDocument saved = read_document(saved_file(session));
  press(session, "Lower the weight of T");
  CHECK_THAT(session.playback.step().narration(), ContainsSubstring("no cover: a gets only 5/6"));
  undo(session);
  CHECK(session.playback.step().solved);
  Session other;
  open_with_settings(other, saved.document, saved.settings);
  CHECK(other.playback.step().solved);
}

TEST_CASE("The bound on real rows counts the distinct ones that pass the filters") {
  Session session;
  open_in(
      session, "cover",
      "CREATE TABLE r (a, b); CREATE TABLE s (b, c); CREATE TABLE t (c, a);"
      "INSERT INTO r VALUES (1, 1), (1, 1), (2, 1), (9, 9); INSERT INTO s VALUES (1, 1), (1, 2);"
      "INSERT INTO t VALUES (1, 1), (1, 2), (2, 1), (3, 3), (4, 4);"
      "SELECT * FROM r, s, t WHERE r.b = s.b AND s.c = t.c AND t.a = r.a AND r.b < 9");
  CHECK_THAT(
      session.playback.run().step(5).narration(),
      ContainsSubstring("at most 4 rows, and it has 3.") && ContainsSubstring("distinct rows"));
}

TEST_CASE("The bound on real rows counts the columns that only a star selects") {
  Session session;
  open_in(
      session, "cover",
      "CREATE TABLE r (a, b); CREATE TABLE s (b, c); INSERT INTO r VALUES (1, 2), (2, 2), (5, 2);"
      "INSERT INTO s VALUES (2, 3), (2, 4); SELECT * FROM r, s WHERE r.b = s.b");
  CHECK_THAT(session.playback.run().step(4).narration(), ContainsSubstring("on the drawn columns"));
  CHECK_THAT(session.playback.run().step(5).narration(),
             ContainsSubstring("at most 6 rows, and it has 6."));
}

TEST_CASE("On a long cycle, a bag is filled from the one before it, and is no product") {
  std::string script = "CREATE TABLE e (a INT, b INT); INSERT INTO e VALUES (0, 0)";
  for (int row = 1; row < 700; ++row)
    script += ", (" + std::to_string(row) + ", " + std::to_string(row * 3 % 700) + ")";
  Session session;
  open_in(session, "semijoins",
          script +
              "; SELECT count(*) FROM e p, e q, e r, e s, e t, e u WHERE p.b = q.a AND q.b = r.a "
              "AND r.b = s.a AND s.b = t.a AND t.b = u.a AND u.b = p.a");
  compute_bags(session);
  const Answering& answering = *session.playback.run().answering();
  CHECK(answering.source_count() == 10);
  for (std::size_t bag = 6; bag < answering.source_count(); ++bag)
    CHECK(answering.rows(bag).rows.size() <= 700);
  open(session, "a b\nb c\nc a");
  CHECK_FALSE(session.playback.setup().switched());
}

TEST_CASE("Adler's hypergraph shows what the special condition costs") {
  Session session;
  open_in(session, "decompose", example_named("adler").text);
  CHECK_THAT(all_narration(session),
             ContainsSubstring("the hypertree width is 3") &&
                 ContainsSubstring("generalized hypertree width is only 2") &&
                 ContainsSubstring("but leaves out its"));
}

TEST_CASE("A decomposition of one's own gets the first condition that it fails, or its width") {
  const auto [text, verdict] = GENERATE(table<std::string, std::string>(
      {{"X: a b c\nY: a c d", "generalized hypertree decomposition of width 2. None is narrower."},
       {"X: a b c\nY: c d", "no bag holds all of U"},
       {"X: a b\nY: b c\nZ: c d\nW: d a", "are not connected"},
       {"s td 1 4 4\nb 1 1 2 3 4", "tree decomposition of width 3. There is one of width 2."},
       {"s htd 1 2 4 4\nb 1 1 2 3 4\nw 1 1 1\nw 1 2 1", "gives d the weight 0"},
       {"s htd 1 3 4 4\nb 1 1 2 3 4\nw 1 1 1\nw 1 2 1\nw 1 3 1",
        "a hypertree decomposition of width 3. There is one"},
       {"s htd 2 2 4 4\nb 1 1 2 3\nb 2 1 3 4\n1 2\nw 1 1 1\nw 1 3 1\nw 2 3 1\nw 2 4 1",
        "a generalized hypertree decomposition of width 2"},
       {"s htd 1 2 4 4\nb 1 1 2 3 4\nw 1 1 1/2\nw 1 2 1/2\nw 1 3 1/2\nw 1 4 1/2",
        "a fractional hypertree"}}));
  Session session;
  open_in(session, "gyo", "R: a b\nS: b c\nT: c d\nU: d a");
  check_own_decomposition(session, text);
  CHECK_THAT(session.playback.step().narration(), ContainsSubstring(verdict));
  for (std::size_t at = 0; at <= last_step(session); ++at) {
    for (const View& view : session.pictures.views())
      CHECK_FALSE(session.pictures.exported_picture(view.id, at, room).boxes.empty());
  }
  CHECK(read_document(saved_file(session)).document.decomposition == text);
  CHECK_THROWS(check_own_decomposition(session, "X: a z"));
  undo(session);
  CHECK(session.playback.model().decomposition.empty());
}

TEST_CASE("With bags, a cyclic query ends in SQLite's answer, and only rows of the join are left") {
  Random random(21);
  Session session;
  for (int cyclic = 0; cyclic < 12;) {
    const Hypergraph graph = random_tangle(random, 6, 5, 3);
    std::string facts;
    std::string body;
    for (const EdgeId edge : graph.edges()) {
      const auto atom = [&](const std::function<std::string(VertexId)>& term) {
        std::string text = "r" + std::to_string(raw(edge));
        for (const VertexId vertex : graph.members(edge))
          text += (vertex == graph.members(edge)[0] ? "(" : ", ") + term(vertex);
        return text + ")";
      };
      for (int row = 0; row < 5; ++row)
        facts += atom([&](VertexId) { return std::to_string(random.below(2)); }) + ".\n";
      body += (body.empty() ? "" : ", ") +
              atom([](VertexId vertex) { return "x" + std::to_string(raw(vertex)); });
    }
    const std::string head =
        cyclic % 2 == 0 ? "*" : "x" + std::to_string(raw(graph.members(EdgeId{0})[0]));
    const std::string text = facts.append("Q(").append(head).append(") :- ").append(body);
    INFO(text);
    open_in(session, "semijoins", text);
    set_switch(session, false);
    seek(session, SIZE_MAX);
    if (!leads_to_bags(session)) continue;
    ++cyclic;
    std::vector<std::size_t> in_join(graph.edge_count());
    for (std::size_t source = 0; source < in_join.size(); ++source)
      in_join[source] = session.playback.run().answering()->rows_left(source, SIZE_MAX - 1);
    compute_bags(session);
    CHECK(session.playback.step().narration().starts_with("Fill Bag"));
    const Answering& answering = *session.playback.run().answering();
    CHECK(answering.evaluation.answer.value().check == database::Answer::Check::same);
    for (std::size_t source = 0; source < answering.source_count(); ++source) {
      if (answering.is_bag(source))
        CHECK(static_cast<double>(answering.rows(source).rows.size()) <=
              answering.evaluation.sheets[source].bound);
      else
        CHECK(answering.rows_left(source, last_step(session)) == in_join[source]);
    }
    for (std::size_t at = 0; at <= last_step(session); at += 3) {
      session.playback.run().question(at);
      for (const View& view : session.pictures.views())
        session.pictures.exported_picture(view.id, at, room);
    }
  }
}

TEST_CASE("A head is projected early, in the same steps as without one") {
  const std::string facts = "R(1, 0). R(2, 0). R(3, 0). S(0, 1). S(0, 2). S(0, 3).\n";
  Session session;
  open_in(session, "semijoins", facts + "Q(x, y, z) :- R(x, y), S(y, z).");
  const std::size_t steps = last_step(session);
  CHECK_THAT(all_narration(session),
             ContainsSubstring("9 rows. Each of them is part of an answer"));
  open(session, facts + "Q(x) :- R(x, y), S(y, z).");
  CHECK(last_step(session) == steps);
  CHECK_THAT(all_narration(session),
             ContainsSubstring("keep only x: 3 rows. The query is free-connex") &&
                 !ContainsSubstring("in vain"));
  open(session, facts + "Q(x, z) :- R(x, y), S(y, z).");
  CHECK_THAT(all_narration(session),
             ContainsSubstring("not free-connex") && ContainsSubstring("It takes y to join"));
}

}  // namespace joinlab::test
