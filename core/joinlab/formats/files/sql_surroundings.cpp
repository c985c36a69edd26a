#include "joinlab/formats/files/sql_surroundings.hpp"

#include <algorithm>

#include "joinlab/text/scanner.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab {
namespace {

/// The length of `mysql>`, `MariaDB [shop]>`, `shop=#`, `shop-#`, `->` or `...>` at its start.
std::size_t prompt_length(std::string_view line) {
  Scanner in(line);
  in.skip(blanks);
  if (in.accept("->") || in.accept("...>")) return in.offset();
  in.take_until(Characters(" \t=-(#>'\",.)"));
  if (trimmed(in.since(0)).empty()) return 0;
  if (in.accept(" [")) in.take_until(Characters(" >"));
  const std::string client = lower_case(trimmed(in.since(0)));
  if (client == "mysql" || client == "sqlite" || client == "sql" || client.ends_with(']'))
    return in.accept('>') ? in.offset() : 0;
  const bool is_of_psql = (in.accept('=') || in.accept('-') || in.accept('(')) &&
                          (in.accept('#') || in.accept('>')) && in.peek() == ' ';
  return is_of_psql ? in.offset() : 0;
}

void add_blanked(std::string& text, std::string_view part) {
  for (; !part.empty(); take_character(part)) text += part.front() == '\n' ? '\n' : ' ';
}

std::string without_prompts(std::string_view text) {
  std::string bare;
  bool is_in_statement = false;
  for (Scanner in(text); !in.at_end(); bare += in.accept('\n') ? "\n" : "") {
    const std::string_view line = in.take_line();
    std::size_t cut = prompt_length(line);
    const std::string_view rest = trimmed(line.substr(cut));
    // The client's output, and its own commands.
    if ((cut == 0 && !is_in_statement) || rest.starts_with('.') || rest.starts_with('\\'))
      cut = line.size();
    add_blanked(bare, line.substr(0, cut));
    bare += line.substr(cut);
    if (cut < line.size() && !rest.empty()) is_in_statement = !rest.ends_with(';');
  }
  return bare;
}

}  // namespace

std::string bare_sql(std::string_view text) {
  if (prompt_length(Scanner(trimmed(text)).take_line()) > 0) return without_prompts(text);
  constexpr std::string_view quotes = R"(""")";
  const std::size_t open = text.find(quotes);
  if (open == std::string_view::npos) return std::string(text);
  const std::size_t start = open + quotes.size();
  const std::size_t end = text.find(quotes, start);
  const std::string word = lower_case(Scanner(trimmed(text.substr(start))).take_until(white_space));
  if (end == std::string_view::npos || end != text.rfind(quotes) ||
      (word != "select" && word != "with" && word != "create"))
    return std::string(text);
  std::string bare;
  add_blanked(bare, text.substr(0, start));
  bare += text.substr(start, end - start);
  add_blanked(bare, text.substr(end));
  return bare;
}

}  // namespace joinlab
