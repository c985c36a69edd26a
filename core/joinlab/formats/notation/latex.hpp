// The commands that LaTeX puts into notation.
#pragma once

#include <optional>

#include "joinlab/formats/notation/tokens.hpp"

namespace joinlab {

/// Skips one that only lays the formula out, such as \left or \quad. Returns whether there was one.
bool skip_latex_layout(Scanner& in);

/// Takes one that is a sign, such as \bowtie.
std::optional<Sign> take_latex_sign(Scanner& in);

/// Whether the text starts with one that is part of a name, such as \_, \alpha or \mathit{id}.
bool is_latex_in_name(std::string_view text);
bool skip_latex_in_name(Scanner& in);
/// From an opening brace to its partner, or else to the end of the line.
void skip_braces(Scanner& in);

/// `v_{1}` is `v_1`, and `\mathit{order\_id}` is `order_id`. Any other name stays as it is.
std::string without_latex(std::string_view name);

}  // namespace joinlab
