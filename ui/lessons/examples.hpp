// The hypergraphs of the Examples menu.
#pragma once

#include <string_view>
#include <vector>

namespace joinlab::ui {

struct Example {
  std::string_view id;
  std::string_view title;
  /// What it shows.
  std::string_view point;
  /// In the `list` format.
  std::string_view text;
};

const std::vector<Example>& examples();

/// Throws std::invalid_argument for an unknown id.
const Example& example_named(std::string_view id);

}  // namespace joinlab::ui
