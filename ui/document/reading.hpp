// A document to and from HIF's annotations, and the texts that the page exports.
#pragma once

#include "editor/workbench.hpp"

namespace joinlab::ui {

/// With its places, colours and other tools' fields. Vertices count as placed only if all are.
Document document_of(const Reading& reading);

struct Export {
  std::string text;
  /// On what the format could not hold.
  std::vector<std::string> notices;
};

/// A writable format's name gives the hypergraph, and `hif` all of the work. `tsv`, `json`, `dot`
/// and `graphml` give what the lesson has built. Throws std::invalid_argument.
Export saved_as(const Workbench& bench, std::string_view format);

}  // namespace joinlab::ui
