// What users call each `Algorithm`.
#pragma once

#include <string>
#include <vector>

namespace joinlab {

/// In the order of the enumeration.
inline std::vector<std::string> algorithm_names(bool of_subsets) {
  return {"auto", of_subsets ? "general" : "alpha", "beta", "gamma", "interval"};
}

}  // namespace joinlab
