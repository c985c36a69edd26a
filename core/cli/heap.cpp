#include "heap.hpp"

#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace joinlab::cli {

void tune_heap() {
#ifdef __GLIBC__
  // Only the pages that are touched count as used.
  constexpr int reserve = 512 << 20;
  constexpr std::uintptr_t huge_page = 2 << 20;
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 2 * reserve);
  mallopt(M_TOP_PAD, reserve);
  char* const before = static_cast<char*>(sbrk(0));
  void* volatile first = std::malloc(1 << 20);
  std::free(first);
  mallopt(M_TOP_PAD, 1 << 20);
  char* const after = static_cast<char*>(sbrk(0));
  char* const start = before + (huge_page - reinterpret_cast<std::uintptr_t>(before) % huge_page);
  if (start < after) madvise(start, static_cast<std::size_t>(after - start), MADV_HUGEPAGE);
#endif
}

}  // namespace joinlab::cli
