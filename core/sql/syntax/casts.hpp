// Casts in words that mean the same to SQLite. It takes every type that it does not know for a
// number, and so would make 2020 of a date.
#pragma once

#include <optional>

#include "sql/syntax/words.hpp"

namespace joinlab::sql {

/// For `CAST(x AS type)` and `x::type`. A cast of a date's literal becomes `DATE '…'`.
Words with_sqlite_casts(const Words& words);

/// What PostgreSQL makes of a text such as `t` or `no` as a boolean.
std::optional<bool> truth_of(std::string_view text);

}  // namespace joinlab::sql
