#include "lessons/examples.hpp"

#include <stdexcept>
#include <string>

namespace joinlab::ui {

const std::vector<Example>& examples() {
  static const std::vector<Example> all{
      {"deep", "A deep join tree", "Every case of Algorithms 1 and 2",
       "A: a b c\nB: b c d\nC: b c e\nD: c e f\nF: c g\n"},
      {"cases", "Pendants and twins", "Every case of Algorithm 4",
       "A: a b c d\nB: c d e\nC: e f\nD: e f\nF: a\n"},
      {"figure", "The paper’s figure",
       "Four hyperedges and their Bachman diagram, from Leitert’s paper",
       "A: a b c\nB: a d\nC: b c\nD: c e f\n"},
      {"shop", "A shop’s database", "Tables as hyperedges, columns as vertices",
       "Customers: customer city\nOrders: order customer date\nItems: order product amount\n"
       "Products: product price\nReturns: order product reason\nCities: city country\n"},
      {"star", "A star", "Any tree is a join tree, so the union join graph is complete",
       "A: x a\nB: x b\nC: x c\nD: x d\nF: x f\n"},
      {"forest", "Two components", "A join forest, with two equal hyperedges",
       "A: a b\nB: b c\nC: b d\nD: x y\nF: x y\nG: y z\n"},
      {"triangle", "A triangle", "The smallest hypergraph with no join tree",
       "A: a b\nB: b c\nC: a c\n"},
  };
  return all;
}

const Example& example_named(std::string_view id) {
  for (const Example& example : examples()) {
    if (example.id == id) return example;
  }
  throw std::invalid_argument("There is no example “" + std::string(id) + "”.");
}

}  // namespace joinlab::ui
