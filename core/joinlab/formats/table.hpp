// All formats. Detection, `--format`, `--to`, the menus and the types of the npm package follow
// from this one table.
#pragma once

#include <functional>
#include <span>

#include "joinlab/formats/source.hpp"

namespace joinlab {

using WriteText = std::function<void(std::string_view)>;
using Check = void (*)(const Source& source, Reading& reading);

struct FormatRow {
  Format format;
  std::string_view name;
  /// For a menu.
  std::string_view title;
  /// For a sentence, after "Read" or "Read as".
  std::string_view phrase;
  /// It looks only at how the text starts, and never throws.
  Guess (*guess)(const Source& source);
  /// Throws ReadError at the first thing that does not fit.
  Reading (*read)(const Source& source, bool swapped);
  /// These run in order on a reading that was detected.
  std::span<const Check> checks;
  bool may_swap = false;
  /// Null if it is only read. It returns a sentence on each thing that the format could not hold.
  std::vector<std::string> (*write)(const NamedHypergraph& named, const WriteText& write) = nullptr;
  /// Of a written file: what it holds, and the end of its name.
  std::string_view note;
  std::string_view ending;
};

/// Where two are equally sure of a text, the earlier gets it.
std::span<const FormatRow> format_table();
const FormatRow& row_of(Format format);

/// "list, sets, …".
std::string format_names();

}  // namespace joinlab
