#include "joinlab/formats/notation/sets.hpp"

#include <algorithm>
#include <set>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/headings.hpp"
#include "joinlab/formats/notation/clauses.hpp"
#include "joinlab/formats/notation/one_line.hpp"
#include "joinlab/formats/notation/set_values.hpp"
#include "joinlab/formats/notation/shorthand.hpp"
#include "joinlab/formats/notation/titles.hpp"
#include "joinlab/formats/notation/tokens.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

class SetReader {
 public:
  using Run = Notation::Run;
  using Token = Notation::Token;

  explicit SetReader(std::string_view text)
      : notation_(text), collector_(text), is_formula_(is_formula(notation_)) {}

  Reading read() {
    SetValue all{.is_family = true};
    const Run whole = notation_.inside(nullptr);
    const std::vector<Run> row = sets_in_one_line(notation_);
    is_one_line_ = !row.empty();
    for (const Run& line : is_one_line_ ? row : split_run(joined_lines(whole), {Sign::line_end}))
      read_line(line, all.parts);
    drop_markers(all.parts);
    join_records(all.parts);
    drop_references(all.parts);
    spell_out_edges(all.parts.size() == 1 ? all.parts.front() : all);
    add(all);
    if (const Run* title = doubtful_title(notation_, titles_, collector_, 1))
      say(title->front(), left_out_as_title(notation_, *title));
    Reading reading = collector_.finish(Format::sets);
    reading.notices.insert(reading.notices.end(), notices_.begin(), notices_.end());
    return reading;
  }

 private:
  void say(Token token, const std::string& what) {
    if (notices_.size() < 3)
      notices_.push_back("Line " + std::to_string(notation_.line_of(token)) + ": " + what);
  }

  /// A bracket on the line after `E =` belongs to it.
  static Run joined_lines(const Run& run) {
    Run joined;
    for (std::size_t at = 0; at < run.size(); ++at) {
      const bool goes_on = run[at]->sign == Sign::line_end && at > 0 &&
                           run[at - 1]->sign == Sign::equals && at + 1 < run.size() &&
                           is_group(run[at + 1]);
      if (!goes_on) joined.push_back(run[at]);
    }
    return joined;
  }

  /// A sentence may go on in the next line, as after `V = {a, b} and`.
  void drop_connectives(Run& line) const {
    constexpr std::array<std::string_view, 4> words{"and", "where", "with", "let"};
    auto end = line.end();
    for (; end != line.begin(); --end) {
      const Token last = *(end - 1);
      if (last->sign != Sign::comma &&
          std::count(words.begin(), words.end(), lower_case(notation_.source(last))) == 0)
        break;
    }
    if (end == line.begin() || is_group(*(end - 1))) line.erase(end, line.end());
  }

  void read_line(Run line, std::vector<SetValue>& values) {
    const auto content = std::find_if(line.begin(), line.end(),
                                      [](Token token) { return token->sign != Sign::bullet; });
    const auto bullets = content - line.begin();
    const std::size_t indent = notation_.indent_of(line.front());
    line.erase(line.begin(), content);
    while (!line.empty() && line.back()->sign == Sign::full_stop) line.pop_back();
    const bool has_group = std::any_of(line.begin(), line.end(), is_group);
    if (has_group || (bullets == 0 && !values.empty() && values.back().is_bracketed))
      drop_connectives(line);
    if (line.empty()) return;
    if (has_group) {
      is_block_open_ = false;
      for (const Run& item : split_run(line, {Sign::comma, Sign::join, Sign::full_stop}))
        read_item(item, values, true);
      return;
    }
    const auto sign = std::find_if(line.begin(), line.end(), [](Token token) {
      return token->sign == Sign::equals || token->sign == Sign::colon;
    });
    SetValue value{.start = line.front(), .is_bracketed = false};
    if (sign != line.end() && sign != line.begin())
      value.label = notation_.name(line.front(), *(sign - 1));
    value.members = members_of({sign == line.end() ? line.begin() : sign + 1, line.end()});
    const bool is_inner = bullets == 1 && indent > outer_indent_ && value.label.empty();
    if (is_inner && !values.empty()) {
      // In an outline, the vertices stand under the name of their hyperedge.
      SetValue& outer = values.back();
      if (!outer.is_bracketed && outer.label.empty() && outer.members.size() == 1 &&
          !is_block_open_) {
        outer.label = std::exchange(outer.members, {}).front();
        is_block_open_ = is_outline_ = true;
      }
    }
    // YAML gives each member a line, under a key or after a first one with two dashes.
    if (is_block_open_ &&
        (is_outline_ ? is_inner
                     : bullets == 1 && value.label.empty() && value.members.size() == 1)) {
      std::vector<std::string>& members = values.back().members;
      has_wide_item_ = value.members.size() > 1 || (has_wide_item_ && !members.empty());
      if (has_wide_item_ && !members.empty() && notices_.empty())
        say(line.front(), "all items under " + in_quotes(values.back().label) +
                              " were read as the vertices of one hyperedge, a word each.");
      members.insert(members.end(), value.members.begin(), value.members.end());
      return;
    }
    if (bullets == 0 && value.label.empty() && !is_one_line_) {
      if (!values.empty())
        notation_.fail_at(line.front()->offset,
                          "expected a set in brackets, or a name and “:” before these vertices.");
      titles_.push_back(line);
      return;
    }
    is_block_open_ = value.members.empty() || bullets > 1;
    is_outline_ = false;
    outer_indent_ = indent;
    values.push_back(std::move(value));
  }

