#include "joinlab/formats/notation/titles.hpp"

#include <algorithm>

#include "joinlab/formats/utf8.hpp"

namespace joinlab {

const Notation::Run* doubtful_title(const Notation& notation,
                                    const std::vector<Notation::Run>& titles, Collector& collected,
                                    std::size_t least_known) {
  const auto is_vertex = [&](Notation::Token token) {
    return is_name(token) && collected.knows_vertex(notation.name(token));
  };
  for (const Notation::Run& title : titles) {
    const auto known =
        static_cast<std::size_t>(std::count_if(title.begin(), title.end(), is_vertex));
    if (known >= std::min(least_known, title.size()) ||
        std::any_of(title.begin(), title.end(), is_group))
      return &title;
  }
  const bool are_many = titles.size() > collected.edge_count() || collected.edge_count() == 1;
  return are_many && !titles.empty() ? titles.data() : nullptr;
}

std::string left_out_as_title(const Notation& notation, const Notation::Run& title) {
  return in_quotes(notation.source(title.front(), title.back())) +
         " was taken as a title, and left out.";
}

}  // namespace joinlab
