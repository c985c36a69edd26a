#include "course/progress.hpp"

#include <stdexcept>

#include "course/fields.hpp"
#include "course/instance.hpp"

namespace joinlab::ui {
namespace {

/// Two built-in courses, on the paper and on databases, had fewer stops in release 0.1.
std::string id_in_first_release(const std::string& id) {
  return id == "17dcwln2u8l4k" ? "24xmkcbsk64ls" : id == "13dlxmikphnzo" ? "27apjgsoq9h9d" : id;
}

}  // namespace

bool Progress::has_work() const {
  return std::any_of(stops.begin(), stops.end(),
                     [](const StopProgress& stop) { return !stop.work.is_empty(); });
}

ProgressStore ProgressStore::for_practice(const Storage& storage, const std::string& course_id) {
  ProgressStore store(storage, course_id + "-practice");
  // Release 0.1 kept practice under the id alone.
  if (storage.read(store.key_).empty())
    store.save(ProgressStore(storage, id_in_first_release(course_id)).load(""));
  return store;
}

std::vector<ProgressStore> ProgressStore::all_in(const Storage& storage) {
  std::vector<ProgressStore> stores;
  for (const std::string& key : storage.keys()) {
    if (Scanner in(key); in.accept("course.") && in.rest().find('.') == std::string_view::npos)
      stores.emplace_back(storage, std::string(in.rest()));
  }
  return stores;
}

std::string ProgressStore::current_name() const {
  return StoredJson::string(StoredJson(storage_.read(key_)).field("name"));
}

std::size_t ProgressStore::latest_stop() const {
  return StoredJson::count(StoredJson(storage_.read(key_)).field("at"));
}

void ProgressStore::set_current(const std::string& name, std::size_t stop) const {
  storage_.write(key_, json_object({{"name", json_string(name)}, {"at", std::to_string(stop)}}));
}

std::vector<std::string> ProgressStore::names() const {
  std::vector<std::string> names;
  for (const std::string& key : storage_.keys()) {
    if (Scanner in(key); in.accept(key_ + ".")) names.emplace_back(in.rest());
  }
  return names;
}

Progress ProgressStore::load(const std::string& name) const {
  Progress progress{name};
  const StoredJson json(storage_.read(key_ + "." + name));
  const auto works = json.items(json.field("works"));
  const auto done = json.items(json.field("done"));
  const auto open = json.items(json.field("open"));
  for (std::size_t at = 0; at < std::min(works.size(), most_stops); ++at) {
    StopProgress& stop = progress.stops[at];
    try {
      stop.work = work_from(json, works[at]);
    } catch (const std::exception&) {
      continue;
    }
    stop.is_done = at < done.size() && json.is_true(done[at]);
    if (at >= open.size()) continue;
    stop.open_run = StoredJson::string(json.field(open[at], "run"));
    stop.reached = StoredJson::count(json.field(open[at], "reached"));
  }
  return progress;
}

void ProgressStore::save(const Progress& progress) const {
  std::size_t count = progress.stops.size();
  while (count > 0 && progress.stops[count - 1] == StopProgress()) --count;
  std::vector<std::string> works;
  std::vector<std::string> done;
  std::vector<std::string> open;
  for (const StopProgress& stop : std::span(progress.stops).first(count)) {
    works.push_back(work_json(stop.work));
    done.emplace_back(stop.is_done ? "true" : "false");
    open.push_back(stop.open_run.empty()
                       ? "null"
                       : json_object({{"run", json_string(stop.open_run)},
                                      {"reached", std::to_string(stop.reached)}}));
  }
  storage_.write(key_ + "." + progress.name,
                 count == 0 ? ""
                            : json_object({{"name", json_string(progress.name)},
                                           {"works", json_array(works)},
                                           {"done", json_array(done)},
                                           {"open", json_array(open)}}));
}

NameChange name_change(const Course& course, const ProgressStore& store, const std::string& name,
                       const Platform& platform) {
  const Progress from = store.load(store.current_name());
  const std::string folded = platform.fold_name(name);
  const bool is_respelt = folded == platform.fold_name(from.name);
  NameChange change{name, is_respelt};
  // A student who comes back to a shared computer may type their name in another way.
  for (const std::string& known : store.names()) {
    if (!is_respelt && !store.load(change.name).has_work() && platform.fold_name(known) == folded)
      change.name = known;
  }
  const Progress to = store.load(change.name);
  change.has_work = to.has_work();
  for (std::size_t at = 0; change.name != from.name && at < course.stops.size(); ++at) {
    const Stop& stop = course.stops[at];
    if (from.stops[at].work.is_empty()) continue;
    const bool is_other = !is_respelt && stop.has_own_instances && takes_instances(*stop.lesson);
    (is_other                        ? change.other_instance
     : !to.stops[at].work.is_empty() ? change.attempted
                                     : change.can_go_along)
        .push_back(at);
  }
  return change;
}

void take_work_along(const ProgressStore& store, const NameChange& change) {
  if (change.can_go_along.empty()) return;
  Progress from = store.load(store.current_name());
  Progress to = store.load(change.name);
  for (const std::size_t at : change.can_go_along) to.stops[at] = std::exchange(from.stops[at], {});
  store.save(to);
  store.save(from);
}

}  // namespace joinlab::ui
