// Yannakakis' algorithm on visible rows. SQLite runs the statements, and the steps show their
// effect.
#include "lessons/growing_graph.hpp"
#include "lessons/refusal.hpp"
#include "lessons/semijoins/narration.hpp"
#include "lessons/semijoins/projection_narration.hpp"
#include "lessons/semijoins/rows_picture.hpp"
#include "lessons/semijoins/tables_picture.hpp"
#include "sql/own_tables.hpp"

namespace joinlab::ui {
namespace {

constexpr View::Switch cycle_switch{
    .title = "Cycle",
    .labels = {"Pairs", "Bags"},
    .tips = {"Try semijoins between all pairs of tables",
             "Compute a table for each bag, and run the semijoins on their tree"},
    .needs_cycle = true};

/// The lesson's own holds where no join is larger than the answer.
std::string_view bound_of(const Answering& answering) {
  if (answering.has_bags()) return "bags + output";
  return answering.tree && is_free_connex(answering).value_or(true) ? "" : "input + joins";
}

class SemijoinsRun final : public Run {
 public:
  explicit SemijoinsRun(const RunInput& input)
      : answering_(input), tables_(answering_), rows_(answering_), bound_(bound_of(answering_)) {}

  std::size_t step_count() const override { return answering_.beats.size(); }

  std::vector<std::size_t> key_steps() const override {
    return indices_where(answering_.beats, [](const Beat& beat) {
      return beat.kind == Beat::Kind::look || beat.kind == Beat::Kind::bag ||
             beat.kind == Beat::Kind::stuck || beat.kind == Beat::Kind::answer;
    });
  }

  Step step(std::size_t index) const override {
    Step step;
    step.emphasis = Emphasis(answering_.model.graph(), Level::normal);
    for (std::size_t source = 0; source < answering_.source_count(); ++source) {
      const Level level = level_of(answering_, source, index);
      if (!answering_.is_bag(source))
        step.emphasis[answering_.thing_of(source)] = level;
      else if (answering_.beats[index].kind == Beat::Kind::bag && level == Level::strong)
        step.emphasis.set(things_of(answering_.vertices_of(source)), level);
      for (const std::size_t column : answering_.columns_at(source, index)) {
        if (const VertexId vertex = answering_.vertices_of(source)[column];
            vertex != none<VertexId>)
          step.emphasis.vertices[vertex] = Level::strong;
      }
    }
    narrate(step, answering_, index);
    add_values(step, index);
    const bool shows_results = answering_.beats[index].is_after_semijoins();
    step.idle = {hypergraph_view.id, shows_results || tables_.is_large() ? "" : "rows"};
    if (!answering_.tree) step.titles[0] = "Tables";
    if (!shows_results) step.titles[1] = "Rows of this step";
    const Beat& beat = answering_.beats[index];
    if (shows_results ||
        (tables_.is_large() && (beat.has_effect() || beat.kind == Beat::Kind::bag)))
      step.subject = "rows";
    step.bound = bound_;
    step.leads_to_bags = !answering_.tree && beat.kind == Beat::Kind::sizes;
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    return rows_question(answering_, index);
  }

  Structure built(std::size_t /*index*/) const override {
    const std::optional<JoinForest>& forest = answering_.forest;
    Structure tree = structure_of(answering_.model, answering_.query.edges,
                                  forest ? forest->edges() : std::vector<EdgePair>());
    for (std::size_t source = 0; answering_.has_bags() && source < answering_.source_count();
         ++source) {
      if (answering_.is_bag(source)) tree.nodes.push_back(answering_.name_of(source));
      if (const std::size_t parent = answering_.tree.value().parent[source]; parent != source)
        tree.edges.emplace_back(answering_.name_of(source), answering_.name_of(parent));
    }
    return tree;
  }

  Scene picture(std::size_t view, std::size_t index, Vec2 room) override {
    return view == 0 ? tables_.draw(index, room) : rows_.draw(index, room);
  }

  const Answering* answering() const override { return &answering_; }

 private:
  void add_values(Step& step, std::size_t index) const {
    std::size_t all = 0;
    std::size_t left = 0;
    for (std::size_t source = 0; source < answering_.source_count(); ++source) {
      if (answering_.is_filled(source, index)) all += answering_.rows(source).rows.size();
      left += answering_.rows_left(source, index);
    }
    const auto number = [](std::size_t count) {
      return Rich(readable(std::to_string(count))).in_bold();
    };
    step.values = {say("{} of {} rows left", number(left), readable(std::to_string(all))),
                   say("{} touched", number(answering_.rows_touched(index)))};
    if (answering_.tree) step.values.push_back(say("depth {}", number(answering_.depth())));
    if (const database::Effect* effect = answering_.effect_at(index))
      step.values.push_back(
          Rich(shortened(effect->command.sql, 600) + ";").in_color(palette::muted));
    if (const Beat& beat = answering_.beats[index]; beat.kind == Beat::Kind::bag)
      step.values.push_back(
          Rich(shortened(sql::bag_sql(answering_.evaluation.plan, beat.item), 600) + ";")
              .in_color(palette::muted));
  }

  Answering answering_;
  TablesPicture tables_;
  RowsPicture rows_;
  std::string_view bound_;
};

std::unique_ptr<Run> run_semijoins(const RunInput& input) {
  const Model& model = input.model;
  if (const std::size_t count = analysed_part(model.graph()).edges.size();
      count > database::most_tables)
    return refusal(
        model, "There are too many tables to step through.",
        say("There are {}, and this lesson takes up to {}.", count, database::most_tables));
  try {
    return std::make_unique<SemijoinsRun>(input);
  } catch (const sql::Unsound& error) {
    return refusal(model, "This lesson cannot run.", error.what());
  } catch (const database::Runaway&) {
    if (input.switched)
      return refusal_for_switch(
          model, "With bags, the query was stopped.",
          "The table of a bag can be far larger than the answer, and on these rows it takes too "
          "long. Try fewer rows, or go back to Pairs.");
    return refusal(model, "The query was stopped.",
                   "It takes too long or too much memory on these rows. Try fewer rows, or look "
                   "for a recursion that never ends.");
  } catch (const database::DatabaseError& error) {
    return refusal(model, "SQLite cannot run this.", say("The cause: {}.", error.what()));
  } catch (const ReadError& error) {
    return refusal(model, "The tables cannot be read.", error.what());
  } catch (const std::invalid_argument& error) {
    if (input.switched) return refusal_for_switch(model, "This lesson cannot run.", error.what());
    return refusal(model, "This lesson cannot run.", error.what());
  }
}

}  // namespace

Lesson semijoins_lesson() {
  return {.id = "semijoins",
          .title = "Semijoins · Answer a query",
          .introduction = "Why join trees matter: Yannakakis’ algorithm on rows",
          .bound = "input + output",
          .example = "lending",
          .code = {{1, 1, 0, "filter each table"},
                   {2, 2, 0, "going up: parent ← parent ⋉ child"},
                   {3, 3, 0, "going down: child ← child ⋉ parent"},
                   {4, 4, 0, "check any other conditions"},
                   {5, 5, 0, "join the rows that are left"},
                   {6, 6, 0, "with no tree, try ⋉ on all pairs", 0,
                    "with no tree, fill bags before line 2"}},
          .views = {{"tables", "Tables on the join tree",
                     "Click a table’s name: new root · Double-click a cell: edit · Drop a CSV "
                     "file: new rows",
                     View::Control::root, &cycle_switch, false, true},
                    {"rows", "Joins and answer", ""}},
          .run = run_semijoins,
          .works_on = Lesson::WorksOn::tables};
}

}  // namespace joinlab::ui
