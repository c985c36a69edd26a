#include "lessons/semijoins/narration.hpp"

#include "lessons/semijoins/bag_narration.hpp"
#include "lessons/semijoins/projection_narration.hpp"
#include "lessons/semijoins/source_cards.hpp"

namespace joinlab::ui {
namespace {

using Statement = sql::Command::Kind;

/// None if one was too large to count.
std::optional<double> largest_join(const std::vector<database::JoinSize>& sizes) {
  double most = 0;
  for (std::size_t at = std::min<std::size_t>(1, sizes.size() - 1); at < sizes.size(); ++at) {
    if (!sizes[at].rows) return {};
    most = std::max(most, sizes[at].rows.value_or(0));
  }
  return most;
}

class Narrator {
 public:
  Narrator(const Answering& answering, std::size_t index)
      : answering_(answering),
        model_(answering.model),
        index_(index),
        beat_(answering.beats[index]) {}

  void tell(Step& step) const {
    switch (beat_.kind) {
      case Beat::Kind::intro:
        return introduce(step);
      case Beat::Kind::note:
        return step.tell("Not all of the query runs here.",
                         answering_.evaluation.notes[beat_.item]);
      case Beat::Kind::bag:
        return tell_bag(step, answering_, beat_.item);
      case Beat::Kind::look:
        return tell_look(step);
      case Beat::Kind::removal:
        return tell_removal(step);
      case Beat::Kind::stuck:
        return tell_stuck(step);
      case Beat::Kind::join:
        return tell_join(step);
      case Beat::Kind::answer:
        return tell_answer(step);
      case Beat::Kind::sizes:
        return answering_.has_bags() ? tell_bounds(step, answering_)
               : answering_.tree     ? tell_sizes(step)
                                     : tell_failure(step);
    }
  }

  /// Why a row of the statement's table goes or stays.
  Rich fate_of(std::size_t row) const {
    const sql::Command& command = effect().command;
    const auto gone = std::lower_bound(effect().gone.begin(), effect().gone.end(), row);
    const bool goes = gone != effect().gone.end() && *gone == row;
    if (command.kind == Statement::copy) {
      return goes ? say("It does not pass {}.",
                        cited(filters()[effect().filters[static_cast<std::size_t>(
                            gone - effect().gone.begin())]]))
                  : say("It passes {}.", cited(filters()));
    }
    if (command.kind == Statement::leftover)
      return say(goes ? "None of its joins passes {}." : "One of its joins passes {}.",
                 cited(filters()));
    Rich values;
    for (const std::size_t column : answering_.columns_at(command.source, index_)) {
      const database::Value& value = answering_.rows(command.source).rows[row][column];
      const VertexId vertex = answering_.vertices_of(command.source)[column];
      if (value.kind == database::Value::Kind::null)
        return say("Its {} is NULL, which equals nothing, not even another NULL.",
                   column_of(command.source, vertex));
      values += say(values.empty() ? "{} {}" : " and {} {}", column_of(command.other, vertex),
                    shortened(value.text, 20));
    }
    if (values.empty())
      return say(goes ? "{} is empty, and so is any join with it." : "It goes with any row of {}.",
                 name(command.other));
    return say(goes ? "No row that is left in {} has {}, so it cannot be part of any answer."
                    : "A row of {} has {} too.",
               name(command.other), values);
  }

  Rich name(std::size_t source) const {
    return answering_.is_bag(source) ? answering_.mention(source).in_bold()
                                     : model_(answering_.query.edges[source]);
  }

 private:
  const database::Effect& effect() const { return *answering_.effect_at(index_); }

  /// The vertex as that table's card heads it.
  Rich column_of(std::size_t source, VertexId vertex) const {
    const std::vector<VertexId>& vertices = answering_.vertices_of(source);
    const auto found = std::find(vertices.begin(), vertices.end(), vertex);
    if (!model_.sql || found == vertices.end()) return model_(vertex);
    const auto column = static_cast<std::size_t>(found - vertices.begin());
    return Rich(Span{shortened(answering_.rows(source).columns[column], 20), vertex}).in_bold();
  }

  Rich semijoin_rule(const sql::Command& command) const {
    const Rich own = name(command.source);
    const Rich other = name(command.other);
    const std::vector<VertexId> shared = answering_.shared(command.source, command.other);
    if (shared.empty())
      return say("They share no column, so the rows of {} stay unless {} is empty.", own, other);
    Rich columns = model_.prose(things_of(shared));
    if (shared.size() == 1) {
      columns = column_of(command.source, shared.front());
      const Rich theirs = column_of(command.other, shared.front());
      if (theirs.plain() != columns.plain())
        return say("A row of {} stays if its {} is the {} of some row of {}.", own, columns, theirs,
                   other);
    }
    return say("A row of {} stays if some row of {} has the same {}.", own, other, columns);
  }

  const std::vector<sql::Filter>& filters() const {
    const sql::Plan& plan = answering_.evaluation.plan;
    return effect().command.kind == Statement::copy
               ? plan.relations[effect().command.source].filters
               : plan.leftovers;
  }

