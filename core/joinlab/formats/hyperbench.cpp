#include "joinlab/formats/hyperbench.hpp"

#include <algorithm>
#include <tuple>

#include "joinlab/formats/collector.hpp"
#include "joinlab/formats/notation/atoms.hpp"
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

/// HyperBench's own syntax, in which a name may hold any sign but brackets and commas.
Reading read_strictly(std::string_view text) {
  Scanner in(text);
  Collector collector(text);
  for (skip_space(in); !in.at_end(); skip_space(in)) {
    const std::size_t start = in.offset();
    const bool is_quoted = in.at_quote();
    const Atom atom = take_atom(in);
    if (!is_quoted && (atom.name.find_first_of(" \t") != std::string::npos ||
                       atom.name.find(":-") != std::string::npos))
      in.fail_at(start, "expected a hyperedge such as R(a, b).");
    for (const std::string& member : atom.members) collector.add_member(member);
    collector.end_hyperedge(atom.name);
    skip_space(in);
    std::ignore = in.accept(",") || in.accept(";") || in.accept(".");
  }
  return collector.finish(Format::hyperbench);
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

Guess guess_hyperbench(const Sample& sample) {
  if (sample.start.starts_with(hyperbench_mark)) return {Sureness::certain};
  try {
    if (looks_like_hyperbench(sample.start))
      return likely_if(has_atoms(sample.start) || Scanner(trimmed(sample.start)).at_quote());
    if (!has_atoms(sample.start)) return {};
    // `unit price (net), tax` and `R: f(x) g` are lists.
    const bool has_sign = sample.start.find(":-") != std::string_view::npos ||
                          sample.start.find("⋈") != std::string_view::npos;
    return likely_if(has_sign || !sample.is_short() ||
                     read_atoms(sample.text).hypergraph.graph.edge_count() > 0);
  } catch (const ReadError&) {
    return {};
  }
}

Reading read_hyperbench(std::string_view text) {
  try {
    return read_atoms(text);
  } catch (const ReadError& error) {
    try {
      return read_strictly(text);
    } catch (const ReadError& strict_error) {
      // The strict reader knows best which bracket was left open.
      const bool is_unclosed =
          std::count(text.begin(), text.end(), '(') > std::count(text.begin(), text.end(), ')') &&
          std::string_view(strict_error.what()).find("is not closed") != std::string_view::npos;
      throw is_unclosed && looks_like_hyperbench(text) ? strict_error : error;
    }
  }
}

}  // namespace joinlab
