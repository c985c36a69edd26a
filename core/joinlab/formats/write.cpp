#include "joinlab/formats/write.hpp"

#include "joinlab/formats/table.hpp"

namespace joinlab {

std::vector<std::string> write_hypergraph(const NamedHypergraph& named, Format format,
                                          const WriteText& write) {
  const FormatRow& row = row_of(format);
  if (row.write == nullptr)
    throw std::invalid_argument("JoinLab does not write the format " + std::string(row.name) + ".");
  return row.write(named, write);
}

}  // namespace joinlab
