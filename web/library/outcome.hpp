// No exception leaves a module: each call gives {value} or {error}.
#pragma once

#include <emscripten/bind.h>

#include "database/answer.hpp"
#include "library/subject.hpp"
#include "reports/requirements.hpp"
#include "sql/plan.hpp"

namespace joinlab::web {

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
  } catch (const NotChordal& error) {
    fail("class", error.what());
    fault.set("lacking", val("chordal"));
    fault.set("cycle", val::array(error.cycle));
  } catch (const sql::Unsound& error) {
    fail("unsound", error.what());
  } catch (const database::NoAnswer& error) {
    fail("database", error.what());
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

/// The calls that the worker makes, as the npm package does.
inline void add_common_calls(const emscripten::class_<Subject>& subject) {
  using Text = std::string;
  subject.constructor<>()
      .function("generate", guarded<&Subject::generate, Text, val>)
      .function("matrix", guarded<&Subject::matrix>)
      .function("edges", guarded<&Subject::edges, Text, Text, val>)
      .function("write", guarded<&Subject::write, Text, bool, val>);
}

}  // namespace joinlab::web
