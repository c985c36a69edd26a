#include "lessons/widths/figures.hpp"

#include <cstdio>

namespace joinlab::ui {

std::string figure(const Fraction& value) {
  if (value.is_whole() || value.denominator() < 1000) return value.text();
  std::array<char, 32> digits{};
  std::snprintf(digits.data(), digits.size(), "about %.3f", value.approximately());
  return digits.data();
}

std::string figure(const Bounds& bounds) {
  return bounds.is_exact() ? figure(bounds.upper)
                           : figure(bounds.lower) + " to " + figure(bounds.upper);
}

std::string power(const std::string& base, const Fraction& exponent) {
  constexpr std::array raised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  if (!exponent.is_whole()) return base + "^(" + figure(exponent) + ")";
  std::string text = base;
  for (const char digit : exponent == 1 ? "" : exponent.text())
    text += raised.at(static_cast<std::size_t>(digit - '0'));
  return text;
}

Things edges_of(const Weights<EdgeId>& cover) {
  Things edges;
  for (const auto& [edge, weight] : cover) edges.emplace_back(edge);
  return edges;
}

IdMap<EdgeId, Fraction> weight_by_edge(const Hypergraph& graph, const Weights<EdgeId>& cover) {
  IdMap<EdgeId, Fraction> weights(graph.edge_count());
  for (const auto& [edge, weight] : cover) weights[edge] = weight;
  return weights;
}

Rich cover_phrase(const Model& model, const Weights<EdgeId>& cover) {
  constexpr std::size_t most = 8;
  if (std::all_of(cover.begin(), cover.end(), [](const auto& entry) { return entry.second == 1; }))
    return cover.empty() ? "no hyperedge" : model.prose(edges_of(cover));
  Rich text;
  for (std::size_t at = 0; at < std::min(cover.size(), most); ++at)
    text += say(at == 0 ? "{}\u00A0{}" : " + {}\u00A0{}", figure(cover[at].second),
                model.mention(cover[at].first).in_bold());
  return cover.size() > most ? say("{} + {} more", text, cover.size() - most) : text;
}

Question value_question(Rich prompt, const Fraction& right, const std::vector<Fraction>& others,
                        const Rich& why, const std::function<std::string(const Fraction&)>& write) {
  std::set<Fraction> values{right};
  for (const Fraction& other : others) {
    if (values.size() < 3 && other > 0) values.insert(other);
  }
  std::vector<std::string> options;
  options.reserve(values.size());
  for (const Fraction& value : values) options.push_back(write ? write(value) : figure(value));
  const auto position = static_cast<std::size_t>(std::distance(values.begin(), values.find(right)));
  return verdict_question(std::move(prompt), std::move(options), position, why);
}

Fraction plus(Fraction value, const Fraction& more) { return value += more; }

}  // namespace joinlab::ui
