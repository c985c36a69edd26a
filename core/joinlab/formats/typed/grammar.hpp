// The one grammar of sets, schemas and rules. An atom is a set with its name before it, so all of
// them are items, which `read_sets` and `read_rule` then give their meaning.
#pragma once

#include <set>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/source.hpp"

namespace joinlab::typed {

/// In a rule, each of these is a variable that stands nowhere else.
inline constexpr std::string_view wildcards = "_ * -";

struct Name {
  std::string text;
  NameSpans spans;
  const Token* token = nullptr;
};

struct Item {
  /// A `line` has no brackets, as in `R: a b`.
  enum class Shape { line, set, atom, family };

  Shape shape;
  const Token* start = nullptr;
  TextSpan whole;
  Name label;
  std::vector<Name> members;
  std::vector<Item> parts;
  bool is_negated = false;

  bool is_bare() const { return shape == Shape::line && label.text.empty(); }
  bool has_atoms() const {
    return shape == Shape::atom ||
           std::any_of(parts.begin(), parts.end(), std::mem_fn(&Item::has_atoms));
  }
};
using Items = std::vector<Item>;

/// Whether a text gives types, which decides if `born date` is a name of two words. A type in
/// capitals or after a colon says nothing about such a name.
class TypeEvidence {
 public:
  /// For a word of a text, with the token before it.
  void weigh(const Token& before, const Token& word);
  bool after_spaces() const { return after_spaces_ + std::min(numbers_, 2) >= enough; }
  bool after_colons() const { return after_colons_; }

 private:
  static constexpr int enough = 4;
  int after_spaces_ = 0;
  /// `seat number` and `phone number` are no types, however many there are.
  int numbers_ = 0;
  bool after_colons_ = false;
};

/// What its parts share while they read one text.
class Grammar {
 public:
  explicit Grammar(const Source& source);

  /// Lines with titles above them, perhaps indented under each other. See lines.cpp.
  Items read_lines(Tokens tokens);
  /// Sets and atoms, with commas or joins between them. Comparisons go to `comparisons`.
  Items read_items(Tokens tokens, bool is_nested);
  /// `R: a b`, or only the vertices.
  Item read_plain_line(Tokens line);
  /// Several of them are a family, unless they are the fields of one record.
  static Item family_of(Items parts);

  /// The vertices of one set, without the types and key marks of a schema. See members.cpp.
  std::vector<Name> read_members(Tokens tokens, bool by_spaces, bool is_schema);
  Name read_name(Tokens tokens);

  [[noreturn]] void fail(const Token& token, const std::string& cause) const;
  /// Refuses a strict source. Otherwise it says so, and the caller goes on as best it can.
  void object(const Token& token, std::string_view topic, const std::string& cause);
  /// Objects that these tokens are not what is expected.
  void misfit(Tokens tokens, const std::string& expected);
  /// A notice with the token's line. Of those on one `topic`, only the first is kept.
  void note(const Token& token, std::string_view topic, const std::string& what);

  void add(const Item& item, const std::vector<Name>& members);
  Reading finish(Format format);

  const Source& source;
  Collector collector;
  std::vector<Tokens> comparisons;
  bool is_in_rule = false;

 private:
  void read_item(Tokens tokens, bool is_nested, Items& items);
  Item read_group(Tokens lead, const Token& group, bool is_nested);
  Item read_brackets(const Token& group, bool is_atom);
  void read_member(Tokens tokens, bool by_spaces, bool is_schema, std::vector<Name>& members);
  void survey(Tokens tokens);
  void check_titles();

  /// Whether the text says that its names have no marks.
  bool is_literal_;
  bool has_hashes_;
  /// Words that were passed over before the first item. They lead in if they stand on its line.
  struct Title {
    Tokens words;
    bool leads_in;
  };
  std::vector<Title> titles_;
  bool has_items_ = false;
  /// Without any commas in brackets, spaces part the terms of an atom.
  bool has_commas_ = false;
  TypeEvidence types_;
  /// The words in brackets or after a comma, if the text has a # at all.
  std::set<std::string_view> attributes_;
  std::size_t range_bytes_ = 0;
  std::vector<std::pair<std::string_view, std::string>> notices_;
};

/// The parts of a text of one line such as `a, b; b, c`, `a b, b c`, `R = a b, S = b c` or
/// `AB ⋈ BC`, which as a list would be a single hyperedge. None for any other text.
std::vector<Tokens> sets_in_one_line(Tokens tokens);

/// Whether a name stands before brackets, at any depth.
bool has_atom(Tokens tokens);
/// Where the sign between the head and the body of a rule stands, or else the size.
std::size_t find_neck(Tokens tokens);
Reading read_rule(Grammar& grammar, Tokens tokens);
/// For atoms with no head.
Reading read_join(Grammar& grammar, Items items);

}  // namespace joinlab::typed
