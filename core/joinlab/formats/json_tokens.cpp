#include "joinlab/formats/json_tokens.hpp"

#include <nlohmann/json.hpp>

namespace joinlab {
namespace {

using Type = JsonToken::Type;

/// The parser tells no places, so a second cursor steps over each token as it is reported.
class Tokenizer {
 public:
  explicit Tokenizer(std::string_view text) : in_(text), size_(text.size()) {}

  std::vector<JsonToken> tokens;

  bool null() { return scalar(Type::other, ""); }
  bool boolean(bool /*value*/) { return scalar(Type::other, ""); }
  bool number_integer(std::int64_t value) { return scalar(Type::integer, std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) { return scalar(Type::integer, std::to_string(value)); }
  bool number_float(double /*value*/, const std::string& text) {
    // An integer beyond 64 bits arrives here too.
    return scalar(text.find_first_of(".eE") == std::string::npos ? Type::integer : Type::fraction,
                  text);
  }
  bool string(std::string& text) { return scalar(Type::string, std::move(text)); }
  bool key(std::string& text) { return scalar(Type::key, std::move(text)); }
  static bool binary(nlohmann::json::binary_t& /*bytes*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(Type::object); }
  bool start_array(std::size_t /*size*/) { return open(Type::array); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const std::exception& error) {
    // Its message is "[id] place: syntax error while parsing … - cause; last read: '…'; expected
    // …".
    std::string cause = error.what();
    const std::size_t dash = cause.find(" - ");
    cause.erase(0, dash == std::string::npos ? cause.find("] ") + 2 : dash + 3);
    cause.resize(
        std::min({cause.find("; last read"),
                  cause.find(" '", cause.starts_with("number") ? 0 : cause.size()), cause.size()}));
    in_.fail_at(std::min(position - (position > 0 ? 1 : 0), size_),
                "this is not valid JSON: " + cause + ".");
  }

 private:
  std::size_t start_token() {
    static constexpr Characters between(" \t\n,:");
    skip_json_comments(in_, between);
    return in_.offset();
  }

  bool scalar(Type type, std::string text) {
    static constexpr Characters word_ends(" \t\n,:[]{}/\"");
    tokens.push_back({type, std::move(text), start_token(), tokens.size() + 1});
    if (!in_.accept("\"")) {
      in_.take_until(word_ends);
      return true;
    }
    while (!in_.at_end() && !in_.accept("\"")) {
      in_.accept("\\");
      if (!in_.at_end()) in_.advance();
    }
    return true;
  }

  bool open(Type type) {
    const std::size_t offset = start_token();
    if (open_.size() == most_json_depth) {
      in_.fail_at(offset, "JSON may nest " + std::to_string(most_json_depth) +
                              " levels deep, and this is deeper.");
    }
    open_.push_back(tokens.size());
    tokens.push_back({type, {}, offset, 0});
    if (!in_.at_end()) in_.advance();
    return true;
  }

  bool close() {
    tokens[open_.back()].end = tokens.size();
    tokens[open_.back()].stop = start_token() + 1;
    open_.pop_back();
    if (!in_.at_end()) in_.advance();
    return true;
  }

  Scanner in_;
  std::size_t size_;
  std::vector<std::size_t> open_;
};

}  // namespace

void skip_json_comments(Scanner& in, const Characters& between) {
  for (in.skip(between); in.rest().starts_with("//") || in.rest().starts_with("/*");
       in.skip(between)) {
    const std::string_view end = in.accept("/*") ? "*/" : "\n";
    while (!in.at_end() && !in.accept(end)) in.advance();
  }
}

std::vector<JsonToken> json_tokens(std::string_view text) {
  Tokenizer tokenizer(text);
  nlohmann::json::sax_parse(text.begin(), text.end(), &tokenizer,
                            nlohmann::json::input_format_t::json, /*strict=*/true,
                            /*ignore_comments=*/true);
  return std::move(tokenizer.tokens);
}

}  // namespace joinlab
