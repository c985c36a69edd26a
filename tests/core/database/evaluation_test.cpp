#include "database/evaluation.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/analysis/named_derived.hpp"
#include "support/answers.hpp"
#include "support/samples.hpp"

namespace joinlab::test {
namespace {

using Catch::Matchers::ContainsSubstring;
using database::Evaluation;
using CommandKind = sql::Command::Kind;

bool is_confirmed(const Evaluation& evaluation) {
  return evaluation.answer && evaluation.answer->check == database::Answer::Check::same;
}

using RowSets = std::vector<std::set<std::size_t>>;

/// The twin: try every choice of a row from each table.
std::size_t join_naively(const sql::Query& query, const Evaluation& evaluation,
                         std::vector<std::size_t>& chosen,
                         const std::map<VertexId, database::Value>& bound, RowSets& used) {
  const std::size_t source = chosen.size();
  if (source == used.size()) {
    for (std::size_t at = 0; at < source; ++at) used[at].insert(chosen[at]);
    return 1;
  }
  std::size_t count = 0;
  const std::vector<database::Row>& rows = evaluation.sheets[source].table.rows;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    std::map<VertexId, database::Value> more = bound;
    bool agrees = true;
    for (std::size_t column = 0; column < rows[row].size(); ++column)
      agrees = agrees &&
               more.emplace(query.vertices.at({source, column}), rows[row][column]).first->second ==
                   rows[row][column];
    chosen.push_back(row);
    if (agrees) count += join_naively(query, evaluation, chosen, more, used);
    chosen.pop_back();
  }
  return count;
}

}  // namespace

TEST_CASE("On made-up rows, what is left is what joins; and a cycle agrees in pairs but is empty") {
  Random random(16);
  int cyclic = 0;
  int dangling = 0;
  constexpr int rounds = 300;
  for (int round = 0; round < rounds; ++round) {
    const Hypergraph graph =
        round < 3
            ? letters(std::array{"ab bc cd da", "ab bc cd de ea", "abc abd acd bcd ab"}[round])
            : random_sample(random, 6);
    if (graph.size() == 0) continue;
    CAPTURE(describe(graph));
    const sql::Query query = sql::query_over(numbered(graph));
    const Evaluation evaluation = evaluated(query);
    RowSets used(query.edges.size());
    std::vector<std::size_t> chosen;
    const std::size_t size = join_naively(query, evaluation, chosen, {}, used);
    REQUIRE(evaluation.answer_size == size);
    REQUIRE(evaluation.as_written.back().rows == size);
    REQUIRE(is_confirmed(evaluation));
    std::size_t by_semijoins = 0;
    for (const database::Effect& effect : evaluation.effects) {
      if (effect.command.kind != CommandKind::leftover) by_semijoins += effect.gone.size();
      for (const std::size_t row : effect.gone)
        REQUIRE(used[effect.command.source].insert(row).second);
    }
    for (std::size_t source = 0; source < used.size(); ++source)
      REQUIRE(used[source].size() == evaluation.sheets[source].table.rows.size());
    const bool is_cyclic = !is_alpha_acyclic(graph);
    REQUIRE((size == 0) == is_cyclic);
    if (is_cyclic) REQUIRE(by_semijoins == 0);
    cyclic += is_cyclic ? 1 : 0;
    dangling += by_semijoins > 0 ? 1 : 0;
  }
  CHECK(cyclic > 10);
  CHECK(dangling > rounds / 3);
}

TEST_CASE("Made-up rows get past the filters, and some do not") {
  const Evaluation evaluation = evaluated(
      "SELECT f.title FROM film f, role r WHERE f.id = r.film AND f.title LIKE 'The %' AND f.year "
      "> 1999 "
      "AND f.year < 2003 AND r.part IN ('lead', 'voice') AND r.day >= DATE '1995-01-01' + INTERVAL "
      "'3' MONTH - INTERVAL '100' DAY");
  CHECK(evaluation.notes.empty());
  CHECK(evaluation.answer_size > 0);
  CHECK_FALSE(evaluation.effects[0].gone.empty());
}

