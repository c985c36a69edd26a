#include "joinlab/text/ascii.hpp"
#include "sql/syntax/dialects.hpp"
#include "sql/syntax/writing.hpp"

namespace joinlab::sql {
namespace {

constexpr std::string_view constraint_starts =
    "not null primary references foreign unique check constraint collate default generated as "
    "comment on auto_increment autoincrement identity";
constexpr std::string_view type_words =
    "precision varying character char varchar unsigned signed zerofill with without local time "
    "zone "
    "binary raw big large object array to second month day";
constexpr std::string_view lone_options =
    "clustered nonclustered asc desc rowguidcol sparse persisted virtual stored invisible visible "
    "enable disable novalidate enforced filestream unsigned";

class TableRewriter {
 public:
  TableRewriter(const Words& words, bool takes_any_type)
      : in_(words), takes_any_type_(takes_any_type) {}

  PortableTable rewritten(std::size_t name) {
    out_.add("CREATE TABLE", in_[0]);
    const std::size_t open = in_.after_name(name);
    add_names({name, open});
    if (in_[0].is("alter")) {
      out_.add("(", in_(open));
      add_additions(open);
      out_.add(")", in_.back());
    } else if (in_(open).is("(")) {
      out_.push_back(in_[open]);
      const std::size_t close = add_elements(open + 1);
      out_.add(in_, {close, close + 1});
      const std::size_t counter = in_.find(close + 1, "auto_increment");
      for (auto& [offset, column] : table_.columns) {
        ColumnTraits& traits = column.traits;
        if (traits.is_counted && in_(counter).is("auto_increment"))
          note_first_count(counter + 1, traits);
        if (traits.type == "any" && in_.find(close + 1, "strict") < in_.size()) {
          traits.affinity = Affinity::blob;
          traits.declared_type.clear();
        }
      }
      if (in_(close + 1).is("inherits")) out_.add(in_, {close + 1, in_.after(close + 2)});
    } else if (in_(open).is("like") || in_.spell(open, "partition of")) {
      const std::size_t model = open + (in_[open].is("like") ? 1 : 2);
      out_.add("( LIKE", in_[open]);
      add_names({model, in_.after_name(model)});
      out_.add(")", in_.back());
    } else {
      out_.add(in_, {open, in_.size()});
    }
    return std::move(table_);
  }

 private:
  void add_additions(std::size_t at) {
    while (in_(at).is("with check nocheck")) ++at;
    for (bool adds = false; at < in_.size(); at = in_.find(at, ",") + 1) {
      if (in_[at].is("add drop alter modify change rename owner set enable disable"))
        adds = in_[at++].is("add");
      while (in_(at).is("column if not exists")) ++at;
      if (adds && in_(at).is("("))
        add_elements(at + 1);
      else if (adds)
        add_element({at, in_.find(at, ",")});
    }
  }

  /// Returns the closing parenthesis.
  std::size_t add_elements(std::size_t at) {
    for (;; ++at) {
      const std::size_t end = in_.find(at, ",");
      add_element({at, end});
      at = end;
      if (!in_(at).is(",")) return at;
    }
  }

  void add_element(Range range) {
    std::size_t at = range.first;
    if (in_(at).is("constraint")) at += in_(at + 1).is("primary foreign unique check") ? 1 : 2;
    if (at >= range.end) return;
    note_constraint({at, range.end});
    if (is_index(at)) return;
    if (!out_.back().is("(")) out_.add(",", in_[at]);
    if (in_[at].is("like")) return out_.add(in_, range);
    if (!in_[at].is("primary foreign") || !in_(at + 1).is("key"))
      return add_column({at, range.end});
    out_.add(in_, {at, at + 2});
    while (at < range.end && !in_[at].is("(")) ++at;
    at = add_key_list(at);
    // SQLite needs no comma between two constraints.
    if (in_(at).is("references")) at = add_reference(at);
    at = in_.find(at, "primary foreign ,");
    if (at < range.end && in_(at + 1).is("key") && ++run_ < 100) add_element({at, range.end});
  }

