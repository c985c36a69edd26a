#include <algorithm>
#include <set>

#include "joinlab/text/ascii.hpp"
#include "sql/syntax/dialects.hpp"

namespace joinlab::sql {
namespace {

constexpr std::string_view after_where =
    "group having order fetch connect start union intersect except minus";

bool is_mark(const Words& words, std::size_t at) { return words.spell(at, "( + )"); }

/// Rewrites the SELECT whose WHERE has the mark.
class OuterJoinRewriter {
 public:
  OuterJoinRewriter(const Words& words, std::size_t mark) : in_(words), mark_(mark) {
    for (std::size_t select = mark; select-- > 0 && !Range{where_, end_}.has(mark);) {
      if (!in_[select].is("select")) continue;
      from_ = in_.find(select, "from");
      where_ = in_.find(from_, "where");
      end_ = in_.find(where_, after_where);
    }
    if (!Range{where_, end_}.has(mark) || in_.find(from_, "join") < where_) refuse();
    for (std::size_t at = from_; at < where_; at = entries_.back().words.end) {
      const Range entry{at + 1, std::min(in_.find(at + 1, ","), where_)};
      entries_.push_back({entry, lower_case(in_[entry.end - 1].text)});
    }
    for (std::size_t at = where_; at < end_;) {
      std::size_t next = in_.find(at + 1, "and between or");
      if (in_(next).is("between")) next = in_.find(in_.find(next, "and") + 1, "and or");
      if (next < end_ && in_[next].is("or")) refuse();
      next = std::min(next, end_);
      add_condition({at + 1, next});
      at = next;
    }
  }

  Words rewritten() const {
    const std::vector<const Entry*> order = join_order();
    Words out = in_.part({0, from_});
    if (in_[from_ - 1].is("*") && in_[from_ - 2].is("select distinct")) {
      out.pop_back();
      for (const Entry& entry : entries_) {
        out.push_back(in_[entry.words.end - 1]);
        out.add(&entry == &entries_.back() ? ". *" : ". * ,", in_[from_ - 1]);
      }
    }
    for (const Entry* entry : order) {
      const char* link = entry == order.front() ? "FROM"
                         : entry->on.empty()    ? "CROSS JOIN"
                                                : "LEFT JOIN";
      out.add(link, in_[entry->words.first - 1]);
      out.add(in_, entry->words);
      add_conditions(out, "ON", entry->on);
    }
    add_conditions(out, "WHERE", others_);
    out.add(in_, {end_, in_.size()});
    return out;
  }

 private:
  struct Entry {
    Range words;
    std::string alias;
    /// The conditions that mark its columns, and the other aliases in them.
    std::vector<Words> on;
    std::set<std::string> needed;
  };

  [[noreturn]] void refuse() const {
    throw Fault{in_[mark_].place.start,
                "this outer join cannot be read. Write it with LEFT JOIN, or as “a.x = b.x(+)” "
                "under AND."};
  }

  void add_condition(Range range) {
    Words condition;
    std::set<std::string> marked;
    std::set<std::string> unmarked;
    const bool has_subquery = in_.part(range).has("select");
    for (std::size_t at = range.first; at < range.end; ++at) {
      if (is_mark(in_, at) && !has_subquery) {
        marked.insert(in_(at - 2).is(".") ? lower_case(in_(at - 3).text) : "");
        at += 2;
        continue;
      }
      if (in_(at + 1).is(".") && !is_mark(in_, at + 3)) unmarked.insert(lower_case(in_[at].text));
      condition.push_back(in_[at]);
    }
    if (marked.empty()) return others_.push_back(std::move(condition));
    const auto entry = std::find_if(entries_.begin(), entries_.end(),
                                    [&](const Entry& one) { return marked.contains(one.alias); });
    if (marked.size() > 1 || entry == entries_.end()) refuse();
    entry->on.push_back(std::move(condition));
    entry->needed.merge(unmarked);
  }

  /// First the tables that keep all their rows, and then each other one after those that it needs.
  std::vector<const Entry*> join_order() const {
    std::vector<const Entry*> order;
    std::vector<const Entry*> waiting;
    for (const Entry& entry : entries_) (entry.on.empty() ? order : waiting).push_back(&entry);
    while (!waiting.empty()) {
      const auto next = std::find_if(waiting.begin(), waiting.end(), [&](const Entry* entry) {
        return std::none_of(waiting.begin(), waiting.end(), [&](const Entry* other) {
          return entry->needed.contains(other->alias);
        });
      });
      if (next == waiting.end() || order.empty()) refuse();
      order.push_back(*next);
      waiting.erase(next);
    }
    return order;
  }

  static void add_conditions(Words& out, const char* keyword, const std::vector<Words>& all) {
    for (const Words& condition : all) {
      out.add(&condition == all.data() ? keyword : "AND", {.place = condition(0).place});
      out.add(condition, {0, condition.size()});
    }
  }

  const Words& in_;
  std::size_t mark_;
  std::size_t from_ = 0;
  std::size_t where_ = 0;
  std::size_t end_ = 0;
  std::vector<Entry> entries_;
  std::vector<Words> others_;
};

}  // namespace

Words with_left_joins(Words words) {
  constexpr std::size_t most_marks = 100;
  const auto marks = [&] {
    std::vector<std::size_t> all;
    for (std::size_t at = 0; at < words.size(); ++at) {
      if (is_mark(words, at)) all.push_back(at);
    }
    return all;
  };
  for (std::vector<std::size_t> left = marks(); !left.empty();) {
    if (left.size() > most_marks)
      throw Fault{words[left[0]].place.start,
                  "the statement has more than 100 of “(+)”, which is the limit."};
    Words rewritten = OuterJoinRewriter(words, left[0]).rewritten();
    const Place first = words[left[0]].place;
    words = std::move(rewritten);
    const std::size_t before = left.size();
    left = marks();
    if (left.size() == before)
      throw Fault{first.start, "an outer join cannot compare with a subquery."};
  }
  return words;
}

}  // namespace joinlab::sql
