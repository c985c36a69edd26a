// Yannakakis' algorithm on visible rows. SQLite runs the statements, and the steps show their
// effect.
#include "lessons/growing_graph.hpp"
#include "lessons/refusal.hpp"
#include "lessons/semijoins/narration.hpp"
#include "lessons/semijoins/rows_picture.hpp"
#include "lessons/semijoins/tables_picture.hpp"

namespace joinlab::ui {
namespace {

class SemijoinsRun final : public Run {
 public:
  explicit SemijoinsRun(const RunInput& input)
      : answering_(input), tables_(answering_), rows_(answering_) {}

  std::size_t step_count() const override { return answering_.beats.size(); }

  std::vector<std::size_t> key_steps() const override {
    return indices_where(answering_.beats, [](const Beat& beat) {
      return beat.kind == Beat::Kind::look || beat.kind == Beat::Kind::stuck ||
             beat.kind == Beat::Kind::answer;
    });
  }

  Step step(std::size_t index) const override {
    Step step;
    step.emphasis = Emphasis(answering_.model.graph(), Level::normal);
    for (std::size_t source = 0; source < answering_.source_count(); ++source) {
      step.emphasis.edges[answering_.query.edges[source]] = level_of(answering_, source, index);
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
    if (shows_results || (tables_.is_large() && answering_.beats[index].has_effect()))
      step.subject = "rows";
    return step;
  }

  std::optional<Question> question(std::size_t index) const override {
    return rows_question(answering_, index);
  }

  Structure built(std::size_t /*index*/) const override {
    const std::optional<JoinForest>& forest = answering_.forest;
    return structure_of(answering_.model, answering_.query.edges,
                        forest ? forest->edges() : std::vector<EdgePair>());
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
      all += answering_.rows(source).rows.size();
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
  }

  Answering answering_;
  TablesPicture tables_;
  RowsPicture rows_;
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
    return refusal(model, "The query was stopped.",
                   "It takes too long or too much memory on these rows. Try fewer rows, or look "
                   "for a recursion that never ends.");
  } catch (const database::DatabaseError& error) {
    return refusal(model, "SQLite cannot run this.", say("The cause: {}.", error.what()));
  } catch (const ReadError& error) {
    return refusal(model, "The tables cannot be read.", error.what());
  } catch (const std::invalid_argument& error) {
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
                   {6, 6, 0, "with no tree, try ⋉ on all pairs"}},
          .views = {{"tables", "Tables on the join tree",
                     "Click a table’s name: new root · Double-click a cell: edit · Drop a CSV "
                     "file: new rows",
                     View::Control::root, nullptr, false, true},
                    {"rows", "Joins and answer", ""}},
          .run = run_semijoins,
          .works_on = Lesson::WorksOn::tables};
}

}  // namespace joinlab::ui
