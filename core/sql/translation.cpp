#include "sql/translation.hpp"

#include <algorithm>

#include "joinlab/text/ascii.hpp"
#include "sql/foreign_sums.hpp"
#include "sql/syntax/casts.hpp"
#include "sql/syntax/dates.hpp"

namespace joinlab::sql {
namespace {

constexpr std::string_view comparison_signs = "= < > <= >= <> !=";

class Translator {
 public:
  Translator(const Words& words, const Script& script)
      : in_(words), script_(script), result_{words} {}

  Translation for_any_database() {
    for (std::size_t at = 0; at < in_.size(); ++at) {
      if (has_needless_type(at)) replace(at - 1, "");
    }
    return std::move(result_);
  }

  Translation for_sqlite() {
    // For each open parenthesis, whether a FROM in it starts a list of tables.
    std::vector<bool> is_query{true};
    for (std::size_t at = 0; at < in_.size(); ++at) {
      const Word& word = in_[at];
      if (word.kind == Word::Kind::string) {
        retype_literal(at);
      } else if (word.kind == Word::Kind::symbol) {
        if (word.text == "(") is_query.push_back(!in_(at - 1).is("extract substring trim overlay"));
        if (word.text == ")" && is_query.size() > 1) is_query.pop_back();
        if (word.text == "." && is_schema(at - 1, is_query.back())) {
          replace(at - 1, "");
          replace(at, "");
        }
        retype_operator(at);
      } else if (word.is("as") && in_(at + 1).is("date datetime timestamp") &&
                 in_(at + 2).is(")")) {
        result_.pitfalls.emplace(Pitfall::cast_to_date, word.place.start);
      }
    }
    return std::move(result_);
  }

 private:
  void replace(std::size_t at, std::string text) {
    result_.words[at] = verbatim(std::move(text), in_[at]);
  }

  const std::set<const Table*>& tables() {
    if (tables_) return *tables_;
    std::set<const Table*>& found = tables_.emplace();
    for (const Word& word : in_) {
      if (const Table* table =
              word.is_name() ? script_.schema.table_named({}, name_of(word)) : nullptr)
        found.insert(table);
    }
    return found;
  }

  /// Whether that word is the name of a column in tables of the statement, and each has the trait.
  bool is_column(std::size_t at, bool (ColumnTraits::*trait)() const) {
    if (!in_(at).is_name() || in_(at + 1).is(". (")) return false;
    bool is_found = false;
    for (const Table* table : tables()) {
      const std::size_t column = table->columns.find(name_of(in_[at]));
      if (column == Columns::none) continue;
      if (!(table->columns[column].traits.*trait)()) return false;
      is_found = true;
    }
    return is_found;
  }

  /// SQLite has no schemas, and the word before a full stop may be one.
  bool is_schema(std::size_t at, bool is_in_query) const {
    const Word& before = in_(at - 1);
    if (!in_(at).is_name()) return false;
    if (before.is("join into update table only exists references") ||
        (before.is("from") && is_in_query && !in_(at - 2).is("distinct")) || in_(at + 3).is("."))
      return true;
    const Table* table = script_.schema.table_named(name_of(in_[at]), name_of(in_(at + 2)));
    return table != nullptr && (lower_case(table->schema.text) == lower_case(in_[at].text) ||
                                is_one_of(in_[at].text, "public dbo"));
  }

  /// The last word of the operand that the literal at that word is compared with, or the end.
  std::size_t compared_with(std::size_t at) const {
    std::size_t first = in_(at - 1).is("date timestamp") ? at - 1 : at;
    if (in_(at + 1).is(comparison_signs)) return in_.after_name(at + 2) - 1;
    if (in_(at + 1).is("+ - || :: at")) return in_.size();
    if (in_(first - 1).is(comparison_signs)) return first - 2;
    constexpr int longest_list = 50;
    for (int entry = 0; entry < longest_list && in_(first - 1).is(", and") &&
                        in_(first - 2).kind == Word::Kind::string;
         ++entry)
      first -= in_(first - 3).is("date timestamp") ? 3 : 2;
    const std::size_t keyword = in_.spell(first - 2, "in (") ? first - 2 : first - 1;
    if (!in_(keyword).is("in between")) return in_.size();
    return keyword - (in_(keyword - 1).is("not") ? 2 : 1);
  }

