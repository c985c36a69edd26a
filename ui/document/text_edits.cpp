#include "document/text_edits.hpp"

#include "joinlab/formats/scanner.hpp"

namespace joinlab::ui {
namespace {

constexpr std::size_t nowhere = std::string::npos;
constexpr Characters between_names(" \t\n,;:=(){}[]<>|\"'$\\");
constexpr Characters quote_signs("\"'");

std::size_t line_start(std::string_view text, std::size_t at) {
  return at == 0 ? 0 : text.rfind('\n', at - 1) + 1;
}

std::size_t line_stop(std::string_view text, std::size_t at) {
  return std::min(text.find('\n', at), text.size());
}

std::string with_name(std::string lead, const std::string& last, const std::string& name) {
  const std::size_t at = lead.rfind(last);
  return at == nowhere ? lead : lead.replace(at, last.size(), name);
}

}  // namespace

std::vector<TextSpan> comments_in(std::string_view text, Format format) {
  const bool has_c_lines = format == Format::td || format == Format::pace || format == Format::cnf;
  std::vector<TextSpan> comments;
  bool is_quoted = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view rest = text.substr(at);
    const bool starts_line = at == 0 || text[at - 1] == '\n';
    is_quoted = (is_quoted && !starts_line) != (rest[0] == '"');
    if (is_quoted || (!starts_line && !white_space.has(text[at - 1]))) continue;
    if (rest[0] == '#' || (format != Format::list && (rest[0] == '%' || rest.starts_with("//"))) ||
        (has_c_lines && starts_line && rest.starts_with("c "))) {
      comments.push_back({at, line_stop(text, at)});
      at = comments.back().stop;
    }
  }
  return comments;
}

TextEdits::TextEdits(std::string text, Format format)
    : text_(std::move(text)), bare_(text_), format_(format) {
  for (const auto [start, stop] : comments_in(text_, format))
    bare_.replace(start, stop - start, stop - start, ' ');
}

std::vector<TextSpan> TextEdits::places_of(const std::string& name) const {
  std::vector<TextSpan> places;
  for (std::size_t at = bare_.find(name); at != nowhere; at = bare_.find(name, at + name.size())) {
    const std::size_t stop = at + name.size();
    const bool is_whole = (at == 0 || between_names.has(bare_[at - 1])) &&
                          (stop == bare_.size() || between_names.has(bare_[stop]));
    if (!is_whole && format_ != Format::letters) continue;
    const bool is_quoted = at > 0 && quote_signs.has(bare_[at - 1]) && bare_[stop] == bare_[at - 1];
    places.push_back(is_quoted ? TextSpan{at - 1, stop + 1} : TextSpan{at, stop});
  }
  return places;
}

std::vector<TextSpan> TextEdits::inner_groups() const {
  std::vector<TextSpan> groups;
  std::size_t open = nowhere;
  for (std::size_t at = 0; at < bare_.size(); ++at) {
    if (Characters("([{").has(bare_[at])) open = at;
    if (Characters(")]}").has(bare_[at]) && open != nowhere)
      groups.push_back({std::exchange(open, nowhere), at + 1});
  }
  return groups;
}

std::string TextEdits::spelled(const std::string& name, TextSpan like) const {
  const char first = bare_[like.start];
  if (quote_signs.has(first)) return first + name + first;
  const bool is_plain =
      std::none_of(name.begin(), name.end(), [](char at) { return between_names.has(at); });
  return is_plain ? name : '"' + name + '"';
}

TextEdits::Words TextEdits::separators() const {
  if (format_ == Format::letters) return {"", " "};
  if (bare_.find(", ") != nowhere) return {", ", " "};
  return {bare_.find(',') != nowhere ? "," : " ", " "};
}

std::string TextEdits::replaced(TextSpan span, const std::string& by) const {
  return std::string(text_).replace(span.start, span.stop - span.start, by);
}

