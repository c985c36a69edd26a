#include "sql/syntax/casts.hpp"

#include <algorithm>

namespace joinlab::sql {
namespace {

/// A longer operand is left as it is, since casts in casts would each copy it.
constexpr std::size_t longest_operand = 500;

constexpr std::string_view moments = "timestamp timestamptz datetime datetime2 smalldatetime";
constexpr std::string_view whole_numbers =
    "int integer bigint smallint tinyint int2 int4 int8 signed unsigned bit";
constexpr std::string_view fractions =
    "decimal dec numeric number real float float4 float8 double money";

class CastRewriter {
 public:
  explicit CastRewriter(const Words& words) : in_(words) {}

  Words rewritten() {
    for (std::size_t at = 0; at < in_.size();) {
      std::size_t next = in_[at].is("as") ? end_call(at) : in_[at].is("::") ? end_suffix(at) : at;
      if (next == at) {
        if (in_[at].is("(")) opens_.push_back(out_.size());
        if (in_[at].is(")") && !opens_.empty()) opens_.pop_back();
        out_.push_back(in_[next++]);
      }
      at = next;
    }
    return std::move(out_);
  }

 private:
  // Both return the word after the cast, or `at` to leave it.

  std::size_t end_call(std::size_t at) {
    if (opens_.empty() || !out_(opens_.back() - 1).is("cast try_cast") ||
        out_.size() - opens_.back() > longest_operand)
      return at;
    const std::size_t open = opens_.back();
    opens_.pop_back();
    cast(open - 1, open + 1, in_(at + 1));
    return in_.find(at, ")") + 1;
  }

  std::size_t end_suffix(std::size_t at) {
    const std::optional<std::size_t> first = operand_start();
    if (!first) return at;
    std::size_t end = in_.after_name(at + 1);
    cast(*first, *first, in_(end - 1));
    while (in_(end).is("( precision varying with without time zone")) end = in_.after(end);
    return end;
  }

  /// Of the name, the literal or the call that was written last.
  std::optional<std::size_t> operand_start() const {
    std::size_t first = out_.size() - 1;
    if (out_.empty() || out_[first].is("] end")) return std::nullopt;
    const std::size_t earliest = first - std::min(first, longest_operand);
    if (out_[first].is(")")) {
      for (int depth = 1; depth > 0; depth += out_[first].is(")")   ? 1
                                              : out_[first].is("(") ? -1
                                                                    : 0) {
        if (first-- == earliest) return std::nullopt;
      }
      const bool is_call = out_(first - 1).is_name() && !out_[first].follows_gap &&
                           !out_(first - 1).is("and or not on where select when then else between");
      return is_call ? first - 1 : first;
    }
    while (first > earliest + 1 && out_[first - 1].is(".")) first -= 2;
    return out_(first - 1).is("date timestamp") ? first - 1 : first;
  }

  /// Replaces the words from `first` on. The operand is those from `operand_first` on.
  void cast(std::size_t first, std::size_t operand_first, Word type) {
    const Word origin = out_[first];
    Words operand;
    operand.add(out_, {operand_first, out_.size()});
    out_.resize(first);
    // SQL Server's scripts put a type in brackets.
    type.kind = Word::Kind::bare;
    const bool is_literal = operand.size() == 1 && operand[0].kind == Word::Kind::string;
    if (is_literal && (type.is("date interval") || type.is(moments))) {
      add_typed_literal(std::move(operand[0]), type, origin);
    } else if (const auto truth = truth_of(operand(0).text);
               is_literal && truth && type.is("bool boolean")) {
      out_.add(*truth ? "TRUE" : "FALSE", origin);
    } else if (type.is("date")) {
      add_call("substr", operand, ", 1, 10", origin);
    } else if (type.is(moments)) {
      add_call("replace", operand, ", 'T', ' '", origin);
    } else {
      add_call("CAST", operand,
               type.is(whole_numbers) || type.is("bool boolean") ? " AS INTEGER"
               : type.is(fractions)                              ? " AS REAL"
               : type.is("blob bytea binary varbinary")          ? " AS BLOB"
                                                                 : " AS TEXT",
               origin);
    }
    out_[first].follows_gap = origin.follows_gap;
  }

  void add_typed_literal(Word literal, const Word& type, const Word& origin) {
    if (type.is("date")) literal.text.resize(std::min<std::size_t>(literal.text.size(), 10));
    if (type.is(moments)) std::replace(literal.text.begin(), literal.text.end(), 'T', ' ');
    out_.add(type.is("date") ? "DATE" : type.is("interval") ? "INTERVAL" : "TIMESTAMP", origin);
    out_.push_back(std::move(literal));
  }

  void add_call(const char* function, Words& operand, const char* rest, const Word& origin) {
    const auto add_symbol = [&](const char* text) {
      out_.push_back(
          {.kind = Word::Kind::symbol, .text = text, .place = origin.place, .follows_gap = false});
    };
    out_.add(function, origin);
    add_symbol("(");
    if (!operand.empty()) {
      operand[0].follows_gap = false;
      operand[0].indent = -1;
    }
    out_.add(operand, {0, operand.size()});
    add_symbol(rest);
    add_symbol(")");
  }

  const Words& in_;
  Words out_;
  /// The parentheses in `out_` that are not closed yet.
  std::vector<std::size_t> opens_;
};

}  // namespace

Words with_sqlite_casts(const Words& words) { return CastRewriter(words).rewritten(); }

std::optional<bool> truth_of(std::string_view text) {
  const Word word{Word::Kind::bare, std::string(text)};
  if (word.is("t true y yes on 1")) return true;
  if (word.is("f false n no off 0")) return false;
  return std::nullopt;
}

}  // namespace joinlab::sql
