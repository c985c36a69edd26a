#include "exports/semijoin_sheet.hpp"

#include "lessons/semijoins/shown_rows.hpp"

namespace joinlab::ui {
namespace {

/// Of a longer table, the sheet has only the rows that the page shows with its questions.
constexpr std::size_t most_printed_rows = 30;

class SemijoinSheet {
 public:
  SemijoinSheet(Sheet sheet, const Playback& playback)
      : shows_answers_(sheet == Sheet::solutions),
        run_(playback.run()),
        answering_(*run_.answering()),
        steps_(playback.steps()),
        printed_(answering_.source_count()) {
    for (std::size_t source = 0; source < printed_.size(); ++source) choose_rows(source);
  }

  std::string html() const {
    const sql::Query& query = answering_.query;
    const std::string text =
        (query.is_made_up && !query.is_rule) || query.is_schema
            ? "The natural join of all these tables."
            : query.script->text.substr(query.place.start, query.place.end - query.place.start);
    std::string tables;
    for (std::size_t source = 0; source < printed_.size(); ++source) tables += table(source);
    std::string items;
    for (std::size_t step = steps_.first; step < steps_.last; ++step) items += item(step);
    const char* task = "Take the statements in turn, and cross out the rows that each one removes.";
    return tag("p", tag("b", "Task:") + task) + text_tag("pre", text) +
           tag("div class=\"tables\"", tables) +
           tag(shows_answers_ ? "ol" : "ol class=\"blanks\"", items);
  }

 private:
  std::string name(std::size_t source) const { return answering_.name_of(source); }

  /// The sheet gives the rows of a bag.
  std::size_t rows_at_start(std::size_t source) const {
    return answering_.is_filled(source, steps_.first) ? answering_.rows_left(source, steps_.first)
                                                      : answering_.rows(source).rows.size();
  }

  void choose_rows(std::size_t source) {
    std::set<std::size_t>& rows = printed_[source];
    const bool has_all = rows_at_start(source) <= most_printed_rows;
    for (std::size_t row = 0; has_all && row < answering_.rows(source).rows.size(); ++row)
      rows.insert(row);
    for (std::size_t step = steps_.first; !has_all && step < steps_.last; ++step) {
      if (answering_.beats[step].kind != Beat::Kind::look || !run_.question(step + 1)) continue;
      for (const std::size_t row : shown_rows(answering_, source, step)) rows.insert(row);
    }
    std::erase_if(
        rows, [&](std::size_t row) { return answering_.going_of(source, row) <= steps_.first; });
  }

  /// A statement counts whole if its first removal is among the steps.
  bool goes(std::size_t source, std::size_t row) const {
    std::size_t going = answering_.going_of(source, row);
    if (going == SIZE_MAX || !is_asked(*answering_.effect_at(going))) return false;
    while (answering_.beats[going].kind == Beat::Kind::removal) --going;
    return going < steps_.last;
  }

  /// No statement removes the rows that a cyclic query leaves over.
  static bool is_asked(const database::Effect& effect) {
    return effect.command.kind != sql::Command::Kind::leftover;
  }

  std::string table(std::size_t source) const {
    const database::Rows& all = answering_.rows(source);
    std::string cells = tag("th", "");
    for (const std::string& column : all.columns) cells += text_tag("th", column);
    const bool is_part = printed_[source].size() < rows_at_start(source);
    std::string rows = text_tag("caption", name(source) + (is_part ? " (some of its rows)" : "")) +
                       tag("tr", cells);
    for (const std::size_t row : printed_[source]) {
      cells = tag("th", std::to_string(row + 1));
      for (const database::Value& value : all.rows[row]) cells += text_tag("td", value.shown());
      rows += tag(shows_answers_ && goes(source, row) ? "tr class=\"gone\"" : "tr", cells);
    }
    return tag("table", rows);
  }

  static std::string numbers(const std::vector<std::size_t>& rows) {
    std::string text = rows.empty() ? "no row" : rows.size() == 1 ? "row " : "rows ";
    for (const std::size_t row : rows)
      text += (row == rows.front() ? "" : ", ") + std::to_string(row + 1);
    return text;
  }

  /// The item for the statement that the step begins. What the printed rows cannot tell is given.
  std::string item(std::size_t step) const {
    const Beat::Kind kind = answering_.beats[step].kind;
    // The steps may begin in the middle of a statement.
    const bool is_under_way = step == steps_.first && kind == Beat::Kind::removal;
    if ((kind != Beat::Kind::look && !is_under_way) || !is_asked(*answering_.effect_at(step)))
      return "";
    const database::Effect& effect = *answering_.effect_at(step);
    const std::size_t source = effect.command.source;
    const std::optional<Question> question = is_under_way ? std::nullopt : run_.question(step + 1);
    std::vector<std::size_t> asked;
    std::vector<std::size_t> leaving;
    std::vector<std::size_t> given;
    const bool has_all = !is_under_way && is_whole(source) && is_whole(effect.command.other);
    std::size_t left = 0;
    for (const std::size_t row : printed_[source]) {
      if (answering_.going_of(source, row) <= step) continue;
      ++left;
      const bool is_open =
          has_all || (question && has(question->candidates, row_thing(source, row)));
      if (is_open) asked.push_back(row);
      if (std::binary_search(effect.gone.begin(), effect.gone.end(), row))
        (is_open ? leaving : given).push_back(row);
    }
    std::string text;
    if (!asked.empty()) {
      text = (asked.size() == left ? "Which rows" : "Which of the " + numbers(asked)) + " leave " +
             name(source) + "? " + run_.step(step).reason.plain();
      if (!has_all && effect.command.other != source) text += " If there is one, it is printed.";
    }
    if (!given.empty()) text += " Given: " + name(source) + " loses " + numbers(given) + " here.";
    if (text.empty()) return "";
    const bool has_answer = shows_answers_ && !asked.empty();
    return tag("li", text_tag("span", text) +
                         (has_answer ? text_tag("b", "It loses " + numbers(leaving) + ".") : ""));
  }

  bool is_whole(std::size_t source) const {
    return source >= printed_.size() || printed_[source].size() == rows_at_start(source);
  }

  bool shows_answers_;
  const Run& run_;
  const Answering& answering_;
  StepRange steps_;
  /// The rows of each source that the sheet has.
  std::vector<std::set<std::size_t>> printed_;
};

}  // namespace

std::string semijoin_task(Sheet sheet, const Playback& playback) {
  return SemijoinSheet(sheet, playback).html();
}

}  // namespace joinlab::ui