  /// An item is groups, each perhaps with a label or the name of a type before it.
  void read_item(const Run& item, std::vector<SetValue>& values, bool is_outermost) {
    std::size_t unused = 0;
    std::string label;
    for (std::size_t at = 0; at < item.size(); ++at) {
      const bool is_labelled = at + 1 < item.size() && is_label_sign(item[at + 1]);
      if (is_label_sign(item[at]) && at > unused) {
        // In `Let E = …`, the last word is the label.
        const bool is_prose =
            is_outermost && item[at]->sign == Sign::equals && !is_group(item[at - 1]);
        label = name_of(item[is_prose ? at - 1 : unused], item[at - 1]);
        unused = at + 1;
      } else if (is_group(item[at]) && !is_labelled && !is_type_parameter(item, at)) {
        if (at > unused && item[at - 1]->stop != item[at]->offset &&
            !(is_outermost && values.empty()))
          notation_.fail_at(item[unused]->offset,
                            "expected “=” or “:” between this name and its set.");
        values.push_back(value_of(item[at]));
        if (!label.empty()) values.back().label = std::exchange(label, "");
        unused = at + 1;
      }
    }
    if (unused == item.size() && label.empty()) return;
    if (label.empty() && is_outermost && !values.empty())
      notation_.fail_at(item[unused]->offset, "expected a set in brackets, but found " +
                                                  in_quotes(notation_.source(item[unused])) + ".");
    if (label.empty() && is_outermost) return;
    values.push_back(
        {item.front(), label, false, false,
         members_of({item.begin() + static_cast<std::ptrdiff_t>(unused), item.end()})});
  }

  /// As in Julia's `Set{Int}([1, 2])`.
  static bool is_type_parameter(const Run& item, std::size_t at) {
    return at > 0 && at + 1 < item.size() && item[at - 1]->sign == Sign::word &&
           item[at - 1]->stop == item[at]->offset && is_group(item[at + 1]) &&
           item[at]->stop == item[at + 1]->offset;
  }

  /// Julia writes a symbol as `:a`.
  std::string name_of(Token first, Token last) const {
    const std::string name = notation_.name(first, last);
    const bool is_symbol = first->sign == Sign::word && name.size() > 1 && name.front() == ':';
    return is_symbol ? name.substr(1) : name;
  }

