#include "exports/exports.hpp"

#include <catch_amalgamated.hpp>

#include "joinlab/formats/table.hpp"

namespace joinlab::test {

using namespace ui;

TEST_CASE("Each export has a name of its own, and writes something unless the page does") {
  const Session session;
  for (const ExportRow& row : export_table()) {
    CAPTURE(row.name);
    CHECK(find_export(row.name) == &row);
    if (row.write) CHECK_FALSE(exported(session, row.name).text.empty());
  }
  for (const FormatRow& format : format_table()) {
    if (format.write != nullptr) CHECK(find_export(format.name) != nullptr);
  }
  CHECK(find_export("sql") == find_export("semijoins"));
  CHECK(find_export("") == nullptr);
  CHECK_THROWS_WITH(exported(session, "cnf"),
                    Catch::Matchers::ContainsSubstring("no format “cnf”"));
}

}  // namespace joinlab::test
