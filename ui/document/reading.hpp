// A document from a text or a file, and what a saved file adds to its hypergraph.
#pragma once

#include <map>

#include "document/document.hpp"

namespace joinlab::ui {

/// The lesson, its step and the like, as docs/keeping.md lists them.
using SavedSettings = std::map<std::string, std::string>;

struct ReadDocument {
  Document document;
  /// These two tell what the reader had to decide.
  std::vector<std::string> notices;
  std::optional<Interpretation> other;
  /// Only a saved file has any.
  SavedSettings settings;
  /// See `description_of`.
  std::string description;
};

/// The source of a database file is the script that makes it. See `sql::Request` for `is_stored`.
/// Throws ReadError.
ReadDocument read_document(std::string_view bytes, const std::optional<Interpretation>& as = {},
                           bool is_stored = false);

/// The places, colours, text, rows and other tools' fields, which `read_document` takes from HIF.
Annotations annotations_of(const Document& document);

}  // namespace joinlab::ui
