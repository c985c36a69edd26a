#include "joinlab/text/json_string.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace joinlab {

void append_json_string(std::string& text, std::string_view name) {
  const auto needs_escape = [](unsigned char byte) {
    return byte < ' ' || byte == '"' || byte == '\\';
  };
  if (std::any_of(name.begin(), name.end(), needs_escape)) {
    text += nlohmann::json(name).dump();
    return;
  }
  text += '"';
  text += name;
  text += '"';
}

}  // namespace joinlab
