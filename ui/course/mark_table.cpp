#include "course/mark_table.hpp"

#include <stdexcept>

namespace joinlab::ui {
namespace {

/// A spreadsheet would take some names for a formula, a number or a date, even in quotes.
std::string text_cell(const std::string& text, const Platform& platform) {
  const std::string folded = platform.fold_name(text);
  const bool needs_guard = folded.find_first_of("=+-@.(0123456789") == 0 ||
                           text.find_first_of(" \t\r\n") == 0 || folded == "true" ||
                           folded == "false";
  std::string cell = needs_guard ? "\"'" : "\"";
  for (const char character : text) cell.append(character == '"' ? 2 : 1, character);
  return cell + "\"";
}

std::string count_cells(const Marks& marks) {
  return say(",{},{},{}", marks.right, marks.questions, marks.helped).plain();
}

/// Counts one student's answers at a task. `questions` keeps the order in which they first came.
void count_misses(const Marks& marks, std::size_t at, bool is_numbered,
                  std::vector<MissedQuestion>& questions,
                  std::map<std::string, std::size_t>& positions) {
  std::map<std::size_t, bool> is_missed;
  for (const Marks::Answer& answer : marks.answers) {
    const Rich number = is_numbered ? say(", question {}", answer.question + 1) : Rich();
    const std::string wording = say("Stop {}{}: {}", at + 1, number, answer.wording).plain();
    const auto [position, is_new] = positions.emplace(wording, questions.size());
    if (is_new) questions.push_back({wording});
    is_missed[position->second] |=
        answer.verdict == Marks::Verdict::wrong || answer.verdict == Marks::Verdict::shown;
  }
  for (const auto& [position, missed] : is_missed) {
    ++questions[position].asked;
    questions[position].missed += missed ? 1 : 0;
  }
}

}  // namespace

std::vector<std::size_t> tasks_of(const Course& course) {
  std::vector<std::size_t> tasks;
  for (std::size_t at = 0; at < course.stops.size(); ++at) {
    if (course.stops[at].is_task()) tasks.push_back(at);
  }
  return tasks;
}

Student student_at(const Course& course, std::size_t at, const HandIn& hand_in,
                   const Platform& platform) {
  const bool is_own = course.stops[at].has_own_instances;
  return {is_own ? seed_for(platform.fold_name(hand_in.name), at) : "", hand_in.work_at(at), true};
}

Marks marks_at(const Course& course, std::size_t at, const Student& student) {
  try {
    Session session;
    return marks_for(session, course.stops[at], student);
  } catch (const std::exception& error) {
    throw std::invalid_argument("Stop " + std::to_string(at + 1) + ": " + error.what());
  }
}

Marks marks_for_changed_task(const Course& course, std::size_t at, Student student) {
  Marks marks;
  try {
    marks = marks_at(course, at, student);
  } catch (const std::invalid_argument&) {
    student.work = {};
    marks = marks_at(course, at, student);
  }
  marks.is_task_changed = true;
  return marks;
}

std::string changed_tasks_notice(const MarkTable& table) {
  const std::vector<std::size_t> tasks = tasks_of(table.file->course);
  std::string stops;
  for (std::size_t task = 0; task < tasks.size(); ++task) {
    const auto is_changed = [&](const auto& row) {
      return row.front()->marks[task].is_task_changed;
    };
    if (std::any_of(table.rows.begin(), table.rows.end(), is_changed))
      stops += (stops.empty() ? "" : ", ") + std::to_string(tasks[task] + 1);
  }
  if (stops.empty()) return "";
  return say("An earlier JoinLab read the text of stop{} {} in another way. Where a mark says "
             "“task changed”, the student may have worked on another hypergraph or other rows, and "
             "their answers were marked against the corrected one.",
             joinlab::contains(stops, ",") ? "s" : "", stops)
      .plain();
}

long MarkedHandIn::percent() const {
  double sum = 0;
  std::size_t tasks = 0;
  for (const Marks& task : marks) {
    if (task.questions == 0) continue;
    sum += 100.0 * static_cast<double>(task.right) / static_cast<double>(task.questions);
    ++tasks;
  }
  return tasks == 0 ? 0 : std::lround(sum / static_cast<double>(tasks));
}

std::size_t MarkTable::hand_in_count() const {
  std::size_t count = 0;
  for (const auto& row : rows) count += row.size();
  return count;
}

MarkTable table_of(const CourseFile& file, const std::vector<const MarkedHandIn*>& hand_ins,
                   const Platform& platform) {
  std::map<std::string, std::vector<const MarkedHandIn*>> by_student;
  for (const MarkedHandIn* marked : hand_ins) {
    auto& row = by_student[platform.fold_name(marked->hand_in.name)];
    const auto is_older = [&](const MarkedHandIn* other) {
      return other->hand_in.time <= marked->hand_in.time;
    };
    row.insert(std::find_if(row.begin(), row.end(), is_older), marked);
  }
  MarkTable table{&file};
  const auto by_name = [&](const auto& first, const auto& second) {
    return platform.sorts_before(first.front()->hand_in.name, second.front()->hand_in.name);
  };
  for (const auto& [name, row] : by_student)
    table.rows.insert(std::upper_bound(table.rows.begin(), table.rows.end(), row, by_name), row);
  return table;
}

std::vector<MissedQuestion> most_missed(const MarkTable& table) {
  constexpr std::size_t most = 10;
  const Course& course = table.file->course;
  const std::vector<std::size_t> tasks = tasks_of(course);
  std::vector<MissedQuestion> questions;
  std::map<std::string, std::size_t> positions;
  for (std::size_t task = 0; task < tasks.size(); ++task) {
    const Stop& stop = course.stops[tasks[task]];
    const bool is_numbered = stop.task == Stop::Task::predict && !stop.has_own_instances;
    for (const auto& row : table.rows)
      count_misses(row.front()->marks[task], tasks[task], is_numbered, questions, positions);
  }
  std::vector<MissedQuestion> worst;
  for (const MissedQuestion& question : questions) {
    if (question.missed == 0) continue;
    const auto is_better = [&](const auto& other) { return other.missed < question.missed; };
    worst.insert(std::find_if(worst.begin(), worst.end(), is_better), question);
    if (worst.size() > most) worst.pop_back();
  }
  return worst;
}

std::string marks_csv(const MarkTable& table, const Platform& platform) {
  const Course& course = table.file->course;
  // The mark tells a spreadsheet that this is UTF-8.
  std::string csv = "\uFEFF\"Name\"";
  const auto add_headings = [&](const std::string& title) {
    for (const char* count : {": right", ": questions", ": helped"})
      csv += "," + text_cell(title + count, platform);
  };
  for (const std::size_t at : tasks_of(course))
    add_headings(say("Stop {} ({})", at + 1, course.stops[at].title).plain());
  add_headings("Total");
  const bool has_changes = !changed_tasks_notice(table).empty();
  csv +=
      std::string(",\"Mean of the tasks in percent\"") + (has_changes ? ",\"Note\"" : "") + "\r\n";
  for (const auto& row : table.rows) {
    csv += text_cell(row.front()->hand_in.name, platform);
    Marks total;
    bool is_changed = false;
    for (const Marks& marks : row.front()->marks) {
      is_changed = is_changed || marks.is_task_changed;
      csv += count_cells(marks);
      total.right += marks.right;
      total.questions += marks.questions;
      total.helped += marks.helped;
    }
    csv += count_cells(total) + "," + std::to_string(row.front()->percent());
    if (has_changes)
      csv += "," + text_cell(is_changed ? changed_tasks_notice(table) : "", platform);
    csv += "\r\n";
  }
  return csv;
}

}  // namespace joinlab::ui
