#include "sql/rule_query.hpp"

#include <algorithm>

#include "joinlab/text/ascii.hpp"
#include "joinlab/text/utf8.hpp"
#include "sql/column_classes.hpp"

namespace joinlab::sql {
namespace {

using Term = Rule::Term;

bool is_variable(const Term& term) { return term.kind == Term::Kind::variable; }

/// As in `Q(*)`.
bool has_full_head(const Rule& rule) {
  const std::vector<Term>& head = rule.head.terms;
  return head.size() == 1 && is_variable(head[0]) && is_one_of(head[0].text, "* ... …");
}

[[noreturn]] void refuse_rule(const std::string& cause) {
  throw std::invalid_argument("This rule has no answer here: " + cause + ".");
}

std::string constant_of(const Term& term) {
  if (term.kind != Term::Kind::number) return quoted_string(term.text);
  std::string number = term.text;
  std::replace(number.begin(), number.end(), ',', '.');
  return number;
}

/// SQL has no table without a column, so an atom such as `rains()` has the constant 1.
std::vector<Term> terms_of(const Rule::Atom& atom) {
  return atom.terms.empty() ? std::vector<Term>{{Term::Kind::number, "1"}} : atom.terms;
}

class RuleWriter {
 public:
  RuleWriter(const Rule& rule, const NamedHypergraph& named)
      : rule_(rule), is_plain_(is_natural_join(rule)), query_{.named = named} {
    if (rule.body.size() > most_sources)
      throw std::invalid_argument("A query may join at most 500 tables.");
    std::set<std::string> taken;
    for (const VertexId vertex : named.graph.vertices())
      variables_.add(distinct_name(std::string(named.vertex_names[vertex]), taken));
    taken.clear();
    for (const EdgeId edge : named.graph.edges())
      aliases_.push_back(distinct_name(std::string(named.edge_names[edge]), taken));
  }

  Query query() {
    for (const bool is_negated : {false, true}) {
      for (std::size_t atom = 0; atom < rule_.body.size(); ++atom) {
        if (rule_.body[atom].is_negated == is_negated) add_atom(atom);
      }
      if (from_.empty()) refuse_rule("all its atoms are negated");
    }
    for (const Rule::Comparison& comparison : rule_.comparisons)
      conditions_.push_back(side_of(comparison.left) + " " + comparison.sign + " " +
                            side_of(comparison.right));
    add_facts();
    take_written_query(query_, schema_, select());
    query_.is_rule = true;
    // Also the EXISTS of an empty head does.
    query_.block.selection.ignores_duplicates = true;
    for (const Rule::Atom& atom : rule_.body) {
      if (atom.is_negated)
        query_.block.obstacle = "its atom " + in_quotes(atom.relation) + " is negated";
    }
    return std::move(query_);
  }

 private:
  /// Atoms of one name and length share a table.
  using Signature = std::pair<std::string, std::size_t>;
  static Signature signature_of(const Rule::Atom& atom) {
    return {atom.relation, atom.terms.size()};
  }

  /// Each is named after its variable, or else after its position.
  std::vector<std::string> columns_of(const std::vector<Term>& terms) const {
    std::set<std::string> taken;
    std::vector<std::string> columns;
    columns.reserve(terms.size());
    for (const Term& term : terms)
      columns.push_back(quoted_name(
          distinct_name(is_variable(term) ? variables_[term.vertex]
                                          : "column" + std::to_string(columns.size() + 1),
                        taken)));
    return columns;
  }

  void add_atom(std::size_t at) {
    const Rule::Atom& atom = rule_.body[at];
    if (!atom.relation.empty() && signature_of(atom) == signature_of(rule_.head) &&
        !rule_.facts.empty())
      refuse_rule("it is recursive, as " + in_quotes(atom.relation) + " is its head too");
    const std::vector<Term> terms = terms_of(atom);
    const std::vector<std::string> columns = columns_of(terms);
    const std::string alias = quoted_name(aliases_[at]);
    const std::string list = " (" + comma_separated(columns) + ")";
    const auto [table, is_new] = tables_.emplace(signature_of(atom), std::pair(alias, columns));
    if (is_new) schema_ += "CREATE TABLE " + alias + list + ";\n";
    if (atom.is_negated) return add_negation(atom, table->second.first, table->second.second);
    for (std::size_t column = 0; column < terms.size(); ++column) {
      const Term& term = terms[column];
      const std::string own = alias + "." + columns[column];
      if (is_variable(term)) query_.vertices[{from_.size(), column}] = term.vertex;
      if (!is_variable(term) || !bound_.emplace(term.vertex, own).second)
        conditions_.push_back(is_variable(term) ? bound_[term.vertex] + " = " + own
                                                : own + " = " + constant_of(term));
    }
    from_.push_back(is_plain_ ? alias : table->second.first + " AS " + alias + list);
    query_.edges.push_back(EdgeId{static_cast<std::uint32_t>(at)});
  }

  void add_negation(const Rule::Atom& atom, const std::string& table,
                    const std::vector<std::string>& columns) {
    std::string condition = "NOT EXISTS (SELECT 1 FROM " + table + " AS \"not\" WHERE TRUE";
    for (std::size_t at = 0; at < atom.terms.size(); ++at) {
      const Term& term = atom.terms[at];
      if (!is_variable(term) || !term.text.starts_with('_') || bound_.contains(term.vertex))
        condition += " AND \"not\"." + columns[at] + " = " + value_of(term);
    }
    conditions_.push_back(condition + ")");
  }

