// What a writer leaves to the reader: the names behind dots, and the vertices behind `ab`.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace joinlab {

/// The names strictly between the ends of `v1, …, v7` or `a, …, f`. Nothing if the ends do not
/// count upwards, or if there would be more than `most`.
std::optional<std::vector<std::string>> names_between(std::string_view first, std::string_view last,
                                                      std::size_t most);

/// Whether both could stand in one range, in either order.
bool count_alike(std::string_view first, std::string_view second);

/// The vertices that `ab`, `v1v2` or `a-b` strings together. None unless there is exactly one way.
std::vector<std::string> vertices_spelled(std::string_view word,
                                          const std::set<std::string, std::less<>>& vertices);

}  // namespace joinlab