  Rich cited(const sql::Filter& filter) const {
    if (filter.place == sql::Place{}) return "the equality of two of its columns";
    std::string text = answering_.query.script->text.substr(
        filter.place.start, std::min(filter.place.end - filter.place.start, 400U));
    text = shortened(text, 400);
    // Nobody has typed the quotes round the names of a rule.
    if (answering_.query.is_rule) std::erase(text, '"');
    text.erase(
        std::unique(text.begin(), text.end(), [](char a, char b) { return a == ' ' && b == ' '; }),
        text.end());
    return Rich(shortened(text, 60)).in_color(palette::accent);
  }

  Rich cited(const std::vector<sql::Filter>& all) const {
    return all.size() == 1
               ? cited(all[0])
               : say("{} and {}", cited(all[0]), counted(all.size() - 1, "more condition"));
  }

  int line() const {
    const Statement kind = effect().command.kind;
    return kind == Statement::copy       ? 1
           : kind == Statement::leftover ? 4
           : !answering_.tree            ? 6
           : kind == Statement::up       ? 2
                                         : 3;
  }

  void introduce(Step& step) const {
    const Rich note =
        say("{}{}", free_connex_verdict(answering_),
            answering_.made_up_note().empty() ? Rich() : say(" {}.", answering_.made_up_note()));
    if (!answering_.tree) {
      return step.tell(
          "This query is cyclic, so its tables hang on no join tree.",
          say("Try the semijoins all the same, between any two tables that share a column.{}",
              note));
    }
    if (answering_.has_bags()) {
      return step.tell("This query is cyclic, so first compute a table for each bag.",
                       say("A bag holds the columns of a cycle, or of a part of one. With the "
                           "bags, all tables hang on a join tree.{}",
                           note));
    }
    step.tell("First remove the rows that can be in no answer, and only then join.",
              say("With the root {}, the tree has depth {}, and the semijoins will touch {}.{}",
                  name(answering_.tree->order.front()), answering_.depth(),
                  rows_phrase(answering_.rows_touched(answering_.beats.size() - 1)), note));
  }

  void tell_look(Step& step) const {
    const sql::Command& command = effect().command;
    step.line = line();
    const Rich own = name(command.source);
    if (command.kind == Statement::copy)
      return step.tell(say("Filter {}.", own),
                       say("A row stays if it passes {}.", cited(filters())));
    if (command.kind == Statement::leftover)
      return step.tell(say("Check {} against the other conditions.", own),
                       say("No semijoin can test {}, so that takes a join.", cited(filters())));
    step.tell(say("{}{} ⋉ {}.",
                  !answering_.tree                ? ""
                  : command.kind == Statement::up ? "Going up to the root: "
                                                  : "Going down to the leaves: ",
                  own, name(command.other)),
              semijoin_rule(command));
  }

  void tell_removal(Step& step) const {
    const sql::Command& command = effect().command;
    step.line = line();
    const Rich own = name(command.source);
    const std::size_t count = beat_.end - beat_.first;
    if (count == 0) {
      return step.tell(say("No row leaves {}.", own),
                       answering_.rows_left(command.source, index_) == 0 ? Rich("It has none left.")
                       : command.source == command.other
                           ? Rich("All of them pass.")
                           : say("Each has a partner in {}.", name(command.other)));
    }
    const std::size_t row = effect().gone[beat_.first];
    const std::string values = row_text(answering_, row_thing(command.source, row), index_);
    if (count == 1) return step.tell(say("The row {} leaves {}.", values, own), fate_of(row));
    step.tell(say("{} leave {}.", rows_phrase(count), own),
              say("One of them is {}. {}", values, fate_of(row)));
  }

  std::size_t rows_left(std::size_t step) const {
    std::size_t left = 0;
    for (std::size_t source = 0; source < answering_.source_count(); ++source)
      left += answering_.rows_left(source, step);
    return left;
  }

  void tell_stuck(Step& step) const {
    step.line = 6;
    const auto& effects = answering_.evaluation.effects;
    const bool has_removed =
        std::any_of(effects.begin(), effects.end(), [](const database::Effect& one) {
          return one.command.kind == Statement::up && !one.gone.empty();
        });
    step.tell(has_removed ? "No semijoin removes another row." : "No semijoin has removed a row.",
              "Every pair of tables agrees. On a join tree, that would mean that each row is part "
              "of an answer.");
  }

  void tell_join(Step& step) const {
    step.line = 5;
    const database::JoinSize& join = answering_.joins()[beat_.item];
    if (answering_.evaluation.plan.projection) {
      const auto [kept, reason] = projection_sentences(answering_, beat_.item);
      return step.tell(
          say("Join {}, and keep {}: {}.", name(join.source), kept, rows_phrase(join.rows)),
          reason);
    }
    const bool is_sure = answering_.tree && answering_.evaluation.plan.leftovers.empty();
    const bool are_all_kept = answering_.joins().back().rows == answering_.evaluation.answer_size;
    step.tell(say("Join {}: {}.", name(join.source), rows_phrase(join.rows)),
              join.rows == 0 ? "No rows fit together."
              : !is_sure     ? "Some of them may find no partner later."
              : are_all_kept ? "Each of them is part of an answer, so none is made in vain."
                             : "Each of them is part of a row of the whole join, which the query "
                               "then groups or cuts down.");
  }

