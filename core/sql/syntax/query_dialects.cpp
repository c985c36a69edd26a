#include <algorithm>
#include <optional>
#include <set>

#include "joinlab/text/scanner.hpp"
#include "sql/syntax/dialects.hpp"
#include "sql/syntax/parser.hpp"

namespace joinlab::sql {
namespace {

constexpr std::string_view after_from =
    "where group having window order limit offset fetch for union intersect except";
constexpr std::string_view join_starts = "join inner left right full cross natural";
constexpr std::string_view time_units =
    "year years month months day days hour hours minute minutes second seconds";
/// PostgreSQL reserves these, or wants AS before them, and some other dialect does not.
constexpr std::string_view names_elsewhere =
    "analyse analyze any array asc asymmetric authorization binary both collation column "
    "concurrently "
    "day desc do end filter freeze grant hour initially lateral leading minute month offset only "
    "over "
    "overlaps placing precision second similar some symmetric tablesample trailing variadic "
    "verbose window year";

/// To PostgreSQL, `char(10)` is always a type.
bool calls_char(const Words& words, std::size_t at) {
  return words.spell(at, "char (") && !words(at - 1).is("as ::") &&
         !words(at - 2).is("convert try_convert");
}

class QueryRewriter {
 public:
  explicit QueryRewriter(const Words& words) : in_(words) {}

  Words rewritten() {
    for (std::size_t at = 0; at < in_.size();) {
      add_limit_before(at);
      std::size_t next = at;
      if (!in_(at - 1).is(".")) {
        for (const auto rule :
             {&QueryRewriter::hint, &QueryRewriter::limit, &QueryRewriter::synonym,
              &QueryRewriter::interval, &QueryRewriter::foreign_word}) {
          if (next == at) next = (this->*rule)(at);
        }
      }
      if (next == at) out_.push_back(in_[next++]);
      at = next;
    }
    add_limit_before(in_.size());
    return std::move(out_);
  }

 private:
  // Each rule returns the word after those that it has dealt with.

  std::size_t hint(std::size_t at) {
    if (in_.spell(at, "with (") && at > 0 && !in_(at - 1).is("(")) return in_.after(at + 1);
    if (in_.spell(at, "( nolock )")) return at + 3;
    if (in_[at].is("use force ignore") && in_(at + 1).is("index key") && in_(at + 2).is("("))
      return in_.after(at + 2);
    if (in_.spell(at, "indexed by")) return at + 3;
    if (in_.spell(at, "not indexed")) return at + 2;
    if (in_.spell(at, "option (") && in_.after(at + 1) == in_.size()) return in_.size();
    if (in_.spell(at, "dbo .") && !in_(at + 3).is("(")) return at + 2;
    const bool is_option =
        in_[at].is("straight_join sql_no_cache sql_cache sql_calc_found_rows high_priority");
    return is_option && in_(at - 1).is("select distinct") ? at + 1 : at;
  }

  std::size_t limit(std::size_t at) {
    if (in_[at].is("limit") && in_(at + 2).is(",") && at + 3 < in_.size()) {
      out_.insert(out_.end(), {in_[at], in_[at + 3]});
      out_.add("OFFSET", in_[at + 2]);
      out_.push_back(in_[at + 1]);
      out_.back().follows_gap = true;
      return at + 4;
    }
    if (in_[at].is("offset") && in_(at + 2).is("row rows") && in_(at + 3).is("fetch") &&
        in_(at + 7).is("only")) {
      out_.add("LIMIT", in_[at]);
      out_.insert(out_.end(), {in_[at + 5], in_[at], in_[at + 1]});
      return at + 8;
    }
    if (in_[at].is("fetch") && in_(at + 4).is("only") && !in_(at - 1).is("row rows")) {
      out_.add("LIMIT", in_[at]);
      out_.push_back(in_[at + 2]);
      return at + 5;
    }
    if (!in_[at].is("top") || !in_(at - 1).is("select distinct all") ||
        (!in_(at + 1).is("(") && in_(at + 1).kind != Word::Kind::number))
      return at;
    std::size_t end = in_.after(at + 1);
    const std::size_t block_end = in_.find(end, "union intersect except");
    const bool is_plain = !in_(end).is("percent with") &&
                          !in_(block_end).is("union intersect except") &&
                          !in_(at - 2).is("union all intersect except");
    if (is_plain) {
      limits_.emplace(block_end, Range{at + 1, end});
      return end;
    }
    if (in_(end).is("percent")) ++end;
    return hide({at, in_.spell(end, "with ties") ? end + 2 : end}, "");
  }

