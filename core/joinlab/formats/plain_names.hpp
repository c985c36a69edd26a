// Which names may stand without quotes. A text with any other name is in some other notation, and
// to read it all the same would give a wrong hypergraph. docs/formats.md has examples.
#pragma once

#include <string_view>

namespace joinlab {

/// Letters, digits and `_` of any script, with the punctuation of `x.y`, `order-id`, `x:1`, `R&D`,
/// `C++`, `S#`, `x'`, `$x` and `-1`.
bool is_plain_word(std::string_view word);

/// A name between commas: plain words with spaces between them. It may hold an abbreviation, and
/// end in a unit, as `price (EUR)` does.
bool is_plain_phrase(std::string_view phrase);

/// `PK`, `FK` and their like, which a schema puts beside an attribute.
bool is_key_word(std::string_view word);
/// Whether it is the name of a type, and if so whether it may as well end a name: `birth date`.
enum class TypeWord { no, maybe, surely };
TypeWord type_word(std::string_view word);

/// Whether the type is in capitals and the name is not, as in `born DATE`.
bool is_shouted(std::string_view type, std::string_view name);

/// What is left of `sid INT`, `sid: int`, `sid (PK)`, `PK sid` or `sid → Student` without the type
/// and the key mark. Any other name stays whole. With `has_types`, `born date` is `born`.
std::string_view attribute_name(std::string_view phrase, bool has_types = false);

/// The cause for refusing dots that are no range.
inline constexpr std::string_view unknown_dots =
    "these dots stand for something that JoinLab cannot guess, or for too much. Write it out, or "
    "give both ends of a range, as in v1, ..., v7.";

/// Whether the # at this offset marks a key, as in `R(id, #other)`, and starts no comment.
bool marks_key(std::string_view text, std::size_t offset);

}  // namespace joinlab
