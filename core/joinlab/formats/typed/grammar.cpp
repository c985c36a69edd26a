#include "joinlab/formats/typed/grammar.hpp"

#include "joinlab/formats/plain_names.hpp"
#include "joinlab/formats/tables/headings.hpp"
#include "joinlab/formats/typed/typed.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::typed {
namespace {

using Shape = Item::Shape;
const Signs label_signs{Sign::equals, Sign::colon, Sign::right_arrow, Sign::left_arrow};

/// Programs build sets with these, so they name no hyperedge.
bool is_constructor(std::string_view word) {
  return is_one_of(word.substr(word.rfind('.') + 1),
                   "set frozenset bitset tuple list array dict c hypergraph incidencestructure");
}

bool is_prose(Tokens words) {
  return std::all_of(words.begin(), words.end(), [](const Token& token) {
    return token.is({Sign::quoted, Sign::group, Sign::remark, Sign::comma, Sign::colon, Sign::link,
                     Sign::full_stop, Sign::join}) ||
           (token.is(Sign::word) && !Characters("?*&\\").has(token.text[0]));
  });
}

bool is_comparison(Tokens tokens) {
  const auto are_operands = [](const Token& first, const Token& second) {
    return is_plain_word(first.text) && is_plain_word(second.text);
  };
  return has_sign(tokens, {Sign::equals, Sign::comparison}) &&
         !has_sign(tokens, {Sign::group, Sign::colon, Sign::either}) &&
         std::adjacent_find(tokens.begin(), tokens.end(), are_operands) == tokens.end();
}

/// Such as `(x ∨ ¬y)`.
bool is_clause(const Token& group) {
  const auto is_or = [](const Token& token) { return token.is(Sign::either) || token.is("| or"); };
  return group.text[0] == '(' && !group.inside.empty() && !has_sign(group.inside, {Sign::comma}) &&
         (group.inside[0].is(Sign::negation) ||
          std::any_of(group.inside.begin(), group.inside.end(), is_or));
}

/// The position of the first brackets that hold vertices or sets, or else the size. Those of
/// `V(H) = …` and of Julia's `Set{Int}([1])` are part of a name.
std::size_t find_set(Tokens tokens) {
  const auto is_of_name = [&](std::size_t at) {
    if (at == 0 || at + 1 == tokens.size() || !tokens[at - 1].is(Sign::word)) return false;
    const Token& next = tokens[at + 1];
    return next.is(label_signs) ||
           (tokens[at].text[0] == '{' && next.is(Sign::group) && tokens[at].touches(next));
  };
  std::size_t at = 0;
  while (at < tokens.size() && (!tokens[at].is(Sign::group) || is_of_name(at))) ++at;
  return at;
}

std::vector<Name> labels_of(const Items& items) {
  std::vector<Name> labels;
  for (const Item& item : items) {
    if (!item.label.text.empty()) labels.push_back(item.label);
  }
  return labels;
}

Tokens take_last(Tokens& tokens, std::size_t count) {
  return std::exchange(tokens, tokens.first(tokens.size() - count)).last(count);
}

/// Takes the name of the relation or function off the words before its brackets, if they have one.
Tokens take_callee(Tokens& lead, const Token& group, bool may_have_two_words) {
  if (lead.empty()) return {};
  const bool is_attached = lead.back().touches(group);
  if (is_attached && lead.size() > 1 && lead.back().is(Sign::group)) take_last(lead, 1);
  const bool fits_space = !has_sign(group.inside, {Sign::group}) &&
                          (group.text[0] == '(' || (lead.size() == 1 && contains(group.text, ",")));
  if (!lead.back().is_name() || (!is_attached && !fits_space)) return {};
  // `Order Item(…)` is one name, but of `Consider the query R(…)` only the last word is.
  const bool has_two_words = may_have_two_words && lead.size() == 2 && lead[0].is(Sign::word) &&
                             !lead[0].is("not and table relation") && lead[1].text.size() > 2 &&
                             starts_with_capital(lead[0].text) == starts_with_capital(lead[1].text);
  return take_last(lead, has_two_words ? 2 : 1);
}

/// Takes `Order items:`, or the `E =` of `Let E =`, off the end. It returns the words alone.
Tokens take_label(Tokens& lead) {
  if (lead.size() < 2 || !lead.back().is(label_signs)) return {};
  const bool has_colon = take_last(lead, 1)[0].is(Sign::colon);
  if (has_colon && std::all_of(lead.begin(), lead.end(), std::mem_fn(&Token::is_name)))
    return std::exchange(lead, {});
  return take_last(lead, lead.size() > 1 && lead.back().is(Sign::group) ? 2 : 1);
}

}  // namespace

Grammar::Grammar(const Source& source)
    : source(source),
      collector(source.text()),
      is_literal_(source.text().starts_with(hyperbench_mark)),
      has_hashes_(contains(source.text(), "#")) {
  survey(source.notation().tokens());
}

