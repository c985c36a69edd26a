#include "joinlab/text/json_text.hpp"

#include <algorithm>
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
    if (in_.accept('"')) {
      while (!in_.at_end() && !in_.accept('"')) {
        in_.accept('\\');
        if (!in_.at_end()) in_.advance();
      }
    } else {
      in_.take_until(word_ends);
    }
    tokens.back().stop = in_.offset();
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

std::vector<JsonToken> json_tokens(std::string_view text) {
  Tokenizer tokenizer(text);
  nlohmann::json::sax_parse(text.begin(), text.end(), &tokenizer,
                            nlohmann::json::input_format_t::json, /*strict=*/true,
                            /*ignore_comments=*/true);
  return std::move(tokenizer.tokens);
}

std::string as_strict_json(std::string_view text) {
  std::string strict;
  bool is_quoted = false;
  for (Scanner in(text); !in.at_end();) {
    const std::size_t start = in.offset();
    if (!is_quoted && (in.accept("NaN") || in.accept("Infinity") || in.accept("-Infinity"))) {
      strict += "null";
      continue;
    }
    if (!is_quoted && in.accept(',')) {
      in.skip(white_space);
      const bool is_last = in.peek() == ']' || in.peek() == '}';
      strict.append(is_last ? " " : ",").append(in.since(start + 1));
      continue;
    }
    if (!in.accept("\\\\") && !in.accept("\\\"")) {
      is_quoted = is_quoted != (in.peek() == '"');
      in.advance();
    }
    strict += in.since(start);
  }
  return strict;
}

}  // namespace

void skip_json_comments(Scanner& in, const Characters& between) {
  while (in.skip(between), in.accept_one_of("// /*"))
    in.skip_past(in.since(0).ends_with('*') ? "*/" : "\n");
}

JsonText::JsonText(std::string_view text) : text_(text) {
  try {
    tokens_ = json_tokens(text_);
  } catch (const ReadError&) {
    mended_ = std::make_unique<std::string>(as_strict_json(text));
    text_ = *mended_;
    tokens_ = json_tokens(text_);
  }
}

std::vector<JsonText::Token> JsonText::children(Token parent) const {
  std::vector<Token> found;
  for (Token at = parent + 1; at < root() + parent->end;
       at = root() + (at->type == Type::key ? at + 1 : at)->end) {
    found.push_back(at);
  }
  return found;
}

JsonText::Token JsonText::field(Token object, std::string_view key) const {
  if (object == nullptr || object->type != Type::object) return nullptr;
  for (const Token at : children(object)) {
    if (at->text == key) return at + 1;
  }
  return nullptr;
}

void JsonText::require(Token token, Type type, const std::string& what) const {
  if (token->type != type) fail_at(token, "expected " + what + " here.");
}

std::string_view JsonText::name_of(Token token) const {
  if (token->type == Type::object || token->type == Type::array || token->type == Type::other) {
    fail_at(token, "expected a name here: a string or a number.");
  }
  const auto is_control = [](char at) {
    return at != '\t' && static_cast<unsigned char>(at) < 0x20;
  };
  if (token->text.empty() || std::any_of(token->text.begin(), token->text.end(), is_control)) {
    fail_at(
        token,
        "a name cannot be empty, or hold a line break or a control character. Rename this one.");
  }
  return token->text;
}

}  // namespace joinlab
