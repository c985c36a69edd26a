#include "database/join_sizes.hpp"

#include <algorithm>

#include "sql/program.hpp"

namespace joinlab::database {
namespace {

struct Part {
  std::vector<std::size_t> sources;
  std::optional<double> rows;
};

std::optional<double> counted(Database& database, const sql::Plan& plan,
                              const std::vector<std::size_t>& sources) {
  try {
    return std::stod(
        database.run(plan.with + "SELECT count(*) " + sql::join_sql(plan, sources), 1.0 / 16)
            .rows.at(0)
            .at(0)
            .text);
  } catch (const Runaway&) {
    return {};
  }
}

}  // namespace

std::vector<JoinSize> join_sizes(Database& database, const sql::Plan& plan,
                                 const std::vector<std::size_t>& order) {
  std::vector<JoinSize> sizes;
  std::vector<Part> parts;
  for (const std::size_t source : order) {
    const auto is_linked = [&](std::size_t other) {
      return !sql::join_conditions(plan, {source, other}).empty() ||
             std::any_of(
                 plan.leftovers.begin(), plan.leftovers.end(), [&](const sql::Filter& filter) {
                   return filter.sources.count(source) != 0 && filter.sources.count(other) != 0;
                 });
    };
    Part merged;
    bool is_countable = true;
    std::erase_if(parts, [&](const Part& part) {
      if (std::none_of(part.sources.begin(), part.sources.end(), is_linked)) return false;
      merged.sources.insert(merged.sources.end(), part.sources.begin(), part.sources.end());
      is_countable = is_countable && part.rows.has_value();
      return true;
    });
    merged.sources.push_back(source);
    if (is_countable || source == order.back())
      merged.rows = counted(database, plan, merged.sources);
    parts.push_back(std::move(merged));
    std::optional<double> product = 1;
    for (const Part& part : parts)
      product = product && part.rows ? std::optional(*product * *part.rows) : std::nullopt;
    sizes.push_back({source, product});
  }
  return sizes;
}

}  // namespace joinlab::database
