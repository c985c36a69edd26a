#include "host/widths.hpp"

#include "library/typed_arrays.hpp"
#include "reports/json.hpp"

namespace joinlab::web {
namespace {

/// Writes the numbers of a result one after another.
struct WidthsWriter {
  Json numbers = Json::array();

  template <class Id>
  void id(const Id& value) {
    numbers.push_back(value);
  }
  void fraction(const Fraction& value) { numbers.push_back(value.text()); }
  template <class Item>
  void length(const std::vector<Item>& list) {
    numbers.push_back(list.size());
  }
};

/// Reads them back in the same order.
struct WidthsReader {
  Json numbers;
  std::size_t next = 0;

  template <class Id>
  void id(Id& value) {
    value = numbers.at(next++).get<Id>();
  }
  void fraction(Fraction& value) {
    value = Fraction::from_text(numbers.at(next++).get<std::string>()).value();
  }
  template <class Item>
  void length(std::vector<Item>& list) {
    list.resize(numbers.at(next++).get<std::size_t>());
  }
};

template <class Archive>
void pass_through(Archive& archive, Widths& widths) {
  const auto pass_weights = [&](auto& weights) {
    archive.length(weights);
    for (auto& [id, weight] : weights) {
      archive.id(id);
      archive.fraction(weight);
    }
  };
  for (Cover* cover : {&widths.cover, &widths.fractional_cover}) {
    archive.fraction(cover->bounds.lower);
    archive.fraction(cover->bounds.upper);
    pass_weights(cover->weights);
    pass_weights(cover->packing);
  }
  for (Width* width : {&widths.hypertree, &widths.generalized, &widths.fractional}) {
    archive.fraction(width->bounds.lower);
    archive.fraction(width->bounds.upper);
    archive.length(width->tree.nodes);
    for (Hypertree::Node& node : width->tree.nodes) {
      archive.id(node.parent);
      archive.length(node.bag);
      for (VertexId& vertex : node.bag) archive.id(vertex);
      pass_weights(node.cover);
    }
  }
}

}  // namespace

std::string search_widths(const val& request) {
  const auto budget = [&](const char* key) {
    return Budget::of_millions(static_cast<std::uint64_t>(request[key].as<double>()));
  };
  const Hypergraph graph(request["vertexCount"].as<std::size_t>(),
                         lists_from<EdgeId, VertexId>(request["members"]));
  Widths widths = widths_of(graph, budget("forCovers"), budget("forWidths"));
  WidthsWriter writer;
  pass_through(writer, widths);
  return writer.numbers.dump();
}

void finish_search(Host& host, unsigned number, const std::string& result) {
  ui::App& app = host.app;
  if (number != app.search.running()) return;
  Widths widths;
  WidthsReader reader{Json::parse(result)};
  pass_through(reader, widths);
  app.tell({.text = app.search.finish(app.session, std::move(widths)), .is_routine = true});
}

}  // namespace joinlab::web
