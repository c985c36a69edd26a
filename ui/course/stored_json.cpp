#include "course/stored_json.hpp"

#include <cstdlib>

#include "joinlab/formats/reading.hpp"
#include "joinlab/text/json_string.hpp"

namespace joinlab::ui {

StoredJson::StoredJson(std::string text) : text_(std::move(text)) {
  try {
    if (!text_.empty()) json_.emplace(text_);
  } catch (const ReadError&) {
    json_.reset();
  }
}

std::size_t StoredJson::count(Token token) {
  return is(token, JsonText::Type::integer) ? std::strtoul(token->text.c_str(), nullptr, 10) : 0;
}

std::vector<StoredJson::Token> StoredJson::children(Token parent, JsonText::Type type) const {
  return json_ && is(parent, type) ? json_->children(parent) : std::vector<Token>();
}

std::string json_string(std::string_view text) {
  std::string json;
  append_json_string(json, text);
  return json;
}

std::string json_array(const std::vector<std::string>& items) {
  std::string json;
  for (const std::string& item : items) json.append(json.empty() ? "" : ",").append(item);
  return "[" + json + "]";
}

std::string json_object(const std::vector<std::pair<std::string, std::string>>& members) {
  std::string json;
  for (const auto& [key, value] : members)
    json.append(json.empty() ? "" : ",").append(json_string(key)).append(":").append(value);
  return "{" + json + "}";
}

}  // namespace joinlab::ui
