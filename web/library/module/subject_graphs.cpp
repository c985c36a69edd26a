// The call of `Subject` that works on the 2-section. The worker does without it.
#include "library/subject.hpp"
#include "reports/decompositions.hpp"

namespace joinlab::web {

val Subject::decompose(const std::string& kind) {
  NamedDecomposition found(named(), kind);
  Json all = found.witness();
  all["notices"] = reading_.notices;
  reading_ = {std::move(found.parts)};
  query_.reset();
  return val::global("JSON").call<val>("parse", all.dump());
}

}  // namespace joinlab::web
