// Dates as other databases take them, in the one form that SQLite compares and computes with.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace joinlab::sql {

/// `2021-03-04 05:06:07` in UTC, with any fraction of a second that is not zero. It takes such
/// texts as `2021/3/4`, `3/4/2021 5:06 PM` and `2021-03-04T05:06:07.000+01`.
std::optional<std::string> iso_timestamp(std::string_view text, bool puts_day_first);

/// What Oracle's and PostgreSQL's TO_DATE give: a date, with its time unless that is midnight.
std::optional<std::string> date_by_format(std::string_view text, std::string_view format);

inline constexpr std::size_t iso_date_length = 10;

}  // namespace joinlab::sql
