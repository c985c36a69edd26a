// The libFuzzer target of the reader that JOINLAB_FUZZ_FORMAT names, or without it of detection.
// Any bytes must be refused with a place, or give a hypergraph that survives being written.
#include <cstdlib>

#include "joinlab/formats/hif_writer.hpp"
#include "joinlab/formats/list.hpp"
#include "joinlab/formats/read.hpp"

namespace {

using namespace joinlab;

void require(bool holds) {
  if (!holds) std::abort();
}

std::optional<Format> chosen_format() {
  const char* const name = std::getenv("JOINLAB_FUZZ_FORMAT");
  return name == nullptr || *name == '\0' ? std::nullopt : std::optional(format_named(name));
}

void check(const NamedHypergraph& named) {
  require(named.edge_names.size() == named.graph.edge_count());
  require(named.vertex_names.size() == named.graph.vertex_count());
  const NamedHypergraph again = read_hypergraph(write_list(named), Format::list).hypergraph;
  require(again.graph.edge_count() == named.graph.edge_count() &&
          again.graph.size() == named.graph.size());
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::optional<Format> format = chosen_format();
  const bool may_swap = format == Format::incidence || format == Format::matrix;
  std::optional<Reading> reading;
  try {
    reading = read_hypergraph({reinterpret_cast<const char*>(data), size}, format,
                              may_swap && size % 2 == 1);
  } catch (const ReadError& error) {
    require(error.line() >= 1 && error.column() >= 1 && error.line() <= size + 1);
  }
  if (!reading) return 0;
  check(reading->hypergraph);
  std::string saved;
  write_hif(reading->hypergraph, reading->annotations, reading->tree,
            [&](std::string_view text) { saved += text; });
  require(read_hypergraph(saved).hypergraph.graph == reading->hypergraph.graph);
  return 0;
}