  SetValue value_of(Token group) {
    if (std::vector<std::string> clause =
            is_formula_ ? variables_in(notation_, group) : std::vector<std::string>();
        !clause.empty())
      return {.start = group, .members = std::move(clause)};
    const Run inside = notation_.inside(group);
    if (std::none_of(inside.begin(), inside.end(), is_group))
      return {.start = group, .members = members_of(inside)};
    SetValue family{.start = group, .is_family = true};
    Run flat = inside;
    std::erase_if(flat, [](Token token) { return token->sign == Sign::line_end; });
    for (const Run& item : split_run(flat, {Sign::comma})) read_item(item, family.parts, false);
    std::vector<SetValue>& parts = family.parts;
    const auto is_loose = [](const SetValue& part) {
      return !part.is_bracketed && part.label.empty();
    };
    // `("R", ["a", "b"])` is a name and its set.
    if (parts.size() == 2 && is_loose(parts[0]) && parts[0].members.size() == 1 &&
        parts[1].is_bracketed && !parts[1].is_family && notation_.source(group).starts_with('(')) {
      parts[1].label = parts[0].members.front();
      return std::move(parts[1]);
    }
    if (const auto loose = std::find_if(parts.begin(), parts.end(), is_loose); loose != parts.end())
      notation_.fail_at(
          loose->start->offset,
          "this name stands beside sets. Put it into one of them, or into brackets of its own.");
    // `frozenset({1, 2})` is that set.
    const bool is_wrapper =
        parts.size() == 1 && parts[0].label.empty() && notation_.source(group).starts_with('(');
    return is_wrapper ? std::move(parts[0]) : std::move(family);
  }

  std::vector<std::string> members_of(const Run& run) {
    const bool has_commas =
        std::any_of(run.begin(), run.end(), [](Token token) { return token->sign == Sign::comma; });
    std::vector<std::string> members;
    for (const Run& part : split_run(run, {Sign::comma, Sign::line_end})) {
      const auto sign = std::find_if_not(part.begin(), part.end(), is_name);
      if (part.front()->sign == Sign::dots) {
        const std::vector<std::string>& range = notation_.range(part.front());
        members.insert(members.end(), range.begin(), range.end());
      } else if (sign != part.end()) {
        if (sign == part.begin() || !is_label_sign(*sign))
          notation_.fail_at((*sign)->offset, "expected a vertex name, but found " +
                                                 in_quotes(notation_.source(*sign)) +
                                                 ". A name with that sign needs quotes.");
        say(*sign, "of " + in_quotes(notation_.source(part.front(), part.back())) +
                       ", only the first name was taken as a vertex.");
        members.push_back(notation_.name(part.front(), *(sign - 1)));
      } else if (has_commas && part.back()->sign == Sign::word &&
                 part.front()->sign == Sign::word) {
        members.push_back(name_of(part.front(), part.back()));
      } else {
        for (const Token token : part) members.push_back(name_of(token, token));
      }
    }
    std::erase(members, "");
    return members;
  }

  /// `(ii)` and `[edges]` before sets that are written otherwise only number or head them.
  void drop_markers(std::vector<SetValue>& values) {
    std::map<std::string, std::size_t> uses;
    for (const SetValue& value : values) {
      std::set<std::string> members;
      gather(value, members);
      for (const std::string& member : members) ++uses[member];
    }
    const auto bracket = [&](const SetValue& value) {
      return notation_.source(value.start).front();
    };
    std::vector<SetValue> kept;
    for (std::size_t at = 0; at < values.size(); ++at) {
      SetValue& value = values[at];
      const bool is_marker =
          at + 1 < values.size() && value.is_bracketed && value.label.empty() &&
          value.members.size() == 1 && uses[value.members[0]] == 1 &&
          Characters("([").has(bracket(value)) &&
          (bracket(value) != bracket(values[at + 1]) || !values[at + 1].label.empty());
      if (!is_marker) {
        kept.push_back(std::move(value));
      } else if (kept.size() == at) {
        say(value.start, in_quotes(notation_.source(value.start)) +
                             " and its like were taken as headings, and left out.");
      }
    }
    values = std::move(kept);
  }

