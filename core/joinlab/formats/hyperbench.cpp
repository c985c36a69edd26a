#include "joinlab/formats/hyperbench.hpp"

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/scanner.hpp"
#include "joinlab/formats/utf8.hpp"

namespace joinlab {
namespace {

constexpr Characters identifier_ends("(),;%\n");

void skip_space(Scanner& in) {
  for (in.skip(white_space); in.accept("%") || in.accept("//") || in.accept("#");
       in.skip(white_space)) {
    in.take_line();
  }
}

std::string take_name(Scanner& in) {
  if (in.at_quote()) return in.take_quoted();
  Scanner ahead = in;
  const std::string_view run = ahead.take_until(identifier_ends);
  const std::string_view name = trimmed(run.substr(0, run.find(" //")));
  in.accept(name);
  return std::string(name);
}

struct Atom {
  std::string name;
  std::vector<std::string> members;
};

Atom take_atom(Scanner& in) {
  Atom atom{take_name(in), {}};
  if (atom.name.empty()) in.expected("a hyperedge such as R(a, b)");
  skip_space(in);
  const std::size_t opening = in.offset();
  if (!in.accept("(")) in.expected("“(” after " + in_quotes(atom.name));
  for (skip_space(in); !in.accept(")"); skip_space(in)) {
    const bool separated = atom.members.empty() || in.accept(",") || in.accept(";");
    skip_space(in);
    if (in.at_end() || in.peek() == '(') {
      in.fail_at(opening, "this “(” is not closed. Add a “)” after the last vertex of " +
                              in_quotes(atom.name) + ".");
    }
    if (!separated) in.expected("“,” or “)”");
    atom.members.push_back(take_name(in));
    if (atom.members.back().empty()) in.expected("a vertex name");
  }
  return atom;
}

}  // namespace

bool looks_like_hyperbench(std::string_view text) {
  Scanner in(text);
  skip_space(in);
  // An unclosed quote is the same fault in any format, so it may throw here.
  if (in.peek() == '"') {
    in.take_quoted();
    in.skip(blanks);
    return in.peek() == '(';
  }
  // `R: f(x)`, `{f(x)}` and `unit price (net), tax` are lists.
  const std::string_view name = trimmed(in.take_until(identifier_ends));
  if (!in.accept("(") || name.empty()) return false;
  if (name.find_first_of(" \t{=") != std::string_view::npos) return false;
  const bool has_quotes = Scanner(name).at_quote();
  return !name.ends_with(':') && (!has_quotes || (name.size() > 1 && name.back() == name.front()));
}

Reading read_hyperbench(std::string_view text) {
  Scanner in(text);
  Collector collector(text);
  skip_space(in);
  for (bool first = true; !in.at_end(); first = false) {
    const Atom atom = take_atom(in);
    skip_space(in);
    const std::size_t arrow = in.offset();
    if (in.accept(":-") || in.accept("<-") || in.accept("←")) {
      if (!first) in.fail_at(arrow, "a second rule starts here. Give one rule at a time.");
    } else {
      for (const std::string& member : atom.members) collector.add_member(member);
      collector.end_hyperedge(atom.name);
      for (const char* between : {",", ";", ".", "∧", "⋈"}) {
        if (in.accept(between)) break;
      }
    }
    skip_space(in);
  }
  return collector.finish(Format::hyperbench);
}

}  // namespace joinlab
