#include "course/fields.hpp"

#include <stdexcept>

#include "joinlab/formats/read.hpp"
#include "joinlab/text/utf8.hpp"
#include "session/saved_settings.hpp"

namespace joinlab::ui {
namespace {

/// The names are in the order of `Stop::Task`.
constexpr std::array<const char*, 3> task_names{"", "predict", "challenge"};

/// Anything may stand between the numbers.
std::vector<long> numbers_in(const std::string& text) {
  std::vector<long> numbers;
  for (const char* at = text.c_str(); *at != '\0';) {
    char* end = nullptr;
    const long number = std::strtol(at, &end, 10);
    if (end != at) numbers.push_back(std::clamp(number, -100'000L, 100'000L));
    at = end != at ? end : at + 1;
  }
  return numbers;
}

void append_pair(std::string& text, long first, long second) {
  text += (text.empty() ? "" : ", ") + std::to_string(first) + " " + std::to_string(second);
}

std::vector<EdgePair> pairs_from(const Fields& fields, const std::string& key) {
  const std::vector<long> ends = numbers_in(value_of(fields, key));
  if (ends.size() % 2 != 0 || std::any_of(ends.begin(), ends.end(), [](long at) { return at < 1; }))
    throw std::invalid_argument(in_quotes(key) +
                                " takes pairs of positions of hyperedges, such as “2 1, 3 1”.");
  const auto edge = [&](std::size_t at) {
    return id_at<EdgeId>(static_cast<std::size_t>(ends[at]) - 1);
  };
  std::vector<EdgePair> pairs;
  for (std::size_t at = 0; at < ends.size(); at += 2) pairs.emplace_back(edge(at), edge(at + 1));
  return pairs;
}

std::string with_pairs(std::string text, const std::vector<EdgePair>& pairs) {
  for (const auto& [first, second] : pairs)
    append_pair(text, static_cast<long>(raw(first)) + 1, static_cast<long>(raw(second)) + 1);
  return text;
}

StopDocument document_from(const Fields& fields) {
  StopDocument document;
  if (fields.count("document") != 0) document.text = fields.at("document");
  document.example = value_of(fields, "example");
  const std::string& format = value_of(fields, "format");
  const std::string& query = value_of(fields, "query");
  if (!format.empty() || !query.empty())
    document.read_as = {format.empty() ? Format::sql : format_named(format),
                        value_of(fields, "swap") == "yes", query};
  const std::vector<long> numbers = numbers_in(value_of(fields, "places"));
  for (std::size_t at = 0; numbers.size() % 2 == 0 && at < numbers.size(); at += 2)
    document.places.push_back(
        {static_cast<float>(numbers[at]), static_cast<float>(numbers[at + 1])});
  return document;
}

/// Adds the document's fields to the others, and drops those with no value.
Fields with_document(Fields fields, const StopDocument& document) {
  fields["example"] = document.example;
  if (const auto& as = document.read_as) {
    fields["format"] = format_name(as->format);
    fields["swap"] = as->swapped ? "yes" : "";
    fields["query"] = as->query;
  }
  for (const Vec2 place : document.places)
    append_pair(fields["places"], std::lround(place.x), std::lround(place.y));
  std::erase_if(fields, [](const auto& field) { return field.second.empty(); });
  if (document.text) fields["document"] = *document.text;
  return fields;
}

StepRange steps_from(std::string range) {
  if (range.empty()) return {};
  const bool is_open_ended = range.ends_with('-');
  std::replace(range.begin(), range.end(), '-', ' ');
  const std::vector<long> steps = numbers_in(range);
  if (steps.empty() || steps.size() > 2 || steps.front() < 1 || steps.back() < steps.front())
    throw std::invalid_argument("“steps” takes a range such as “3-9”, “3-” or “3”.");
  return {static_cast<std::size_t>(steps.front()) - 1,
          is_open_ended ? SIZE_MAX : static_cast<std::size_t>(steps.back()) - 1};
}

std::string steps_text(StepRange steps) {
  if (steps == StepRange()) return "";
  return std::to_string(steps.first + 1) + "-" +
         (steps.last == SIZE_MAX ? "" : std::to_string(steps.last + 1));
}

std::vector<std::string> words_in(const std::string& text) {
  constexpr Characters gaps(", ");
  std::vector<std::string> words;
  for (Scanner in(text); !in.at_end(); in.skip(gaps)) words.emplace_back(in.take_until(gaps));
  return words;
}

std::vector<std::string> views_from(const std::string& text, const Lesson& lesson) {
  std::vector<std::string> ids = words_in(text);
  for (const std::string& id : ids) {
    if (id != hypergraph_view.id && std::none_of(lesson.views.begin(), lesson.views.end(),
                                                 [&](const View& view) { return view.id == id; }))
      throw std::invalid_argument("The lesson " + in_quotes(lesson.id) + " has no view " +
                                  in_quotes(id) + ".");
  }
  return ids;
}

RunChoices choices_from(const Fields& fields) {
  RunChoices choices{.root = value_of(fields, "root"),
                     .from = value_of(fields, "from"),
                     .to = value_of(fields, "to"),
                     .is_switched = value_of(fields, "switch") == "second",
                     .starts_from_given = value_of(fields, "start") == "given",
                     .runs_outside_class = value_of(fields, "outside") == "run",
                     .style = style_named(value_of(fields, "view")),
                     .tree = pairs_from(fields, "tree")};
  try {
    choices.moves = script_from(value_of(fields, "choices"));
  } catch (const std::invalid_argument&) {
    // A saved file opens without choices that make no sense, and so does a stop.
    choices.moves.clear();
  }
  return choices;
}

Presenting presenting_from(const Fields& fields) {
  Presenting presenting{.pairs = pairs_from(fields, "present")};
  for (const std::string& word : words_in(value_of(fields, "present"))) {
    if (word != "switch" && word != "work" && numbers_in(word).empty())
      throw std::invalid_argument("“present” takes “switch”, “work” or pairs such as “2 1, 3 1”.");
    presenting.flips_switch = presenting.flips_switch || word == "switch";
    presenting.shows_work = presenting.shows_work || word == "work";
  }
  return presenting;
}

std::string presenting_text(const Presenting& presenting) {
  std::string text = presenting.flips_switch ? "switch" : "";
  if (presenting.shows_work) text += text.empty() ? "work" : ", work";
  return with_pairs(text, presenting.pairs);
}

}  // namespace

Stop stop_from(const Fields& fields) {
  const Lesson& lesson =
      fields.count("lesson") != 0 ? lesson_named(fields.at("lesson")) : exploration();
  Stop stop{.lesson = &lesson,
            .steps = steps_from(value_of(fields, "steps")),
            .views = views_from(value_of(fields, "show"), lesson),
            .document = document_from(fields),
            .choices = choices_from(fields),
            .presenting = presenting_from(fields)};
  const std::string& task = value_of(fields, "task");
  stop.set_task(!task.empty());
  if (task != task_names.at(static_cast<std::size_t>(stop.task)))
    throw std::invalid_argument("The lesson " + in_quotes(lesson.id) + " has no task " +
                                in_quotes(task) + ".");
  stop.has_own_instances = value_of(fields, "instance") == "own";
  return stop;
}

Fields fields_of(const Stop& stop) {
  const RunChoices& choices = stop.choices;
  Fields fields;
  fields["lesson"] = stop.lesson->id;
  fields["task"] = task_names.at(static_cast<std::size_t>(stop.task));
  fields["instance"] = stop.has_own_instances ? "own" : "";
  fields["steps"] = steps_text(stop.steps);
  for (const std::string& id : stop.views)
    fields["show"] += (fields["show"].empty() ? "" : " ") + id;
  fields["root"] = choices.root;
  fields["from"] = choices.from;
  fields["to"] = choices.to;
  fields["switch"] = choices.is_switched ? "second" : "";
  fields["start"] = choices.starts_from_given ? "given" : "";
  fields["outside"] = choices.runs_outside_class ? "run" : "";
  fields["view"] = choices.style ? style_name(*choices.style) : "";
  fields["tree"] = with_pairs("", choices.tree);
  fields["choices"] = script_text(choices.moves);
  fields["present"] = presenting_text(stop.presenting);
  return with_document(std::move(fields), stop.document);
}

StopWork work_from(const StoredJson& json, StoredJson::Token object) {
  if (!StoredJson::is(object, JsonText::Type::object))
    throw std::invalid_argument("It is damaged.");
  Fields fields;
  for (const StoredJson::Token key : json.keys(object)) {
    if (!StoredJson::is(key + 1, JsonText::Type::string))
      throw std::invalid_argument("It is damaged.");
    fields[key->text] = (key + 1)->text;
  }
  return {actions_from(value_of(fields, "answers")), script_from(value_of(fields, "links")),
          document_from(fields), value_of(fields, "checked") == "yes"};
}

std::string work_json(const StopWork& work) {
  Fields fields;
  fields["answers"] = actions_text(work.answers);
  fields["links"] = script_text(work.links);
  fields["checked"] = work.is_checked ? "yes" : "";
  std::vector<std::pair<std::string, std::string>> members;
  for (const auto& [key, value] : with_document(std::move(fields), work.drawing))
    members.emplace_back(key, json_string(value));
  return json_object(members);
}

}  // namespace joinlab::ui
