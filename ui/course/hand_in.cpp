#include "course/hand_in.hpp"

#include <stdexcept>

#include "course/fields.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::ui {
namespace {

constexpr std::size_t hand_in_version = 1;
constexpr const char* hand_in_mark = "joinlab-hand-in";

}  // namespace

HandIn hand_in_from(const StoredJson& json, StoredJson::Token object) {
  HandIn hand_in{StoredJson::string(json.field(object, "name")),
                 StoredJson::string(json.field(object, "time"))};
  if (trimmed(hand_in.name).empty() || character_count(hand_in.name) > longest_student_name)
    throw std::invalid_argument("It needs a name of up to " +
                                counted(longest_student_name, "character") + ".");
  const StoredJson::Token works = json.field(object, "works");
  if (!StoredJson::is(works, JsonText::Type::array)) throw std::invalid_argument("It is damaged.");
  for (const StoredJson::Token work : json.items(works)) {
    if (hand_in.works.size() < most_stops) hand_in.works.push_back(work_from(json, work));
  }
  while (!hand_in.works.empty() && hand_in.works.back().is_empty()) hand_in.works.pop_back();
  return hand_in;
}

HandInFile read_hand_in(std::string text) {
  if (text.size() > most_hand_in_bytes) throw std::invalid_argument("A hand-in has at most 2 MB.");
  const bool has_mark = text.find(json_string(hand_in_mark)) != std::string::npos;
  const StoredJson json(std::move(text));
  if (json.root() == nullptr && has_mark) throw std::invalid_argument("It is cut off or damaged.");
  if (!StoredJson::is(json.field(hand_in_mark), JsonText::Type::integer))
    throw std::invalid_argument("It is no hand-in.");
  if (StoredJson::count(json.field(hand_in_mark)) > hand_in_version)
    throw std::invalid_argument("A newer JoinLab made it.");
  HandInFile file{hand_in_from(json, json.root()), StoredJson::string(json.field("course"))};
  if (file.course_source.empty()) throw std::invalid_argument("It is damaged.");
  return file;
}

std::vector<std::pair<std::string, std::string>> members_of(const HandIn& hand_in) {
  std::vector<std::string> works(hand_in.works.size());
  std::transform(hand_in.works.begin(), hand_in.works.end(), works.begin(), work_json);
  return {{"name", json_string(hand_in.name)},
          {"time", json_string(hand_in.time)},
          {"works", json_array(works)}};
}

std::string write_hand_in(const HandInFile& file) {
  auto members = members_of(file.hand_in);
  members.emplace(members.begin(), hand_in_mark, std::to_string(hand_in_version));
  members.emplace_back("course", json_string(file.course_source));
  return json_object(members) + "\n";
}

}  // namespace joinlab::ui
