#include "reports/widths.hpp"

#include "joinlab/widths/free_connex.hpp"
#include "joinlab/widths/hypertree_width.hpp"
#include "joinlab/widths/widths.hpp"
#include "reports/requirements.hpp"
#include "reports/semijoins.hpp"

namespace joinlab {
namespace {

enum class Values { whole, fractional };

template <class Id>
Json weights_json(const Names<Id>& names, const Weights<Id>& weights, Values values) {
  Json all = values == Values::whole ? Json::array() : Json::object();
  for (const auto& [id, weight] : weights) {
    if (values == Values::whole)
      all.push_back(names[id]);
    else  // The object's own insertion would compare the name with all earlier ones.
      all.get_ref<Json::object_t&>().push_back({std::string(names[id]), weight.text()});
  }
  return all;
}

std::string tree_json(const NamedHypergraph& named, const Hypertree& tree, Values values) {
  std::string text = R"({"bags":[)";
  for (const auto& [parent, bag, cover] : tree.nodes) {
    const bool is_root = parent == Hypertree::no_parent;
    const Json node{{"parent", is_root ? Json() : Json(parent)},
                    {"vertices", Namer{named}.all(bag)},
                    {"cover", weights_json(named.edge_names, cover, values)}};
    text.append(is_root ? "" : ",").append(node.dump());
  }
  return text + "]}";
}

Json free_connex_json(const NamedHypergraph& body, const std::vector<VertexId>& head) {
  const FreeConnex found = free_connex(body.graph, head);
  NamedHypergraph named{with_head(body.graph, head), body.vertex_names, body.edge_names};
  const EdgeId head_edge = named.edge_names.add_fresh("head");
  const Namer name{named};
  Json witness{{"head", {{"name", name(head_edge)}, {"vertices", name.all(head)}}}};
  if (found.body_forest) witness["join_tree"] = name.all(found.body_forest->edges());
  if (found.head_forest) witness["join_tree_with_head"] = name.all(found.head_forest->edges());
  if (!found.obstruction) return witness;
  const Obstruction obstruction = as_obstruction(*found.obstruction);
  witness["obstruction"] = {{"kind", kind_id(obstruction.kind)},
                            {"vertices", name.all(obstruction.part.vertices)},
                            {"hyperedges", name.all(obstruction.part.edges)},
                            {"reason", reason_text(named, obstruction)}};
  return witness;
}

}  // namespace

WidthReport::WidthReport(const sql::Outcome& outcome, Budget budget) {
  const NamedHypergraph& named = outcome.reading.hypergraph;
  const Widths widths = widths_of(named.graph, budget, budget);
  const auto add = [&](const std::string& key, const Bounds& bounds, Values kind,
                       std::string witness) {
    const auto value = [&](const Fraction& number) {
      return kind == Values::whole ? Json(number.numerator().as_int64()) : Json(number.text());
    };
    values[key] = bounds.is_exact() ? value(bounds.upper) : Json();
    if (!bounds.is_exact())
      values[key + "_bounds"] = {{"lower", value(bounds.lower)}, {"upper", value(bounds.upper)}};
    witnesses[key] = std::move(witness);
  };
  const auto add_width = [&](const char* key, const Width& width, Values kind) {
    add(key, width.bounds, kind, tree_json(named, width.tree, kind));
  };
  const Cover& fractional = widths.fractional_cover;
  add("cover", widths.cover.bounds, Values::whole,
      Json{{"hyperedges", weights_json(named.edge_names, widths.cover.weights, Values::whole)}}
          .dump());
  add("fractional_cover", fractional.bounds, Values::fractional,
      Json{{"weights", weights_json(named.edge_names, fractional.weights, Values::fractional)},
           {"packing", weights_json(named.vertex_names, fractional.packing, Values::fractional)}}
          .dump());
  add_width("hypertree_width", widths.hypertree, Values::whole);
  add_width("generalized_hypertree_width", widths.generalized, Values::whole);
  add_width("fractional_hypertree_width", widths.fractional, Values::fractional);
  if (!widths.are_covers_exact() || !widths.are_widths_exact())
    notices.push_back(
        std::string("Not all searches ended, so some values have only bounds. A larger budget may "
                    "settle them") +
        (named.graph.vertex_count() > most_searched_vertices
             ? ", but no width is searched for if the cyclic part has more than 4,096 vertices."
             : "."));

  values["free_connex"] = nullptr;
  const std::optional<sql::Outcome> saved = saved_query(outcome);
  const sql::Outcome& query = saved ? *saved : outcome;
  if (query.query && !sql::sources_with_unnamed_columns(*query.query).empty())
    notices.emplace_back(
        "A column that only a star selects is no vertex, so the covers bound the join of the named "
        "columns. For the whole answer, name the others too.");
  if (const auto head = sql::head_in(query)) {
    const Json witness = free_connex_json(query.reading.hypergraph, *head);
    values["free_connex"] = !witness.contains("obstruction");
    witnesses["free_connex"] = witness.dump();
  } else if (query.query && !query.query->is_schema) {
    notices.emplace_back(
        "Not every column of the select list can be placed in a table, so it is open whether the "
        "query is free-connex.");
  }
}

std::string WidthReport::json() const {
  std::string text = values.dump();
  text.pop_back();
  const char* before = R"(,"witnesses":{")";
  for (const auto& [key, value] : values.items()) {
    if (witnesses.contains(key))
      text.append(std::exchange(before, ",\"")).append(key).append("\":").append(witnesses.at(key));
  }
  return text.append("}}");
}

}  // namespace joinlab
