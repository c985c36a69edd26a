#include "course/course_file.hpp"

#include <stdexcept>

#include "course/fields.hpp"
#include "joinlab/text/ascii.hpp"
#include "joinlab/text/utf8.hpp"
#include "session/saved_settings.hpp"

namespace joinlab::ui {
namespace {

using BlockKind = MarkdownBlock::Kind;
using Keys = std::span<const std::string_view>;

constexpr int course_version = 1;
constexpr std::array<std::string_view, 2> course_keys{"version", "hand-in"};
constexpr std::array<std::string_view, 20> stop_keys{
    "lesson",  "steps",   "task",   "instance", "show",    "root",    "from",
    "to",      "switch",  "start",  "view",     "outside", "choices", "tree",
    "present", "example", "format", "swap",     "query",   "places"};
/// A stop that names no document has these of the one before it.
constexpr std::array<const char*, 6> document_keys{"document", "example", "format",
                                                   "swap",     "query",   "places"};

struct WrittenStop {
  std::string title;
  std::string text;
  Fields fields;
};

void check_limits(std::size_t bytes, std::size_t stops) {
  if (bytes > most_course_bytes) throw std::invalid_argument("A course has at most 1 MB.");
  if (stops > most_stops)
    throw std::invalid_argument("A course has at most " + counted(most_stops, "stop") + ".");
}

[[noreturn]] void refuse_line(std::size_t line, const std::string& cause) {
  throw std::invalid_argument("Line " + std::to_string(line) + ": " + cause);
}

std::vector<std::string_view> lines_in(std::string_view text) {
  std::vector<std::string_view> lines;
  for (Scanner in(text); !in.at_end(); in.accept('\n')) lines.push_back(in.take_line());
  return lines;
}

/// A text that was copied from a web page may have spaces that do not break.
std::string without_spaces_round(std::string_view text) {
  for (std::size_t before = 0; std::exchange(before, text.size()) != text.size();) {
    for (const std::string_view space : {" ", "\t", "\u00A0", "\u202F", "\u3000"}) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
      if (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return std::string(text);
}

Fields fields_in(const MarkdownBlock& block, Keys keys) {
  Fields fields;
  std::size_t line = block.line;
  for (const std::string_view row : lines_in(block.text)) {
    ++line;
    if (without_spaces_round(row).empty()) continue;
    const std::size_t colon = row.find(':');
    const std::string key = lower_case(without_spaces_round(row.substr(0, colon)));
    const std::string value = without_spaces_round(row.substr(colon + 1));
    if (key == "version" && std::strtod(value.c_str(), nullptr) > course_version)
      throw std::invalid_argument("A newer JoinLab made this course. Open it with that one.");
    if (colon == std::string_view::npos || std::count(keys.begin(), keys.end(), key) == 0) {
      std::string known;
      for (const std::string_view one : keys) known.append(known.empty() ? "" : ", ").append(one);
      refuse_line(line, "expected “key: value”, with one of the keys " + known + ".");
    }
    fields[key] = value;
  }
  return fields;
}

/// A setting may have slipped out of its block, or into one with another tag.
void refuse_stray_setting(const WrittenStop& stop) {
  const std::string all = stop.text + "\n" + value_of(stop.fields, "document");
  for (const std::string_view line : lines_in(all)) {
    const std::string lower = lower_case(line);
    Scanner in(lower);
    if (!in.accept("lesson:") && !in.accept("task:")) continue;
    const std::string value = without_spaces_round(in.rest());
    if (!value.empty() &&
        value.find_first_not_of("abcdefghijklmnopqrstuvwxyz-") == std::string::npos)
      throw std::invalid_argument("In the stop " + in_quotes(stop.title) + ", " + in_quotes(line) +
                                  " belongs in a block that opens with ```stop.");
  }
}

/// The first line keeps its spaces if they make it indented code.
std::string without_blank_ends(const std::string& text) {
  const std::size_t first = text.find_first_not_of(" \t\n");
  if (first == std::string::npos) return "";
  const std::size_t line_start = text.rfind('\n', first) + 1;
  const std::string_view indent = std::string_view(text).substr(line_start, first - line_start);
  const bool is_code = indent.size() >= 4 || indent.find('\t') != std::string_view::npos;
  const std::size_t start = is_code ? line_start : first;
  return text.substr(start, text.find_last_not_of(" \t\n") + 1 - start);
}

/// A challenge on the drawing neither takes the document of the stop before, nor passes its own on.
bool stands_apart(const Fields& fields) {
  const Lesson* lesson = find_lesson(value_of(fields, "lesson"));
  return lesson != nullptr && lesson->is_drawing_challenge();
}

bool names_document(const Fields& fields) {
  return fields.count("document") + fields.count("example") != 0;
}

Fields document_part(const Fields& fields) {
  Fields part;
  for (const char* key : document_keys) {
    if (fields.count(key) != 0) part[key] = fields.at(key);
  }
  return part;
}

void pass_documents_on(std::vector<WrittenStop>& stops) {
  Fields latest;
  for (WrittenStop& stop : stops) {
    if (stands_apart(stop.fields)) continue;
    if (!names_document(stop.fields)) stop.fields.insert(latest.begin(), latest.end());
    latest = document_part(stop.fields);
  }
}

/// Fills in all of the course but its stops, and returns those as they are written.
std::vector<WrittenStop> read_blocks(const std::vector<MarkdownBlock>& blocks, Course& course) {
  std::vector<WrittenStop> stops;
  bool has_settings = false;
  for (const auto& block : blocks) {
    if (block.kind == BlockKind::unclosed_fence)
      refuse_line(block.line, "this block, or one above it, is not closed with " + block.tag + ".");
    if (block.kind == BlockKind::title && stops.empty() && course.title.empty()) {
      course.title = block.text;
    } else if (block.kind == BlockKind::title || block.kind == BlockKind::heading) {
      stops.push_back({block.text});
    } else if (block.kind == BlockKind::prose) {
      (stops.empty() ? course.introduction : stops.back().text) += block.text;
    } else if (block.tag == "course") {
      course.takes_hand_ins = value_of(fields_in(block, course_keys), "hand-in") != "no";
    } else if (stops.empty()) {
      refuse_line(block.line, "a stop begins with a heading, as in “## Its title”.");
    } else if (block.tag == "stop") {
      has_settings = true;
      for (const auto& [key, value] : fields_in(block, stop_keys)) stops.back().fields[key] = value;
    } else if (stops.back().fields.count("document") != 0) {
      refuse_line(block.line,
                  "the stop " + in_quotes(stops.back().title) + " has a hypergraph already.");
    } else {
      stops.back().fields["document"] = block.text.empty() ? "" : block.text + "\n";
    }
  }
  check_limits(0, stops.size());
  if (!has_settings) std::for_each(stops.begin(), stops.end(), refuse_stray_setting);
  return stops;
}

/// Markdown takes `##Title` for text, and its stop merges with the one before. Stored courses must
/// keep their stops, so this is neither refused nor read otherwise.
std::string notice_of_failed_heading(const std::vector<MarkdownBlock>& blocks) {
  for (const MarkdownBlock& block : blocks) {
    if (block.kind != BlockKind::prose) continue;
    std::size_t line = block.line;
    for (const std::string_view row : lines_in(block.text)) {
      if (row.starts_with("##") && !row.starts_with("###"))
        return "Line " + std::to_string(line) +
               " of the course begins no stop, since no ordinary space follows its ##.";
      ++line;
    }
  }
  return "";
}

/// Stored work is found by this id, so it must stay: FNV-1a over the characters of a JSON list, in
/// base 36.
std::string id_of(const std::string& title, const std::vector<WrittenStop>& stops) {
  std::vector<std::string> parts{json_string(title)};
  for (const WrittenStop& stop : stops) {
    std::vector<std::string> entries;
    for (const auto& [key, value] : stop.fields) {
      // How a stop is presented changes no work at it.
      if (!value.empty() && key != "present")
        entries.push_back(json_array({json_string(key), json_string(value)}));
    }
    parts.push_back(json_array(entries));
  }
  const std::string json = json_array(parts);
  std::uint64_t hash = 0xCBF29CE484222325;
  for (std::string_view rest = json; !rest.empty();)
    hash = (hash ^ take_character(rest)) * 0x100000001B3;
  std::string id;
  for (; hash != 0; hash /= 36) id.insert(0, 1, "0123456789abcdefghijklmnopqrstuvwxyz"[hash % 36]);
  return id;
}

/// `latest` is the document that the stop would take over, and becomes the one that it passes on.
Fields fields_to_write(const Stop& stop, Fields& latest) {
  Fields fields = fields_of(stop);
  if (stop.spelling && fields_of(stop_from(*stop.spelling)) == fields) fields = *stop.spelling;
  if (stands_apart(fields)) return fields;
  if (!names_document(fields) && names_document(latest)) {
    const Lesson& lesson = *stop.lesson;
    fields[lesson.is_challenge() ? "document" : "example"] =
        lesson.is_challenge() ? lesson.start_text : lesson.example;
  }
  const Fields earlier = std::exchange(latest, document_part(fields));
  if (earlier != latest) return fields;
  for (const char* key : document_keys) fields.erase(key);
  return fields;
}

}  // namespace

CourseFile read_course(std::string source, const Platform& platform) {
  check_limits(source.size(), 0);
  Course course;
  const std::vector<MarkdownBlock> blocks = platform.read_markdown(source);
  std::vector<WrittenStop> written = read_blocks(blocks, course);
  course.introduction = without_blank_ends(course.introduction);
  pass_documents_on(written);
  for (const auto& [title, text, fields] : written) {
    try {
      course.stops.push_back(stop_from(fields));
    } catch (const std::exception& error) {
      throw std::invalid_argument(stop_prefix(course.stops.size(), title) + error.what());
    }
    if (fields_of(course.stops.back()) != fields) course.stops.back().spelling = fields;
    course.stops.back().title = title;
    course.stops.back().text = without_blank_ends(text);
  }
  std::string id = id_of(course.title, written);
  return {std::move(source), std::move(course), std::move(id), notice_of_failed_heading(blocks)};
}

std::string write_course(const Course& course, const Platform& platform) {
  std::vector<MarkdownBlock> blocks;
  const auto add = [&](BlockKind kind, std::string text, const char* tag = "") {
    blocks.push_back({kind, std::move(text), tag});
  };
  add(BlockKind::title, course.title);
  add(BlockKind::fence,
      "version: " + std::to_string(course_version) + (course.takes_hand_ins ? "" : "\nhand-in: no"),
      "course");
  add(BlockKind::prose, course.introduction);
  Fields latest;
  for (const Stop& stop : course.stops) {
    const Fields fields = fields_to_write(stop, latest);
    std::string settings;
    for (const std::string_view key : stop_keys) {
      if (const std::string& value = value_of(fields, std::string(key)); !value.empty())
        settings.append(key).append(": ").append(value).append("\n");
    }
    add(BlockKind::heading, stop.title);
    add(BlockKind::prose, stop.text);
    add(BlockKind::fence, settings, "stop");
    if (fields.count("document") != 0) add(BlockKind::fence, fields.at("document"), "text");
  }
  std::string source = platform.write_markdown(blocks);
  check_limits(source.size(), course.stops.size());
  return source;
}

std::string stop_prefix(std::size_t at, const std::string& title) {
  return "Stop " + std::to_string(at + 1) + ", " + in_quotes(title) + ": ";
}

}  // namespace joinlab::ui
