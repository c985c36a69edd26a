#include "joinlab/formats/foreign.hpp"

#include <algorithm>
#include <charconv>

#include "joinlab/formats/graphml.hpp"
#include "joinlab/formats/numbers.hpp"

namespace joinlab {
namespace {

[[noreturn]] void refuse_as(std::string_view text, std::size_t offset, const std::string& what,
                            const char* remedy) {
  Scanner(text).fail_at(offset,
                        "this looks like " + what + ", which JoinLab does not read. " + remedy);
}

using NumberLines = std::vector<std::vector<std::uint32_t>>;

/// Without comments, and without empty lines at either end. None if anything else is there.
NumberLines number_lines(std::string_view text) {
  NumberLines lines;
  for (Scanner in(trimmed(text)); !in.at_end(); in.accept("\n")) {
    if (in.peek() == '%') {
      in.take_line();
      continue;
    }
    lines.emplace_back();
    for (in.skip(blanks); !in.at_line_end(); in.skip(blanks)) {
      const std::string_view word = in.take_until(white_space);
      const auto [end, error] =
          std::from_chars(word.data(), word.data() + word.size(), lines.back().emplace_back());
      if (error != std::errc() || end != word.data() + word.size()) return {};
    }
  }
  return lines;
}

/// How many numbers the first line has, without parsing the rest.
std::size_t header_length(std::string_view text) {
  const NumberLines first = number_lines(text.substr(0, text.rfind('\n', 1 << 12)));
  return first.empty() ? 0 : first.front().size();
}

bool fits_patoh(std::string_view text) {
  if (header_length(text) < 4 || header_length(text) > 6 || trimmed(text).front() > '1')
    return false;
  const NumberLines lines = number_lines(text);
  if (lines.empty() || lines[0][0] > 1 || lines.size() <= lines[0][2]) return false;
  const std::vector<std::uint32_t>& header = lines[0];
  const std::size_t weights = header.size() > 4 && header[4] >= 2 ? 1 : 0;
  std::size_t pins = 0;
  for (std::size_t net = 1; net <= header[2]; ++net) pins += lines[net].size();
  return header[2] > 0 && pins == header[3] + weights * header[2] &&
         (header.size() > 4 || lines.size() == std::size_t{header[2]} + 1);
}

}  // namespace

bool fits_metis(std::string_view text) {
  // A huge hMETIS file is not parsed a second time just for a notice.
  if (text.size() > 1 << 24 || header_length(text) < 2 || header_length(text) > 3) return false;
  const NumberLines lines = number_lines(text);
  if (lines.size() < 3 || lines.size() != std::size_t{lines[0][0]} + 1) return false;
  const std::uint32_t flag = lines[0].size() > 2 ? lines[0][2] : 0;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> arcs;
  for (std::uint32_t vertex = 1; vertex < lines.size(); ++vertex) {
    for (std::size_t at = flag >= 10 ? 1 : 0; at < lines[vertex].size();
         at += flag % 10 == 1 ? 2 : 1)
      arcs.emplace_back(vertex, lines[vertex][at]);
  }
  std::sort(arcs.begin(), arcs.end());
  const auto has_reverse = [&](const auto& arc) {
    return arc.first != arc.second &&
           std::binary_search(arcs.begin(), arcs.end(), std::pair(arc.second, arc.first));
  };
  return arcs.size() == 2 * std::size_t{lines[0][1]} &&
         std::all_of(arcs.begin(), arcs.end(), has_reverse);
}

void refuse_foreign_numbers(std::string_view text) {
  if (fits_patoh(text))
    refuse_as(text, 0, "PaToH’s format", "Remove its first line and any weights to get a list.");
  if (fits_metis(text))
    refuse_as(text, 0, "METIS’s format for graphs", "List each edge on a line of its own.");
}

void refuse_foreign_bytes(std::string_view bytes) {
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0"))
    refuse_as("", 0, "a workbook or another archive", "Save the sheet as CSV.");
  if (bytes.starts_with("\x1F\x8B")) refuse_as("", 0, "a compressed file", "Unpack it first.");
  if (bytes.starts_with("%PDF-"))
    refuse_as("", 0, "a PDF", "Copy the hypergraph out of it as text.");
  if (bytes.starts_with(std::string_view("SQLite format 3\0", 16)))
    refuse_as("", 0, "an SQLite database", "Give what its .dump command prints.");
}

void refuse_foreign_text(const Sample& sample) {
  const std::string_view text = sample.text;
  Scanner in(text);
  skip_to_content(in);
  const std::size_t offset = in.offset();
  for (const char* kind : {"wcnf", "min", "asn", "sat", "ocr"}) {
    if (Scanner header = in; accept_word(header, "p") && accept_word(header, kind) &&
                             is_number(header.take_until(white_space)))
      refuse_as(text, offset, "a DIMACS file of the kind “p " + std::string(kind) + "”",
                "Give a hyperedge on each line.");
  }
  const std::string start = lower_case(trimmed(sample.start.substr(0, 1 << 12)));
  const auto has = [&](std::string_view part) { return start.find(part) != std::string::npos; };
  if ((start.starts_with("<?xml") || start.starts_with("<!doctype") ||
       start.starts_with("<table")) &&
      guess_graphml(sample).sureness == Sureness::no)
    refuse_as(text, offset, "XML or HTML", "Give GraphML, or a hyperedge on each line.");
  if (has("\n[1] ") && (start.starts_with('$') || start.starts_with("[[1]]")))
    refuse_as(text, offset, "a list as R prints it", "Paste what dput() gives for it.");
  if (has("=true") && sample.rows.size() > 1 && sample.rows[0].size() == 2 &&
      is_number(sample.rows[0][0].text))
    refuse_as(text, offset, "the HGF format of SimpleHypergraphs.jl",
              "Remove its first line and each “=true” to get a list.");
}

}  // namespace joinlab
