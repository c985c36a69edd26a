// What the page's worker calls. It does without SQL, whose texts are short enough for the page.
#include "host/widths.hpp"
#include "library/outcome.hpp"

namespace joinlab::web {

EMSCRIPTEN_BINDINGS(worker) {
  const emscripten::class_<Subject> subject("Subject");
  add_common_calls(subject);
  subject.function("readPlain", guarded<&Subject::read, val, std::string, bool>)
      .function("count", guarded<&Subject::count, std::string>)
      .function("work", guarded<&Subject::work, std::string, std::string>)
      .function("survey", guarded<&Subject::survey, val>)
      .function(
          "searchWidths", +[](Subject& /*subject*/, const val& request) {
            return outcome_of([&] { return search_widths(request); });
          });
}

}  // namespace joinlab::web
