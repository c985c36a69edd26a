// The terms that explain themselves under the pointer.
#pragma once

#include <string_view>
#include <vector>

namespace joinlab::ui {

struct Term {
  std::string_view word;
  std::string_view meaning;
};

struct TermUse {
  /// In bytes.
  std::size_t start;
  std::size_t length;
  const Term* term;
};

const std::vector<Term>& glossary();

/// Whole words, also in the plural. Where two terms start at one place, the longer counts.
std::vector<TermUse> find_terms(std::string_view text);

}  // namespace joinlab::ui