TEST_CASE("Rows come from the INSERTs of any dialect, and given rows replace them") {
  const std::string text =
      "CREATE TABLE a (id int AUTO_INCREMENT PRIMARY KEY, town varchar(9) DEFAULT 'Oslo', n int);\n"
      "CREATE TABLE b (id int PRIMARY KEY, a_id int);\n"
      "INSERT INTO `a` (n) VALUE (5), (NULL);\nINSERT [dbo].[a] VALUES (7, N'Å''s', -1);\n"
      "INSERT OR IGNORE INTO b VALUES (1, 2), (1, 1), (2, NULL), (3, 7);\n"
      "CREATE VIEW v AS SELECT a_id FROM b;\nSELECT town FROM a JOIN v ON a.id = v.a_id WHERE town "
      "<> 'x' AND n IS NULL";
  const Evaluation evaluation = evaluated(text);
  const std::string saved = database::csv_of(evaluation.sheets[0].table);
  CHECK(saved == "\"id\",\"town\",\"n\"\n1,Oslo,5\n2,Oslo,NULL\n7,Å's,-1\n");
  CHECK(evaluation.effects[0].gone == std::vector<std::size_t>{0, 2});
  CHECK(evaluation.effects[0].filters == std::vector<std::size_t>{1, 1});
  CHECK(evaluation.sheets[1].origin == database::Origin::computed);
  CHECK(evaluation.answer_size == 1);
  CHECK(evaluated(text, {{"a", "N;id;town\n;7;\"a;b\"\n;2;x\n"}})
            .answer_sample.rows.at(0)
            .at(0)
            .text == "a;b");
}

TEST_CASE("Values mean in the lesson what they mean in their own dialect") {
  const auto [columns, rows, condition] = GENERATE(table<std::string, std::string, std::string>({
      {"v date", "(1, CAST(N'2021-03-04T00:00' AS [Date]))", "v = '2021-03-04'"},
      {"v datetime2", "(1, CAST('2021-03-04T05:06' AS DateTime2))", "v = '2021-03-04 05:06'"},
      {"v date", "(1, '2021-03-04')", "v < CAST('2021-03-01' AS date) + INTERVAL '4' DAY"},
      {"v timestamp", "(1, '2021-03-04 05:06')", "CAST(v AS date) = '2021-03-04'"},
      {"v timestamp", "(1, '2021-03-04 05:06')", "a.v::date::text = '2021-03-04'"},
      {"v int", "(1, 5)", "abs(v)::numeric(9, 2) / 2 > 2 AND(v + 1)::varchar = '6'"},
      {"v uuid", "(1, 'ab-1'::uuid)", "v = CAST('ab-1' AS uuid)"},
      {"v decimal(5, 2)", "(1, 5.00)", "v / 2 > 2"},
      {"v boolean", "(1, 't'), (1, 'no')", "v"},
      {"v boolean", "(1, TRUE), (1, 'f')", "v = 'true' AND v = 'y'::boolean"},
      {"v bit(2) DEFAULT b'10'", "(1, DEFAULT)", "v = 2"},
      {"v text", "(1, 'x')", "v + ' ' + v = 'x x'"},
      {"v text", "(1, replace('x-y', '-', char(43)))", "v = 'x+y'"},
      {"v int GENERATED ALWAYS AS (k * 2) STORED", "(1)", "v = 2"},
      {"v AS k + 2 PERSISTED, w int", "(1, 7)", "v = 3 AND w = 7"},
      {"v int IDENTITY(100, 1), w int", "(1, 7)", "v = 100 AND w = 7"},
      {"v int GENERATED BY DEFAULT AS IDENTITY (START WITH 9)", "(1, DEFAULT)", "v = 9"},
      {"v serial PRIMARY KEY", "(1, DEFAULT), (1, DEFAULT)", "v = 2"},
      {"v int, w int DEFAULT 4", "(1, 3)", "v = 3 AND w = 4"},
      {"v int", "(1, 3), (1, 4)", "v = 3 && a.k = 1"},
      {"v int", "(1, 3), (1, 4)", "(v = 3 || a.k = 2)"},
  }));
  CAPTURE(columns, rows, condition);
  const Evaluation evaluation = evaluated(
      "USE shop; CREATE TABLE a (k int, " + columns +
      "); CREATE TABLE b (k int);\nINSERT INTO a VALUES " + rows +
      "; INSERT INTO b VALUES (1);\nSELECT v FROM a JOIN b ON a.k = b.k WHERE " + condition);
  CHECK(evaluation.notes.empty());
  CHECK(evaluation.answer_size == 1);
  CHECK(is_confirmed(evaluation));
}

