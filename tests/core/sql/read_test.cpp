#include "sql/read.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/formats/files/files.hpp"
#include "joinlab/formats/read.hpp"
#include "support/samples.hpp"

namespace joinlab::test {
namespace {

using Catch::Matchers::ContainsSubstring;
using Texts = std::pair<std::string, std::string>;

constexpr const char* shop_schema =
    "CREATE TABLE shop (id int PRIMARY KEY, town text);\n"
    "CREATE TABLE sale (no int, shop_id int REFERENCES shop, town text);\n";

std::string shape_of(const std::string& text, const std::string& query = "") {
  return spelled(sql::read(text, {.query = query}).reading.hypergraph);
}

/// The notices, or the error.
std::string remarks_on(const std::string& text, const std::string& query = "") {
  try {
    std::string all;
    for (const std::string& notice : sql::read(text, {.query = query}).reading.notices)
      all += notice + " ";
    return all;
  } catch (const std::exception& error) {
    return error.what();
  }
}

std::string repeated(const std::string& part, int count) {
  std::string text;
  while (count-- > 0) text += part;
  return text;
}

}  // namespace

TEST_CASE("A query has a hyperedge for each alias and a vertex for each class of equal columns") {
  const auto [text, shape] = GENERATE(values<Texts>({
      {"select r.x from r, s where r.y = s.y and (s.z > 1 and 2 = 2)", "r[x|y]s[y|z]"},
      {"SELECT * FROM r JOIN s USING (k, m) JOIN t ON t.k = r.k", "r[k|m]s[k|m]t[k]"},
      {"SELECT * FROM r, s WHERE (r.a, r.b) = (s.a, s.b)", "r[a|b]s[a|b]"},
      {"SELECT * FROM r, s", "r[r.*]s[s.*]"},
      {"SELECT e.name, b.name FROM Staff e, Staff b WHERE e.Boss = b.ID",
       "e[e.name|Boss]b[Boss|b.name]"},
      {"SELECT 1 FROM l, o WHERE l.l_orderkey = o.o_orderkey", "l[orderkey]o[orderkey]"},
      {"SELECT a FROM r, s WHERE r.a = s.b ORDER BY a", "r[a]s[a]"},
      {"SELECT x + 1 AS y FROM r ORDER BY y", "r[x]"},
      {"SELECT \"Größe\".\"a b\" FROM \"Größe\", Übung WHERE Übung.k = \"Größe\".k",
       "Größe[a b|k]Übung[k]"},
      {std::string(shop_schema) + "SELECT no FROM shop NATURAL JOIN sale",
       "shop[town]sale[town|no]"},
      {std::string(shop_schema) + "SELECT 1 FROM shop, sale WHERE id = shop_id",
       "shop[shop_id]sale[shop_id]"},
      {std::string(shop_schema) +
           "SELECT count(*) AS no, json_agg(sale) FROM shop, sale WHERE id = shop_id ORDER BY no",
       "shop[shop_id]sale[shop_id]"},
  }));
  CAPTURE(text);
  CHECK(shape_of(text) == shape);
  CHECK(remarks_on(text).empty());
}

TEST_CASE("An equality is a join if it stands in every branch of an OR") {
  const std::string start = "SELECT 1 FROM r, s WHERE (r.k = s.k AND r.a = s.a) OR (";
  CHECK(shape_of(start + "s.k = r.k AND r.a = 1)") == "r[k|r.a]s[k|s.a]");
  CHECK(shape_of(start + "NOT r.k = s.k)") == "r[r.k|r.a]s[s.k|s.a]");
}

TEST_CASE("A # is an operator between two operands, and else starts a comment") {
  CHECK(shape_of("SELECT 1 FROM r, s WHERE r.k # s.m = 0 AND r.a # 1 = 1") == "r[k|a]s[m]");
  CHECK(shape_of("SELECT 1 FROM r, s # both tables\nWHERE r.k = s.k # the join") == "r[k]s[k]");
}

TEST_CASE("Partitions and the shadows of virtual tables are no hyperedges") {
  CHECK(
      shape_of("CREATE TABLE a (id int PRIMARY KEY); CREATE TABLE b (a_id int);"
               "CREATE TABLE b1 (a_id int REFERENCES a); ALTER TABLE b ATTACH PARTITION b1 DEFAULT;"
               "CREATE TABLE b2 PARTITION OF b DEFAULT; CREATE VIRTUAL TABLE f USING fts5(x);"
               "CREATE TABLE 'f_idx' (segid, term)") == "a[a_id]b[a_id]");
}

TEST_CASE("Each dialect gives the same join") {
  const std::string text = GENERATE(
      "SELECT `r`.`k` FROM `db`.`r` STRAIGHT_JOIN s USE INDEX (i) ON r.k = s.k LIMIT 1, 2 # note",
      "SELECT TOP 5 [r].[k] FROM [dbo].[r] WITH (NOLOCK) JOIN s ON r.k = s.k WHERE r.k <> N'x'\nGO",
      "SELECT r.k FROM r JOIN s WHERE r.k == s.k AND r.k IS NOT 3 AND s.k GLOB 'a*'",
      "SELECT r.k AS 'the key' FROM r CROSS JOIN s ON r.k = s.k WHERE r.k IN (?, :b, @c, $1)",
      "SELECT r.k year FROM `r`, s WHERE r.k = s.k AND r.k <> 'it\\'s' AND s.k < now() - INTERVAL "
      "3 DAY",
      "EXPLAIN ANALYZE SELECT r.k::text FROM r, s WHERE r.k = s.k AND s.k = ANY (ARRAY[1, 2]) AND "
      "r.k <> $q$;$q$",
      "SELECT DATEADD(day, 1, r.k), CONVERT(varchar(10), r.k) FROM r, s WHERE r.k = s.k AND s.k > "
      "r_date() + 30 days",
      "```sql\nSELECT r.k FROM user r, s WHERE r.k = s.k AND r.k <> ‘x’;\n```",
      "\xEF\xBB\xBF.mode box\r\nPRAGMA foreign_keys = ON;\r\nselect r.k from r, s where r.k = "
      "s.k;\r\n",
      "USE shop\nSET NOCOUNT ON\nSELECT r.k\nFROM r, s\nWHERE r.k = s.k\nDROP TABLE r",
      "DELIMITER //\nCREATE PROCEDURE p() BEGIN SELECT 1 FROM x; SELECT 2 FROM y; END//\nDELIMITER "
      ";\nSELECT 1 FROM r, s WHERE r.k = s.k");
  CAPTURE(text);
  CHECK(shape_of(text) == "r[k]s[k]");
  CHECK(remarks_on(text).empty());
}

TEST_CASE("A query is found in what a terminal, a program or a worksheet puts round it") {
  const std::string text = GENERATE(
      "mysql> SELECT * FROM r\n    -> JOIN s ON r.k = s.k;\n+---+\n| k |\n+---+\n1 row in set",
      "MariaDB [shop]> select * from r join s on r.k = s.k;",
      "shop=# SELECT * FROM r\nshop-# JOIN s ON r.k = s.k;\n k\n---\n(0 rows)\nshop=# \\q",
      "sqlite> .headers on\nsqlite> select * from r\n   ...> join s on r.k = s.k;",
      "rows = db.execute(\"\"\"\n  SELECT * FROM r JOIN s ON r.k = s.k\n\"\"\")",
      "Exercise 3: find the pairs from r and s.\nSELECT * FROM r JOIN s ON r.k = s.k",
      "INSERT INTO t SELECT r.k FROM r, s WHERE r.k = s.k");
  CAPTURE(text);
  CHECK(shape_of(text) == "r[k]s[k]");
}

TEST_CASE("Each dialect gives the same schema") {
  const std::string text = GENERATE(
      "CREATE TABLE a (id INTEGER PRIMARY KEY AUTOINCREMENT, key) WITHOUT ROWID; CREATE TABLE b "
      "(a_id REFERENCES a ON DELETE SET NULL, end);",
      "CREATE TABLE `a` (`id` int(11) unsigned NOT NULL AUTO_INCREMENT COMMENT 'it\\'s', `key` "
      "enum('x','y') CHARACTER SET utf8 DEFAULT 'x', PRIMARY KEY (`id`), KEY i (`key`(3))) "
      "ENGINE=InnoDB;\n"
      "CREATE TABLE b (a_id int, end timestamp DEFAULT CURRENT_TIMESTAMP ON UPDATE "
      "CURRENT_TIMESTAMP, CONSTRAINT f FOREIGN KEY f (a_id) REFERENCES a (id));",
      "CREATE TABLE [dbo].[a] ([id] [int] IDENTITY(1,1), [key] nvarchar(max), CONSTRAINT p PRIMARY "
      "KEY CLUSTERED ([id] ASC) WITH (PAD_INDEX = OFF) ON [PRIMARY],) ON [PRIMARY]\nGO\n"
      "CREATE TABLE b (a_id int, [end] datetime2 DEFAULT (getdate()))\nALTER TABLE b WITH CHECK "
      "ADD FOREIGN KEY (a_id) REFERENCES dbo.a (id)",
      "CREATE TABLE public.a (id bigint GENERATED ALWAYS AS IDENTITY (START WITH 2), key text[] "
      "DEFAULT '{}'::text[]);\n"
      "CREATE TABLE IF NOT EXISTS b (a_id double precision CHECK (a_id > 0));\nALTER TABLE ONLY a "
      "ADD CONSTRAINT p PRIMARY KEY (id);\n"
      "ALTER TABLE b ADD COLUMN \"end\" timestamp(3) with time zone, ADD FOREIGN KEY (a_id) "
      "REFERENCES public.a;");
  CAPTURE(text);
  CHECK(shape_of(text) == "a[a_id|key]b[a_id|end]");
}

TEST_CASE("A schema is joined by its foreign keys, with equal names on offer") {
  const sql::Outcome outcome = sql::read(shop_schema);
  CHECK(spelled(outcome.reading.hypergraph) == "shop[shop_id|shop.town]sale[shop_id|no|sale.town]");
  CHECK(shape_of(shop_schema, outcome.reading.other.value().query) ==
        "shop[id|town]sale[town|no|shop_id]");
  CHECK(shape_of("CREATE TABLE r (a, b); CREATE TABLE s (B, c)") == "r[a|b]s[b|c]");
}

TEST_CASE("Blocks are numbered in the order of the text, and the first join is taken") {
  const std::string text =
      "WITH w AS (SELECT a.x FROM a)\nSELECT * FROM (SELECT b.y FROM b JOIN w ON w.x = b.y) d\n"
      "WHERE d.y IN (SELECT y FROM c UNION SELECT z FROM e);\nSELECT * FROM f";
  CHECK(sql::read(text).choices.size() == 6);
  CHECK(shape_of(text) == "b[y]w[y]");
  CHECK_THAT(remarks_on(text), ContainsSubstring("query 3 of 6"));
  CHECK(shape_of(text, "1") == "a[x]");
  CHECK(shape_of(text, "2") == "d[y]");
  CHECK(shape_of(text, "5") == "e[z]");
  CHECK_THAT(remarks_on(text, "7"), ContainsSubstring("no query “7”"));
}

TEST_CASE("What the hypergraph does not capture is named, and an error has its place") {
  const std::string shop = shop_schema;
  std::string wide = "c";
  for (int column = 0; column < 1900; ++column) wide += ", c" + std::to_string(column);
  const auto [text, remark] = GENERATE_COPY(values<Texts>({
      {"Task 1\nSELECT * FROM r", "“Task” starts no statement"},
      {"sqlite> SELECT a, FROM r;", "Line 1, column 19"},
      {"q = \"SELECT a FROM r WHERE a = 1\"", "Line 1, column 1"},
      {"DELETE FROM r WHERE a = 1", "no query with a FROM"},
      {"UPDATE r SET a = 1", "no query with a FROM"},
      {"SELECT * FROM r LEFT JOIN s ON r.a = s.a", "outer join"},
      {"SELECT * FROM r, s WHERE r.a = s.a OR r.b = s.b", "under OR"},
      {"SELECT * FROM r, s\nWHERE (r.a + 1) < s.a AND r.b = s.b", "“(r.a + 1) < s.a” in line 2"},
      {"SELECT * FROM r WHERE EXISTS (SELECT 1 FROM s WHERE s.a = r.a)", "correlation"},
      {"SELECT * FROM r, LATERAL (SELECT r.a) s", "correlation"},
      {"SELECT a, b FROM r, s WHERE r.k = s.k", "Without the schema, “a”, “b”"},
      {"SELECT * FROM r, s WHERE a = b", "column 26: without the schema, JoinLab cannot tell"},
      {"SELECT * FROM r, s WHERE (r.k = 1 AND r.a = b) OR r.k = 2", "column “b”, and so not how"},
      {"SELECT * FROM r NATURAL JOIN s", "which columns this NATURAL JOIN compares"},
      {"SELECT * FROM r JOIN s USING (a) JOIN t USING (b)", "which table has the column “b”"},
      {"INSERT INTO r (a) VALUES (1); INSERT INTO s (a) VALUES (1)", "Put the CREATE TABLE"},
      {"SELECT * FROM r, s WHERE r.a = s.a(+)", "outer join (LEFT JOIN s)"},
      {"SELECT * FROM r, s WHERE a = b(+)", "Write it with LEFT JOIN"},
      {"SELECT * FROM r, s WHERE r.a = \"Oslo\"", "taken for a string"},
      {shop + "SELECT twon FROM shop", "No table of the query has a column “twon” in line 3"},
      {shop + "SELECT town FROM shop, sale", "Line 3, column 8: both shop and sale"},
      {shop + "SELECT * FROM shop, sales", "no table “sales” in line 3"},
      {"SELECT * FROM r, s WHERE r.a<=>s.a", "DISTINCT FROM s.a"},
      {"CREATE TABLE r (" + wide + ");" + repeated("SELECT 1 FROM r NATURAL JOIN r s;", 200),
       "300,000 columns"},
      {"CREATE TABLE e (id int PRIMARY KEY, boss int REFERENCES e)", "e.boss → e"},
      {"SELECT 'é', x.a FROM r", "Line 1, column 13: FROM has no table or alias “x”"},
      {"SELECT * FROM r, r", "stands twice"},
      {"SELECT *\nFROM `é` WHERE AND", "Line 2, column 16: syntax error at “AND”"},
      {"SELECT * FROM r WHERE", "ends too early"},
      {"SELEC * FROM r", "Line 1, column 1"},
      {"SELECT 'a FROM r", "Line 1, column 8: this ' is not closed"},
      {"CREATE TABLE r (a int\n  b int)", "Line 2, column 3"},
      {"SELECT 1;", "no query with a FROM"},
      {"SELECT " + repeated("(", 200) + "1" + repeated(")", 200) + " FROM r", "nested too deeply"},
      {"SELECT 1" + repeated("+1", 5000) + " FROM r", "nested too deeply"},
      {"SELECT 1 FROM r" + repeated(" UNION SELECT 1", 5000), "nested too deeply"},
      {"SELECT 1 FROM r" + repeated(", r", 500), "500 tables"},
      {"SELECT 1 FROM r;" + std::string(sql::longest_sql, ' '), "32 MB"},
  }));
  CAPTURE(text.substr(0, 200));
  CHECK_THAT(remarks_on(text), ContainsSubstring(remark));
}

TEST_CASE("An error in a schema of its own is told from one in the query") {
  CHECK_THROWS_AS(sql::read("SELECT * FROM r", {.schema = "CREATE TABLE r (a int b)"}),
                  sql::SchemaError);
  CHECK_THROWS_WITH(sql::read("SELECT * FROM shop WHERE", {.schema = shop_schema}),
                    ContainsSubstring("Line 1, column 25"));
}

TEST_CASE("Each table and each column knows its places in the query") {
  const auto query = sql::read("-- é\nSELECT o.day FROM Orders AS o JOIN items USING (id)").query;
  std::string said;
  for (const sql::Mention& mention : query->mentions) {
    said +=
        query->script->text.substr(mention.place.start, mention.place.end - mention.place.start) +
        "→";
    said += mention.vertex == none<VertexId> ? query->named.edge_names[mention.edge]
                                             : query->named.vertex_names[mention.vertex];
    said += ";";
  }
  CHECK(said == "Orders AS o→o;items→items;id→id;id→id;o.day→day;");
}

TEST_CASE("The plain library tells SQL from a list of its words") {
  CHECK_THROWS_AS(read_hypergraph("/* x */ select a from r"), IsSql);
  CHECK(read_hypergraph("select: a from b\ncreate: table x").format == Format::list);
  const std::string query = "SELECT a FROM r, s WHERE r.a = s.a";
  CHECK(read_hypergraph("% " + query + "\nr(a), s(a).").format == Format::hyperbench);
  CHECK(read_hypergraph("c " + query + "\ns td 1 1 1\nb 1 1").format == Format::td);
  CHECK(read_hypergraph("P: u # " + query + "\nT: u").format == Format::list);
  CHECK(read_hypergraph("P: u \"" + query + "\"\nT: u").format == Format::list);
  CHECK(read_hypergraph("select from where\ninsert into").format == Format::list);
}

TEST_CASE(
    "A table or a column whose quoted name is empty or spans lines gets a name that reads back") {
  const NamedHypergraph named =
      sql::read("CREATE TABLE `` (\"a\nb\" INT);", {Format::sql}).reading.hypergraph;
  CHECK(spelled(named) == "_[a b]");
}

TEST_CASE("A schema as slides write it is the schema of the query below it") {
  const std::string schema =
      GENERATE("Pet(pid INT PRIMARY KEY, kind TEXT)\nVisit(pet → Pet, day)\n",
               "Task 2\n- **Pet**(<u>pid</u>, kind)\n- Visit(pet, day)\n\n",
               "Pet: pid, kind\nVisit: pet, day\n");
  const sql::Outcome outcome =
      sql::read(schema + "SELECT kind FROM pet, VISIT WHERE pid = pet AND day = 3");
  const Hypergraph& graph = outcome.reading.hypergraph.graph;
  CHECK((graph.vertex_count() == 3 && graph.size() == 4 && outcome.reading.notices.empty()));
}

}  // namespace joinlab::test
