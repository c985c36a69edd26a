// A schema as slides write it above a query: `Product(name, maker)`, and then `SELECT …`.
#pragma once

#include <string>

namespace joinlab::sql {

/// Blanks such a schema in the text, and returns it as CREATE TABLE statements. Without one, it
/// returns "". Each line of the query stays where it was.
std::string take_slide_schema(std::string& text);

}  // namespace joinlab::sql