TEST_CASE("Sums of dates and of texts, which SQLite would get wrong, are left out with a word") {
  const std::string start =
      "USE shop; CREATE TABLE a (d date, e date, s text); INSERT INTO a VALUES ('2021-03-04', "
      "'2021-03-14', "
      "'x');";
  for (const char* condition : {"e - d > 5", "d + 1 < e", "s + s = 'xx'"}) {
    const Evaluation evaluation = evaluated(start + "SELECT s FROM a WHERE " + condition);
    CHECK_THAT(evaluation.notes.at(0), ContainsSubstring("dates or texts for numbers"));
    CHECK(evaluation.answer_size == 1);
  }
  CHECK_FALSE(evaluated(start + "SELECT e - d FROM a").answer.has_value());
  CHECK_THAT(answered(start + "SELECT e - d FROM a"), ContainsSubstring("cannot answer"));
}

TEST_CASE("A column that SQLite cannot compute stops only a query that names it") {
  const std::string start = "CREATE TABLE a (k int, v AS (soundex2(k))); INSERT INTO a VALUES (1);";
  CHECK(evaluated(start + "SELECT k FROM a").answer_size == 1);
  CHECK_THROWS_WITH(evaluated(start + "SELECT v FROM a"), ContainsSubstring("computed column v"));
}

TEST_CASE("A script keeps all its rows without semicolons, and beside a database's own tables") {
  const std::string text = GENERATE(
      "CREATE TABLE a (k int)\nGO\nSET IDENTITY_INSERT a ON\nINSERT a (k) VALUES (1)\n"
      "INSERT a (k) VALUES (2)\nSET IDENTITY_INSERT a OFF\nGO\n",
      "Create table a (k int)\nCreate table b (k int)\nTruncate table a\ninsert into a values "
      "(1),\n"
      "(2)\nTruncate table b\n",
      "CREATE TABLE a (k int AUTO_INCREMENT PRIMARY KEY) AUTO_INCREMENT=3;\nDELETE FROM a;\n"
      "INSERT INTO a VALUES (2), (NULL);\n",
      "CREATE TABLE a (k INTEGER PRIMARY KEY AUTOINCREMENT);\nINSERT INTO a VALUES (1), (2);\n"
      "DELETE FROM sqlite_sequence;\nINSERT INTO sqlite_sequence VALUES ('a', 2);\n");
  CAPTURE(text);
  CHECK(sql::read(text + "SELECT k FROM a").reading.notices.empty());
  CHECK(evaluated(text + "SELECT k FROM a").answer_size == 2);
  CHECK(evaluated(text).sheets.at(0).table.rows.size() == 2);
}

TEST_CASE("CSV keeps every value, and a bad row is refused with its line") {
  using database::Value;
  const database::Rows rows{{"a;b", "\"c\""},
                            {{{}, {Value::Kind::text, "NULL"}},
                             {{Value::Kind::text, "1"}, Value::typed("007")},
                             {{Value::Kind::text, ""}, {Value::Kind::text, " x,\n\"y"}}}};
  const database::Rows again = database::rows_from_csv(database::csv_of(rows));
  CHECK(again.columns == rows.columns);
  CHECK(again.rows == rows.rows);
  CHECK_THROWS_WITH(database::rows_from_csv("a,b\n1,2\n3\n"), ContainsSubstring("Line 3"));
}

TEST_CASE("The database reaches no file, and stops what runs away") {
  database::Database database;
  for (const char* sql : {"ATTACH 'x.db' AS x", "SELECT load_extension('x')", "VACUUM INTO 'x.db'",
                          "SELECT zeroblob(1e9)"})
    CHECK_THROWS_AS(database.run(sql), database::DatabaseError);
  CHECK(database.run("PRAGMA temp_store = 1; PRAGMA temp_store").rows.empty());
  CHECK_THROWS_AS(
      database.run(
          "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT count(*) FROM n",
          0.002),
      database::Runaway);
  CHECK(database.run("SELECT 1 + 1").rows.at(0).at(0).text == "2");
}

