// The calls of `Subject` that need the parser of SQL.
#include "joinlab/formats/read.hpp"
#include "library/subject.hpp"
#include "reports/semijoins.hpp"

namespace joinlab::web {

val Subject::read_any(const val& bytes, const std::string& format, bool swapped,
                      const std::string& query, const val& schema) {
  const std::vector<char> schema_bytes = vector_from<char>(schema);
  sql::Outcome outcome =
      sql::read(as_text(vector_from<char>(bytes)),
                {format.empty() ? std::nullopt : std::optional(format_named(format)), swapped,
                 query, as_text(schema_bytes)});
  reading_ = std::move(outcome.reading);
  query_ = std::move(outcome.query);
  return summary();
}

val Subject::semijoins(const std::string& root) const {
  return val(semijoin_program({reading_, query_}, root));
}

}  // namespace joinlab::web