  void add_limit_before(std::size_t at) {
    const auto found = limits_.find(at);
    if (found == limits_.end()) return;
    out_.add("LIMIT", Word{Word::Kind::bare, "", in_(at - 1).place});
    out_.add(in_, found->second);
  }

  std::size_t synonym(std::size_t at) {
    const Word& word = in_[at];
    const Word& next = in_(at + 1);
    const auto replace = [&](std::size_t count, std::string_view phrase) {
      out_.add(phrase, word);
      return at + count;
    };
    if (word.is("==")) return replace(1, "=");
    if (word.is("<=>")) return replace(1, "IS NOT DISTINCT FROM");
    if (in_.spell(at, "not null") && !in_(at - 1).is("is where and or not on when select , ("))
      return replace(2, "IS NOT NULL");
    if (in_.spell(at, "in ( )")) return replace(3, "IN ( SELECT NULL WHERE FALSE )");
    if (word.is("left right full") && next.is("natural")) {
      out_.insert(out_.end(), {next, word});
      return at + 2;
    }
    if (word.is("straight_join")) return replace(1, "JOIN");
    if (in_.spell(at, "cross apply")) return replace(2, "CROSS JOIN LATERAL");
    if (in_.spell(at, "outer apply")) return replace(2, "LEFT JOIN LATERAL");
    if (word.is("minus") && next.is("select (")) return replace(1, "EXCEPT");
    if (word.is("is") && !in_(next.is("not") ? at + 2 : at + 1)
                              .is("null true false unknown distinct json normalized document of"))
      return next.is("not") ? replace(2, "IS DISTINCT FROM") : replace(1, "IS NOT DISTINCT FROM");
    // To PostgreSQL, `user` is a function even in FROM.
    if (word.is("user") && !next.is("(")) {
      out_.push_back(word);
      out_.back().quote();
      return at + 1;
    }
    if (word.kind == Word::Kind::string && in_(at - 1).is("as") && !word.text.empty()) {
      out_.push_back(word);
      out_.back().kind = Word::Kind::quoted;
      return at + 1;
    }
    return at;
  }

  /// `INTERVAL 3 DAY` and `+ 3 days`.
  std::size_t interval(std::size_t at) {
    if (in_[at].kind != Word::Kind::number || !in_(at + 1).is(time_units)) return at;
    const bool is_plural = Characters("sS").has(in_[at + 1].text.back());
    if (!in_(at - 1).is(is_plural ? "interval + -" : "interval")) return at;
    if (!in_(at - 1).is("interval")) out_.add("INTERVAL", in_[at]);
    out_.insert(out_.end(), {in_[at], in_[at + 1]});
    out_[out_.size() - 2].kind = Word::Kind::string;
    if (is_plural) out_.back().text.pop_back();
    return at + 2;
  }

  std::size_t foreign_word(std::size_t at) {
    const Word& word = in_[at];
    const Word& last = in_(at - 1);
    const Word& next = in_(at + 1);
    const bool has_operand = next.kind == Word::Kind::string || next.kind == Word::Kind::number;
    if (word.is("regexp rlike glob match") &&
        (next.kind == Word::Kind::string || in_(at + 2).is(".")))
      return hide({at, at + 1}, "LIKE");
    if (word.is("div mod") && has_operand) return hide({at, at + 1}, "%");
    if (word.is("xor") && !next.is("( , from") && !last.is(", select"))
      return hide({at, at + 1}, "OR");
    if (word.is("separator") && has_operand) return hide({at, at + 2}, "");
    if (in_.spell(at, "with rollup")) return hide({at, at + 2}, "");
    if (word.is("signed unsigned") && next.is("int integer")) return hide({at, at + 1}, "");
    if (word.is("interval") && next.is("(") && in_(in_.after(at + 1)).is(time_units))
      return hide({at, in_.after(at + 1) + 1}, "0");
    if (calls_char(in_, at)) return hide({at, at + 1}, "chr");
    if (word.is("try_cast") && next.is("(")) return hide({at, at + 1}, "CAST");
    // Their first argument is a unit or a type, and no column.
    const Word& function = in_(at - 2);
    const bool is_unit =
        function.is("dateadd datediff datepart datename timestampadd timestampdiff") &&
        (word.is(time_units) || word.is("yy yyyy mm dd d m qq wk hh quarter week weekday"));
    const bool is_type =
        function.is("convert try_convert") &&
        word.is("char nchar varchar nvarchar int bigint decimal numeric float date datetime money");
    return last.is("(") && (is_unit || is_type) ? hide({at, in_.find(at, ",")}, "NULL") : at;
  }

