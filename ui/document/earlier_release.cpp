#include "document/earlier_release.hpp"

#include "joinlab/formats/source.hpp"
#include "sql/slide_schema.hpp"

namespace joinlab::ui {
namespace {

bool has_any(std::string_view text, std::initializer_list<std::string_view> parts) {
  return std::any_of(parts.begin(), parts.end(),
                     [&](auto part) { return joinlab::contains(text, part); });
}

/// It kept key marks and all types but `id: int` in the name, and made no two variables one.
bool has_respelled_name(std::string_view text, const Reading& reading) {
  return std::any_of(reading.places.begin(), reading.places.end(), [&](const NamePlace& place) {
    if (place.edge == none<EdgeId> || place.vertex == none<VertexId>) return false;
    const std::string_view written = Scanner(text).text_of(place.whole);
    const std::string name(reading.hypergraph.vertex_names[place.vertex]);
    const bool is_styled = has_any(written, {"{", "\\", "\xF0\x9D"}) || Scanner(written).at_quote();
    return written != name && written != "_" && written != ":" + name &&
           !written.starts_with(name + ": ") && !is_styled;
  });
}

/// It took an unquoted 2021-03-04 for a variable.
bool has_bare_date(std::string_view text, const Rule::Atom& atom) {
  return std::any_of(atom.terms.begin(), atom.terms.end(), [&](const Rule::Term& term) {
    return term.kind == Rule::Term::Kind::string && term.text.find('-') == 4 &&
           !has_any(text, {term.text + "'", term.text + "\""});
  });
}

/// It took facts for hyperedges, and the head too unless it knew the arrow.
bool is_misread_rule(std::string_view text, const Rule& rule) {
  const bool knew_arrow = has_any(text, {":-",
                                         "?-",
                                         "<",
                                         "=",
                                         "|",
                                         "←",
                                         "⟵",
                                         "⇐",
                                         "≔",
                                         "≡",
                                         "->",
                                         "→",
                                         "⇒",
                                         "↦",
                                         "): ",
                                         ") : ",
                                         "\\leftarrow",
                                         "\\Leftarrow",
                                         "\\longleftarrow",
                                         "\\gets",
                                         "\\coloneq",
                                         "\\mid",
                                         "\\to",
                                         "ightarrow",
                                         "\\implies",
                                         "\\equiv"});
  const bool has_head = !rule.head.terms.empty() || has_any(text, {"()"});
  return !rule.facts.empty() ||
         std::any_of(rule.body.begin(), rule.body.end(),
                     [&](const Rule::Atom& atom) { return has_bare_date(text, atom); }) ||
         (has_head && (!knew_arrow || has_any(text, {":−", ":–", ":—",
                                                     "::=", "{:", "{ :", "\\mathrel", "{def}"})));
}

bool is_misread_notation(std::string_view text, const Reading& reading) {
  // It took `\underline{a, b}` for one name.
  for (Scanner in(text); in.skip_past("\\underline{");) {
    if (has_any(in.take_until(Characters("}")), {","})) return true;
  }
  const auto is_news = [](const std::string& notice) {
    return has_any(notice, {"as a constant", "as headings"}) && !has_any(notice, {"“(", "“["});
  };
  if (std::any_of(reading.notices.begin(), reading.notices.end(), is_news) ||
      has_respelled_name(text, reading) ||
      has_any(text, {"<u>", "**", "\u0332", "uline{", " references ", "\nPK(", "\nFK(", ",`", ", `",
                     "„", "«", "ﬁ", "ﬂ", "ﬀ"}))
    return true;
  if (reading.rule) return is_misread_rule(text, *reading.rule);
  if (reading.format == Format::hyperbench)
    return has_any(text, {"|"}) && !has_any(text, {"P(", "p(", "Pr(", "|><|", "|x|"});
  // It took lines with no brackets for a list, with their comments and full stops as names.
  if (!contains_any(text, "([{")) return has_any(text, {"%", "//", ".\n", "\n#"});
  for (const EdgeId edge : reading.hypergraph.graph.edges()) {
    if (has_any(reading.hypergraph.edge_names[edge], {" "}) && has_any(text, {"name:"}))
      return true;
  }
  return has_any(text, {"  columns:"});
}

/// It took a matrix with such a cell, or with a line for the name of its index, for a list.
bool has_new_entry(const Source& source) {
  const std::vector<Row>& rows = source.table().first();
  const auto is_new = [&](const Cell& cell) {
    return is_one_of(cell.text, "na nan wahr vrai ja oui [,1] y n ✗ ✘ ❌") ||
           (!source.table().is_delimited() && rows[0].size() < rows.back().size() &&
            cell.text == "1.0");
  };
  return (!source.table().is_delimited() && rows.size() > 1 && rows[1].size() == 1 &&
          rows[0].size() > 1) ||
         std::any_of(rows.begin(), rows.end(),
                     [&](const Row& row) { return std::any_of(row.begin(), row.end(), is_new); });
}

/// It knew no partitions, shadow tables and equalities under OR, and took each table as the end of
/// the script has it, but for the columns that ALTER TABLE renames or drops.
bool is_misread_sql(const sql::Query& query) {
  const sql::Script& script = *query.script;
  const auto any = [](const auto& items, auto holds) {
    return std::any_of(items.begin(), items.end(), holds);
  };
  const auto is_news = [&](const sql::Step& step) {
    using Kind = sql::Statement::Kind;
    if (step.kind != Kind::alteration && step.kind != Kind::other) return false;
    const sql::Words words = script.words_of(step);
    return words[0].is("select") || words.has("rename") ||
           words.spell(words.after_name(step.name), "drop column");
  };
  return script.is_frozen() || query.words().has("#") || any(script.steps, is_news) ||
         any(query.block.equalities,
             [](const sql::Equality& equality) { return equality.is_under_or; }) ||
         (query.is_schema && any(script.schema.tables, [](const sql::Table& table) {
            return table.whole || table.is_shadow;
          }));
}

bool is_misread(const Source& source, const sql::Outcome& outcome) {
  const Reading& reading = outcome.reading;
  const std::string_view text = source.text();
  // It left the accents of any text with this word alone.
  if (text != source.verbatim() && reading.format != Format::hif && has_any(text, {"\"joinlab\""}))
    return true;
  const bool has_bars = source.table().has_bars();
  switch (reading.format) {
    case Format::hyperbench:
    case Format::sets:
      return is_misread_notation(text, reading);
    case Format::incidence:
      return has_bars || has_any(text, {"(PK)", "(FK)"}) ||
             (!text.starts_with("edge,node") && has_any(text, {"\n,", "\n;", "\n\t", "\n0 "}));
    case Format::named_list:
      return has_bars || has_respelled_name(text, reading);
    case Format::matrix:
      return has_bars || has_new_entry(source) ||
             (reading.places.empty() && has_any(text, {"e+", "E+", ".00", "dtype"}));
    case Format::list:
      return has_bars;
    case Format::dot:
      return has_any(text, {"&amp;", "&#38;", "- subgraph", "> subgraph"});
    case Format::sql: {
      std::string script(text);
      return !sql::take_slide_schema(script).empty() || is_misread_sql(*outcome.query);
    }
    default:
      return false;
  }
}

/// The format in which release 0.1 took a text that no grammar accounts for, or nothing.
std::optional<Format> earlier_format(std::string_view text) {
  const auto takes = [&](Format format) {
    try {
      return sql::read(text, {format}).reading.hypergraph.graph.size() > 0;
    } catch (const ReadError&) {
      return false;
    }
  };
  if ((contains_any(text, "([") || has_any(text, {"⋈", "\n- "})) && takes(Format::sets))
    return Format::sets;
  // A fault in a rule, or in atoms, was an error then too.
  Scanner in(trimmed(text));
  const bool starts_with_atom = !in.skip(identifier_characters).empty() && in.peek() == '(';
  if (starts_with_atom || has_any(text, {":-"})) return std::nullopt;
  return takes(Format::list) ? Format::list : Format::sets;
}

}  // namespace

ReadDocument read_stored_text(std::string_view text, const std::optional<Interpretation>& as) {
  try {
    return read_document(text, as, true);
  } catch (const NoFormatFits&) {
    const std::optional<Format> format = earlier_format(text);
    if (!format) throw;
    return read_document(text, Interpretation{*format});
  }
}

bool was_misread(std::string_view text, const std::optional<Interpretation>& as) {
  try {
    const sql::Request request = sql::stored_request_for(as);
    return is_misread({text, request.format}, sql::read(text, request));
  } catch (const NoFormatFits&) {
    // Only a list is sure to be read just as it was.
    return earlier_format(text) != Format::list || Source(text).table().has_bars() ||
           has_any(text, {"⋈", ")-"});
  } catch (const ReadError&) {
    return false;
  } catch (const std::invalid_argument&) {
    // It counted what is no query, so the chosen number may be gone.
    return true;
  }
}

}  // namespace joinlab::ui
