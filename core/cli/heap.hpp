// How the command gets memory from the system.
#pragma once

namespace joinlab::cli {

/// A fresh page costs more than most algorithms spend on it. So with glibc, freed memory is kept
/// for the next array, and the heap grows in large steps of huge pages. Elsewhere it does nothing.
void tune_heap();

}  // namespace joinlab::cli
