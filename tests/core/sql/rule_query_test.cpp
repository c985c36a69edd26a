#include <catch_amalgamated.hpp>

#include "joinlab/hypergraph/random.hpp"
#include "support/answers.hpp"

namespace joinlab::test {

using Catch::Matchers::ContainsSubstring;

namespace {

/// A term is one of the variables w to z, `_`, or a digit.
struct SmallRule {
  std::vector<std::string> atoms;
  std::string head;
  /// Two terms, of which the first must be the smaller, or nothing.
  std::string comparison;
};

std::string listed_terms(const std::string& terms) {
  std::string list;
  for (const char term : terms) list.append(list.empty() ? "" : ", ").push_back(term);
  return "(" + list + ")";
}

/// The twin: try each value for each variable. An atom or a fact is a letter and two terms.
std::string answer_naively(const SmallRule& rule, const std::vector<std::string>& facts) {
  std::set<std::string> rows;
  for (int values = 0; values < 81; ++values) {
    const auto value_of = [&](char term) {
      return term < 'w'
                 ? term
                 : static_cast<char>('0' + values / std::array{1, 3, 9, 27}.at(term - 'w') % 3);
    };
    const auto holds = [&](const std::string& atom) {
      return std::any_of(facts.begin(), facts.end(), [&](const std::string& fact) {
        return std::equal(atom.begin(), atom.end(), fact.begin(), [&](char term, char value) {
          return term == '_' || value_of(term) == value;
        });
      });
    };
    if (!std::all_of(rule.atoms.begin(), rule.atoms.end(), holds) ||
        (!rule.comparison.empty() && value_of(rule.comparison[0]) >= value_of(rule.comparison[1])))
      continue;
    std::string row;
    for (const char term : rule.head) row.append(row.empty() ? "" : ",").push_back(value_of(term));
    rows.insert(row);
  }
  if (rule.head.empty()) return rows.empty() ? "no" : "yes";
  std::string all;
  for (const std::string& row : rows) all += (all.empty() ? "" : "|") + row;
  return all;
}

}  // namespace

TEST_CASE("A rule on its facts gives what trying all values gives, in the lesson too") {
  Random random(27);
  const auto pick = [&](std::string_view all) { return all[random.below(all.size())]; };
  int with_rows = 0;
  constexpr int rounds = 200;
  for (int round = 0; round < rounds; ++round) {
    std::vector<std::string> facts;
    std::string text;
    for (int count = 0; count < 12; ++count) {
      facts.push_back({"EF"[count % 2], pick("012"), pick("012")});
      text += facts.back()[0] + listed_terms(facts.back().substr(1)) + ". ";
    }
    SmallRule rule;
    std::string body;
    std::string bound = "1";
    for (std::size_t count = 1 + random.below(4); count > 0; --count) {
      const std::string& atom =
          rule.atoms.emplace_back(std::string{pick("EF"), pick("wxyz_0"), pick("wxyzxy_1")});
      body += (body.empty() ? "" : ", ") + (atom[0] + listed_terms(atom.substr(1)));
      std::copy_if(atom.begin(), atom.end(), std::back_inserter(bound),
                   [](char term) { return term >= 'w'; });
    }
    for (std::size_t count = random.below(3); count > 0; --count) rule.head += pick(bound);
    if (random.one_in(3)) {
      rule.comparison = {pick(bound), pick(bound)};
      body += std::string(", ") + rule.comparison[0] + " < " + rule.comparison[1];
    }
    text.append("\nQ").append(listed_terms(rule.head)).append(" :- ").append(body).append(".");
    CAPTURE(text);
    const std::string expected = answer_naively(rule, facts);
    REQUIRE(answered(text) == expected);
    const database::Evaluation evaluation = evaluated(text);
    REQUIRE(spelled(evaluation.answer_sample) == expected);
    REQUIRE(evaluation.answer.value().check == database::Answer::Check::same);
    with_rows += expected.empty() || expected == "no" ? 0 : 1;
  }
  CHECK(with_rows > rounds / 2);
}

TEST_CASE("A rule is read in each of its spellings, or refused by the cause") {
  const auto [text, outcome] = GENERATE(table<std::string, std::string>({
      {"likes(ann, tea). likes(bo, gin).\nq(P) :- likes(P, tea).", "ann"},
      {"E(a, x). E(x, b).\nQ(x, z) :- E(x, y), E(y, z).", "a,b"},
      {"R(1). R('1'). S('1').\nQ(x, 'it''s') :- R(x), S(x).", "1,it's"},
      {"R(1, 2). R(2, 4).\nQ(x) :- R(x, y), y >= x * 2 + 0, y - 1 != 1, x > -1.", "2"},
      {"R(1, 2). r(2, 3).\nQ(x, X) :- R(x, y), r(z, X), y = z.", "1,3"},
      {"R(1).\nQ(x) :- R(x), S(x).", ""},
      {"likes(ann, tea). likes(bo, gin).\n?- likes(ann, gin).", "no"},
      {"likes(ann, tea). likes(bo, gin).\n?- likes(ann, _).", "yes"},
      {"born(ann, 1990-05-01). born(bo, 2010-01-01).\nq(X) :- born(X, D), D > 2000-01-01.", "bo"},
      {"born(ann, 1990-05-01). born(bo, 2010-01-01).\nq(X) :- born(X, 1990-05-01).", "ann"},
      {"born(ann, 4.3.2021).\nq(X, D) :- born(X, D).", "ann,4.3.2021"},
      {"p(tom, bob). p(bob, ann).\nq(X) :- p(X, Y), Y = bob.", "tom"},
      {"P(1, 2). P(3, 3). P(4, '').\nQ(x) :- P(x, y) AND y=x+1 AND y>2*x-1 AND P(4, '').", "1"},
      {"P(1, bob).\nQ(x) :- P(x, y), y = bob.",
       "This rule has no answer here: “bob” gets no value from an atom of its body."},
      {"R(1). R(2). S(1, 5).\nQ(x) :- R(x), not S(x, _).",
       "2 # Semijoins cannot answer this query: its atom “S” is negated. This is SQLite’s answer "
       "without them."},
      {"R(1).\nQ(y) :- R(x).",
       "This rule has no answer here: “y” gets no value from an atom of its body."},
      {"R(1). R(1, 2).\nQ(x) :- R(x).",
       "This rule has no answer here: “R” has 2 terms in a fact, and 1 in the rule."},
      {"E(1, 2).\nT(x, z) :- E(x, y), T(y, z).",
       "This rule has no answer here: it is recursive, as “T” is its head too."},
  }));
  CAPTURE(text);
  CHECK(answered(text) == outcome);
}

TEST_CASE("Each sign for unequal is read as that, and two signs in a row are refused") {
  const auto answer_with = [](const std::string& sign) {
    return answered("r(1, 1). r(1, 2). r(2, 1).\nq(X, Y) :- r(X, Y), X " + sign + " Y.");
  };
  for (const char* sign : {"!=", "!==", "<>", "≠", "\\=", "\\==", "=\\=", "=/=", "/="})
    CHECK(answer_with(sign) == "1,2|2,1");
  for (const char* sign : {"< =", "> =", "< >", "<=>"})
    CHECK_THAT(answer_with(sign), ContainsSubstring("expected one sign"));
}

TEST_CASE("A variable that is spelled like a fact's value gets a notice") {
  const auto notices = [](const char* rule) {
    return database::read_any(std::string("Emp(Ann, HR). Emp(Bo, IT).\n") + rule).reading.notices;
  };
  CHECK_THAT(notices("Q(n) :- Emp(n, IT).").at(0),
             ContainsSubstring("“IT” was read as a variable"));
  CHECK(notices("Q(n) :- Emp(n, d).").empty());
}

TEST_CASE("A name that ∃ binds stands for one variable, or the formula is refused") {
  const std::string facts = "R(1, 2). S(2, 4).\nQ(x, z) = ";
  for (const char* body :
       {"∃y R(x, y) ∧ S(y, z)", "∃y (R(x, y) ∧ S(y, z))", "(∃y R(x, y)) ∧ (∃u S(u, z))"})
    CHECK(answered(facts + body) == "1,4");
  for (const char* body :
       {"(∃y R(x, y)) ∧ (∃y S(y, z))", "(∃y R(x, y)) ∧ S(y, z)", "R(x, y) ∧ ∃y S(y, z)"})
    CHECK_THAT(answered(facts + body), ContainsSubstring("“y” names two variables"));
}

TEST_CASE("A rule with more atoms than SQLite can join is answered by the semijoins") {
  std::string rule = "r(1, 1).\nQ(x0) :- r(x0, x1)";
  for (int at = 1; at < 65; ++at)
    rule += ", r(x" + std::to_string(at) + ", x" + std::to_string(at + 1) + ")";
  CHECK(answered(rule).starts_with("1 # Without the semijoins, SQLite cannot join so many"));
}

TEST_CASE(
    "Without facts, a rule's made-up rows meet its constants, and its atoms share a relation") {
  const database::Evaluation evaluation = evaluated(
      "student(sid, sname)\nQ(name) :- student(id, name), enrolled(id, 'Logic'), enrolled(id, "
      "other)");
  CHECK(evaluation.answer_size > 0);
  CHECK(evaluation.sheets.at(0).origin == database::Origin::made_up);
  CHECK(evaluation.sheets.at(1).table.rows == evaluation.sheets.at(2).table.rows);
  CHECK_FALSE(evaluation.effects.at(1).gone.empty());
}

}  // namespace joinlab::test