  void tell_answer(Step& step) const {
    const database::Evaluation& evaluation = answering_.evaluation;
    step.line = 5;
    const std::vector<std::string>& remarks = evaluation.remarks;
    const bool is_same =
        evaluation.answer && evaluation.answer->check == database::Answer::Check::same;
    Rich reason = !is_same ? ""
                  : remarks.empty()
                      ? "SQLite gets the same from the whole query, without semijoins."
                      : "SQLite gets the same without semijoins.";
    if (evaluation.answer && evaluation.answer->check == database::Answer::Check::sqlite_alone)
      reason = "It is SQLite’s for the whole query, which does not run on the rows that are left.";
    constexpr std::size_t most_said = 2;
    for (std::size_t at = 0; at < std::min(remarks.size(), most_said); ++at)
      reason += (reason.empty() ? "" : " ") + remarks[at];
    if (remarks.size() > most_said)
      reason += say(" “Answer” has {}.", counted(remarks.size() - most_said, "more note"));
    const bool is_yes_or_no =
        evaluation.answer && answering_.query.is_rule && model_.rule->head.terms.empty();
    step.tell(is_yes_or_no
                  ? say("The answer is {}.", evaluation.answer_sample.rows.at(0).at(0).text)
              : evaluation.answer_size == 0
                  ? Rich("The answer is empty.")
                  : say("The answer has {}.", rows_phrase(evaluation.answer_size)),
              reason);
  }

  void tell_sizes(Step& step) const {
    const std::optional<double> ours = largest_join(answering_.evaluation.along_tree);
    const std::optional<double> written = largest_join(answering_.evaluation.as_written);
    const Rich cost =
        say("This tree has depth {}, and its semijoins touched {}. Another root, or another tree "
            "from Explore, may cost more or less.",
            answering_.depth(), rows_phrase(answering_.rows_touched(index_)));
    step.tell(
        ours == written
            ? say("The largest join had {}, just as in the written order.", rows_phrase(ours))
            : say("The largest join had {}, against {} in the written order.", rows_phrase(ours),
                  written ? readable_count(*written) : "too many to count"),
        cost);
  }

  void tell_failure(Step& step) const {
    const auto obstruction = std::get<Obstruction>(witness_for(model_.graph(), Class::alpha));
    step.emphasis.set(obstruction.part, Level::alarm);
    const std::size_t dangling = rows_left(index_ - 1) - rows_left(index_);
    if (dangling == 0)
      return step.tell("On these rows the semijoins were enough, but only by luck.",
                       say("On a cycle, other rows can agree in pairs and not join. {}",
                           model_.reason(obstruction)));
    step.tell(rows_left(index_) == 0
                  ? Rich("Every pair of tables agrees, and yet the join is empty.")
                  : say("{} passed every semijoin, and are in no answer.", rows_phrase(dangling)),
              say("A semijoin sees two tables at a time, and cannot follow a cycle. {}",
                  model_.reason(obstruction)));
  }

  const Answering& answering_;
  const Model& model_;
  std::size_t index_;
  const Beat& beat_;
};

}  // namespace

void narrate(Step& step, const Answering& answering, std::size_t index) {
  Narrator(answering, index).tell(step);
}

std::optional<Question> rows_question(const Answering& answering, std::size_t index) {
  if (index == 0 || answering.beats[index - 1].kind != Beat::Kind::look) return {};
  const database::Effect& effect = *answering.effect_at(index);
  const std::size_t source = effect.command.source;
  if (effect.command.kind == Statement::leftover || answering.rows_left(source, index - 1) == 0 ||
      !shows_all_partners(answering, index - 1))
    return {};
  const Narrator narrator(answering, index - 1);
  Step look;
  narrator.tell(look);
  Question question{Question::Form::all};
  for (const std::size_t row : shown_rows(answering, source, index - 1)) {
    if (answering.going_of(source, row) < index) continue;
    question.candidates.push_back(row_thing(source, row));
    if (std::binary_search(effect.gone.begin(), effect.gone.end(), row))
      question.right.push_back(row_thing(source, row));
  }
  const bool are_all = question.candidates.size() == answering.rows_left(source, index - 1);
  question.prompt =
      say(are_all ? "Which rows leave {}? {}" : "Which of the rows shown leave {}? {}",
          narrator.name(source), look.reason);
  const std::size_t other = effect.command.other;
  if (other != source && answering.rows(other).rows.size() > most_card_rows)
    question.prompt += " If there is one, it is shown.";
  question.wanted = "the leaving rows";
  question.explain = [&answering, narrator, index, right = question.right](Thing row) {
    return say(has(right, row) ? "The row {} goes too. {}" : "The row {} stays. {}",
               row_text(answering, row, index - 1), narrator.fate_of(row_of(row)));
  };
  question.name = [&answering](Thing row) { return row_name(answering, row); };
  question.among = say("the rows that are left in {}", narrator.name(source));
  return question;
}

}  // namespace joinlab::ui
