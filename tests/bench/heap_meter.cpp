#include "bench/heap_meter.hpp"

#include <algorithm>
#include <cstdlib>
#include <new>
#include <utility>

namespace {

/// Each block starts with its size.
constexpr std::size_t header_words = alignof(std::max_align_t) / sizeof(std::size_t);
std::size_t in_use = 0;
std::size_t peak = 0;

}  // namespace

void* operator new(std::size_t size) {
  auto* const block = static_cast<std::size_t*>(std::malloc(size + alignof(std::max_align_t)));
  if (block == nullptr) throw std::bad_alloc();
  *block = size;
  peak = std::max(peak, in_use += size);
  return block + header_words;
}

void operator delete(void* memory) noexcept {
  if (memory == nullptr) return;
  std::size_t* const block = static_cast<std::size_t*>(memory) - header_words;
  in_use -= *block;
  std::free(block);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept { operator delete(memory); }

namespace joinlab::bench {

std::size_t bytes_in_use() { return in_use; }
std::size_t take_peak_bytes() { return std::exchange(peak, in_use); }

}  // namespace joinlab::bench
