#include <catch_amalgamated.hpp>

#include "support/answers.hpp"

namespace joinlab::test {

using Catch::Matchers::ContainsSubstring;
using Catch::Matchers::StartsWith;

TEST_CASE("Each statement before the query runs in its turn, as SQLite runs it") {
  const auto [statements, rows] = GENERATE(table<std::string, std::string>({
      {"UPDATE pet SET age = age + 1 WHERE id = 1", "1,4|2,5"},
      {"DELETE FROM pet WHERE age > 4", "1,3"},
      {"BEGIN; DELETE FROM pet; ROLLBACK", "1,3|2,5"},
      {"SAVEPOINT s; DELETE FROM pet WHERE id = 1; SAVEPOINT t; DELETE FROM pet; ROLLBACK TO t",
       "2,5"},
      {"CREATE TABLE IF NOT EXISTS pet (other)", "1,3|2,5"},
      {"INSERT OR IGNORE INTO pet VALUES (1, 0), (3, 0)", "1,3|2,5|3,0"},
      {"INSERT INTO pet VALUES (1, 9)\nON CONFLICT (id)\nDO UPDATE SET age = excluded.age",
       "1,9|2,5"},
      {"CREATE TRIGGER t AFTER DELETE ON pet BEGIN INSERT INTO pet VALUES (7, old.age); END;"
       "DELETE FROM pet WHERE id = 1",
       "2,5|7,3"},
      {"WITH old AS (SELECT 5 AS age)\nDELETE FROM pet WHERE age IN old", "1,3"},
      {"CREATE TABLE c AS\nWITH w AS (SELECT * FROM pet)\nSELECT * FROM w; DELETE FROM pet;"
       "INSERT INTO pet SELECT id, -age FROM c",
       "1,-3|2,-5"},
      {"CREATE TABLE n (id, years); INSERT INTO n VALUES (8, 1); DROP TABLE pet;"
       "ALTER TABLE n RENAME TO pet; ALTER TABLE pet RENAME COLUMN years TO age",
       "8,1"},
      {"PRAGMA foreign_keys = ON; DROP TABLE pet; CREATE TABLE o (id PRIMARY KEY);"
       "CREATE TABLE pet (id REFERENCES o ON DELETE CASCADE, age); INSERT INTO o VALUES (1), (2);"
       "INSERT INTO pet VALUES (1, 1), (2, 2); DELETE FROM o WHERE id = 1",
       "2,2"},
      {"UPDATE `pet` SET age = length('C:\\new') + json_extract('[1]', '$[0]') + CAST('0.0' AS "
       "NUMERIC)",
       "1,7|2,7"},
  }));
  CAPTURE(statements);
  const std::string text =
      "CREATE TABLE pet (id INT PRIMARY KEY, age INT); INSERT INTO pet VALUES (1, 3), (2, 5);\n" +
      statements + ";\nSELECT id, age FROM pet;";
  CHECK(answered(text) == rows);
  CHECK(spelled(evaluated(text).sheets.at(0).table) == rows);
}

TEST_CASE("What is left out or means something else is said beside the answer") {
  const auto [statements, rows, remark] = GENERATE(table<std::string, std::string, std::string>({
      {"INSERT INTO p VALUES (2, 1), (1, 1); SELECT k FROM p", "1 #",
       "line 2 fails and changes nothing: UNIQUE"},
      {"INSERT INTO p VALUES (2,, 1); SELECT k FROM p", "1 #", "syntax error"},
      {"INSERT INTO p VALUES (2); SELECT k FROM p", "1|2 #", "too few values"},
      {"SELECT k FROM p; DELETE FROM p; DROP TABLE p; CREATE TABLE p (other)", "1 #",
       "after the query"},
      {"SELECT price / 2 FROM p", "2 #", "is SQLite’s"},
      {"USE shop; SELECT price / 2 FROM p", "2.5 #", "keep its fraction"},
      {"USE shop; UPDATE p SET price = (price + 0) / 2; SELECT price FROM p", "2.5 #",
       "keep its fraction"},
      {"SELECT CAST('2021-03-04' AS date) FROM p", "2021 #", "only the year"},
      {"CREATE TABLE f (b BOOLEAN); INSERT INTO f VALUES ('t'); SELECT count(*) FROM f WHERE b",
       "0 #", "only a text"},
      {"CREATE TRIGGER t BEFORE INSERT ON p FOR EACH ROW SET NEW.k = 0;\nSELECT k FROM p", "1 #",
       "trigger in line 2"},
      {"CREATE DOMAIN cost AS numeric(5, 2); CREATE TABLE c (v cost); INSERT INTO c VALUES (5.00);"
       "SELECT s / 2 FROM (SELECT sum(v) AS s FROM c) z",
       "2.5 #", "keep its fraction"},
      {"IF 1 = 0\nINSERT INTO p VALUES (2, $1.50)\nSELECT price FROM p", "1.5|5 #",
       "runs once in any case"},
      {"CALL refill(); SELECT k FROM p", "1 #", "line 2 fails"},
      {"\n.import more.csv p\nSELECT k FROM p", "1 #", "line 3 fails"},
      {"COPY p FROM '/more.csv'; SELECT k FROM p", "1 #", "only FROM stdin"},
      {"USE shop; CREATE TABLE c (k int REFERENCES p ON DELETE CASCADE); INSERT INTO c VALUES (1);"
       "DELETE FROM p; SELECT k FROM c",
       "1 #", "not enforced"},
      {"SET @k = 2; INSERT INTO p VALUES (2, @k); SELECT price FROM p", "5|NULL #",
       "“@k” in line 2 is NULL"},
      {"USE shop; WITH d AS (DELETE FROM p RETURNING *) SELECT 1; SELECT k FROM p", "1 #",
       "a WITH cannot change a table"},
      {"CREATE SEQUENCE q START 100; CREATE TABLE c (id int DEFAULT nextval('q'), a int);"
       "INSERT INTO c (a) VALUES (7); SELECT id FROM c",
       "1 #", "no sequences"},
      {"CREATE TABLE c (id serial, d date); INSERT INTO c (d) VALUES ('2021-03-04');"
       "UPDATE c SET d = d + 14; SELECT d FROM c",
       "2035 #", "takes dates and texts for numbers"},
      {"CREATE TABLE c (id serial, d date); INSERT INTO c (d) VALUES ('2021-03-04');"
       "SELECT id FROM c WHERE 0 < (SELECT max(d) FROM c) - 30",
       "1 #", "takes dates and texts for numbers"},
      {"SELECT q.k FROM p LEFT JOIN p q ON q.k = p.k + 1", "NULL #", "outer join"},
  }));
  CAPTURE(statements);
  CHECK_THAT(answered("CREATE TABLE p (k int PRIMARY KEY, price decimal(5, 2)); INSERT INTO p "
                      "VALUES (1, 5.00);\n" +
                      statements),
             StartsWith(rows) && ContainsSubstring(remark));
}

TEST_CASE("A script in another dialect gives the rows of its own database, or no answer") {
  const std::string refusal = "it would take dates or texts for numbers";
  const auto [statements, outcome] = GENERATE_REF(table<std::string, std::string>({
      {"SELECT max(d) - min(d) FROM r", refusal},
      {"SELECT id FROM r WHERE d > CURRENT_DATE - 30", refusal},
      {"SELECT 1 + (r.d) FROM r", refusal},
      {"SELECT upper(a) + upper(a) FROM r", refusal},
      {"SELECT length(a) + length(a), julianday(d) - julianday('2021-03-01') FROM r WHERE id = 1",
       "2,3.0"},
      {"SELECT count(p) / 2, sum(CASE WHEN p > 0 THEN 1 END) / 2 FROM r", "1,1"},
      {"SELECT sum(CASE WHEN id > 1 THEN p END) / 2 FROM r", "2.5"},
      {"DELETE FROM r WHERE d = '2021-03-10'; SELECT id FROM r", "1|3"},
      {"BEGIN; DELETE FROM r; ABORT; SELECT id FROM r", "1|2|3"},
      {"TRUNCATE r; INSERT INTO r (p) VALUES (0); SELECT id FROM r", "4"},
      {"TRUNCATE r RESTART IDENTITY; INSERT INTO r (p) VALUES (0); SELECT id FROM r", "1"},
      {"CREATE TABLE C (k int IDENTITY(5, 1), v int); INSERT INTO C (v) VALUES (0), (0);"
       "TRUNCATE TABLE C; INSERT INTO C (v) VALUES (0); SELECT k FROM C",
       "5"},
      {"CREATE TABLE c (k int AUTO_INCREMENT PRIMARY KEY); INSERT INTO c VALUES (NULL);"
       "TRUNCATE TABLE c; INSERT INTO c VALUES (NULL); SELECT k FROM c",
       "1"},
      {"CREATE TABLE c (k int); INSERT INTO c SELECT id FROM r WHERE d = '2021-03-10'; SELECT k "
       "FROM c",
       "2"},
      {"CREATE VIEW v AS SELECT id FROM r WHERE d = '2021-03-10'; CREATE TABLE c (k int);"
       "INSERT INTO r (d) VALUES ('20210310'); INSERT INTO c SELECT id FROM v; SELECT k FROM c",
       "2|4"},
  }));
  CAPTURE(statements);
  const std::string said = answered(
      "CREATE TABLE r (id serial, a varchar(5), d date, p numeric(5, 2));"
      "INSERT INTO r (a, d, p) VALUES ('x', '2021-03-04', 1), ('y', '20210310', 2), ('z', NULL, "
      "3);" +
      statements);
  CAPTURE(said);
  CHECK((outcome == refusal ? said.find(refusal) != std::string::npos
                            : said.substr(0, said.find(" # ")) == outcome));
}

TEST_CASE("SQLite knows the local time") {
  CHECK(answered("CREATE TABLE t (due); INSERT INTO t VALUES ('2020-01-01');"
                 "SELECT due FROM t WHERE due < date('now', 'localtime')") == "2020-01-01");
}

TEST_CASE("An answer with too many rows is refused by their limit") {
  CHECK_THAT(answered("CREATE TABLE t (a); INSERT INTO t WITH RECURSIVE n (a) AS (SELECT 1 UNION "
                      "SELECT a + 1 FROM n WHERE a < 550) SELECT a FROM n;"
                      "SELECT 1 FROM t LEFT JOIN t u"),
             ContainsSubstring("more than 300000 rows"));
}

TEST_CASE("The dumps of other databases give their rows") {
  const auto [text, rows] = GENERATE(table<std::string, std::string>({
      {"CREATE TABLE public.t (a text, b boolean, c timestamp with time zone);\n"
       "COPY public.t (a, b, c) FROM stdin;\nit's\\t\\\\\tt\t2021-03-04 "
       "00:30:00+01\n\\N\tf\t\\N\n\\.\nSELECT * FROM t",
       "NULL,0,NULL|it's\t\\,1,2021-03-03 23:30:00"},
      {"CREATE TABLE s (a int, b int) PARTITION BY RANGE (a); CREATE TABLE s1 (b int, a int);\n"
       "CREATE TABLE s2 PARTITION OF s DEFAULT; COPY s1 FROM stdin;\n1\t2\n\\.\nINSERT INTO s2 "
       "VALUES (3, 4);\n"
       "ALTER TABLE ONLY s ATTACH PARTITION s1 FOR VALUES FROM (0) TO (3); SELECT * FROM s",
       "2,1|3,4"},
      {"CREATE TABLE a (k int); CREATE INDEX b ON a (k); CREATE TABLE b (n char(6), e "
       "public.grade, d date);"
       "INSERT INTO b VALUES ('ab    ', '007', '20210304'); SELECT * FROM b WHERE n = 'ab' AND e = "
       "'007'::public.grade",
       "ab,007,2021-03-04"},
      {"CREATE TABLE t (k int AUTO_INCREMENT PRIMARY KEY); INSERT INTO t VALUES (0), (0); SELECT k "
       "FROM t",
       "1|2"},
      {"CREATE TABLE t (k); INSERT INTO t VALUES (1), (NULL); SELECT t.k FROM t, t u ON t.k = u.k "
       "LEFT NATURAL JOIN (SELECT 2 AS m) v WHERE t.k NOT NULL AND t.k IN t AND t.k NOT IN ()",
       "1"},
      {"CREATE TABLE n (id serial, a int); COPY n (a) FROM stdin;\n7\n\\.\nALTER TABLE n RENAME TO "
       "t; INSERT INTO (1);"
       "SELECT * FROM t",
       "1,7"},
      {"CREATE SCHEMA old; CREATE TABLE public.t (a int); CREATE VIEW old.t AS SELECT 0 AS a;"
       "INSERT INTO public.t VALUES (1); SELECT a FROM t",
       "1"},
      {"CREATE TABLE t (id int NOT NULL, a int); ALTER TABLE t ALTER COLUMN id SET DEFAULT "
       "nextval('s'::regclass);"
       "ALTER TABLE t ADD UNIQUE (a); INSERT INTO t (a) VALUES (5), (6), (5) ON CONFLICT DO "
       "NOTHING; SELECT * FROM t",
       "1,5|2,6"},
      {"CREATE TABLE t (k int PRIMARY KEY, n int) ENGINE=InnoDB;\nDELIMITER ;;\n"
       "CREATE TRIGGER a AFTER INSERT ON t FOR EACH ROW BEGIN UPDATE t SET n = NOW(); "
       "END;;\nDELIMITER ;\n"
       "CREATE TRIGGER b BEFORE INSERT ON t FOR EACH ROW SET NEW.n = 0;\n"
       "INSERT INTO t VALUES (1, 1), (1, 4) ON DUPLICATE KEY UPDATE n = n + VALUES(n); SELECT * "
       "FROM t",
       "1,5"},
      {"DECLARE @n int\nSELECT @n = count(*) FROM sys.tables\nEXECUTE (N'USE x')\nGO\n"
       "CREATE TABLE [dbo].[T] ([d] [datetime] NOT NULL, [p] image\n) ON [PRIMARY]\nGO\n"
       "INSERT T VALUES ('7/4/1996', 0x00112233445566778899)\nINSERT T VALUES ('12/1/1996', NULL)\n"
       "SELECT * FROM T WHERE d <= '1996-07-04'",
       "1996-07-04 00:00:00,X'00112233445566778899'"},
      {"CREATE TABLE t (a VARCHAR2(9), d DATE); INSERT INTO t VALUES ('R'||chr(38)||'B', "
       "TO_DATE('4-MAR-21', 'DD-MON-RR'));"
       "SELECT * FROM t WHERE d < TO_DATE('2021-3-10 00:00:00', 'yyyy-mm-dd hh24:mi:ss')",
       "R&B,2021-03-04"},
      {"CREATE TABLE a (k int); CREATE TABLE b (k int, v int); INSERT INTO a VALUES (1), (2);"
       "INSERT INTO b VALUES (1, 7), (2, 8); SELECT * FROM b, a WHERE b.k(+) = a.k AND b.v(+) "
       "BETWEEN 0 AND 7 AND a.k > 0",
       "1,7,1|NULL,NULL,2"},
      {"CREATE TABLE t (a); INSERT INTO t VALUES (unistr('a\\u000ab\\\\')), "
       "(E'\\uD83D\\uDE00\\x41\\101'); SELECT a FROM t",
       "a\nb\\|😀AA"},
      {"PRAGMA writable_schema=ON; CREATE TABLE t (a LONG TEXT);\n"
       "INSERT INTO sqlite_schema(type,name,tbl_name,rootpage,sql)VALUES('table','f','f',0,'CREATE "
       "VIRTUAL TABLE f USING fts5(a)');\n"
       "CREATE TABLE IF NOT EXISTS 'f_data'(id INTEGER PRIMARY KEY, block BLOB); INSERT INTO "
       "f_data VALUES (1, X'00');\n"
       "CREATE TRIGGER i AFTER INSERT ON t BEGIN INSERT INTO f VALUES (new.a); END; INSERT INTO t "
       "VALUES ('x');",
       "x"},
  }));
  CAPTURE(text);
  const std::string said = answered(text);
  CAPTURE(said);
  CHECK(said.substr(0, said.find(" # ")) == rows);
}

TEST_CASE("A query on a table that SQLite cannot have is refused by the cause") {
  const auto [text, cause] = GENERATE(table<std::string, std::string>({
      {"CREATE VIRTUAL TABLE f USING fts5(a); INSERT INTO f VALUES ('x'); SELECT a FROM f",
       "virtual table"},
      {"CREATE TABLE s (a int); CREATE TABLE s1 PARTITION OF s DEFAULT; INSERT INTO s VALUES (1); "
       "SELECT a FROM s1",
       "partition"},
      {"INSERT INTO t VALUES (1); SELECT a FROM t", "Put the schema first"},
      {"CREATE TABLE t (a); INSERT INTO t VALUES (1); SELECT a FROM tt", "no such table: tt"},
      {"CREATE TABLE t (a); COPY t FROM stdin;\n1\nSELECT a FROM t", "do not end with"},
      {"CREATE TABLE t (a); CREATE TRIGGER x AFTER INSERT ON t BEGIN SELECT 1; SELECT a FROM t",
       "no END"},
  }));
  CHECK_THAT(answered(text), ContainsSubstring(cause));
}

TEST_CASE("Long chains of views, WITH queries and triggers are refused before the stack ends") {
  const auto chain = [](int count, const auto& link) {
    std::string text;
    for (int at = 1; at <= count; ++at) text += link(std::to_string(at), std::to_string(at - 1));
    return text;
  };
  const std::string start = "CREATE TABLE t0 (a); INSERT INTO t0 VALUES (1);";
  const auto view = [](const std::string& own, const std::string& last) {
    return "CREATE VIEW t" + own + " AS SELECT a FROM t" + last + ";";
  };
  CHECK(answered(start + chain(490, view) + "SELECT a FROM t490") == "1");
  CHECK_THAT(answered(start + chain(600, view) + "SELECT a FROM t600"),
             ContainsSubstring("nested more than 500"));
  const auto with = [](const std::string& own, const std::string& last) {
    return ", t" + own + " AS (SELECT a FROM t" + last + ")";
  };
  CHECK_THAT(answered(start + "WITH w AS (SELECT 1)" + chain(600, with) + "SELECT a FROM t600"),
             ContainsSubstring("500 SELECTs"));
  const auto trigger = [](const std::string& own, const std::string& last) {
    return "CREATE TABLE t" + own + " (a); CREATE TRIGGER g" + own + " AFTER INSERT ON t" + last +
           " BEGIN INSERT INTO t" + own + " VALUES (1); END;";
  };
  CHECK_THAT(answered(start + chain(210, trigger) + "INSERT INTO t0 VALUES (2); SELECT a FROM t0"),
             ContainsSubstring("200 triggers"));
}

}  // namespace joinlab::test
