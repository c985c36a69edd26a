// What one step of a lesson says and stresses.
#pragma once

#include "lessons/model.hpp"
#include "lessons/work.hpp"

namespace joinlab::ui {

/// `second` marks the partner or the other side of what is `strong`.
enum class Level : std::uint8_t { normal, quiet, strong, second, gone, alarm };

struct Emphasis {
  IdMap<VertexId, Level> vertices;
  IdMap<EdgeId, Level> edges;

  Emphasis() = default;
  Emphasis(const Hypergraph& graph, Level all)
      : vertices(graph.vertex_count(), all), edges(graph.edge_count(), all) {}

  Level& operator[](Thing thing) {
    return thing.is_vertex() ? vertices[thing.vertex()] : edges[thing.edge()];
  }
  Level operator[](Thing thing) const {
    return thing.is_vertex() ? vertices[thing.vertex()] : edges[thing.edge()];
  }
  void set(const Things& things, Level level) {
    for (const Thing thing : things) (*this)[thing] = level;
  }
  void set(std::initializer_list<Thing> things, Level level) { set(Things(things), level); }
  void set(const Part& part, Level level) {
    set(things_of(part.vertices), level);
    set(things_of(part.edges), level);
  }
};

inline bool is_lit(Level level) {
  return level == Level::strong || level == Level::second || level == Level::alarm;
}

/// Reads across: a heading for each row, then a column for each entry.
struct Table {
  struct Column {
    std::vector<Rich> cells;
    bool lit = false;
  };

  std::vector<std::string> headings;
  std::vector<Column> columns;
};

/// A line between two vertices that the hypergraph does not have as a hyperedge.
struct Chord {
  VertexId first;
  VertexId second;
  Level level;
  /// Dashed: the two share no hyperedge.
  bool is_filled_in;
};

/// A number on a vertex or a hyperedge of the drawing.
struct Badge {
  Thing thing;
  std::string text;
  Color color;
  /// The value that a click gives the thing, if it takes clicks. See `Box::setting`.
  Thing next;
};

struct Step {
  /// In the order of `Lesson::views`.
  using Titles = std::array<std::string, 3>;

  /// The paper's line number, or 0 before the first line and after the last.
  int line = 0;
  /// See `CodeLine::part`.
  int part = 0;
  /// What happens, and why.
  Rich headline;
  Rich reason;
  std::vector<Rich> values;
  /// The values take at least this many rows, so that the tables stay still.
  int value_rows = 1;
  std::vector<Table> tables;
  /// With this name, the tables stay folded away until the user opens them.
  std::string_view folded_tables;
  Work work;
  /// In place of `Lesson::bound`, where that does not hold for this run.
  std::string_view bound;
  Emphasis emphasis;
  /// The regions leave out whatever is `gone`.
  bool shows_remainder = false;
  /// Marks to add to the hypergraph view.
  std::vector<std::pair<Thing, std::size_t>> numbers;
  std::vector<Badge> badges;
  std::vector<std::pair<Thing, Thing>> links;
  std::vector<Chord> chords;
  /// Where one of the lesson's views shows something else for now.
  Titles titles;
  /// The id of the view that it acts on. Without one, that is the first of the lesson's own.
  std::string_view subject;
  /// Views that no step in this part of the lesson acts on, the most dispensable first. Without
  /// any, that is the last view at the first step, and the hypergraph later.
  std::array<std::string_view, 2> idle;
  /// The lesson cannot run on this hypergraph.
  bool refused = false;
  /// It could run with its switch at the other choice.
  bool blames_switch = false;
  /// A view with `Control::neighbours` takes clicks at this step.
  bool takes_pair = false;
  /// The lesson ends here, since the hypergraph is not in that class.
  std::optional<Class> lacks;
  /// The semijoins of a cyclic query end here, and bags would go on.
  bool leads_to_bags = false;
  /// A challenge is met, or an answer is right.
  bool solved = false;

  bool has_alarm() const {
    return std::count(emphasis.edges.begin(), emphasis.edges.end(), Level::alarm) != 0;
  }

  /// A sentence may start with the noun that `Model` puts before a number.
  void tell(Rich what, Rich why) {
    headline = capitalised(std::move(what));
    reason = capitalised(std::move(why));
  }
  /// Both parts, with the first in bold.
  Rich sentence() const {
    const Rich first = solved        ? headline.in_color(palette::good)
                       : has_alarm() ? headline.in_color(palette::alarm)
                                     : headline;
    return say("{}  {}", first.in_bold(), reason);
  }
  std::string narration() const { return headline.plain() + " " + reason.plain(); }

  /// For a sentence that starts with "vertex 3".
  static Rich capitalised(Rich text) {
    if (text.empty() || text.spans.front().thing.exists()) return text;
    std::string& word = text.spans.front().text;
    if (word == "vertex " || word == "hyperedge ") word.front() = word == "vertex " ? 'V' : 'H';
    return text;
  }
};

/// One xᵢ of a pruning sequence.
struct SequenceElement {
  /// Each component starts with a vertex and a hyperedge.
  enum class Role { start, pendant, twin };

  Thing thing;
  Role role;
  /// Its one neighbour or its twin among the earlier elements. A start has none.
  Thing of;
  /// The position of its removal in `Pruning::removals`.
  std::size_t removal;
};

/// The graph that a lesson builds, by full names.
struct Structure {
  std::vector<std::string> nodes;
  std::vector<std::pair<std::string, std::string>> edges;
  /// How often Algorithm 2 has found an edge so far, with repeats.
  std::optional<std::size_t> found;
  /// The pruning sequence of Algorithm 4, and how many of its elements are built in.
  std::vector<SequenceElement> sequence;
  std::size_t placed = 0;
};

}  // namespace joinlab::ui
