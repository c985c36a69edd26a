// The module of the page's worker. It does without SQL, so that the page holds the parser once.
#include "library/outcome.hpp"

namespace joinlab::web {

EMSCRIPTEN_BINDINGS(worker) {
  const emscripten::class_<Subject> subject("Subject");
  add_common_calls(subject);
  subject.function("readPlain", guarded<&Subject::read, val, std::string, bool>)
      .function("count", guarded<&Subject::count, std::string>)
      .function("work", guarded<&Subject::work, std::string, std::string>)
      .function("survey", guarded<&Subject::survey, val>);
}

}  // namespace joinlab::web
