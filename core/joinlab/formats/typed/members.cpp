// The vertices of one set or atom.
#include "joinlab/formats/plain_names.hpp"
#include "joinlab/formats/typed/grammar.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::typed {
namespace {

/// Of all ranges in a text together.
constexpr std::size_t most_range_bytes = 100'000;

/// `#id`, `id*`, `↑id`, `🔑id`, Julia's `:id` and Markdown's `_id_` are `id`.
std::string_view without_marks(std::string_view word) {
  Scanner in(word);
  while (in.accept_one_of("# * ↑ : 🔑")) continue;
  word = in.rest().substr(0, in.rest().find_last_not_of('*') + 1);
  while (word.size() > 2 && word.front() == '_' && word.back() == '_')
    word = word.substr(1, word.size() - 2);
  return word;
}

/// Also with an index, as in `x_{i,j}` and `x[1]`, and LaTeX's Greek letters.
bool is_typed_name(std::string_view name) {
  const std::size_t index = std::min(name.find("_{"), name.find('['));
  if (index < name.size() && Characters("}]").has(name.back()) &&
      !contains_any(name.substr(index), "=<>("))
    name = name.substr(0, index);
  return is_plain_phrase(name) ||
         (name.starts_with('\\') && is_one_of(name.substr(1, name.find('_') - 1),
                                              "alpha beta gamma delta epsilon zeta eta theta "
                                              "lambda mu nu xi rho tau phi chi psi omega"));
}

/// A name as a place in a row of like names: `v7`, `v07`, `v₇`, or a letter.
struct Counted {
  explicit Counted(std::string_view name) : stem(unstyled(name)), is_subscript(stem != name) {
    const std::string digits = stem.substr(stem.find_last_not_of("0123456789") + 1);
    width = digits.starts_with('0') ? digits.size() : 0;
    is_letter = digits.empty();
    place = !is_letter         ? std::strtoul(digits.substr(0, 9).c_str(), nullptr, 10)
            : stem.size() == 1 ? static_cast<unsigned char>(stem[0])
                               : 0;
    stem.resize(is_letter ? (stem.size() == 1 ? 0 : stem.size()) : stem.size() - digits.size());
  }

  std::string name_at(std::size_t other) const {
    std::string name = stem;
    std::string digits = std::to_string(other);
    digits.insert(0, width - std::min(width, digits.size()), '0');
    for (const char digit : is_letter ? std::string(1, static_cast<char>(other & 0x7F)) : digits)
      append_character(name, static_cast<char32_t>(is_subscript ? U'₀' + (digit - '0') : digit));
    return name;
  }

  std::string stem;
  bool is_subscript;
  bool is_letter;
  std::size_t place;
  /// With leading zeros, the number of digits.
  std::size_t width;
};

}  // namespace

void TypeEvidence::weigh(const Token& before, const Token& word) {
  const std::size_t colon = word.text.find(':');
  const TypeWord type = type_word(word.text.substr(colon + 1));
  if (type == TypeWord::no) return;
  if (colon != std::string_view::npos || before.is(Sign::colon)) {
    after_colons_ = true;
  } else if (&before != &word && before.is(Sign::word) && !is_shouted(word.text, before.text)) {
    numbers_ += word.is("number") ? 1 : 0;
    after_spaces_ += type == TypeWord::surely ? enough : word.is("date time year number") ? 0 : 2;
  }
}

void Grammar::survey(Tokens tokens) {
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const Token& token = tokens[at];
    has_commas_ =
        has_commas_ || (token.is(Sign::group) && has_sign(token.inside, {Sign::comma, Sign::bar}));
    survey(token.inside);
    const bool is_last =
        at + 1 == tokens.size() || tokens[at + 1].is({Sign::comma, Sign::line_end});
    if (token.is(Sign::word) && is_last && has_hashes_ &&
        (at == 0 || !tokens[at - 1].is(Sign::right_arrow)))
      attributes_.insert(token.text);
    if (token.is(Sign::word)) types_.weigh(tokens[at == 0 ? 0 : at - 1], token);
  }
}

Name Grammar::read_name(Tokens tokens) {
  Name name{name_of(tokens), {span_of(tokens), span_of(tokens)}, tokens.data()};
  const bool is_quoted = tokens.size() == 1 && tokens[0].is(Sign::quoted);
  // In a rule, it is a constant.
  if (name.text.empty() && !(is_quoted && is_in_rule))
    fail(tokens[0], "expected a name, but found an empty one.");
  if (is_quoted) return name;
  if (is_in_rule && is_one_of(name.text, wildcards)) return {"_", name.spans, name.token};
  const std::string bare(is_literal_ ? name.text : without_marks(name.text));
  if (!is_typed_name(bare)) {
    misfit(tokens, "a plain name or one in quotes");
  } else if (bare != name.text) {
    const std::size_t start =
        source.text().substr(0, name.spans.name.stop).find(bare, name.spans.name.start);
    if (start != std::string_view::npos) name.spans.name = {start, start + bare.size()};
    name.text = bare;
  }
  return name;
}