  /// Beside a column, PostgreSQL gives a string the column's type. A date loses nothing by that,
  /// but a timestamp would lose its time beside a date.
  bool has_needless_type(std::size_t at) {
    if (in_[at].kind != Word::Kind::string || !in_(at - 1).is("date timestamp") ||
        in_(at + 1).is(comparison_signs) || compared_with(at) == in_.size())
      return false;
    const std::string& text = in_[at].text;
    if (text.size() <= iso_date_length) return true;
    return in_[at - 1].is("timestamp") && !contains_any(text.substr(iso_date_length), "+-Z") &&
           is_column(compared_with(at), &ColumnTraits::is_timestamp);
  }

  void retype_literal(std::size_t at) {
    const std::size_t column = compared_with(at);
    if (column == in_.size()) return;
    const std::string& text = in_[at].text;
    if (const auto truth = truth_of(text); truth && is_column(column, &ColumnTraits::is_boolean))
      return replace(at, *truth ? "TRUE" : "FALSE");
    // Only then have the dates in the tables been brought into one form.
    if (!script_.dialect.is_foreign || !script_.has_rows) return;
    const bool is_date = is_column(column, &ColumnTraits::is_date);
    const std::optional<std::string> iso = iso_timestamp(text, script_.dialect.puts_day_first);
    if (!iso || (!is_date && !is_column(column, &ColumnTraits::is_timestamp))) return;
    const bool keeps_time =
        !is_date || (in_(at - 1).is("timestamp") && !iso->ends_with(" 00:00:00"));
    result_.words[at].text = iso->substr(0, keeps_time ? iso->size() : iso_date_length);
  }

  /// A string that is no number and no date. Beside it, + is SQL Server's way to put texts
  /// together.
  bool is_wording(std::size_t at) const {
    return in_(at).kind == Word::Kind::string && !is_number(in_[at].text) &&
           !in_(at - 1).is("date timestamp interval");
  }

  bool is_decimal(std::size_t at) {
    return is_column(at, &ColumnTraits::is_decimal) ||
           (in_(at).is_name() && !in_(at + 1).is(". (") &&
            script_.decimal_results.contains(lower_case(in_[at].text)));
  }

  /// What is only counted, or only tested after WHEN, has no part in the value.
  bool has_decimal(Range range) {
    for (std::size_t at = range.first; at < range.end; ++at) {
      if (is_decimal(at)) return true;
      if (in_[at].is("when")) at = in_.find(at, "then");
      if (in_.spell(at, "count (")) at = in_.after(at + 1) - 1;
    }
    return false;
  }

  /// Whether a decimal column stands in the product before the sign, or in the operand after it.
  bool divides_decimals(std::size_t sign) {
    constexpr std::size_t reach = 60;
    const std::size_t operand = in_(sign + 1).is("(") ? sign + 1 : in_.after_name(sign + 1);
    const std::size_t end = in_(operand).is("(") ? in_.after(operand) : operand;
    std::size_t first = sign;
    for (int depth = 0; first > sign - std::min(sign, reach); --first) {
      const Word& word = in_[first - 1];
      if (word.is("( )")) depth += word.is(")") ? 1 : -1;
      const bool ends_product =
          word.kind == Word::Kind::symbol
              ? !word.is("* / . ( )")
              : word.is("select where and or on when then else by having set");
      if (depth < 0 || (depth == 0 && ends_product)) break;
    }
    return has_decimal({first, std::min({end, sign + reach, in_.size()})});
  }

  void retype_operator(std::size_t at) {
    const Word& word = in_[at];
    if (word.text == "+" && (is_wording(at - 1) || is_wording(at + 1))) {
      result_.words[at].text = "||";
      result_.pitfalls.emplace(Pitfall::sum_of_texts, word.place.start);
    }
    if (is_foreign_sum(in_, at,
                       [&](std::size_t name, auto trait) { return is_column(name, trait); }))
      result_.pitfalls.emplace(Pitfall::foreign_sum, word.place.start);
    if (word.text == "/" && (script_.dialect.is_mysql || divides_decimals(at))) {
      result_.words[at].text = exact_division;
      result_.pitfalls.emplace(Pitfall::decimal_division, word.place.start);
    }
  }

  const Words& in_;
  const Script& script_;
  Translation result_;
  /// Those that the statement names. Most statements never need them.
  std::optional<std::set<const Table*>> tables_;
};

}  // namespace

Translation translated(const Words& words, const Script& script, Target target) {
  Translator translator(words, script);
  return target == Target::sqlite ? translator.for_sqlite() : translator.for_any_database();
}

std::string sqlite_text(const Words& words, const Script& script) {
  return written(translated(words, script, Target::sqlite).words, Target::sqlite);
}

}  // namespace joinlab::sql
