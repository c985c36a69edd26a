// Exports `Subject`. No exception leaves the module: each call gives {value} or {error}.
#include <emscripten/bind.h>

#include "library/subject.hpp"
#include "reports/requirements.hpp"

namespace joinlab::web {
namespace {

template <class Call>
val outcome_of(Call call) {
  val outcome = val::object();
  val fault = val::object();
  const auto fail = [&](const char* code, const std::string& message) {
    fault.set("code", val(code));
    fault.set("message", message);
    outcome.set("error", fault);
  };
  try {
    outcome.set("value", call());
  } catch (const ReadError& error) {
    fail("read", error.what());
    fault.set("line", error.line());
    fault.set("column", error.column());
  } catch (const OutsideClass& error) {
    fail("class", error.what());
    fault.set("lacking", std::string(class_id(error.lacking)));
  } catch (const std::bad_alloc&) {
    fail("size", "There is not enough memory for this.");
  } catch (const std::length_error& error) {
    fail("size", error.what());
  } catch (const std::exception& error) {
    fail("argument", error.what());
  }
  return outcome;
}

template <auto method, class... Arguments>
val guarded(Subject& subject, Arguments... arguments) {
  return outcome_of([&] { return (subject.*method)(std::move(arguments)...); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(library) {
  using Text = std::string;
  emscripten::class_<Subject>("Subject")
      .constructor<>()
      .function("read", guarded<&Subject::read, val, Text, bool>)
      .function("adopt", guarded<&Subject::adopt, val, val, val>)
      .function("generate", guarded<&Subject::generate, Text, val>)
      .function("lists", guarded<&Subject::lists>)
      .function("edgeNames", guarded<&Subject::edge_names>)
      .function("matrix", guarded<&Subject::matrix>)
      .function("analysis", guarded<&Subject::analysis, bool>)
      .function("joinTree", guarded<&Subject::join_tree, val>)
      .function("bachman", guarded<&Subject::bachman, bool>)
      .function("count", guarded<&Subject::count, Text>)
      .function("edges", guarded<&Subject::edges, Text, Text, val>)
      .function("write", guarded<&Subject::write, Text, bool, val>);
}

}  // namespace joinlab::web
