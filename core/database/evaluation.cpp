#include "database/evaluation.hpp"

#include <algorithm>
#include <numeric>

#include "database/join_sizes.hpp"
#include "joinlab/text/utf8.hpp"
#include "sql/own_tables.hpp"

namespace joinlab::database {
namespace {

using Kind = sql::Command::Kind;

constexpr std::size_t most_shown = 20;

LoadedDatabase load(const sql::Query& query, const GivenRows& given) {
  // This cause comes before any that the script might give.
  if (!query.block.obstacle.empty()) throw sql::Unsound(query.block.obstacle);
  return {query, given, Gaps::made_up};
}

class Evaluator {
 public:
  Evaluator(const sql::Query& query, const GivenRows& given)
      : query_(query), loaded_(load(query, given)), plan_(result_.plan) {
    plan_ = sql::plan_of(query, loaded_.target, sql::Purpose::run_here);
    for (const Origin origin : loaded_.fill_gaps(plan_)) {
      const sql::Source& source = query.block.sources[result_.sheets.size()];
      // An index that covers all columns would give the rows in its own order.
      const char* order = source.relation && !source.renames_columns ? " NOT INDEXED" : "";
      add_sheet({database_.run(plan_.with + "SELECT * FROM " +
                               plan_.relations[result_.sheets.size()].from + order),
                 origin});
      in_from_.push_back(in_from_.size());
    }
    drop_what_cannot_run();
    is_whole_ = result_.notes.empty() && loaded_.has_rows_beside_block() &&
                (loaded_.target != sql::Target::sqlite || !sql::has_foreign_sum(query_));
    if (!is_whole_) plan_.projection.reset();
    for (const std::size_t source : in_from_)
      apply({Kind::copy, source, source, sql::copy_sql(plan_, source)});
  }

  Evaluation on_tree(sql::SourceTree own) {
    result_.as_written = join_sizes(database_, plan_, in_from_);
    const sql::SourceTree& tree = result_.tree.emplace(std::move(own));
    std::vector<sql::Command> program = sql::program_of(plan_, tree);
    for (const sql::Command& command : program) {
      if (command.kind == Kind::bag)
        fill_bag(command);
      else if (command.kind != Kind::copy && command.kind < Kind::join)
        apply(command);
    }
    if (plan_.projection && !join_projected(program)) {
      plan_.projection.reset();
      program = sql::program_of(plan_, tree);
    }
    if (!plan_.projection) {
      result_.along_tree = join_sizes(database_, plan_, tree.order);
      result_.samples = samples_along(tree.order);
    }
    answer(program.back());
    return std::move(result_);
  }

  Evaluation in_pairs() {
    plan_.projection.reset();
    result_.as_written = join_sizes(database_, plan_, in_from_);
    reduce_all_pairs();
    for (const std::size_t source : in_from_)
      apply({Kind::leftover, source, source, sql::leftover_sql(plan_, in_from_, source)});
    result_.samples = samples_along(in_from_);
    answer({Kind::answer, 0, 0, plan_.answer});
    return std::move(result_);
  }

  Evaluation with_bags(EdgeId root) {
    result_.bound = join_bound(database_, query_, plan_);
    sql::SourceTree tree = sql::add_bags(plan_, sql::source_of(query_, root));
    if (plan_.relations.size() > most_tables)
      throw std::invalid_argument(
          "With its bags the query has " + std::to_string(plan_.relations.size()) +
          " tables, and this lesson takes up to " + std::to_string(most_tables) + ".");
    return on_tree(std::move(tree));
  }

  std::optional<JoinBound> bound() {
    if (!loaded_.remark_on_made_up_rows().empty()) return std::nullopt;
    return join_bound(database_, query_, plan_);
  }

 private:
  void add_sheet(Sheet sheet) {
    std::vector<std::size_t>& rows = left_.emplace_back(sheet.table.rows.size());
    std::iota(rows.begin(), rows.end(), 0);
    result_.sheets.push_back(std::move(sheet));
  }