std::vector<Name> Grammar::read_members(Tokens tokens, bool by_spaces, bool is_schema) {
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const bool follows_name = at > 0 && !tokens[at - 1].is(Sign::comma);
    // Rows of cells in brackets are a table, and no set.
    const bool breaks_row = !by_spaces && follows_name && tokens[at].is(Sign::line_end) &&
                            at + 1 < tokens.size() && tokens[at + 1].is_name();
    if (breaks_row || (tokens[at].is(Sign::comma) && !follows_name))
      misfit(tokens.subspan(at, 1), breaks_row ? "a comma" : "a vertex name");
  }
  std::vector<Name> members;
  const std::vector<Tokens> parts = split_at(tokens, {Sign::comma, Sign::bar, Sign::line_end});
  for (std::size_t at = 0; at < parts.size(); ++at) {
    if (!parts[at][0].is(Sign::dots)) {
      read_member(parts[at], by_spaces, is_schema, members);
      continue;
    }
    if (at == 0 || at + 1 == parts.size()) fail(parts[at][0], std::string(unknown_dots));
    const Counted first(spelling(parts[at - 1]));
    const std::string_view last = spelling(parts[at + 1]);
    const std::size_t end = Counted(last).place;
    // `1, 3, …, 9` counts in other steps.
    const std::string_view earlier = at > 1 ? spelling(parts[at - 2]) : "";
    const bool skips = !earlier.empty() && first.name_at(Counted(earlier).place) == earlier &&
                       Counted(earlier).place + 1 != first.place;
    range_bytes_ += std::min(end - first.place, most_range_bytes) * last.size();
    if (skips || end <= first.place || first.name_at(end) != last ||
        range_bytes_ >= most_range_bytes)
      fail(parts[at][0], std::string(unknown_dots));
    for (std::size_t place = first.place + 1; place < end; ++place)
      members.push_back({first.name_at(place), {}, parts[at].data()});
  }
  return members;
}

void Grammar::read_member(Tokens tokens, bool by_spaces, bool is_schema,
                          std::vector<Name>& members) {
  // A constraint such as PRIMARY KEY (a, b) names attributes that may stand nowhere else.
  if (const std::size_t list = find_sign(tokens, {Sign::remark});
      list < std::min<std::size_t>(tokens.size(), 3) &&
      tokens[0].is("primary foreign unique pk fk")) {
    for (Name& name : read_members(tokens[list].inside, false, true))
      members.push_back(std::move(name));
    return;
  }
  const std::string_view written = spelling(tokens);
  std::string_view bare = written;
  if (!is_literal_ && !tokens[0].is(Sign::quoted)) {
    bare = attribute_name(written, types_.after_spaces());
    // Beside `id:int`, the colon of `owner:Person` gives a type too.
    if (is_schema && types_.after_colons()) bare = trimmed(bare.substr(0, bare.find(':', 1)));
  }
  Tokens words = tokens;
  while (words.size() > 1 && words.front().text.data() < bare.data()) words = words.subspan(1);
  while (words.size() > 1 && words.back().text.data() >= bare.data() + bare.size())
    words = words.first(words.size() - 1);
  // In a schema, any word after a colon is a type. An arrow to a mere letter is a dependency.
  if (is_schema && find_sign(words, {Sign::colon}) > 0)
    words = words.first(find_sign(words, {Sign::colon}));
  const std::size_t arrow = find_sign(tokens, {Sign::right_arrow});
  if (arrow < tokens.size() &&
      (!is_schema || arrow + 1 == tokens.size() || tokens[arrow + 1].text.size() <= 2))
    misfit(tokens, "a vertex name, and no dependency or arc");
  // As in `R join S`, in C's `int a`, and in `a INT b INT`, which lacks a comma.
  const auto is_type = [](const Token& word) {
    return type_word(word.text) != TypeWord::no && !word.is("time");
  };
  const auto rest = tokens.begin() + (words.data() - tokens.data()) + std::ssize(words);
  if ((words.size() > 1 && (words[1].is("join") || type_word(words[0].text) == TypeWord::surely)) ||
      std::count_if(rest, tokens.end(), is_type) > 1)
    misfit(tokens, "the name of one vertex");
  if (words.size() == tokens.size() && (by_spaces || has_sign(words, {Sign::quoted})) &&
      !has_sign(words, {Sign::remark})) {
    for (; words.size() > 1; words = words.subspan(1)) members.push_back(read_name(words.first(1)));
    tokens = words;
  }
  // The type of `id:int` lies within its word.
  const bool is_cut = words.size() == 1 && bare.size() < words[0].text.size() &&
                      bare.data() == words[0].text.data() && is_plain_word(without_marks(bare));
  Name name = is_cut ? Name{std::string(without_marks(bare)),
                            {{words[0].at.start, words[0].at.start + bare.size()}},
                            words.data()}
                     : read_name(words);
  name.spans.whole = span_of(tokens);
  members.push_back(std::move(name));
}

}  // namespace joinlab::typed
