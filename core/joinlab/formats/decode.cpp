#include "joinlab/formats/decode.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "joinlab/formats/scanner.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

class CleanText {
 public:
  explicit CleanText(std::size_t size) { text_.reserve(size); }

  /// For what `plain_length` passes.
  void add_plain(std::string_view run) { text_ += run; }
  bool follows_return() const { return after_return_; }

  void add(char32_t character) {
    const bool ends_return = std::exchange(after_return_, character == '\r') && character == '\n';
    if (ends_return || character == 0xFEFF || character == 0x200B || character == 0x1A) return;
    if (character == '\r' || character == '\f' || character == 0x2028) character = '\n';
    if (character == 0xA0 || character == 0x202F || character == 0x3000) character = ' ';
    const bool control = character < ' ' || (character >= 0x7F && character < 0xA0);
    if (control && character != '\n' && character != '\t') {
      fail("this is not text (control character " + std::to_string(character) +
           "). Save the hypergraph as plain text.");
    }
    append_character(text_, character);
  }

  [[noreturn]] void fail(const std::string& cause) const {
    Scanner(text_).fail_at(text_.size(), cause);
  }
  std::string take() { return std::move(text_); }

 private:
  std::string text_;
  bool after_return_ = false;
};

/// How many bytes at the start need no cleaning: printable ASCII, tabs and line feeds.
std::size_t plain_length(std::string_view bytes) {
  const auto is_special = [](char byte) {
    return static_cast<unsigned char>(byte - ' ') > '~' - ' ' &&
           static_cast<unsigned char>(byte - '\t') > 1;
  };
  // A count over a whole block has no branch, so it takes few instructions.
  constexpr std::size_t block = 32;
  std::size_t length = 0;
  for (; length + block <= bytes.size(); length += block) {
    unsigned char specials = 0;
    for (std::size_t at = 0; at < block; ++at) specials += is_special(bytes[length + at]) ? 1 : 0;
    if (specials > 0) break;
  }
  while (length < bytes.size() && !is_special(bytes[length])) ++length;
  return length;
}

std::optional<std::string> from_utf8(std::string_view bytes) {
  CleanText text(bytes.size());
  while (!bytes.empty()) {
    const std::size_t plain = text.follows_return() ? 0 : plain_length(bytes);
    if (plain > 0) text.add_plain(bytes.substr(0, plain));
    bytes.remove_prefix(plain);
    if (bytes.empty()) break;
    const char32_t character = take_character(bytes);
    if (character == malformed_character) return std::nullopt;
    text.add(character);
  }
  return text.take();
}

std::string from_utf16(std::string_view bytes, bool big_endian) {
  CleanText text(bytes.size());
  const auto take_unit = [&]() -> char32_t {
    if (bytes.size() < 2) text.fail("the UTF-16 text ends in the middle of a character.");
    const char32_t first = static_cast<unsigned char>(bytes[0]);
    const char32_t second = static_cast<unsigned char>(bytes[1]);
    bytes.remove_prefix(2);
    return big_endian ? first << 8 | second : second << 8 | first;
  };
  while (!bytes.empty()) {
    char32_t character = take_unit();
    if (character >= 0xD800 && character < 0xE000) {
      const char32_t low = take_unit();
      if (character >= 0xDC00 || low < 0xDC00 || low >= 0xE000) {
        text.fail("the UTF-16 text holds half of a character.");
      }
      character = 0x10000 + ((character - 0xD800) << 10) + (low - 0xDC00);
    }
    text.add(character);
  }
  return text.take();
}

std::string from_windows_1252(std::string_view bytes) {
  // The code page differs from Latin-1 only from 0x80 to 0x9F.
  constexpr std::u32string_view upper = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  CleanText text(bytes.size());
  for (const char byte : bytes) {
    const char32_t code = static_cast<unsigned char>(byte);
    text.add(code >= 0x80 && code < 0xA0 ? upper[code - 0x80] : code);
  }
  return text.take();
}

/// UTF-16 without a mark: delimiters and line ends put zeros at every other byte only.
bool has_zeros_only_at(std::string_view bytes, std::size_t parity) {
  const std::string_view start = bytes.substr(0, 256);
  std::size_t zeros = 0;
  for (std::size_t at = 0; at < start.size(); ++at) {
    if (start[at] != '\0') continue;
    if (at % 2 != parity) return false;
    ++zeros;
  }
  return bytes.size() % 2 == 0 && zeros > start.size() / 8;
}

}  // namespace

std::string decode_text(std::string_view bytes, std::vector<std::string>& notices) {
  if (bytes.starts_with("\xFF\xFE")) return from_utf16(bytes, false);
  if (bytes.starts_with("\xFE\xFF") || has_zeros_only_at(bytes, 0)) return from_utf16(bytes, true);
  if (has_zeros_only_at(bytes, 1)) return from_utf16(bytes, false);
  if (auto text = from_utf8(bytes)) return std::move(*text);
  std::string text = from_windows_1252(bytes);
  notices.emplace_back("The file is not UTF-8, so it was read as Windows-1252.");
  return text;
}

bool is_plain_text(std::string_view bytes) { return plain_length(bytes) == bytes.size(); }

}  // namespace joinlab
