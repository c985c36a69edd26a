#include "screens/race.hpp"

#include <cmath>
#include <cstdio>
#include <span>

#include "text/rich.hpp"

namespace joinlab::ui {
namespace {

std::string with_decimals(double number, int decimals) {
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%.*f", decimals, number);
  return text.data();
}

}  // namespace

std::optional<double> Runner::slope() const {
  constexpr std::size_t fewest = 5;
  if (laps.size() < fewest) return std::nullopt;
  // On the smallest inputs, fixed costs hide the growth.
  const auto latest =
      std::span<const Lap>(laps).subspan(std::min<std::size_t>(laps.size() - fewest, 3));
  double middle = 0;
  for (const Lap& lap : latest) middle += std::log(lap.size()) / static_cast<double>(latest.size());
  double together = 0;
  double spread = 0;
  for (const Lap& lap : latest) {
    const double x = std::log(lap.size()) - middle;
    together += x * std::log(lap.cost);
    spread += x * x;
  }
  return together / spread;
}

std::string Runner::standing(bool by_time) const {
  if (laps.empty()) return "";
  const Lap& last = laps.back();
  const auto rise = slope();
  return (by_time ? with_decimals(last.cost, last.cost < 10 ? 2 : 0) + " ms"
                  : readable(with_decimals(last.cost, 0)) + " steps") +
         " at N = " + readable(with_decimals(last.incidences, 0)) +
         (rise ? ", slope " + with_decimals(*rise, 1) : "");
}

request::RunRace Race::start() {
  runners = {
      {"baseline", of_subsets ? "Baseline: all pairs" : "Baseline: spanning trees", "O(Nm)", 4},
      {"general", of_subsets ? "Pritchard" : "Algorithm 2", "O(N²/log N + |G|)", 0}};
  if (shape == Shape::beta || shape == Shape::gamma || shape == Shape::interval)
    runners.push_back(
        {"beta", of_subsets ? "β: Algorithm 3" : "β: Algorithms 2, 3", "O(N log N + |G|)", 2});
  if (shape == Shape::gamma)
    runners.push_back(
        {"gamma", of_subsets ? "γ: Algorithms 4, 5" : "γ: flagging", "O(N + |G|)", 3});
  if (shape == Shape::interval)
    runners.push_back({"interval", "Along the join path", "O(N + |G|)", 3});
  if (shape == Shape::star && !of_subsets)
    runners.push_back({"without-rehanging", "Algorithm 2 without 1", "m³/6 finds", 6});
  running = true;
  request::RunRace entries{std::string(shape_names.at(static_cast<std::size_t>(shape))), of_subsets,
                           by_time};
  for (const Runner& runner : runners) entries.algorithms.emplace_back(runner.id);
  return entries;
}

std::string Race::sentence() const {
  if (running)
    return std::string(
               "Each algorithm runs in this browser on inputs that double in size, until one takes "
               "it ") +
           (by_time ? "half a second." : "20 million steps.");
  const std::string rule =
      std::string("On these axes, linear growth has slope 1 and quadratic growth slope 2. ") +
      (by_time ? "Time depends on the machine, and bends up where the input outgrows the caches. "
               : "The steps are counted, so they are the same on every machine. ");
  if (shape == Shape::star && !of_subsets)
    return rule +
           "On a path of m hyperedges that share one vertex, Algorithm 2 finds m³/6 pairs for "
           "only m²/2 edges, which is slope 1.5. After Algorithm 1, it finds each edge at most "
           "twice.";
  return rule + (shape == Shape::reduction
                     ? "The reduction is the hard case: here the paper’s "
                       "algorithm is steeper than linear too."
                     : "A bound is a worst case: the general algorithm is quick on these inputs, "
                       "and slows down on the reduction.");
}

}  // namespace joinlab::ui
