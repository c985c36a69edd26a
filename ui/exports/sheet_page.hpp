// The parts of an HTML page to print.
#pragma once

#include "session/session.hpp"

namespace joinlab::ui {

enum class Sheet { exercises, solutions };

/// `name` may have attributes after it, and `inside` is HTML.
std::string tag(const std::string& name, const std::string& inside);
/// The same, for plain text.
std::string text_tag(const std::string& name, std::string_view text);

/// The picture of a view at a step. If a question is open, it shows no more than the screen does.
std::string figure_of(const Session& session, const View& view, std::size_t index,
                      bool is_wide = false);
/// The hyperedges, written out.
std::string sets_of(const Model& model);

std::string sheet_file(Sheet sheet, const std::string& title, const std::string& sections);

}  // namespace joinlab::ui