  std::size_t hide(Range range, const char* stand_in) {
    const std::size_t first = out_.size();
    out_.add(in_, range);
    for (std::size_t at = first; at < out_.size(); ++at)
      out_[at].stand_in = at == first ? stand_in : "";
    return range.end;
  }

  const Words& in_;
  Words out_;
  /// What TOP gave, by the word that LIMIT must precede.
  std::map<std::size_t, Range> limits_;
};

/// Elsewhere JOIN needs no condition, and CROSS JOIN may have one.
Words with_join_conditions(const Words& words) {
  const std::string ends = std::string(after_from) + " " + std::string(join_starts) + " , on using";
  std::set<std::size_t> missing;
  Words out;
  for (std::size_t at = 0; at <= words.size(); ++at) {
    if (missing.count(at) != 0) out.add("ON TRUE", Word{Word::Kind::bare, "", words(at - 1).place});
    if (words(at).is("join") && !words(at - 1).is("natural") && !words(at - 2).is("natural") &&
        !words(at - 3).is("natural")) {
      const std::size_t end = words.find(at + 1, ends);
      const bool has_condition = words(end).is("on using");
      if (words(at - 1).is("cross") && has_condition) out.pop_back();
      if (!words(at - 1).is("cross") && !has_condition) missing.insert(end);
    }
    out.add(words, {at, at + 1});
  }
  return out;
}

std::optional<Fault> fault_in(const Words& words) {
  try {
    check_syntax(words);
    return std::nullopt;
  } catch (const Fault& fault) {
    return fault;
  }
}

/// The changes that might mend a syntax error. Each would harm some correct query.
std::vector<Words> repairs(const Words& words, const Fault& fault) {
  std::vector<Words> tries{with_join_conditions(words)};
  std::size_t at = 0;
  while (at < words.size() && words[at].place.start < fault.offset) ++at;
  for (const std::size_t suspect : {at, at - 1}) {
    if (!words(suspect).is(names_elsewhere)) continue;
    tries.push_back(words);
    tries.back()[suspect].quote();
  }
  // SQLite takes `IN table`, and a condition after a comma.
  if (words(at - 1).is("in") && words(at).is_name()) {
    Words& changed = tries.emplace_back(words.part({0, at}));
    changed.add("( SELECT * FROM", words[at]);
    changed.push_back(words[at]);
    changed.add(")", words[at]);
    changed.add(words, {at + 1, words.size()});
  }
  for (std::size_t back = 2; words(at).is("on using") && back <= 4; ++back) {
    if (words(at - back).is(","))
      tries.emplace_back(words)[at - back] = {Word::Kind::bare, "JOIN", words[at - back].place};
  }
  // In MySQL, && and || stand between conditions.
  std::size_t sign = at;
  while (sign > 0 && !words(sign).is("&& ||")) --sign;
  if (sign > 0 && words(at).is("= <> != < > <= >=")) {
    Word& word = tries.emplace_back(words)[sign];
    word.text = word.is("&&") ? "AND" : "OR";
    word.kind = Word::Kind::bare;
  }
  return tries;
}

}  // namespace

Words portable_query(const Words& words) {
  check_limits(words);
  Words best = QueryRewriter(with_left_joins(words)).rewritten();
  std::optional<Fault> fault = fault_in(best);
  constexpr int most_repairs = 30;
  for (int round = 0; fault.has_value(); ++round) {
    const Fault before = *fault;
    for (Words& repaired : repairs(best, before)) {
      std::optional<Fault> next = fault_in(repaired);
      if (next && next->offset <= before.offset) continue;
      best = std::move(repaired);
      fault = std::move(next);
      break;
    }
    if (fault && (fault->offset == before.offset || round == most_repairs)) throw Fault(*fault);
  }
  return best;
}

Words query_of_view(const Words& words, std::size_t name) {
  std::size_t end = words.size();
  for (const std::string_view ending :
       {"with check option", "with read only", "with no data", "with data",
        "with local check option", "with cascaded check option"}) {
    const auto count = static_cast<std::size_t>(std::count(ending.begin(), ending.end(), ' ')) + 1;
    if (words.spell(words.size() - count, ending)) end = words.size() - count;
  }
  return words.part({words.find(name, "as") + 1, end});
}

}  // namespace joinlab::sql