  void fill_bag(const sql::Command& command) {
    database_.run(command.sql);
    add_sheet({database_.run("SELECT * FROM " + plan_.relations[command.source].reduced),
               Origin::computed, bag_bound(database_, plan_, command.source)});
    result_.effects.push_back({command});
  }

  /// Returns whether SQLite finishes all of the joins.
  bool join_projected(const std::vector<sql::Command>& program) {
    try {
      for (const sql::Command& command : program) {
        if (command.kind != Kind::join) continue;
        database_.run(command.sql, 0.25);
        const std::string table = plan_.projection.value().table(result_.samples.size() + 1);
        const Rows count = database_.run("SELECT count(*) FROM " + table);
        result_.along_tree.push_back({command.source, std::stod(count.rows.at(0).at(0).text)});
        result_.samples.push_back(
            database_.run("SELECT * FROM " + table + " LIMIT " + std::to_string(most_shown)));
      }
      return true;
    } catch (const DatabaseError&) {
      return false;
    }
  }

  /// Whether SQLite takes a condition. Its subqueries need rows that are not made up.
  bool can_run(const sql::Filter& filter, const std::string& from) {
    std::string cause;
    if (filter.has_foreign_sum && loaded_.target == sql::Target::sqlite)
      cause = "SQLite would take its dates or texts for numbers";
    else if (!loaded_.has_rows_for(filter.words))
      cause = "the tables of its subquery have no rows";
    else if (const std::string objection = database_.objection_to(plan_.with + "SELECT 1 FROM " +
                                                                  from + " WHERE " + filter.sql);
             !objection.empty())
      cause = "SQLite says: " + objection;
    if (cause.empty()) return true;
    const std::string_view text = query_.script->text_at(filter.place);
    result_.notes.push_back("The condition " + in_quotes(text.substr(0, text.find('\n'))) +
                            " is left out, as " + cause + ".");
    return false;
  }

  void drop_what_cannot_run() {
    std::string all;
    for (sql::Relation& relation : plan_.relations) {
      std::erase_if(relation.filters,
                    [&](const sql::Filter& filter) { return !can_run(filter, relation.from); });
      all += (all.empty() ? "" : ", ") + relation.from;
    }
    std::erase_if(plan_.leftovers,
                  [&](const sql::Filter& filter) { return !can_run(filter, all); });
  }

  /// Equal rows share their fate, so a row is known by its values.
  std::vector<std::size_t> rows_among(std::size_t source, const std::string& select, bool present) {
    std::vector<Row> found = database_.run(select).rows;
    std::sort(found.begin(), found.end());
    std::vector<std::size_t> rows;
    for (const std::size_t row : left_[source]) {
      if (std::binary_search(found.begin(), found.end(), result_.sheets[source].table.rows[row]) ==
          present)
        rows.push_back(row);
    }
    return rows;
  }

  void apply(const sql::Command& command) {
    const sql::Relation& relation = plan_.relations[command.source];
    Effect effect{command};
    if (command.kind == Kind::up || command.kind == Kind::down)
      effect.partners =
          rows_among(command.other,
                     "SELECT * FROM " + plan_.relations[command.other].reduced_as_alias() +
                         " WHERE " + sql::agreement(plan_.relations[command.other].keys, relation),
                     true);
    database_.run(command.sql);
    effect.gone = rows_among(command.source, "SELECT * FROM " + relation.reduced, false);
    if (command.kind == Kind::copy) effect.filters.resize(effect.gone.size());
    for (std::size_t filter = relation.filters.size(); !effect.filters.empty() && filter-- > 0;) {
      for (const std::size_t row : rows_among(command.source,
                                              plan_.with + "SELECT * FROM " + relation.from +
                                                  " WHERE " + relation.filters[filter].sql,
                                              false)) {
        const auto at = std::lower_bound(effect.gone.begin(), effect.gone.end(), row);
        if (at != effect.gone.end() && *at == row)
          effect.filters[static_cast<std::size_t>(at - effect.gone.begin())] = filter;
      }
    }
    std::erase_if(left_[command.source], [&](std::size_t row) {
      return std::binary_search(effect.gone.begin(), effect.gone.end(), row);
    });
    result_.effects.push_back(std::move(effect));
  }

