#include "course/course_draft.hpp"

#include <stdexcept>

#include "course/stored_json.hpp"

namespace joinlab::ui {
namespace {

constexpr std::size_t most_draft_undos = 100;

}  // namespace

void CourseDraft::follow_storage() {
  const std::string stored = StoredJson::string(StoredJson(platform_.storage.read("draft")).root());
  if (stored == source_) return;
  source_ = stored;
  course_ = empty_course();
  is_readable_ = true;
  try {
    if (!stored.empty()) course_ = read_course(stored, platform_).course;
  } catch (const std::invalid_argument&) {
    is_readable_ = false;
  }
  earlier_.clear();
  later_.clear();
  latest_field_.clear();
  ++revision_;
}

CourseFile CourseDraft::file() const { return read_course(is_readable_ ? source_ : "", platform_); }

void CourseDraft::change(const std::string& field, const std::function<void(Course&)>& edit) {
  follow_storage();
  Course before = course_;
  Course changed = course_;
  edit(changed);
  if (changed == before) return;
  keep(std::move(changed));
  later_.clear();
  if (std::exchange(latest_field_, field) == field && !field.empty()) return;
  if (earlier_.size() == most_draft_undos) earlier_.erase(earlier_.begin());
  earlier_.push_back(std::move(before));
}

void CourseDraft::change_stop(std::size_t at, const std::string& field,
                              const std::function<void(Stop&)>& edit) {
  require_same_stop(at);
  change(field.empty() ? "" : field + " " + std::to_string(at),
         [&](Course& course) { edit(course.stops.at(at)); });
}

void CourseDraft::move_stop(std::size_t from, std::size_t to) {
  require_same_stop(from);
  change("", [&](Course& course) {
    std::vector<Stop>& stops = course.stops;
    const Stop moved = stops.at(from);
    stops.erase(stops.begin() + static_cast<std::ptrdiff_t>(from));
    if (to <= stops.size()) stops.insert(stops.begin() + static_cast<std::ptrdiff_t>(to), moved);
  });
}

bool CourseDraft::replace_with(Course course) {
  follow_storage();
  const bool is_loss = !course_.stops.empty() && course_ != course;
  const std::string source = source_;
  change("", [&](Course& own) { own = std::move(course); });
  if (is_loss) set_aside(source);
  return is_loss;
}

std::vector<std::string> CourseDraft::replaced() const {
  const StoredJson json(platform_.storage.read("replaced-drafts"));
  std::vector<std::string> sources;
  for (const StoredJson::Token item : json.items(json.root()))
    sources.push_back(StoredJson::string(item));
  std::erase(sources, "");
  return sources;
}

bool CourseDraft::bring_back(const std::string& source) {
  Course course = read_course(source, platform_).course;
  std::vector<std::string> others = replaced();
  std::erase(others, source);
  keep_replaced(others);
  return replace_with(std::move(course));
}

void CourseDraft::require_same_stop(std::size_t at) {
  const auto stop = [&] {
    return at < course_.stops.size() ? std::optional(course_.stops[at]) : std::nullopt;
  };
  const std::optional<Stop> seen = stop();
  follow_storage();
  if (!seen || seen != stop())
    throw std::invalid_argument("Another tab has just changed this stop. Here is how it is now.");
}

void CourseDraft::keep(Course course) {
  std::string source = write_course(course, platform_);
  if (!std::exchange(is_readable_, true)) set_aside(source_);
  platform_.storage.write("draft", json_string(source));
  source_ = std::move(source);
  course_ = std::move(course);
}

void CourseDraft::set_aside(const std::string& source) {
  std::vector<std::string> sources = replaced();
  std::erase(sources, source);
  sources.insert(sources.begin(), source);
  sources.resize(std::min(sources.size(), most_replaced));
  keep_replaced(sources);
}

void CourseDraft::keep_replaced(const std::vector<std::string>& sources) {
  std::vector<std::string> items(sources.size());
  std::transform(sources.begin(), sources.end(), items.begin(), json_string);
  platform_.storage.write("replaced-drafts", json_array(items));
}

void CourseDraft::travel(std::vector<Course>& from, std::vector<Course>& to) {
  follow_storage();
  if (from.empty()) return;
  to.push_back(course_);
  keep(std::move(from.back()));
  from.pop_back();
  latest_field_.clear();
}

}  // namespace joinlab::ui
