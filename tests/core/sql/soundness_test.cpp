#include "sql/soundness.hpp"

#include <catch_amalgamated.hpp>

#include "support/answers.hpp"

namespace joinlab::test {

using Catch::Matchers::ContainsSubstring;

TEST_CASE("A program is refused where its columns may compare otherwise than the query's") {
  const auto [types, query, cause] = GENERATE(table<std::string, std::string, std::string>({
      {"text COLLATE NOCASE|text|text", "a, b WHERE a.k = b.k", "collation"},
      {"text COLLATE NOCASE|text COLLATE nocase|int", "a, b WHERE a.k = b.k", ""},
      {"text COLLATE RTRIM|int|int", "(SELECT * FROM a) d, b", "collation"},
      {"text|int|text", "a, b, c WHERE a.k = b.k AND b.k = c.k", "not transitive"},
      {"|int|", "a, b, c WHERE a.k = b.k AND b.k = c.k", "not transitive"},
      {"int|text|real", "a, b, c WHERE a.k = b.k AND b.k = c.k", ""},
      {"varchar(4)|char(4)|text", "a, b, c WHERE a.k = b.k AND b.k = c.k", "char(n)"},
      {"int|text|int", "(SELECT k + 0 AS k FROM a) d, b WHERE d.k = b.k", "computed"},
      {"int|text|int", "(SELECT k + 0 AS n FROM a) d, b WHERE b.k < d.n", "computed"},
      {"text|text|int", "(SELECT lower(k) AS k FROM a) d, b WHERE d.k = b.k", ""},
      {"int|text|int", "(SELECT k FROM a UNION SELECT k FROM b) d, c", "UNION"},
      {"int, \"Id\" int|int, id int|int", "a NATURAL JOIN b", "capitals"},
      {"int, \"Id\" int|int, id int|int", "b WHERE EXISTS (SELECT 1 FROM a WHERE id = 1)",
       "capitals"},
  }));
  std::string text;
  Scanner in(types);
  for (const char* name : {"a", "b", "c"}) {
    text.append("CREATE TABLE ")
        .append(name)
        .append(" (k ")
        .append(in.take_until(Characters("|")))
        .append(");");
    in.accept('|');
  }
  CAPTURE(types, query);
  const std::string doubt = sql::comparison_doubt(query_in(text + "SELECT 1 FROM " + query));
  CHECK_THAT(doubt, ContainsSubstring(cause));
  CHECK(doubt.empty() == cause.empty());
}

}  // namespace joinlab::test
