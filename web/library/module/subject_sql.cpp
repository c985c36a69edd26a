// The calls of `Subject` that need the parser of SQL, and SQLite.
#include "database/database_file.hpp"
#include "joinlab/formats/read.hpp"
#include "library/subject.hpp"
#include "reports/semijoins.hpp"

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

val Subject::semijoins(const std::string& root) const {
  const auto [text, notices] = semijoin_program({reading_, query_}, root);
  val result = val::object();
  result.set("text", text);
  result.set("notices", val::array(notices));
  return result;
}

val Subject::answer() const {
  return val::global("JSON").call<val>(
      "parse", answer_json(answer_of({reading_, query_}), reading_.notices, true));
}

}  // namespace joinlab::web
