// From the bytes of a file to the one kind of text that readers see. iconv converts them, or in
// wasm the host's TextDecoder.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace joinlab {

/// Takes UTF-8, UTF-16 or, with a notice, Windows-1252. Gives UTF-8 with no byte-order mark, "\n"
/// for each line end and a plain space for a no-break one. Throws ReadError on a binary file.
std::string decode_text(std::string_view bytes, std::vector<std::string>& notices);

/// Whether the bytes are ASCII that `decode_text` would leave as it is.
bool is_plain_text(std::string_view bytes);

}  // namespace joinlab