TEST_CASE("A query that cannot be rewritten soundly is refused by its cause") {
  const auto [text, cause] = GENERATE(values<std::pair<std::string, std::string>>({
      {"SELECT * FROM r FULL JOIN s ON r.a = s.a", "outer join"},
      {"SELECT * FROM r, s WHERE r.a = s.a AND r.b < random()", "another value each time"},
      {"SELECT * FROM r, s WHERE r.a = s.a AND r.b = ?", "parameter"},
      {"SELECT * FROM r, s WHERE r.rowid = s.a", "does not keep"},
      {"SELECT * FROM r, s WHERE a < b", "needs the schema"},
      {"SELECT * FROM r, r_reduced s WHERE r.a = s.a", "is taken"},
      {"CREATE TABLE r (a); CREATE TABLE s (a); SELECT * FROM r, s JOIN t USING (a)",
       "before the comma"},
      {"CREATE TABLE r (a); CREATE TABLE s (b); CREATE TABLE t (a, b); SELECT * FROM r, s NATURAL "
       "JOIN t",
       "before the comma"},
      {"SELECT * INTO t FROM r, s", "INTO"},
      {"SELECT * FROM r, LATERAL (SELECT r.a) s", "correlation"},
  }));
  CAPTURE(text);
  CHECK_THROWS_WITH(evaluated(text), ContainsSubstring(cause));
}

TEST_CASE("Where the semijoins lead to other rows, the answer is SQLite's, with the cause") {
  const Evaluation evaluation = evaluated(
      "CREATE TABLE n (k int); CREATE TABLE w (k text); INSERT INTO n VALUES (7); INSERT INTO w "
      "VALUES ('7');"
      "SELECT w.k FROM (SELECT sum(k) AS k FROM n) t, w WHERE t.k = w.k");
  CHECK(spelled(evaluation.answer_sample) == "7");
  CHECK_THAT(evaluation.remarks.at(0),
             ContainsSubstring("other rows") && ContainsSubstring("computed"));
}

TEST_CASE("Given rows reach subqueries, WITH and views, with or without INSERTs") {
  const std::string rows = GENERATE("", "INSERT INTO a VALUES (9); INSERT INTO b VALUES (9);");
  const std::string query =
      GENERATE("SELECT k FROM a WHERE k IN (SELECT k FROM b)",
               "WITH w AS (SELECT k FROM b) SELECT k FROM a JOIN w USING (k)",
               "CREATE VIEW v AS SELECT k FROM b; SELECT k FROM a JOIN v USING (k)",
               "SELECT k FROM a JOIN (SELECT k FROM b) d USING (k)");
  CAPTURE(rows, query);
  const Evaluation evaluation =
      evaluated("CREATE TABLE a (k int); CREATE TABLE b (k int);" + rows + query,
                {{"a", "k\n1\n2\n"}, {"b", "k\n2\n3\n"}});
  CHECK(spelled(evaluation.answer_sample) == "2");
  CHECK(is_confirmed(evaluation));
}

TEST_CASE("Given rows keep their table's types, collations and formulas, and set off no trigger") {
  const std::string script =
      "CREATE TABLE p (v TEXT COLLATE NOCASE UNIQUE, n REAL, u, d AS (n * 2), b BLOB); CREATE "
      "TABLE log (x);"
      "CREATE TRIGGER t AFTER INSERT ON p BEGIN INSERT INTO log VALUES (1); END;"
      "INSERT INTO p (v) VALUES ('old');"
      "SELECT *, (SELECT count(*) FROM log) FROM p WHERE v IN ('3.10', 'a')";
  CHECK(answered(script, {{"p", "v,n,u,b\n3.10,3.10,3.10,X'00FF'\nA,1,x,\na,1,x,\n"}}) ==
        "3.10,3.1,3.1,6.2,X'00FF',1|A,1.0,x,2.0,NULL,1|a,1.0,x,2.0,NULL,1");
}

}  // namespace joinlab::test