Items Grammar::read_items(Tokens tokens, bool is_nested) {
  Items items;
  for (Tokens part : split_at(tokens, {Sign::comma, Sign::join, Sign::full_stop, Sign::bullet})) {
    part = stripped(part, {Sign::line_end, Sign::quantifier});
    if (!part.empty()) read_item(part, is_nested, items);
  }
  return items;
}

/// It is sets or atoms, each perhaps with a label before it, or else it has no brackets at all.
void Grammar::read_item(Tokens tokens, bool is_nested, Items& items) {
  if (is_comparison(tokens) && (is_in_rule || (!items.empty() && items.back().has_atoms())))
    return comparisons.push_back(tokens);
  for (std::size_t at = find_set(tokens); at < tokens.size(); at = find_set(tokens)) {
    if (at == 0 && !items.empty() && items.back().shape == Shape::atom)
      misfit(tokens.first(1), "an atom such as R(a, b)");
    items.push_back(read_group(stripped(tokens.first(at), {Sign::line_end, Sign::quantifier}),
                               tokens[at], is_nested));
    has_items_ = true;
    tokens = stripped(tokens.subspan(at + 1), {Sign::line_end});
  }
  if (tokens.empty() ||
      (tokens.size() > 1 && tokens.back().text.ends_with('?') && is_prose(tokens)))
    return;
  if (has_sign(tokens, {Sign::dots})) fail(tokens[0], std::string(unknown_dots));
  const bool is_labelled = tokens.size() > 2 && tokens[0].is_name() && tokens[1].is(label_signs);
  if (!is_in_rule && (is_nested || is_labelled)) return items.push_back(read_plain_line(tokens));
  if (!has_items_ && !is_in_rule && tokens.size() > 1) return titles_.push_back({tokens, true});
  misfit(tokens, items.empty() || items.back().has_atoms() ? "an atom such as R(a, b)"
                                                           : "a set in brackets");
}

/// Before the brackets may stand a sentence if nothing came yet, then a label, and then the name of
/// a relation or of a function.
Item Grammar::read_group(Tokens lead, const Token& group, bool is_nested) {
  const bool is_first = !has_items_ && !is_in_rule;
  const Tokens callee = take_callee(lead, group, !is_in_rule);
  const bool builds_set = callee.empty() || (is_constructor(callee.back().text) &&
                                             (is_nested || has_sign(group.inside, {Sign::group})));
  Item item = read_brackets(group, !builds_set);
  if (!builds_set && item.shape == Shape::set) {
    item.shape = Shape::atom;
    if (item.label.text.empty()) item.label = read_name(callee);
  } else if (!builds_set && !callee[0].text.starts_with("π") &&
             !callee[0].text.starts_with("\\pi") && !labels_of(item.parts).empty()) {
    // Any function may take a family of sets. What else it takes, it may well read otherwise.
    misfit(callee, "a kind of set that JoinLab knows, or an atom with plain names");
    item.shape = Shape::atom;
    item.label = read_name(callee);
    item.members = labels_of(std::exchange(item.parts, {}));
  }
  item.is_negated = item.shape == Shape::atom && !lead.empty() &&
                    (lead.back().is(Sign::negation) || lead.back().is("not"));
  if (item.is_negated) take_last(lead, 1);
  const Tokens label = take_label(lead);
  // Of `R: {[a, b]}`, R is the inner set. `E = {{a, b}}` is a family all the same.
  if (!label.empty() && item.parts.size() == 1 && group.text.starts_with("{["))
    item = Item(std::move(item.parts[0]));
  item.whole = {(!label.empty()    ? label[0]
                 : !callee.empty() ? callee[0]
                                   : group)
                    .at.start,
                group.at.stop};
  // An atom keeps its own name, and a title may stand in the place of the first one's label.
  if (!label.empty() && (item.shape != Shape::atom || !is_first)) {
    Name name = label.size() == 2 && label[0].is("v e") ? Name{name_of(label), {span_of(label)}}
                                                        : read_name(label);
    if (item.shape != Shape::atom) item.label = std::move(name);
  }
  if (lead.empty()) return item;
  // A sentence may go on between labelled sets, as in `H = (V, E) with V = {a, b}`.
  const bool goes_on = !label.empty() && item.shape != Shape::atom && !is_nested && !is_in_rule;
  if (!is_first && !goes_on && item.shape != Shape::atom && is_prose(lead))
    fail(lead[0], "expected “=” or “:” between this name and its set.");
  if (!is_prose(lead) || (!is_first && !goes_on)) misfit(lead, "an atom such as R(a, b), or a set");
  if (is_first && item.shape != Shape::family) titles_.push_back({lead, true});
  return item;
}