  /// Of a constraint that stands on its own.
  void note_constraint(Range range) {
    std::size_t open = range.first;
    while (open < range.end && !in_[open].is("(")) ++open;
    if (open == range.end) return;
    const bool is_primary = in_.spell(range.first, "primary key");
    if (in_[range.first].is("check")) table_.checks.push_back(in_.part({open, in_.after(open)}));
    if (!is_primary && !in_[range.first].is("unique")) return;
    UniqueColumns& unique = table_.unique.emplace_back();
    for (const Range entry : in_.entries_at(open))
      unique.names.push_back(name_of(in_(entry.first)));
  }

  /// Such as MySQL's `KEY name (column)`, but not a column `key varchar(10)`.
  bool is_index(std::size_t at) const {
    if (in_[at].is("unique check default") || in_.spell(at, "period for") ||
        in_.spell(at, "exclude using"))
      return true;
    if (!in_[at].is("key index fulltext spatial")) return false;
    for (std::size_t open = at + 1; open < at + 5 && !in_(open).is(", ) references check default");
         ++open) {
      if (in_(open).is("(")) return in_(open + 1).is_name() && !in_(open + 1).is("max");
    }
    return false;
  }

  void add_names(Range range) {
    for (std::size_t at = range.first; at < std::min(range.end, in_.size()); ++at) {
      out_.push_back(in_[at]);
      if (in_[at].kind == Word::Kind::string) out_.back().kind = Word::Kind::quoted;
      out_.back().quote();
    }
  }

  /// Without lengths and directions.
  std::size_t add_key_list(std::size_t open) {
    if (!in_(open).is("(")) return open;
    std::size_t at = open;
    do {
      add_names({at, at + 2});
      at = in_.find(at + 1, ",");
    } while (in_(at).is(","));
    out_.add(in_, {at, at + 1});
    return at + 1;
  }

  std::size_t add_reference(std::size_t at) {
    out_.push_back(in_[at]);
    const std::size_t end = in_.after_name(at + 1);
    add_names({at + 1, end});
    return add_key_list(end);
  }

  void add_column(Range range) {
    add_names({range.first, range.first + 1});
    const Word& name = in_[range.first];
    Column& column = table_.columns[name.place.start] = {name_of(name), name.place};
    ColumnTraits& traits = column.traits;
    std::size_t at = range.first + 1;
    if (at < range.end && in_[at].is_name() && !in_[at].is(constraint_starts)) {
      at = in_.after_name(at);
      traits.type = lower_case(in_[at - 1].text);
      for (; at < range.end && !in_.spell(at, "character set"); at = in_.after(at)) {
        const bool follows = takes_any_type_ || in_[at - 1].is("big unsigned sub_type [");
        if (!follows && !in_[at].is(type_words) && !in_[at].is("( [ ] sub_type")) break;
        if (follows && in_[at].is(constraint_starts)) break;
        if (in_[at].kind == Word::Kind::bare) traits.type += " " + lower_case(in_[at].text);
      }
    }
    traits.declared_type = written(in_.part({range.first + 1, at}), Target::any_database);
    traits.affinity = affinity_of(traits.type);
    traits.is_counted = traits.type.ends_with("serial");
    out_.add("text", in_[range.first]);
    has_unknown_default_ = false;
    while (at < range.end) {
      if (in_[at].is("primary unique")) table_.unique.push_back({{column.name}});
      if (in_.spell(at, "check (")) table_.checks.push_back(in_.part({at + 1, in_.after(at + 1)}));
      traits.is_required = traits.is_required || in_.spell(at, "not null");
      at = add_option({at, range.end}, traits);
    }
    traits.is_required = traits.is_required && !has_unknown_default_;
  }

