// A race of the algorithms on growing inputs. The host's worker counts their work or times them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "joinlab/generate/generate.hpp"
#include "panels/requests.hpp"

namespace joinlab::ui {

struct Lap {
  /// N and |G|.
  double incidences;
  double edges;
  /// Counted work, or milliseconds.
  double cost;

  double size() const { return incidences + edges; }
};

struct Runner {
  /// One of `contender_names`.
  std::string_view id;
  std::string_view title;
  std::string_view bound;
  /// Into `palette::hyperedges`.
  std::size_t color;
  std::vector<Lap> laps;

  /// Of the cost against N + |G| on log-log axes, by least squares over all but the first laps.
  std::optional<double> slope() const;
  /// "12 ms at N = 65,536, slope 1.1", or "" before the first lap.
  std::string standing(bool by_time) const;
};

struct Race {
  Shape shape = Shape::gamma;
  bool of_subsets = false;
  bool by_time = false;
  bool running = false;
  std::vector<Runner> runners;

  /// Enters the algorithms that take the shape, with no laps.
  request::RunRace start();
  std::string sentence() const;
};

}  // namespace joinlab::ui
