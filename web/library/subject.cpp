#include "library/subject.hpp"

#include "joinlab/analysis/counted_work.hpp"
#include "joinlab/analysis/named_derived.hpp"
#include "joinlab/analysis/result_graphs.hpp"
#include "joinlab/analysis/sorted_matrix.hpp"
#include "joinlab/baseline/baselines.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/write.hpp"
#include "joinlab/formats/writers/analysis_writer.hpp"
#include "joinlab/formats/writers/graph_writer.hpp"
#include "joinlab/formats/writers/hif_writer.hpp"
#include "joinlab/generate/generate.hpp"
#include "joinlab/text/utf8.hpp"
#include "reports/algorithm_names.hpp"
#include "reports/json.hpp"
#include "reports/requirements.hpp"
#include "reports/witnesses.hpp"

namespace joinlab::web {
namespace {

val parsed(const std::string& json) { return val::global("JSON").call<val>("parse", json); }

template <class Choices>
std::size_t position_among(const Choices& choices, const std::string& name, const char* kind) {
  std::string known;
  for (std::size_t at = 0; at < choices.size(); ++at) {
    if (choices[at] == name) return at;
    known.append(at == 0 ? "" : ", ").append(choices[at]);
  }
  throw std::invalid_argument(std::string("There is no ") + kind + " " + in_quotes(name) +
                              ". There are " + known + ".");
}

Algorithm algorithm_named(const std::string& result, const std::string& name) {
  return static_cast<Algorithm>(
      position_among(algorithm_names(result == "subsets"), name, "algorithm"));
}

template <class Id>
Names<Id> names_from(const val& list) {
  Names<Id> names;
  for (std::size_t at = 0, count = list["length"].as<std::size_t>(); at < count; ++at) {
    const auto name = list[at].as<std::string>();
    if (name.empty() || raw(names.intern(name)) != at)
      throw std::invalid_argument("The name " + in_quotes(name) + " is empty or is used twice.");
  }
  return names;
}

}  // namespace

val Subject::summary() const {
  const Hypergraph& graph = named().graph;
  Json all{{"format", format_name(reading_.format)},
           {"description", description_of(reading_)},
           {"notices", reading_.notices},
           {"other", nullptr},
           {"sizes", {graph.vertex_count(), graph.edge_count(), graph.size()}}};
  if (const std::string notice = left_out_notice(named()); !notice.empty())
    all["notices"].push_back(notice);
  if (const auto& other = reading_.other)
    all["other"] = {{"format", format_name(other->format)}, {"swap", other->swapped}};
  return parsed(all.dump());
}

val Subject::read(const val& bytes, const std::string& format, bool swapped) {
  reading_ =
      read_hypergraph(as_text(vector_from<char>(bytes)),
                      format.empty() ? std::nullopt : std::optional(format_named(format)), swapped);
  return summary();
}

val Subject::adopt(const val& members, const val& vertex_names, const val& edge_names) {
  Names<VertexId> vertices = names_from<VertexId>(vertex_names);
  Hypergraph graph(vertices.size(), lists_from<EdgeId, VertexId>(members));
  reading_ = {{std::move(graph), std::move(vertices), names_from<EdgeId>(edge_names)}};
  return summary();
}

val Subject::generate(const std::string& shape, const val& options) {
  const bool by_edges = options["hyperedges"].isNumber();
  reading_ = {numbered(
      joinlab::generate({static_cast<Shape>(position_among(shape_names, shape, "shape")),
                         options[by_edges ? "hyperedges" : "size"].as<std::size_t>(),
                         by_edges ? Recipe::Measure::hyperedges : Recipe::Measure::incidences,
                         options["seed"].as<std::uint32_t>(), options["strict"].isTrue(),
                         !options["inOrder"].isTrue()}))};
  return summary();
}

val Subject::lists() const {
  const auto& members = named().graph.all_members();
  val all = val::object();
  all.set("vertices", names_value(named().vertex_names));
  all.set("hyperedges", names_value(named().edge_names));
  all.set("offsets", typed_array(members.starts()));
  all.set("members", typed_array(members.values()));
  return all;
}

val Subject::edge_names() const { return names_value(named().edge_names); }

val Subject::matrix() const {
  const SortedMatrix sorted = sorted_matrix(named());
  val all = val::object();
  all.set("columns", lists_value(sorted.columns));
  all.set("rowNames", lists_value(sorted.row_names));
  all.set("columnNames", lists_value(sorted.column_names));
  return all;
}

val Subject::analysis(bool with_witnesses) const {
  if (!with_witnesses) return parsed(analysis_json(analyze(named().graph)));
  std::string json;
  Explanation(named()).write_json([&](std::string_view part) { json += part; });
  return parsed(json);
}

val Subject::survey(const val& tell) const {
  const auto pass_on = [&](const Analysis& so_far, Finding finding) {
    tell(parsed(analysis_json(so_far)), static_cast<int>(finding));
  };
  return parsed(analysis_json(analyze_in_steps(named().graph, pass_on)));
}

val Subject::join_tree(const val& root) const {
  const EdgeId top = root.isString() ? edge_named(named(), root.as<std::string>()) : none<EdgeId>;
  return typed_array<EdgePair>(
      rooted_forest(named().graph, require_forest(named()).edges(), top).edges());
}

val Subject::bachman(bool full) const {
  std::string json;
  write_bachman_json(named(), bachman_diagram(named().graph, require_pruning(named())), full,
                     [&](std::string_view text) { json += text; });
  return parsed(json);
}

val Subject::count(const std::string& result) const {
  const auto counted =
      (result == "subsets" ? count_subsets : count_union_join)(named().graph, Algorithm::automatic);
  if (const Class* lack = std::get_if<Class>(&counted)) throw OutsideClass(named(), *lack);
  return val(static_cast<double>(std::get<std::uint64_t>(counted)));
}

val Subject::work(const std::string& result, const std::string& contender) const {
  const auto who = static_cast<Contender>(position_among(contender_names, contender, "algorithm"));
  return val(static_cast<double>(
      (result == "subsets" ? subsets_work : union_join_work)(named().graph, who)));
}

void Subject::list(const std::string& result, const std::string& algorithm, PairSink& sink) const {
  if (result == "join-tree") {
    for (const auto& [child, parent] : require_forest(named()).edges()) sink.add(child, parent);
  } else if (algorithm == "baseline") {
    if (result != "subsets") require_forest(named());
    (result == "subsets" ? baseline_subsets : baseline_union_join)(named().graph, sink);
  } else if (const Lack lack = (result == "subsets" ? subset_graph : union_join_graph)(
                 named().graph, algorithm_named(result, algorithm), sink)) {
    throw OutsideClass(named(), *lack);
  }
  sink.flush();
}

val Subject::edges(const std::string& result, const std::string& algorithm,
                   const val& receive) const {
  double count = 0;
  PairSink sink([&](std::span<const EdgePair> batch) {
    count += static_cast<double>(batch.size());
    if (receive(view_of(batch)).isFalse())
      throw std::length_error("The result is larger than the limit.");
  });
  list(result, algorithm, sink);
  return val(count);
}

val Subject::write(const std::string& what, bool is_result, const val& receive) const {
  std::string pending;
  const auto hand_over = [&] {
    if (!receive(typed_array<char>(pending)).as<bool>())
      throw std::length_error("The text is longer than the limit.");
    pending.clear();
  };
  const auto add = [&](std::string_view text) {
    pending += text;
    if (pending.size() >= 1 << 22) hand_over();
  };
  std::vector<std::string> notices;
  if (is_result) {
    GraphWriter writer(named(), GraphFormat::tsv, what != "union-join", add);
    PairSink sink([&](std::span<const EdgePair> batch) { writer.add(batch); });
    list(what, "auto", sink);
  } else if (what == "hif") {
    write_hif(named(), reading_.annotations, reading_.tree, add);
  } else {
    if (what == "td") require_forest(named());
    notices = write_hypergraph(named(), format_named(what), add);
  }
  if (!is_result) notices.insert(notices.begin(), reading_.unkept.begin(), reading_.unkept.end());
  hand_over();
  return parsed(Json(notices).dump());
}

}  // namespace joinlab::web
