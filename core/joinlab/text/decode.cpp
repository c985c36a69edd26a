#include "joinlab/text/decode.hpp"

#ifdef __EMSCRIPTEN__
#include <emscripten.h>
#else
#include <iconv.h>
#endif

#include <cstdint>
#include <optional>

#include "joinlab/text/scanner.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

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

/// Nothing if it is malformed.
std::optional<std::string> from_utf8(std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size());
  while (true) {
    const std::size_t plain = plain_length(bytes);
    text += bytes.substr(0, plain);
    bytes.remove_prefix(plain);
    if (bytes.empty()) return text;
    const char32_t character = take_character(bytes);
    if (character == malformed_character) return std::nullopt;
    const bool is_invisible = character == 0xFEFF || character == 0x200B || character == 0x1A;
    if (is_invisible || (character == '\r' && bytes.starts_with('\n'))) continue;
    if (character == '\r' || character == '\f' || character == 0x2028) {
      text += '\n';
    } else if (character == 0xA0 || character == 0x202F || character == 0x3000) {
      text += ' ';
    } else if (character < 0xA0) {
      Scanner(text).fail_at(text.size(), "this is not text (control character " +
                                             std::to_string(character) +
                                             "). Save the hypergraph as plain text.");
    } else {
      append_character(text, character);
    }
  }
}

#ifdef __EMSCRIPTEN__
// The host has these tables already. Without `stream`, some releases of Node take Latin-1 for
// Windows-1252.
// clang-format off
EM_JS(std::size_t, joinlab_decode,
      (const char* label, const char* bytes, std::size_t size, char* text, std::size_t room), {
  const decoder = new TextDecoder(UTF8ToString(label >>> 0), {fatal: true});
  const part = (start, length) => HEAPU8.subarray(start >>> 0, (start >>> 0) + (length >>> 0));
  try {
    const all = decoder.decode(part(bytes, size), {stream: true}) + decoder.decode();
    return new TextEncoder().encodeInto(all, part(text, room)).written;
  } catch (error) {
    return 0;
  }
})
// clang-format on
#endif

/// Requires some bytes. Throws ReadError if they are no text in that encoding.
std::string converted(std::string_view bytes, const char* encoding) {
  std::string text(3 * bytes.size(), '\0');
#ifdef __EMSCRIPTEN__
  text.resize(joinlab_decode(encoding, bytes.data(), bytes.size(), text.data(), text.size()));
  const bool is_whole = !text.empty() || bytes.size() == 2;
#else
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1)
    throw ReadError(1, 1,
                    std::string("this system cannot read ") + encoding + ". Save it as UTF-8.");
  char* from = const_cast<char*>(bytes.data());
  char* to = text.data();
  std::size_t unread = bytes.size();
  std::size_t room = text.size();
  iconv(converter, &from, &unread, &to, &room);
  iconv_close(converter);
  text.resize(text.size() - room);
  const bool is_whole = unread == 0;
#endif
  text = from_utf8(text).value();
  if (!is_whole)
    Scanner(text).fail_at(text.size(), std::string("this is not text in UTF-8 or ") + encoding +
                                           ". Save the hypergraph as plain text.");
  return text;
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
  if (bytes.starts_with("\xFF\xFE")) return converted(bytes, "UTF-16LE");
  if (bytes.starts_with("\xFE\xFF") || has_zeros_only_at(bytes, 0))
    return converted(bytes, "UTF-16BE");
  if (has_zeros_only_at(bytes, 1)) return converted(bytes, "UTF-16LE");
  if (auto text = from_utf8(bytes)) return std::move(*text);
  std::string text = converted(bytes, "WINDOWS-1252");
  notices.emplace_back("The file is not UTF-8, so it was read as Windows-1252.");
  return text;
}

bool is_plain_text(std::string_view bytes) { return plain_length(bytes) == bytes.size(); }

}  // namespace joinlab
