// The lesson, its root, switch and step, and the style of the hypergraph, as saved files hold them.
#pragma once

#include "document/reading.hpp"
#include "session/session.hpp"

namespace joinlab::ui {

SavedSettings saved_settings(const Session& session);
/// Starts a run with these settings. Without a lesson among them, it starts the current one.
void restore_settings(Session& session, const SavedSettings& settings);

std::string_view style_name(Style style);
std::optional<Style> style_named(std::string_view name);

/// All of the work, as HIF.
std::string saved_file(const Session& session);

/// A missing value is "".
const std::string& value_of(const SavedSettings& settings, const std::string& key);

}  // namespace joinlab::ui
