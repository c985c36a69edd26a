#include "course/platform.hpp"

#include <map>
#include <memory>

namespace joinlab::ui {

Storage memory_storage() {
  const auto values = std::make_shared<std::map<std::string, std::string>>();
  return {[values](const std::string& key) {
            const auto found = values->find(key);
            return found == values->end() ? std::string() : found->second;
          },
          [values](const std::string& key, const std::string& json) {
            values->erase(key);
            if (!json.empty()) values->emplace(key, json);
          },
          [values] {
            std::vector<std::string> keys;
            for (const auto& [key, json] : *values) keys.push_back(key);
            return keys;
          }};
}

}  // namespace joinlab::ui
