#include "database/given_rows.hpp"

#include <catch_amalgamated.hpp>

#include "support/answers.hpp"

namespace joinlab::test {

using Catch::Matchers::ContainsSubstring;

TEST_CASE("A CSV file goes to the table that it is meant for, or is refused by the cause") {
  const sql::Query query = query_in(
      "CREATE TABLE pet (id int, name text); CREATE TABLE vet (id int, town text); CREATE TABLE "
      "lab (id int, town text);"
      "CREATE TABLE fee (code text, euros int); CREATE VIEW v AS SELECT * FROM fee; INSERT INTO "
      "pet VALUES (1, 'Rex');"
      "SELECT name FROM pet p WHERE id IN (SELECT id FROM vet)");
  const auto [name, bytes, outcome] = GENERATE(table<std::string, std::string, std::string>({
      {"Pet.csv", "name;ID\nTom;2\n;\n", "pet Tom,2"},
      {"p.csv", "Our pets\n\nid,name\n2,Tom\n", "pet 2,Tom"},
      {"export.csv", "code,euros\nx,3\n", "fee x,3"},
      {"vet.csv", "id,twon\n1,Oslo\n",
       "vet 1 Left out, as the table has no such column: “twon”. NULL or"},
      {"other.csv", "p,q\n1,2\n", "no table"},
      {"export.csv", "id,town\n1,Oslo\n", "Its header fits both “lab” and “vet”"},
      {"pet.csv", "id\n2\n", "lacks “name”"},
      {"fee.csv", "x,3\n", "lacks “code”"},
      {"fee.csv", "code,Code\nx,y\n", "twice"},
      {"v.csv", "code,euros\nx,3\n", "follow from other tables"},
      {"pet.csv", "Title\nid,name\n2\n", "Line 3"},
  }));
  std::string said = "no table";
  try {
    if (const auto given = database::rows_in_file(query, name, bytes)) {
      said = given->table + " " + spelled(given->rows);
      for (const std::string& notice : given->notices) said += " " + notice;
    }
  } catch (const std::exception& error) {
    said = error.what();
  }
  CHECK_THAT(said, ContainsSubstring(outcome));
}

}  // namespace joinlab::test
