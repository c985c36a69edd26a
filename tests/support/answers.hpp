// Short ways to the lesson's evaluation and to the command's answer.
#pragma once

#include <algorithm>

#include "database/database_file.hpp"
#include "database/evaluation.hpp"
#include "joinlab/alpha/join_tree.hpp"

namespace joinlab::test {

inline database::Evaluation evaluated(const sql::Query& query,
                                      const database::GivenRows& given = {}) {
  const std::optional<JoinForest> forest = join_tree(query.named.graph);
  if (!forest) return database::evaluate(query, nullptr, given);
  const sql::SourceTree tree = sql::source_tree(query, *forest);
  return database::evaluate(query, &tree, given);
}

inline sql::Query query_in(const std::string& text) {
  return sql::query_in(database::read_any(text));
}

inline database::Evaluation evaluated(const std::string& text,
                                      const database::GivenRows& given = {}) {
  return evaluated(query_in(text), given);
}

/// Such as "1,a|2,NULL", sorted.
inline std::string spelled(const database::Rows& rows) {
  std::vector<std::string> lines;
  for (const database::Row& row : rows.rows) {
    std::string& line = lines.emplace_back();
    for (const database::Value& value : row)
      line += (&value == row.data() ? "" : ",") + value.shown();
  }
  std::sort(lines.begin(), lines.end());
  std::string all;
  for (const std::string& line : lines) all += (&line == lines.data() ? "" : "|") + line;
  return all;
}

/// The rows and then each remark after " # ", or else the error.
inline std::string answered(const std::string& text, const database::GivenRows& given = {}) {
  try {
    const database::Answer answer =
        database::answer_to(query_in(text), given, database::Gaps::left_empty, {});
    std::string all = spelled(answer.rows);
    for (const std::string& remark : answer.remarks) all += " # " + remark;
    return all;
  } catch (const std::exception& error) {
    return error.what();
  }
}

}  // namespace joinlab::test