  /// The first round is recorded whole, and of the later ones only what removes rows.
  void reduce_all_pairs() {
    for (bool is_first = true, has_changed = true; has_changed; is_first = false) {
      has_changed = false;
      for (const std::size_t source : in_from_) {
        for (const std::size_t other : in_from_) {
          if (source == other || sql::join_conditions(plan_, {source, other}).empty()) continue;
          apply({Kind::up, source, other, sql::semijoin_sql(plan_, source, other)});
          has_changed = has_changed || !result_.effects.back().gone.empty();
          if (!is_first && result_.effects.back().gone.empty()) result_.effects.pop_back();
        }
      }
    }
  }

  /// With a column for each vertex.
  Rows sample_of(const std::vector<std::size_t>& sources) {
    std::string columns;
    std::set<VertexId> taken;
    const auto add = [&](VertexId vertex, const std::string& column) {
      if (taken.insert(vertex).second)
        columns += (columns.empty() ? "" : ", ") + column + " AS " +
                   sql::quoted_name(query_.named.vertex_names[vertex]);
    };
    for (const std::size_t source : sources) {
      for (const auto& [slot, vertex] : query_.vertices) {
        if (slot.source == source) add(vertex, query_.block.qualified_name(slot));
      }
      for (const auto& [vertex, column] : plan_.relations[source].keys) add(vertex, column);
    }
    return database_.run(plan_.with + "SELECT " + (columns.empty() ? "*" : columns) + " " +
                         sql::join_sql(plan_, sources) + " LIMIT " + std::to_string(most_shown));
  }

  std::vector<Rows> samples_along(const std::vector<std::size_t>& order) {
    std::vector<Rows> samples;
    for (std::vector<std::size_t> joined; joined.size() < order.size();) {
      joined.push_back(order[joined.size()]);
      samples.push_back(sample_of(joined));
    }
    return samples;
  }

  void answer(const sql::Command& last) {
    std::string cause = "not all of the query can be run here";
    try {
      if (is_whole_) {
        const Answer& answer = result_.answer.emplace(compared_answer(
            loaded_, [&](double /*share*/) { return rows_of_program(database_, {last}, 1); }));
        const std::vector<Row>& rows = answer.rows.rows;
        result_.answer_sample = {answer.rows.columns,
                                 {rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(std::min(
                                                                   rows.size(), most_shown))}};
        result_.answer_size = static_cast<double>(rows.size());
        result_.remarks = answer.remarks;
        std::erase(result_.remarks, loaded_.remark_on_made_up_rows());
        return;
      }
    } catch (const DatabaseError& error) {
      cause = "SQLite cannot finish the query: " + std::string(error.what());
    }
    result_.remarks = loaded_.remarks;
    result_.remarks.insert(result_.remarks.begin(),
                           "These are the rows of the join, as " + cause + ".");
    result_.answer_sample = result_.samples.back();
    result_.answer_size =
        (result_.along_tree.empty() ? result_.as_written : result_.along_tree).back().rows;
  }

  const sql::Query& query_;
  LoadedDatabase loaded_;
  Database& database_ = loaded_.database;
  Evaluation result_;
  sql::Plan& plan_;
  /// Whether all of the query can be run.
  bool is_whole_ = false;
  std::vector<std::size_t> in_from_;
  /// By source, ascending.
  std::vector<std::vector<std::size_t>> left_;
};

}  // namespace

Evaluation evaluate(const sql::Query& query, const sql::SourceTree* tree, const GivenRows& given) {
  Evaluator evaluator(query, given);
  return tree != nullptr ? evaluator.on_tree(*tree) : evaluator.in_pairs();
}

Evaluation evaluate_with_bags(const sql::Query& query, EdgeId root, const GivenRows& given) {
  return Evaluator(query, given).with_bags(root);
}

std::optional<JoinBound> bound_on_rows(const sql::Query& query, const GivenRows& given) {
  return Evaluator(query, given).bound();
}

}  // namespace joinlab::database