  /// An unknown word is passed on, so that the parser finds a missing comma.
  std::size_t add_option(Range range, ColumnTraits& traits) {
    const std::size_t at = range.first;
    const Word& word = in_[at];
    const std::size_t after_arguments = in_(at + 1).is("(") ? in_.after(at + 1) : at + 1;
    if (word.is("auto_increment autoincrement identity")) {
      traits.is_counted = true;
      traits.restarts_count = !in_(at - 1).is("as");
      if (in_(at + 1).is("("))
        note_first_count(
            in_(at + 2).kind == Word::Kind::number ? at + 2 : in_.find(at + 2, "start") + 1,
            traits);
      const std::size_t by = in_(at + 3).is(",") ? at + 4 : in_.find(at + 2, "increment") + 2;
      traits.skips_counts =
          by < after_arguments && in_[by].kind == Word::Kind::number && in_[by].text != "1";
      return after_arguments;
    }
    if (word.is("references")) return add_reference(at);
    if (word.is("default")) return skip_default({at + 1, range.end}, traits);
    if (word.is("generated"))
      return in_.find(at, "as ,") + (in_(in_.find(at, "as ,") + 1).is("identity") ? 1 : 0);
    if (word.is("as")) {
      const std::size_t end = std::min(in_.find(at,
                                                "persisted stored virtual not primary unique "
                                                "comment collate check constraint references ,"),
                                       range.end);
      traits.formula = std::make_shared<const Words>(in_.part({at + 1, end}));
      return std::max(end, at + 1);
    }
    if (word.is("check unique")) return in_(at + 1).is("key") ? at + 2 : after_arguments;
    if (word.is("collate")) {
      const Word& name = in_(in_.after_name(at + 1) - 1);
      if (is_one_of(name.text, "nocase rtrim"))
        traits.collation = lower_case(name.text);
      else if (name.has_double_quotes && !is_one_of(name.text, "binary default"))
        traits.collation = name.written();
      return in_.after_name(at + 1);
    }
    if (word.is("on")) {
      const std::size_t end = in_(at + 2).is("set no") ? at + 4 : at + 3;
      return in_(end).is("(") ? in_.after(end) : end;
    }
    if (in_.spell(at, "character set") || in_.spell(at, "not for replication") ||
        in_.spell(at, "for bit data"))
      return at + 3;
    if (word.is("comment charset constraint foreign srid initially match") ||
        in_.spell(at, "not null") || in_.spell(at, "not deferrable"))
      return at + 2;
    if (word.is(lone_options) || word.is("null deferrable with")) return after_arguments;
    out_.push_back(word);
    return at + 1;
  }

  /// The number may follow WITH or an equals sign.
  void note_first_count(std::size_t at, ColumnTraits& traits) const {
    const Word& number = in_(in_(at).is("with =") ? at + 1 : at);
    if (number.kind == Word::Kind::number) traits.first_count = number.text;
  }

  std::size_t skip_default(Range range, ColumnTraits& traits) {
    std::size_t first = range.first;
    while (in_(first).is("(")) ++first;
    const std::size_t value = in_(first).is("-") ? first + 1 : first;
    const Word& word = in_(value);
    if (word.kind == Word::Kind::string || word.kind == Word::Kind::number || word.is("true false"))
      traits.default_value = (value == first ? "" : "-") + written(Words{word}, Target::sqlite);
    if (word.is("current_date current_time")) traits.default_value = word.text;
    if (word.is("current_timestamp now getdate sysdate"))
      traits.default_value = "CURRENT_TIMESTAMP";
    has_unknown_default_ = traits.default_value.empty();
    traits.is_counted = traits.is_counted || word.is("nextval");
    std::size_t at = in_.after(range.first);
    while (at < range.end && in_[at].indent < 0 && !in_[at].is(constraint_starts))
      at = in_.after(at);
    return at;
  }

  const Words& in_;
  bool takes_any_type_;
  PortableTable table_;
  Words& out_ = table_.words;
  bool has_unknown_default_ = false;
  /// Bounds the recursion over constraints with no comma between them.
  int run_ = 0;
};

}  // namespace

PortableTable portable_table(const Words& words, std::size_t name, bool takes_any_type) {
  return TableRewriter(words, takes_any_type).rewritten(name);
}

}  // namespace joinlab::sql
