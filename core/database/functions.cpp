#include "database/functions.hpp"

#include <sqlite3.h>

#include "joinlab/text/decode.hpp"
#include "joinlab/text/read_error.hpp"
#include "joinlab/text/utf8.hpp"
#include "sql/syntax/casts.hpp"
#include "sql/syntax/dates.hpp"
#include "sql/syntax/escapes.hpp"

namespace joinlab::database {
namespace {

using Arguments = sqlite3_value**;

std::string_view text_in(sqlite3_value* value) {
  const void* const text = sqlite3_value_text(value);
  return {static_cast<const char*>(text), static_cast<std::size_t>(sqlite3_value_bytes(value))};
}

void give(sqlite3_context* call, const std::string& text) {
  sqlite3_result_text64(call, text.data(), text.size(), SQLITE_TRANSIENT, SQLITE_UTF8);
}

void chr(sqlite3_context* call, Arguments arguments) {
  const sqlite3_int64 code = sqlite3_value_int64(arguments[0]);
  if (code < 0 || code > 0x10FFFF)
    return sqlite3_result_error(call, "chr has no such character", -1);
  std::string text;
  append_character(text, static_cast<char32_t>(code));
  give(call, text);
}

void unistr(sqlite3_context* call, Arguments arguments) {
  give(call, sql::unescaped(text_in(arguments[0]), sql::Escapes::unicode));
}

void to_date(sqlite3_context* call, Arguments arguments) {
  const std::string_view text = text_in(arguments[0]);
  const std::string_view format = text_in(arguments[1]);
  if (const auto date = sql::date_by_format(text, format)) return give(call, *date);
  const std::string message = "TO_DATE cannot read " + in_quotes(text) + " as " + in_quotes(format);
  sqlite3_result_error(call, message.c_str(), -1);
}

void boolean(sqlite3_context* call, Arguments arguments) {
  sqlite3_result_value(call, arguments[0]);
  if (const auto truth = sql::truth_of(text_in(arguments[0])))
    sqlite3_result_int(call, *truth ? 1 : 0);
}

/// Oracle's DATE may have a time, so a date loses only midnight.
template <bool is_date>
void moment(sqlite3_context* call, Arguments arguments) {
  sqlite3_result_value(call, arguments[0]);
  if (const auto iso =
          sql::iso_timestamp(text_in(arguments[0]), sqlite3_value_int(arguments[1]) != 0))
    give(call,
         is_date && iso->ends_with(" 00:00:00") ? iso->substr(0, sql::iso_date_length) : *iso);
}

/// Decoding changes line ends and no-break spaces, also in a string.
bool survives_decoding(std::string_view text) {
  try {
    std::vector<std::string> notices;
    return is_plain_text(text) || decode_text(text, notices) == text;
  } catch (const ReadError&) {
    return false;
  }
}

void literal(sqlite3_context* call, Arguments arguments) {
  const std::string quoted = sql::quoted_string(text_in(arguments[0]));
  give(call, survives_decoding(quoted)
                 ? quoted
                 : "CAST(" + sql::blob_literal(text_in(arguments[0])) + " AS TEXT)");
}

/// It gives NULL for NULL, and lets no exception into SQLite.
template <void (*function)(sqlite3_context*, Arguments)>
void add_function(sqlite3* database, const char* name, int argument_count) {
  const auto guarded = [](sqlite3_context* call, int /*count*/, Arguments arguments) {
    try {
      if (sqlite3_value_type(arguments[0]) != SQLITE_NULL) function(call, arguments);
    } catch (const std::bad_alloc&) {
      sqlite3_result_error_nomem(call);
    }
  };
  sqlite3_create_function(database, name, argument_count,
                          SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS, nullptr, guarded,
                          nullptr, nullptr);
}

}  // namespace

void add_functions(sqlite3* database) {
  add_function<chr>(database, "chr", 1);
  add_function<unistr>(database, "unistr", 1);
  add_function<to_date>(database, "to_date", 2);
  add_function<boolean>(database, "joinlab_boolean", 1);
  add_function<moment<true>>(database, "joinlab_date", 2);
  add_function<moment<false>>(database, "joinlab_timestamp", 2);
  add_function<literal>(database, "joinlab_literal", 1);
}

}  // namespace joinlab::database