/// An item goes with the separator before it or with the one after it.
void TextEdits::remove_item(TextSpan span, Texts& texts) const {
  TextSpan before = span;
  TextSpan after = span;
  const Characters gap(" \t,;");
  while (before.start > 0 && gap.has(text_[before.start - 1])) --before.start;
  while (after.stop < text_.size() && gap.has(text_[after.stop])) ++after.stop;
  for (const std::string_view join : {"⋈", "∧"}) {
    if (std::string_view(text_).substr(0, before.start).ends_with(join))
      before.start = text_.find_last_not_of(' ', before.start - join.size() - 1) + 1;
    if (std::string_view(text_).substr(after.stop).starts_with(join))
      after.stop = std::min(text_.find_first_not_of(' ', after.stop + join.size()), text_.size());
  }
  const bool is_last = after.stop == text_.size() || Characters("\n)]}.").has(text_[after.stop]) ||
                       bare_[after.stop] != text_[after.stop];
  texts.push_back(replaced(is_last ? before : after, ""));
}

TextEdits::Texts TextEdits::renaming(const std::string& from, const std::string& to) const {
  // A vertex and a hyperedge may have the same name, and then what follows tells them apart.
  Texts texts(3, text_);
  const std::vector<TextSpan> places = places_of(from);
  for (auto place = places.rbegin(); place != places.rend(); ++place) {
    const std::size_t next = bare_.find_first_not_of(' ', place->stop);
    const bool heads = next != nowhere && Characters("(:=").has(bare_[next]);
    for (const std::size_t way : {0U, heads ? 1U : 2U})
      texts[way].replace(place->start, place->stop - place->start, spelled(to, *place));
  }
  return texts;
}

TextEdits::Texts TextEdits::adding_member(const std::string& neighbour,
                                          const std::string& vertex) const {
  Texts texts;
  for (const std::string& separator : separators()) {
    for (const TextSpan place : places_of(neighbour))
      texts.push_back(replaced({place.stop, place.stop}, separator + spelled(vertex, place)));
  }
  return texts;
}

TextEdits::Texts TextEdits::removing_member(const std::string& vertex) const {
  Texts texts;
  for (const TextSpan place : places_of(vertex)) {
    if (format_ == Format::letters) texts.push_back(replaced(place, ""));
    remove_item(place, texts);
  }
  return texts;
}

TextEdits::Texts TextEdits::adding_edge(const std::string& last, const std::string& name,
                                        const Words& members) const {
  const auto listed = [&](const std::string& separator, std::size_t like) {
    std::string list;
    for (const std::string& member : members)
      list += (list.empty() ? "" : separator) + spelled(member, {like, like});
    return list;
  };
  Texts texts;
  const std::vector<TextSpan> groups = inner_groups();
  const std::string separator = separators().front();
  if (!groups.empty()) {
    const auto [start, stop] = groups.back();
    Words leads{", " + name, ", "};
    if (groups.size() > 1) {
      const std::size_t from = groups[groups.size() - 2].stop;
      leads.insert(leads.begin(), with_name(bare_.substr(from, start - from), last, name));
    }
    for (const std::string& lead : leads) {
      texts.push_back(replaced(
          {stop, stop}, lead + bare_[start] + listed(separator, start + 1) + bare_[stop - 1]));
    }
  }
  const std::string whole = text_.empty() || text_.ends_with('\n') ? text_ : text_ + '\n';
  const TextSpan end{bare_.size(), bare_.size()};
  if (places_of(last).empty()) texts.push_back(whole + listed(separator, end.start) + '\n');
  texts.push_back(whole + spelled(name, end) + ": " + listed(separator, end.start) + '\n');
  return texts;
}

TextEdits::Texts TextEdits::removing_edge(const std::string& word) const {
  Texts texts;
  const std::vector<TextSpan> groups = inner_groups();
  for (const TextSpan place : places_of(word)) {
    const std::size_t start = line_start(text_, place.start);
    const std::size_t stop = line_stop(text_, place.start);
    std::size_t comment = start;
    while (comment < stop && bare_[comment] == text_[comment]) ++comment;
    texts.push_back(
        replaced({start, comment < stop ? comment : std::min(stop + 1, text_.size())}, ""));
    for (TextSpan group : groups) {
      if (group.start > place.start || group.stop < place.stop) continue;
      while (group.start > 0 && !between_names.has(bare_[group.start - 1])) --group.start;
      remove_item(group, texts);
      // A name such as `"R": ` or `R = ` may stand before the group.
      group.start = bare_.find_first_not_of(' ', bare_.find_last_of(",{[(\n", group.start - 1) + 1);
      if (group.start < group.stop) remove_item(group, texts);
    }
  }
  return texts;
}

}  // namespace joinlab::ui
