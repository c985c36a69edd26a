// The calls of `Subject` that need the parser of SQL, and SQLite.
#include "database/database_file.hpp"
#include "joinlab/formats/read.hpp"
#include "library/subject.hpp"
#include "reports/semijoins.hpp"
#include "reports/widths.hpp"

namespace joinlab::web {

val Subject::read_any(const val& bytes, const std::string& format, bool swapped,
                      const std::string& query, const val& schema) {
  const std::vector<char> schema_bytes = vector_from<char>(schema);
  sql::Outcome outcome =
      database::read_any(as_text(vector_from<char>(bytes)),
                         {format.empty() ? std::nullopt : std::optional(format_named(format)),
                          swapped, query, as_text(schema_bytes)});
  reading_ = std::move(outcome.reading);
  query_ = std::move(outcome.query);
  return summary();
}

val Subject::semijoins(const std::string& root, bool decomposes) const {
  const auto [text, notices] = semijoin_program({reading_, query_}, root, decomposes);
  val result = val::object();
  result.set("text", text);
  result.set("notices", val::array(notices));
  return result;
}

val Subject::width(const val& millions) const {
  const Budget budget =
      millions.isUndefined()
          ? Budget()
          : Budget::of_millions(static_cast<std::uint64_t>(millions.as<double>()));
  WidthReport report({reading_, query_}, budget);
  report.notices.insert(report.notices.begin(), reading_.notices.begin(), reading_.notices.end());
  val result = val::global("JSON").call<val>("parse", report.json());
  result.set("notices", val::array(report.notices));
  return result;
}

val Subject::answer() const {
  return val::global("JSON").call<val>(
      "parse", answer_json(answer_of({reading_, query_}), reading_.notices, true));
}

}  // namespace joinlab::web