  std::string value_of(const Term& term) const {
    if (!is_variable(term)) return constant_of(term);
    if (!bound_.contains(term.vertex))
      refuse_rule(in_quotes(term.text) + " gets no value from an atom of its body");
    return bound_.at(term.vertex);
  }

  /// Operands and operators take turns, and an operand may have a sign.
  std::string side_of(const std::vector<Term>& terms) const {
    std::string side;
    bool awaits_operand = true;
    for (const Term& term : terms) {
      const bool is_sign = term.text == "-" && &term != &terms.back();
      const bool is_operator = awaits_operand ? is_sign : is_one_of(term.text, "+ - * / %");
      const bool is_signed_number =
          term.kind == Term::Kind::number && contains_any(term.text.substr(0, 1), "+-");
      if (!awaits_operand && !is_operator && !is_signed_number)
        refuse_rule("a comparison has " + in_quotes(term.text) + " where +, -, *, / or % is due");
      if (term.kind == Term::Kind::string && term.text.starts_with('(') && terms.size() > 1)
        refuse_rule("a comparison has parentheses");
      side += (side.empty() ? "" : " ") + (is_operator ? term.text : value_of(term));
      awaits_operand = is_operator;
    }
    return side;
  }

  void add_facts() {
    std::map<std::string, std::string> rows;
    std::set<std::string> known;
    for (const Rule::Atom& fact : rule_.facts) {
      const auto table = tables_.find(signature_of(fact));
      if (table == tables_.end()) {
        const auto other = tables_.lower_bound({fact.relation, 0});
        if (other != tables_.end() && other->first.first == fact.relation)
          refuse_rule(in_quotes(fact.relation) + " has " + std::to_string(fact.terms.size()) +
                      " terms in a fact, and " + std::to_string(other->first.second) +
                      " in the rule");
        if (signature_of(fact) == signature_of(rule_.head))
          refuse_rule("a fact is about its head " + in_quotes(fact.relation));
        continue;
      }
      std::vector<std::string> values;
      for (const Term& term : terms_of(fact)) values.push_back(constant_of(term));
      const std::string row = "(" + comma_separated(values) + ")";
      std::string& own = rows[table->second.first];
      if (known.insert(table->second.first + row).second) own += (own.empty() ? "" : ", ") + row;
    }
    for (const auto& [table, values] : rows)
      schema_.append("INSERT INTO ").append(table).append(" VALUES ").append(values).append(";\n");
    if (rows.empty() && !rule_.facts.empty())
      refuse_rule("no fact is about an atom of its body. Spell " +
                  in_quotes(rule_.facts[0].relation) + " alike in both");
  }

  std::string select() const {
    std::string body;
    for (const std::string& entry : from_) body += (body.empty() ? "\nFROM " : ",\n     ") + entry;
    for (const std::string& condition : conditions_)
      body += (&condition == conditions_.data() ? "\nWHERE " : "\n  AND ") + condition;
    std::vector<Term> head = rule_.head.terms;
    if (head.empty())
      return "SELECT CASE WHEN EXISTS (SELECT 1" + body + ")\nTHEN 'yes' ELSE 'no' END AS " +
             quoted_name(rule_.head.relation.empty() ? "answer" : rule_.head.relation) + ";\n";
    if (has_full_head(rule_)) {
      head.clear();
      for (const auto& [vertex, column] : bound_)
        head.push_back({Term::Kind::variable, variables_[vertex], vertex});
    }
    std::vector<std::string> columns;
    columns.reserve(head.size());
    for (const Term& term : head)
      columns.push_back(value_of(term) + " AS " +
                        quoted_name(term.text.empty() ? "column" : term.text));
    return "SELECT DISTINCT " + comma_separated(columns) + body + ";\n";
  }

  const Rule& rule_;
  /// Then a table's columns go by their names, and else by their positions.
  bool is_plain_;
  Query query_;
  IdMap<VertexId, std::string> variables_;
  /// By atom.
  std::vector<std::string> aliases_;
  /// The quoted names of each table and of its columns.
  std::map<Signature, std::pair<std::string, std::vector<std::string>>> tables_;
  /// The first column that each variable stands in.
  std::map<VertexId, std::string> bound_;
  std::string schema_;
  std::vector<std::string> from_;
  std::vector<std::string> conditions_;
};

}  // namespace

bool is_natural_join(const Rule& rule) {
  std::set<std::string> relations;
  for (const Rule::Atom& atom : rule.body) {
    std::set<VertexId> variables;
    for (const Term& term : atom.terms) {
      if (!is_variable(term) || !variables.insert(term.vertex).second) return false;
    }
    if (atom.is_negated || atom.terms.empty() || !relations.insert(atom.relation).second)
      return false;
  }
  return rule.comparisons.empty();
}

std::vector<VertexId> head_of(const Rule& rule, const Hypergraph& graph) {
  IdMap<VertexId, bool> is_named(graph.vertex_count(), has_full_head(rule));
  for (const Term& term : rule.head.terms) {
    if (is_variable(term) && term.vertex != none<VertexId>) is_named[term.vertex] = true;
  }
  std::vector<VertexId> head;
  for (const VertexId vertex : graph.vertices()) {
    if (is_named[vertex] && !graph.holders(vertex).empty()) head.push_back(vertex);
  }
  return head;
}

Query rule_query(const Rule& rule, const NamedHypergraph& named) {
  return RuleWriter(rule, named).query();
}

}  // namespace joinlab::sql
