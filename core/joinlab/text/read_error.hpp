// How reading a text fails.
#pragma once

#include <stdexcept>
#include <string>

namespace joinlab {

/// `what()` starts with the line and the column. Both count from 1, the column in characters.
class ReadError : public std::runtime_error {
 public:
  ReadError(std::size_t line, std::size_t column, const std::string& cause)
      : std::runtime_error("Line " + std::to_string(line) + ", column " + std::to_string(column) +
                           ": " + cause),
        line_(line),
        column_(column) {}

  std::size_t line() const { return line_; }
  std::size_t column() const { return column_; }
  std::string_view cause() const {
    const std::string_view all = what();
    return all.substr(all.find(": ") + 2);
  }

 private:
  std::size_t line_;
  std::size_t column_;
};

}  // namespace joinlab
