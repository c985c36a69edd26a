#include "course/classroom.hpp"

#include <stdexcept>

#include "course/fields.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::ui {

bool Classroom::follow_storage() {
  std::string stored = platform_.storage.read("hand-ins");
  if (stored == stored_) return false;
  stored_ = std::move(stored);
  const StoredJson json(stored_);
  for (const StoredJson::Token id : json.keys(json.field("courses")))
    sources_.emplace(id->text, StoredJson::string(id + 1));
  pile_.clear();
  for (const StoredJson::Token item : json.items(json.field("handIns"))) {
    if (StoredJson::is(item, JsonText::Type::object))
      pile_.push_back({StoredJson::string(json.field(item, "id")), json.source(item)});
  }
  return true;
}

bool Classroom::mark_next() {
  const auto entry = std::find_if(pile_.begin(), pile_.end(),
                                  [](const Entry& one) { return !one.marked && !one.is_faulty; });
  if (entry == pile_.end()) return false;
  const StoredJson json(entry->json);
  try {
    entry->marked = entry_for(entry->course_id, hand_in_from(json, json.root())).marked;
  } catch (const std::exception& error) {
    entry->is_faulty = true;
    faults_.push_back("The hand-in of " + in_quotes(StoredJson::string(json.field("name"))) +
                      " was skipped. " + error.what());
  }
  return true;
}

void Classroom::receive(std::string text) {
  HandInFile file = read_hand_in(std::move(text));
  const auto known = std::find_if(sources_.begin(), sources_.end(), [&](const auto& one) {
    return one.second == file.course_source;
  });
  const std::string id =
      known != sources_.end() ? known->first : read_course(file.course_source, platform_).id;
  sources_.emplace(id, std::move(file.course_source));
  Entry entry = entry_for(id, std::move(file.hand_in));
  const auto is_same = [&](const Entry& other) { return other.json == entry.json; };
  if (std::any_of(pile_.begin(), pile_.end(), is_same)) return;
  if (pile_.size() + arrivals_.size() >= most_hand_ins)
    throw std::invalid_argument("A class has at most " + counted(most_hand_ins, "hand-in") + ".");
  arrivals_.push_back(std::move(entry));
}

void Classroom::keep_arrivals() { add(std::exchange(arrivals_, {})); }

void Classroom::remove(const std::string& key) {
  follow_storage();
  while (mark_next()) continue;
  const auto goes = [&](const Entry& entry) {
    return entry.course_id == key || (entry.marked && entry.marked->key == key);
  };
  removed_.clear();
  std::copy_if(pile_.begin(), pile_.end(), std::back_inserter(removed_),
               [&](const Entry& entry) { return entry.marked && goes(entry); });
  std::erase_if(pile_, goes);
  keep();
}

void Classroom::bring_back() { add(std::exchange(removed_, {})); }

std::vector<MarkTable> Classroom::tables() const {
  std::map<std::string, std::vector<const MarkedHandIn*>> by_course;
  for (const Entry& entry : pile_) {
    if (entry.marked) by_course[entry.course_id].push_back(&*entry.marked);
  }
  std::vector<MarkTable> tables;
  for (const auto& [id, hand_ins] : by_course) {
    const auto is_smaller = [count = hand_ins.size()](const MarkTable& other) {
      return other.hand_in_count() < count;
    };
    tables.insert(std::find_if(tables.begin(), tables.end(), is_smaller),
                  table_of(courses_.at(id), hand_ins, platform_));
  }
  return tables;
}

const CourseFile& Classroom::course_with(const std::string& id) {
  if (courses_.count(id) == 0) {
    if (sources_.count(id) == 0) throw std::invalid_argument("Its course is missing.");
    courses_.emplace(id, read_course(sources_.at(id), platform_)).first->second.id = id;
  }
  return courses_.at(id);
}

Classroom::Entry Classroom::entry_for(const std::string& course_id, HandIn hand_in) {
  const Course& course = course_with(course_id).course;
  std::vector<Marks> marks;
  for (const std::size_t at : tasks_of(course)) {
    const Student student = student_at(course, at, hand_in, platform_);
    // Release 0.1 wrote no time into a hand-in.
    const bool is_changed =
        hand_in.time.empty() && !student.work.is_empty() && was_misread(course.stops[at]);
    const std::string attempt =
        json_array({json_string(course_id), std::to_string(at), is_changed ? "true" : "false",
                    json_string(student.seed), work_json(student.work)});
    if (known_marks_.count(attempt) == 0)
      known_marks_.emplace(attempt, is_changed ? marks_for_changed_task(course, at, student)
                                               : marks_at(course, at, student));
    marks.push_back(known_marks_.at(attempt));
  }
  std::string key = course_id + json_object(members_of({hand_in.name, "", hand_in.works}));
  auto members = members_of(hand_in);
  members.emplace_back("id", json_string(course_id));
  return {course_id, json_object(members),
          MarkedHandIn{std::move(key), std::move(hand_in), std::move(marks)}};
}

void Classroom::add(std::vector<Entry> entries) {
  follow_storage();
  if (entries.empty()) return;
  while (mark_next()) continue;
  for (Entry& entry : entries) {
    // The same work, handed in once more, is one hand-in with the later time.
    const MarkedHandIn& arrived = entry.marked.value();
    const auto same = std::find_if(pile_.begin(), pile_.end(), [&](const Entry& other) {
      return other.marked && other.marked->key == arrived.key;
    });
    if (same == pile_.end()) {
      pile_.push_back(std::move(entry));
    } else if (same->marked.value().hand_in.time < arrived.hand_in.time) {
      *same = std::move(entry);
    }
  }
  keep();
}

void Classroom::keep() {
  std::map<std::string, std::string> courses;
  std::vector<std::string> hand_ins;
  for (const Entry& entry : pile_) {
    hand_ins.push_back(entry.json);
    if (courses.count(entry.course_id) == 0 && sources_.count(entry.course_id) != 0)
      courses[entry.course_id] = json_string(sources_.at(entry.course_id));
  }
  stored_ = json_object({{"courses", json_object({courses.begin(), courses.end()})},
                         {"handIns", json_array(hand_ins)}});
  platform_.storage.write("hand-ins", stored_);
}

}  // namespace joinlab::ui
