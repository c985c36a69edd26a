// A text of SQL: its statements in their order, the tables that they define, and its queries.
#pragma once

#include "joinlab/formats/reading.hpp"
#include "sql/schema.hpp"
#include "sql/syntax/statements.hpp"
#include "sql/syntax/tokens.hpp"

namespace joinlab::sql {

inline constexpr std::size_t longest_sql = 32'000'000;

/// A statement without its words, which `Script::words_of` gives again.
struct Step {
  Statement::Kind kind;
  Place place;
  /// The lines after COPY … FROM stdin.
  Place rows;
  /// See `Statement::name`.
  std::size_t name = 0;
  /// That name in lower case, and its schema.
  std::string table;
  Name schema;
  /// How often it says SELECT.
  std::size_t selects = 0;
  /// For the kind `view`: it is CREATE TABLE AS.
  bool stores_rows = false;

  bool changes_rows() const {
    return kind == Statement::Kind::insertion || kind == Statement::Kind::change;
  }
};

/// A table, a view or a WITH query that a FROM names.
struct Reference {
  std::size_t word;
  /// In lower case. It is empty for a WITH query.
  std::string table;
  Name schema;
};

/// A query, or the query of a view.
struct Select {
  Words words;
  /// Where it stands in the text, and among the steps.
  Place place;
  std::size_t step = 0;
  /// Of the view.
  std::optional<std::size_t> table;
  std::vector<Name> column_names;
  /// `blocks_of` fills this.
  std::vector<Reference> references;
};

/// An error in a schema that came as a text of its own.
class SchemaError : public ReadError {
 public:
  explicit SchemaError(const ReadError& error) : ReadError(error) {}
};

class Script {
 public:
  /// Both are decoded. `schema_text` may be empty, and its queries are left out. From the step
  /// `frozen_from` on, no table that is defined by then changes. Throws ReadError.
  Script(std::string_view schema_text, std::string_view text, std::size_t frozen_from = SIZE_MAX);

  std::string_view text_at(Place place) const {
    return std::string_view(text).substr(place.start, place.end - place.start);
  }
  Words words_of(const Step& step) const { return words_at(text, step.place, dialect); }
  bool is_frozen() const { return frozen_from_ != SIZE_MAX; }
  /// Such as "line 3", or "line 3 of the schema".
  std::string line_of(std::size_t offset) const;
  [[noreturn]] void fail(const Fault& fault) const;

  /// The schema, and then the text.
  std::string text;
  Dialect dialect;
  std::vector<Step> steps;
  Schema schema;
  std::vector<Select> selects;
  std::vector<std::string> notices;
  /// The names that AS gives to decimals, in lower case. `blocks_of` fills this.
  std::set<std::string> decimal_results;
  /// Whether any statement inserts rows.
  bool has_rows = false;
  /// The last step that has given a table another name or other columns, or 0.
  std::size_t last_redefinition = 0;

 private:
  void add_statements(std::size_t start, std::size_t end);
  void add(const Words& words, const Step& step);
  void add_view(const Words& words, const Step& step);
  void add_insertion(const Words& words, const Step& step);
  /// Whether the step is to leave its table as it is.
  bool keeps_table(const Words& words, const Step& step);
  /// Adds "Line 3, column 4: …" and then what follows from the fault to the notices.
  void note(const Fault& fault, const std::string& consequence);
  std::pair<std::size_t, std::size_t> line_and_column(std::size_t offset) const;

  std::size_t text_start_;
  std::size_t frozen_from_;
  std::vector<std::size_t> line_starts_{0};
};

}  // namespace joinlab::sql
