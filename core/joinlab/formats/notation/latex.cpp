#include "joinlab/formats/notation/latex.hpp"

#include <algorithm>

namespace joinlab {
namespace {

constexpr Characters command_letters("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");

/// Its name between spaces, or "".
std::string command_at(std::string_view text) {
  Scanner in(text);
  if (!in.accept("\\")) return "";
  in.skip(command_letters);
  return in.offset() == 1 ? "" : " " + std::string(text.substr(1, in.offset() - 1)) + " ";
}

bool is_among(std::string_view commands, const std::string& command) {
  return !command.empty() && commands.find(command) != std::string_view::npos;
}

void skip_command(Scanner& in) {
  in.advance();
  in.skip(command_letters);
}

constexpr std::string_view layout_commands =
    " left right big Big bigl bigr Bigl Bigr bigg biggl biggr quad qquad displaystyle noindent "
    "hline ";
constexpr std::string_view type_commands =
    " mathcal mathit mathrm mathsf mathtt mathbf mathbb mathscr text textit texttt textbf textsf "
    "textsc textrm emph underline operatorname ";
constexpr std::string_view bracket_commands =
    " langle rangle lbrace rbrace set emptyset varnothing ldots dots cdots begin end label ";
constexpr std::array<std::pair<std::string_view, Sign>, 6> sign_commands{
    {{" bowtie Join join ljoin wedge land times ", Sign::join},
     {" vee lor ", Sign::either},
     {" leftarrow gets Leftarrow longleftarrow mid coloneq ", Sign::after_head},
     {" rightarrow to mapsto Rightarrow implies ", Sign::before_head},
     {" coloneqq equiv triangleq ", Sign::equals},
     {" neq ne leq le geq ge lt gt ", Sign::comparison}}};

}  // namespace

void skip_braces(Scanner& in) {
  std::size_t depth = 0;
  do {
    depth += in.peek() == '{' ? 1 : 0;
    depth -= in.peek() == '}' ? 1 : 0;
    in.advance();
  } while (depth > 0 && !in.at_line_end());
}

bool skip_latex_layout(Scanner& in) {
  for (const char* mark :
       {"\\,", "\\;", "\\:", "\\!", "\\ ", "\\[", "\\]", "\\(", "\\)", "~", "&"}) {
    if (in.accept(mark)) return true;
  }
  const std::string command = command_at(in.rest());
  const bool has_argument = is_among(" begin end label ", command);
  if (!has_argument && !is_among(layout_commands, command)) return false;
  skip_command(in);
  if (has_argument && in.peek() == '{') skip_braces(in);
  return true;
}

std::optional<Sign> take_latex_sign(Scanner& in) {
  const std::string command = command_at(in.rest());
  for (const auto& [commands, sign] : sign_commands) {
    if (!is_among(commands, command)) continue;
    skip_command(in);
    return sign;
  }
  return std::nullopt;
}

bool is_latex_in_name(std::string_view text) {
  if (text.starts_with("\\_") || text.starts_with("\\#")) return true;
  const std::string command = command_at(text);
  const auto has_it = [&](const auto& entry) { return is_among(entry.first, command); };
  return !command.empty() && !is_among(layout_commands, command) &&
         !is_among(bracket_commands, command) &&
         std::none_of(sign_commands.begin(), sign_commands.end(), has_it);
}

bool skip_latex_in_name(Scanner& in) {
  if (in.peek() != '\\' || !is_latex_in_name(in.rest())) return false;
  if (in.accept("\\_") || in.accept("\\#")) return true;
  skip_command(in);
  if (in.peek() == '{') skip_braces(in);
  return true;
}

std::string without_latex(std::string_view name) {
  if (name.size() > 2 && name.front() == '$' && name.back() == '$')
    name = name.substr(1, name.size() - 2);
  if (name.find_first_of("\\{") == std::string_view::npos) return std::string(name);
  std::string plain;
  // For each open brace, whether it is markup.
  std::vector<bool> braces;
  bool is_markup = false;
  for (Scanner in(name); !in.at_end();) {
    if (is_among(type_commands, command_at(in.rest()))) {
      skip_command(in);
      is_markup = true;
      continue;
    }
    if (in.rest().starts_with("\\_") || in.rest().starts_with("\\#")) in.advance();
    const char character = in.peek();
    in.advance();
    bool is_dropped = false;
    if (character == '{') {
      is_dropped = is_markup;
      braces.push_back(is_markup);
    } else if (character == '}' && !braces.empty()) {
      is_dropped = braces.back();
      braces.pop_back();
    }
    if (!is_dropped) plain += character;
    is_markup = character == '_' || character == '^';
  }
  return trimmed(plain).empty() ? std::string(name) : std::string(trimmed(plain));
}

}  // namespace joinlab