  /// Graph theory writes `V = {a, b, c}, E = {ab, bc}`, or both sets as a pair.
  void spell_out_edges(SetValue& pair) {
    if (pair.parts.size() != 2 || pair.parts[1].members.empty()) return;
    const SetValue& listed = pair.parts[0];
    const bool is_tuple = pair.start != nullptr && notation_.source(pair.start).starts_with('(');
    if (!labels_vertices(listed.label) && !is_tuple) return;
    const std::set<std::string, std::less<>> vertices(listed.members.begin(), listed.members.end());
    SetValue edges{.start = pair.parts[1].start, .is_family = true};
    for (const std::string& word : pair.parts[1].members) {
      edges.parts.push_back({.start = edges.start, .members = vertices_spelled(word, vertices)});
      if (edges.parts.back().members.empty()) return;
    }
    const auto is_single = [](const SetValue& edge) { return edge.members.size() == 1; };
    if (std::all_of(edges.parts.begin(), edges.parts.end(), is_single)) return;
    pair.parts[1] = std::move(edges);
  }

  static void gather(const SetValue& value, std::set<std::string>& members) {
    members.insert(value.members.begin(), value.members.end());
    for (const SetValue& part : value.parts) gather(part, members);
  }

  /// Whether it lists the vertices for the other parts of its family.
  bool is_vertex_set(const SetValue& value, const SetValue& family, bool is_beside_family) {
    if (value.is_family || family.parts.size() < 2 || has_vertex_set_) return false;
    const bool is_named_so = labels_vertices(value.label);
    if (!is_named_so && (!is_beside_family || &value != family.parts.data())) return false;
    std::set<std::string> used;
    for (const SetValue& other : family.parts) {
      if (&other != &value) gather(other, used);
    }
    for (const std::string& member : value.members) used.erase(member);
    const bool is_clear = is_named_so && (is_beside_family || value.label.size() > 1);
    if (!is_clear && !used.empty()) return false;
    if (!used.empty())
      say(value.start,
          in_quotes(*used.begin()) +
              " lies in a hyperedge, but is not among these vertices. Is it misspelt?");
    if (!is_clear && !(is_beside_family && value.label.empty()))
      say(value.start,
          in_quotes(value.label) +
              " holds all vertices, so it was taken as their list, and as no hyperedge.");
    return has_vertex_set_ = true;
  }

  void add(const SetValue& value) {
    if (!value.is_family) {
      for (const std::string& member : value.members) collector_.add_member(member);
      return collector_.end_hyperedge(value.label);
    }
    const auto is_heading = [&](const SetValue& part) {
      return !part.is_bracketed && part.members.empty() && &part != &value.parts.back() &&
             ((&part + 1)->label.empty() || heading_of(part.label, edge_words) == Heading::plural);
    };
    const bool has_family =
        std::any_of(value.parts.begin(), value.parts.end(),
                    [&](const SetValue& part) { return part.is_family || is_heading(part); });
    bool is_under_heading = false;
    for (const SetValue& part : value.parts) {
      const bool is_title = !part.is_bracketed && part.members.empty() &&
                            &part != &value.parts.back() && (&part + 1)->is_bracketed;
      is_under_heading = is_under_heading || is_heading(part);
      if (is_heading(part) || is_title) continue;
      if (is_vertex_set(part, value, has_family)) {
        for (const std::string& member : part.members) collector_.declare_vertex(member);
        continue;
      }
      if (has_family && !part.is_family && !part.label.empty() && !is_under_heading)
        say(part.start, in_quotes(part.label) +
                            " stands beside a family of sets, and was read as one more hyperedge.");
      if (!part.is_bracketed && &part == value.parts.data() && value.parts.size() > 1 &&
          (&part + 1)->is_bracketed && !has_family)
        say(part.start, in_quotes(part.label.empty() ? notation_.source(part.start) : part.label) +
                            " was read as a hyperedge. If it is a title, put # before it.");
      add(part);
    }
  }

  Notation notation_;
  Collector collector_;
  bool is_formula_;
  std::vector<Run> titles_;
  std::vector<std::string> notices_;
  /// Whether the latest value takes the members on the following lines.
  bool is_block_open_ = false;
  /// Whether only those that are indented further than `outer_indent_` belong to it.
  bool is_outline_ = false;
  std::size_t outer_indent_ = 0;
  /// Whether one of those lines had several.
  bool has_wide_item_ = false;
  bool has_vertex_set_ = false;
  bool is_one_line_ = false;
};

}  // namespace

Reading read_sets(std::string_view text) { return SetReader(text).read(); }

}  // namespace joinlab
