// Tells SQL. Reading it takes a parser, which the plain library does without: see core/sql.
#pragma once

#include "joinlab/formats/sample.hpp"

namespace joinlab {

class IsSql : public ReadError {
 public:
  IsSql()
      : ReadError(1, 1,
                  "this is SQL. The command, the page and the npm package read up to 4 MB of it.") {
  }
};

Guess guess_sql(const Sample& sample);

/// Throws IsSql.
Reading refuse_sql(std::string_view text);

}  // namespace joinlab
