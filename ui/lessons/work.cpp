#include "lessons/work.hpp"

#include "text/rich.hpp"

namespace joinlab::ui {

std::string WorkCount::figures() const {
  const std::string count = readable(std::to_string(done));
  return relation.empty() ? count : count + relation + " = " + readable(std::to_string(term));
}

WorkCount work_of(std::string what, std::uint64_t done, const std::string& term_name,
                  std::uint64_t term) {
  return {std::move(what), done, " of " + term_name, term};
}

WorkCount work_at_most(std::string what, std::uint64_t done, const std::string& term_name,
                       std::uint64_t term) {
  return {std::move(what), done, ", at most " + term_name, term};
}

}  // namespace joinlab::ui
