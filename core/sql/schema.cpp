#include "sql/schema.hpp"

#include <algorithm>

#include "joinlab/text/ascii.hpp"
#include "sql/syntax/dialects.hpp"
#include "sql/syntax/parser.hpp"

namespace joinlab::sql {
namespace {

/// `column` is the one that the constraint follows, if it does.
void add_constraint(Table& table, const Tree& tree, const Words& words, const Node& constraint,
                    const std::vector<Name>& column) {
  const std::size_t at = tree.word_of(constraint);
  if (text_of(constraint, "contype") == "CONSTR_PRIMARY")
    table.key = column.empty() ? tree.names(field(constraint, "keys"), at) : column;
  if (text_of(constraint, "contype") != "CONSTR_FOREIGN") return;
  const Node& target = field(constraint, "pktable");
  table.foreign_keys.push_back(
      {column.empty() ? tree.names(field(constraint, "fk_attrs"), at) : column,
       tree.name(text_of(target, "schemaname"), at), tree.name(text_of(target, "relname"), at),
       tree.names(field(constraint, "pk_attrs"), at),
       words.place({at, words.after_name(tree.word_of(target))})});
}

/// With no columns.
Table table_from(const Words& words, std::size_t first) {
  const std::size_t last = words.after_name(first) - 1;
  if (last < first || (!words(last).is_name() && words(last).kind != Word::Kind::string))
    throw Fault{words(last).place.start, "a table’s name is missing here."};
  return {last > first ? name_of(words(last - 2)) : Name{}, name_of(words(last)),
          words(last).place};
}

bool are_same(const Name& first, const Name& second) {
  return lower_case(first.text) == lower_case(second.text);
}

/// Without a new name, the column is dropped.
void replace_column(std::vector<Table>& tables, Table& table, const Name& old,
                    const std::optional<Name>& name) {
  const std::size_t at = table.columns.find(old);
  if (at == Columns::none) return;
  std::vector<Column> columns(table.columns.begin(), table.columns.end());
  if (name)
    columns[at].name = *name;
  else
    columns.erase(columns.begin() + static_cast<std::ptrdiff_t>(at));
  table.columns.assign(std::move(columns));
  const auto follow = [&](std::vector<Name>& names) {
    std::replace_if(
        names.begin(), names.end(), [&](const Name& one) { return are_same(one, old); },
        name.value_or(old));
  };
  follow(table.key);
  for (ForeignKey& key : table.foreign_keys) follow(key.columns);
  for (Table& other : tables) {
    for (ForeignKey& key : other.foreign_keys) {
      if (are_same(key.table, table.name)) follow(key.targets);
    }
  }
}

}  // namespace

bool is_shadow_name(std::string_view name, const std::set<std::string>& virtual_tables) {
  const std::size_t line = name.rfind('_');
  return line != std::string_view::npos &&
         virtual_tables.contains(std::string(name.substr(0, line))) &&
         is_one_of(name.substr(line + 1),
                   "data idx content docsize config segments segdir stat node parent rowid");
}

const Table* Schema::table_named(const Name& schema, const Name& name) const {
  const Table* found = nullptr;
  int best = -1;
  const auto [first, end] = by_name_.equal_range(lower_case(name.text));
  for (auto at = first; at != end; ++at) {
    const Table& table = tables[at->second];
    const bool has_schema = are_same(table.schema, schema);
    const int fit = (has_schema                                   ? 4
                     : is_one_of(table.schema.text, "public dbo") ? 2
                                                                  : 0) +
                    (table.name.folded() == name.folded() ? 1 : 0);
    if (fit < best || (!has_schema && !table.schema.text.empty() && !schema.text.empty())) continue;
    found = &table;
    best = fit;
  }
  return found;
}

bool Schema::is_hidden(const Name& schema, const Name& name) const {
  const Table* table = table_named(schema, name);
  return table != nullptr && table != table_named({}, name);
}

const Table* Schema::table_at(const Words& words, std::size_t name) const {
  const Table wanted = table_from(words, name);
  return table_named(wanted.schema, wanted.name);
}

Table Schema::last_known(const Words& words, std::size_t name) const {
  const Table* table = table_at(words, name);
  return table != nullptr ? *table : table_from(words, name);
}

std::size_t Schema::mention(const Words& words, std::size_t name) {
  if (const Table* known = table_at(words, name))
    return static_cast<std::size_t>(known - tables.data());
  tables.push_back(table_from(words, name));
  return by_name_.emplace(lower_case(tables.back().name.text), tables.size() - 1)->second;
}

std::size_t Schema::define(const Words& words, std::size_t name) {
  Table table = table_from(words, name);
  std::size_t at = mention(words, name);
  // To PostgreSQL, "R" and r are two tables.
  if (tables[at].columns.are_complete && !tables[at].is_dropped &&
      tables[at].name.folded() != table.name.folded()) {
    at = by_name_.emplace(lower_case(table.name.text), tables.size())->second;
    tables.emplace_back();
  }
  tables[at] = std::move(table);
  return at;
}

void Schema::create(const Words& words, std::size_t name, bool takes_any_type) {
  const std::size_t table = define(words, name);
  tables[table].columns.are_complete = true;
  add_elements(words, name, takes_any_type);
  if (const std::size_t after = words.after_name(name); words.spell(after, "partition of"))
    attach(table, table_at(words, after + 2));
}

void Schema::attach(std::size_t partition, const Table* table) {
  if (table == nullptr || &whole_of(*table) == &tables[partition]) return;
  tables[partition].whole = static_cast<std::size_t>(table - tables.data());
}

const Table& Schema::whole_of(const Table& table) const {
  const Table* whole = &table;
  while (whole->whole) whole = &tables[whole->whole.value_or(0)];
  return *whole;
}

void Schema::add_elements(const Words& given, std::size_t name, bool takes_any_type) {
  PortableTable portable = portable_table(given, name, takes_any_type);
  const Words& words = portable.words;
  const Tree tree(words);
  const Node& create = field(tree.root(), "CreateStmt");
  if (given[0].is("alter") && field(create, "tableElts").empty()) return;
  Table& table = tables[mention(given, name)];
  const auto copy_columns = [&](const Node& of) {
    const Table* model =
        table_named(tree.name(text_of(of, "schemaname"), 0), tree.name(text_of(of, "relname"), 0));
    constexpr std::size_t most_copied = 300'000;
    copied_columns_ += model == nullptr ? 0 : model->columns.size();
    if (copied_columns_ > most_copied)
      throw Fault{given[0].place.start,
                  "the tables copy more than 300,000 columns from others, which is the limit."};
    if (model == nullptr || model == &table) {
      table.columns.are_complete = false;
    } else if (table.columns.size() == 0 && model->columns.are_complete) {
      table.columns = model->columns;
    } else {
      for (const Column& column : model->columns) {
        if (table.columns.find(column.name) == Columns::none) table.columns.add(column);
      }
    }
  };
  for (const Node& parent : field(create, "inhRelations")) copy_columns(field(parent, "RangeVar"));
  for (const Node& element : field(create, "tableElts")) {
    if (element.contains("TableLikeClause")) copy_columns(field(element.front(), "relation"));
    if (element.contains("Constraint")) add_constraint(table, tree, words, element.front(), {});
    if (!element.contains("ColumnDef")) continue;
    const Word& word = words(tree.word_of(element.front()));
    ColumnTraits& traits = portable.columns[word.place.start].traits;
    resolve_domain(traits);
    const std::size_t known = table.columns.find(name_of(word));
    if (known == Columns::none || table.columns[known].name.folded() != name_of(word).folded())
      table.columns.add({name_of(word), word.place, traits});
    for (const Node& constraint : field(element.front(), "constraints"))
      add_constraint(table, tree, words, constraint.front(), {name_of(word)});
  }
}

void Schema::rename(std::size_t table, const Name& name) {
  const Name old = std::exchange(tables[table].name, name);
  std::erase_if(by_name_, [&](const auto& entry) { return entry.second == table; });
  for (Table& other : tables) {
    for (ForeignKey& key : other.foreign_keys) {
      if (are_same(key.table, old)) key.table = name;
    }
  }
  // To change a table in SQLite, a new one is filled and then takes the name of the dropped one.
  const Table* dropped = table_named(tables[table].schema, name);
  if (dropped != nullptr) {
    const auto at = static_cast<std::size_t>(dropped - tables.data());
    std::erase_if(by_name_, [&](const auto& entry) { return entry.second == at; });
    tables[at].foreign_keys.clear();
    tables[at].is_replaced = true;
  }
  by_name_.emplace(lower_case(name.text), table);
}

bool Schema::alter(const Words& words, std::size_t name) {
  const std::size_t action = words.after_name(name);
  const std::size_t column = action + (words(action + 1).is("column") ? 2 : 1);
  const bool is_known = table_at(words, name) != nullptr;
  if (words.spell(action, "attach partition")) {
    if (table_at(words, action + 2) != nullptr)
      attach(mention(words, action + 2), table_at(words, name));
    return false;
  }
  if (words.spell(action, "rename to")) {
    if (is_known) rename(mention(words, name), name_of(words(action + 2)));
    return is_known;
  }
  const bool renames = words(action).is("rename") && words(column + 1).is("to");
  if (renames || (words(action).is("drop") && column + 1 == words.size())) {
    if (is_known)
      replace_column(tables, tables[mention(words, name)], name_of(words(column)),
                     renames ? std::optional(name_of(words(column + 2))) : std::nullopt);
    return is_known;
  }
  if (const std::size_t at = words.find(name, "rename change drop");
      at < words.size() &&
      !words(at + 1).is("constraint foreign primary index key default not check"))
    throw Fault{words[at].place.start,
                "of ALTER TABLE, only ADD, RENAME and DROP of one column are followed."};
  // Dumps give a column its counter afterwards.
  if (is_known && words(action).is("alter modify") &&
      words.has("nextval identity auto_increment")) {
    Columns& columns = tables[mention(words, name)].columns;
    if (const std::size_t at = columns.find(name_of(words(column))); at != Columns::none)
      columns.traits_to_change(at).is_counted = true;
  }
  const std::size_t before = is_known ? table_at(words, name)->columns.size() : 0;
  add_elements(words, name, false);
  return is_known && table_at(words, name)->columns.size() != before;
}

void Schema::drop(const Words& words, std::size_t name) {
  for (; name < words.size(); name = words.find(name, ",") + 1) {
    if (table_at(words, name) != nullptr) tables[mention(words, name)].is_dropped = true;
  }
}

void Schema::add_domain(const Words& words) {
  const std::size_t after = words.after_name(2);
  domains_[lower_case(words(after - 1).text)] =
      lower_case(words(words(after).is("as") ? after + 1 : after).text);
}

void Schema::resolve_domain(ColumnTraits& traits) const {
  const auto domain = domains_.find(traits.type);
  if (domain == domains_.end()) return;
  traits.type = domain->second;
  traits.affinity = affinity_of(traits.type);
}

void Schema::finish() {
  const auto signature = [](const ForeignKey& key) {
    std::string text = lower_case(key.table.text);
    for (const Name& column : key.columns) text += "\n" + lower_case(column.text);
    return text;
  };
  for (Table& table : tables) {
    table.is_shadow = is_shadow_name(lower_case(table.name.text), virtual_tables);
    if (!table.whole) continue;
    std::vector<ForeignKey>& keys =
        tables[static_cast<std::size_t>(&whole_of(table) - tables.data())].foreign_keys;
    for (const ForeignKey& key : std::exchange(table.foreign_keys, {})) {
      if (std::none_of(keys.begin(), keys.end(),
                       [&](const ForeignKey& other) { return signature(other) == signature(key); }))
        keys.push_back(key);
    }
  }
}

}  // namespace joinlab::sql
