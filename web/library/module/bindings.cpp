// The module of the npm package.
#include "library/outcome.hpp"

namespace joinlab::web {

EMSCRIPTEN_BINDINGS(library) {
  using Text = std::string;
  const emscripten::class_<Subject> subject("Subject");
  add_common_calls(subject);
  subject.function("read", guarded<&Subject::read_any, val, Text, bool, Text, val>)
      .function("adopt", guarded<&Subject::adopt, val, val, val>)
      .function("lists", guarded<&Subject::lists>)
      .function("edgeNames", guarded<&Subject::edge_names>)
      .function("analysis", guarded<&Subject::analysis, bool>)
      .function("joinTree", guarded<&Subject::join_tree, val>)
      .function("bachman", guarded<&Subject::bachman, bool>)
      .function("decompose", guarded<&Subject::decompose, Text>)
      .function("count", guarded<&Subject::count, Text>)
      .function("answer", guarded<&Subject::answer>)
      .function("semijoins", guarded<&Subject::semijoins, Text, bool>)
      .function("width", guarded<&Subject::width, val>);
}

}  // namespace joinlab::web