Item Grammar::read_brackets(const Token& group, bool is_atom) {
  const Tokens inside = group.inside;
  Item item{Shape::set, &group, group.at};
  if (!is_atom && is_clause(group) && !has_sign(inside, {Sign::group})) {
    for (const Token& token : inside) {
      if (token.is({Sign::negation, Sign::either}) || token.is("| or not")) continue;
      item.members.push_back(token.text[0] == '-'
                                 ? Name{std::string(token.text.substr(1)), {}, &token}
                                 : read_name({&token, 1}));
    }
  } else if (!has_sign(inside, {Sign::group})) {
    const bool has_commas = is_atom ? has_commas_ : has_sign(inside, {Sign::comma});
    item.members = read_members(inside, !has_commas, group.text[0] != '{' && !is_in_rule);
  } else {
    Items parts = read_items(inside, true);
    // `("R", ["a", "b"])` is a name and its set, and `frozenset({1, 2})` is that set.
    if (group.text[0] == '(' && parts.size() == 2 && parts[0].is_bare() &&
        parts[0].members.size() == 1 && parts[1].shape == Shape::set) {
      parts[1].label = parts[0].members[0];
      parts.erase(parts.begin());
    }
    for (const Item& part : parts) {
      if (part.is_bare())
        fail(*part.start, "this name stands beside brackets. Give only plain names, or only sets.");
    }
    const bool is_wrapper = group.text[0] == '(' && parts.size() == 1 &&
                            (parts[0].shape == Shape::set || parts[0].label.text.empty());
    item = is_wrapper ? std::move(parts[0]) : family_of(std::move(parts));
    item.start = &group;
    item.whole = group.at;
  }
  return item;
}

Item Grammar::family_of(Items parts) {
  const auto lists_vertices = [](const Item& field) {
    return field.shape != Shape::family &&
           heading_of(field.label.text, vertex_words) == Heading::plural;
  };
  const auto is_name = [](const Item& field) {
    return is_one_of(field.label.text, "name id label") ||
           heading_of(field.label.text, edge_words) == Heading::singular;
  };
  const auto is_field = [&](const Item& field) {
    return lists_vertices(field) || (field.shape == Shape::line && !field.is_bare() &&
                                     (is_name(field) || field.members.size() == 1));
  };
  Item item{Shape::family};
  if (!parts.empty())
    item = {Shape::family, parts[0].start, {parts[0].whole.start, parts.back().whole.stop}};
  if (std::count_if(parts.begin(), parts.end(), lists_vertices) != 1 ||
      !std::all_of(parts.begin(), parts.end(), is_field)) {
    item.parts = std::move(parts);
    return item;
  }
  item.shape = Shape::set;
  for (Item& field : parts) {
    if (lists_vertices(field)) item.members = std::move(field.members);
    for (const Name& word : is_name(field) ? field.members : std::vector<Name>())
      item.label = item.label.text.empty() ? word : Name{item.label.text + " " + word.text};
  }
  return item;
}

void Grammar::fail(const Token& token, const std::string& cause) const {
  Scanner(source.text()).fail_at(token.at.start, cause);
}

void Grammar::object(const Token& token, std::string_view topic, const std::string& cause) {
  source.is_strict() ? fail(token, cause) : note(token, topic, cause);
}

void Grammar::misfit(Tokens tokens, const std::string& expected) {
  object(tokens[0], "misfit",
         "expected " + expected + ", but found " + in_quotes(as_one_line(spelling(tokens))) + ".");
}

void Grammar::note(const Token& token, std::string_view topic, const std::string& what) {
  if (std::none_of(notices_.begin(), notices_.end(), [&](auto& one) { return one.first == topic; }))
    notices_.emplace_back(
        topic,
        "Line " + std::to_string(Scanner(source.text()).line_at(token.at.start)) + ": " + what);
}

void Grammar::add(const Item& item, const std::vector<Name>& members) {
  for (const Name& member : members) {
    // In `S#`, it is part of the name. In `client#` beside `client`, it marks a foreign key.
    const std::string_view bare = std::string_view(member.text).substr(0, member.text.size() - 1);
    collector.add_member(
        member.text.ends_with('#') && attributes_.contains(bare) ? bare : member.text,
        member.spans);
  }
  collector.end_hyperedge(item.label.text, {item.label.spans.name, item.whole});
}

/// Lines of a list above a set are no titles, and code with one pair of brackets is no sentence.
void Grammar::check_titles() {
  for (const auto& [title, leads_in] : titles_) {
    std::size_t vertices = 0;
    std::size_t letters = 0;
    for (const Token& word : title) {
      vertices += collector.vertex_named(word.text) != none<VertexId> ? 1 : 0;
      letters += word.text.size() <= 2 && !is_number(word.text) ? 1 : 0;
    }
    const bool outweighs = collector.edge_count() < 2 &&
                           (leads_in ? !title[0].is("let consider given") : titles_.size() > 1);
    if (!is_prose(title) || 2 * vertices > title.size() ||
        (letters > 1 && letters == title.size()) || outweighs)
      misfit(title, "a hyperedge like those that follow, or a title with # before it");
  }
}

Reading Grammar::finish(Format format) {
  check_titles();
  Reading reading = collector.finish(format);
  for (const auto& [topic, notice] : notices_) reading.offer(notice);
  if (source.notation().has_wide_signs())
    reading.offer(
        "Full-width commas and brackets were read as the ordinary ones. A name that holds one "
        "needs quotes.");
  return reading;
}

}  // namespace joinlab::typed
