#include "joinlab/formats/source.hpp"

#include "joinlab/formats/read.hpp"
#include "joinlab/text/decode.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

void refuse_other_files(std::string_view bytes) {
  const auto refuse_if = [&](std::string_view start, const std::string& what, const char* remedy) {
    if (bytes.starts_with(start))
      throw ReadError(1, 1, "this looks like " + what + ", which JoinLab does not read. " + remedy);
  };
  for (const char* start : {"PK\x03\x04", "\xD0\xCF\x11\xE0"})
    refuse_if(start, "a workbook or another archive", "Save the sheet as CSV.");
  refuse_if("\x1F\x8B", "a compressed file", "Unpack it first.");
  refuse_if("%PDF-", "a PDF", "Copy the hypergraph out of it as text.");
  refuse_if({"SQLite format 3\0", 16}, "an SQLite database", "Give what its .dump command prints.");
}

/// Text that is copied from a chat or a README comes in a Markdown fence.
bool has_fence(std::string_view text) {
  return trimmed(text).starts_with("```") && trimmed(text).ends_with("\n```");
}

/// Excel reads and writes a first line such as `sep=;`.
bool has_delimiter_line(std::string_view text) {
  return text.size() > 5 && text.starts_with("sep=") && Characters(",;\t|").has(text[4]) &&
         text[5] == '\n';
}

/// Spaces take their place, so that all else stays where it was.
void blank_surroundings(std::string& text) {
  if (has_fence(text)) {
    const std::size_t start = text.find('`');
    const std::size_t length = text.find('\n', start) - start;
    text.replace(text.rfind("```"), 3, 3, ' ');
    text.replace(start, length, length, ' ');
  }
  if (has_delimiter_line(text)) text.replace(0, 5, 5, ' ');
}

}  // namespace

Source::Source(std::string_view bytes, std::optional<Format> format)
    : is_strict_(!format), verbatim_(bytes), text_(bytes) {
  if (bytes.size() > longest_input)
    throw ReadError(1, 1, "the input is larger than 4 GB, which is the limit.");
  refuse_other_files(bytes);
  // A large file is seldom in need of a cleaned copy.
  if (!is_plain_text(bytes) || has_fence(bytes) || has_delimiter_line(bytes)) {
    decoded_ = decode_text(bytes, notices_);
    blank_surroundings(decoded_);
    verbatim_ = text_ = decoded_;
    if (format != Format::list && format != Format::sql && !is_plain_text(decoded_))
      text_ = composed_ = composed(decoded_);
  }
  constexpr std::size_t most_lines = 200;
  for (Scanner in(text_); !in.at_end() && first_lines_.size() < most_lines; in.accept('\n')) {
    const std::string_view line = trimmed(in.take_line());
    if (!line.empty() && !line.starts_with('#')) first_lines_.push_back(line);
  }
}

}  // namespace joinlab
