#include "joinlab/hypergraph/pair_sink.hpp"

#include <algorithm>

namespace joinlab {

void PairSink::make_room() {
  constexpr std::size_t batch_size = 1 << 14;
  if (consumer_ && count_ >= batch_size) return flush();
  pairs_.resize(count_ + std::clamp<std::size_t>(count_, 16, batch_size));
}

}  // namespace joinlab
