#include <catch_amalgamated.hpp>

#include "support/readings.hpp"

namespace joinlab::test {
namespace {

using Catch::Matchers::ContainsSubstring;

/// A variable is given by its vertex, a number as it is, and a string in quotes.
std::string terms_of(const std::vector<Rule::Term>& terms, const NamedHypergraph& named) {
  std::string text;
  for (const Rule::Term& term : terms) {
    text += text.empty() ? "" : " ";
    if (term.kind == Rule::Term::Kind::variable) {
      text += term.vertex == none<VertexId> ? "?" : named.vertex_names[term.vertex];
    } else {
      text += term.kind == Rule::Term::Kind::number ? term.text : "'" + term.text + "'";
    }
  }
  return text;
}

std::string rule_in(const std::string& text) {
  const Reading reading = read_hypergraph(text);
  const Rule& rule = reading.rule.value();
  const auto spelled = [&](const Rule::Atom& atom) {
    return (atom.is_negated ? "¬" : "") + atom.relation + "(" +
           terms_of(atom.terms, reading.hypergraph) + ")";
  };
  std::string all = spelled(rule.head) + " ←";
  for (const Rule::Atom& atom : rule.body) all += " " + spelled(atom);
  for (const auto& [left, sign, right] : rule.comparisons)
    all += " " + terms_of(left, reading.hypergraph) + sign + terms_of(right, reading.hypergraph);
  for (const Rule::Atom& fact : rule.facts) all += ". " + spelled(fact);
  return all;
}

}  // namespace

TEST_CASE("A rule is the same with any arrow, any connective and any heading") {
  const std::string arrow =
      GENERATE(":-", ":−", ":–", ":—", ":--", ": −", "∶−", "<-", "<−", "<--", "←", "⟵", "⇐", "⟻",
               "⊢", "\uF0AC", "\\gets{} &", "<=", "=", ":=", "≡", "if", "\\leftarrow", "\\coloneq",
               "\\text{ :- }", "\\mathrel{:\\!-}", "\\mathrel{{:}{-}}", "\\stackrel{def}{=}",
               "= ∃v,w.", "= \\exists v \\exists w\\,");
  const std::string join = GENERATE(", ", " ∧ ", " AND ", ",\n  ", " \\bowtie ");
  const std::string heading =
      GENERATE("", "Task 7 (2 points)\n", "## Task\n\nTake this query:\n", "(b) ");
  const std::string text = heading + "A(u) " + arrow + " P(u, v)" + join + "T(v, w).";
  CAPTURE(text);
  CHECK(rule_in(text) == "A(u) ← P(u v) T(v w)");
  CHECK(said_of(text).empty());
}

TEST_CASE("A rule keeps its head, constants, comparisons, relations and facts") {
  const auto [text, rule, sets] = GENERATE(table<std::string, std::string, std::string>({
      {"𝐴(𝑢) :− 𝑃(u, 𝑣), 𝑇(v, ℎ)", "A(u) ← P(u v) T(v h)", "u v|h v"},
      {R"($A(u) \gets \text{Pet}(u, \mathit{no}),\ \mathsf{Vet}(\mathit{no}, \text{'Ann'})$)",
       "A(u) ← Pet(u no) Vet(no 'Ann')", "no u|no"},
      {"P(u, v) ∧ T(v, w) ⟹ A(w, u)", "A(w u) ← P(u v) T(v w)", "u v|v w"},
      {"{(u, w) | ∃v (P(u, v) ∧ T(v, w))}", "(u w) ← P(u v) T(v w)", "u v|v w"},
      {"?- p(U, V), p(V, _).", "() ← p(U V) p(V _1)", "U V|V _1"},
      {"A(u) :- P(u, u, -1.5), T(u, \"a, b\")", "A(u) ← P(u u -1.5) T(u 'a, b')", "u|u"},
      {"A(w) :- P(u, v), T(w, x), S(y, z), v = w, y == x, z = u", "A(v) ← P(u v) T(v x) S(x u)",
       "u v|v x|u x"},
      {"A(u) :- P(u, v), 1 < u ≤ v, v != 'k', u = 3", "A(u) ← P(u v) 1<u u<=v v<>'k' u=3", "u v"},
      {"A(u) :- P(u, ``k l''), T(`k', v), S(„k“, « k l »)",
       "A(u) ← P(u 'k l') T('k' v) S('k' 'k l')", "u|v|"},
      {"A(u) :- P(u, -), T(*, u). (3)", "A(u) ← P(u _1) T(_2 u)", "_1 u|_2 u"},
      {"A(ﬁrm) :- P(firm, u'), T(u^\\prime)   (1)", "A(firm) ← P(firm u') T(u')", "firm u'|u'"},
      {"A(u) :- P(u, v), not T(v)", "A(u) ← P(u v) ¬T(v)", "u v|v"},
      {"A(u, count(v)) :- P(u, v)", "A(u ?) ← P(u v)", "u v"},
      {"p(ann, 2). p(bo, 3).\na(U) :- p(U, V), t(V, tea).\nt(2, tea).\n?- a(U).",
       "a(U) ← p(U V) t(V 'tea'). p('ann' 2). p('bo' 3). t(2 'tea')", "U V|V"},
      {"A(u) :- P(u, v), T(v, w)\nP(1, 2)\nT(2, 'k')", "A(u) ← P(u v) T(v w). P(1 2). T(2 'k')",
       "u v|v w"},
  }));
  CAPTURE(text);
  CHECK(rule_in(text) == rule);
  CHECK(sets_in(text) == sets);
}

TEST_CASE("A term that may be meant otherwise gets a notice") {
  const auto [text, notice] = GENERATE(table<std::string, std::string>({
      {"A(u) :- P(u, Rome), T(v, Rome)", "“Rome” was read as a variable"},
      {"A(u) :- P(u, v), T(v, u₁), u1 = u", "“u1” stands in no atom"},
      {"A(u) :- P(u, u'), T(u′, v)", "differ only in punctuation"},
  }));
  CHECK_THAT(said_of(text), ContainsSubstring(notice));
  CHECK(said_of("A(u, w) :- P(u, v), T(x), w = u, v = y, y = x").empty());
}

TEST_CASE("A type in another style takes no word off a name") {
  const std::string text =
      GENERATE("P(seat number, start date, start time), T(seat number, fee DECIMAL)",
               "P(seat number: int, start date: date, start time), T(seat number, fee: real)");
  CHECK(sets_in(text) == "seat number start date start time|fee seat number");
  CHECK(sets_in("P(a1 number, a2 number), T(a1 number, a3 number)").starts_with("a1 number"));
}

TEST_CASE("Atoms with no head are a join and no rule") {
  CHECK_FALSE(read_hypergraph("P(u, v), T(v, w)").rule);
  CHECK(description_of(read_hypergraph("P(u, v), T(v, w)")) ==
        "a schema: 2 hyperedges, 3 vertices");
  CHECK(description_of(read_hypergraph("A :- P(u), T(u)")) == "a rule: 2 atoms, 1 variable");
  CHECK(sets_in("P(u, v), T(w, x), v = w") == "u v|v x");
}

TEST_CASE("What is more than one conjunctive rule is refused") {
  const auto [text, message] = GENERATE(table<std::string, std::string>({
      {"A(u) :- P(u, v).\nA(u) :- T(u, v).", "Line 2, column 6: a second rule starts here"},
      {"A(u) :- P(u, v)\nB(u) ← T(u, v)", "Line 2, column 6: a second rule starts here"},
      {"A(u) :- P(u, v) ∨ T(v, w)", "column 17: expected an atom"},
      {"a(U) :- p(U, V) ; t(V, W).", "“;” means “or”"},
      {"A(u) :- P(u, v). T(v, w).", "after the full stop that ends the rule"},
      {"A(u), B(u) :- P(u, v)", "more than one atom stands before the arrow"},
      {"A(u) :- P(id: u, to: v)", "but found “id: u”"},
      {"A(u) ~ P(u, v), T(v, w)", "column 6: expected an atom"},
  }));
  CHECK_THROWS_WITH(read_hypergraph(text), ContainsSubstring(message));
}

TEST_CASE("Types and key marks are no part of a name") {
  const std::string text = GENERATE(
      "Pet(id INT PRIMARY KEY, kind VARCHAR(20) NOT NULL)\nVisit(id INT REFERENCES Pet(id), day "
      "DATE, PRIMARY KEY (id, day))",
      "Pet(id: integer, kind: string), Visit(id: PetId, day: date)",
      "Pet(id:integer, kind:string), Visit(id:integer, day:date)",
      "Pet(id:integer, kind:Kind), Visit(id:Pet, day:Day)",
      "Pet(id:entier, kind:chaîne), Visit(id:entier, day:date)",
      "Pet(id INT, kind NVARCHAR(MAX)), Visit(id INT, day DATE)",
      "Pet(id (PS), kind), Visit(id (Fremdschlüssel), day)",
      "Pet(id clé primaire, kind), Visit(id (CE), day)", "Pet(🔑id, kind), Visit(id (key), day)",
      "Pet(id – PK, kind), Visit(id^FK, day)",
      "Pet(id, kind)\nPK(id)\nVisit(id, day)\nKey: id, day",
      "Pet(id, kind)\nClé primaire : id\nVisit(id, day)\nFremdschlüssel: id",
      "\uF0B7 Pet(id, kind)\n❑ Visit(id, day)", "o Pet(id, kind)\no Visit(id, day)",
      "Pet(id number, kind string), Visit(id number, day date)",
      "Pet (id (PK), kind)\nVisit (id (PK, FK), day)",
      "Pet(id [PK], kind); Visit(id [FK → Pet.id], day)", "Pet(PK id, kind), Visit(FK id, day)",
      "Pet(id (primary key), kind), Visit(id (foreign key), day)", "Pet(id, kind), Visit(#id, day)",
      "Pet(id, kind), Visit(id#, day)", "Pet(id*, kind), Visit(↑id, day)",
      "Pet(id, kind), Visit(id → Pet, day)", "Pet(id, kind), Visit(id -> Pet(id), day)",
      "Pet(id, kind)\n  PK: id\nVisit(id, day)\n  FK: id references Pet(id)\n  Visit.id → Pet.id",
      "Pet(\n  id INT,  -- the key\n  kind TEXT\n)\nVisit(\n  id INT,\n  day DATE\n)",
      R"(Pet(\textbf{\underline{id}}, kind) \\ Visit(\underline{id, day}))",
      "Pet(i̲d̲, kind), Visit(id, day)", "- **Pet**(<u>id</u>, *kind*)\n- `Visit` (**id, day**)",
      "1. *Pet*(__id__, kind)\n2. Visit(_id_, day)", "Pet: id (PK), kind\nVisit: id FK, day",
      "Pet: id, kind\nVisit: day, #id",
      "Pet: {[id: integer, kind: string]}\nVisit: {[id: integer, day: date]}",
      "Pet {id, kind}\nVisit {id, day}", "Pet\n- id (PK)\n- kind\nVisit\n- id (FK)\n- day",
      "### Pet\n- id: int\n- kind: text\n### Visit\n- id: int\n- day: date",
      "tables:\n  Pet:\n    columns: [id, kind]\n    key: id\n  Visit:\n    columns: [id, day]",
      "| Table | Columns |\n|---|---|\n| Pet | **id** (PK), kind |\n| Visit | id (PK, FK), day: "
      "date |",
      "table,column\nPet,id (PK)\nPet,kind\nVisit,id INT\nVisit,day");
  CAPTURE(text);
  const NamedHypergraph named = read_hypergraph(text).hypergraph;
  REQUIRE(sets_spelled(named) == "id kind|day id");
  CHECK(named.edge_names[EdgeId{1}] == "Visit");
  CHECK(said_of(text).empty());
}

TEST_CASE("What only looks like a type or a key mark stays in the name") {
  CHECK(sets_in("Pet(id, birth date), Visit(id, visit date)") == "birth date id|id visit date");
  CHECK(sets_in("S(S#, city), SP(S#, P#)") == "S# city|P# S#");
  CHECK(sets_in("Line Item(item no, price (EUR)), Item(item no)") == "item no price (EUR)|item no");
}

}  // namespace joinlab::test
