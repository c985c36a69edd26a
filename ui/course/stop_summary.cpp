#include "course/stop_summary.hpp"

#include "course/stop.hpp"
#include "joinlab/formats/read.hpp"
#include "session/saved_settings.hpp"

namespace joinlab::ui {
namespace {

Rich document_phrase(const StopDocument& document, const Model& model) {
  const Rich origin = document.text              ? Rich()
                      : document.example.empty() ? Rich(" (the lesson’s own)")
                                                 : say(" (the example “{}”)", document.example);
  return say("Hyperedges: {}{}", model.list(other_edges(model.graph()), 60), origin);
}

}  // namespace

std::vector<std::string> summary_of(const Stop& stop) {
  std::vector<std::string> phrases{"Lesson: " + std::string(stop.lesson->title)};
  Session session;
  try {
    open_stop(session, stop);
  } catch (const std::exception&) {
    // `facts_of` gives the cause.
    return phrases;
  }
  const auto add = [&](bool holds, const Rich& phrase) {
    if (holds) phrases.push_back(phrase.plain());
  };
  const Model& model = session.playback.model();
  const RunChoices& choices = stop.choices;
  add(true, document_phrase(stop.document, model));
  if (const auto& as = stop.document.read_as; as && as->format != Format::list)
    add(true, say("Read as {}{}{}", std::string(format_name(as->format)),
                  as->swapped ? ", swapped" : "", as->query.empty() ? "" : ", query " + as->query));
  add(!stop.document.places.empty(), "Vertices placed by hand");
  if (choices.style) add(true, say("Shown as {}", std::string(style_name(*choices.style))));
  add(!choices.root.empty(), say("Root: {}", choices.root));
  add(!choices.from.empty(), say("Pair: {} and {}", choices.from, choices.to));
  add(!choices.tree.empty(), "With a given join tree");
  add(choices.starts_from_given, "Starts from that tree");
  if (const View::Switch* choice = session.playback.setup().offered_switch())
    add(true, say("{}: {}", std::string(choice->title),
                  std::string(choice->labels.at(choices.is_switched ? 1 : 0))));
  add(choices.runs_outside_class, "Runs until it gets stuck");
  add(!choices.moves.empty(), say("Begins with {}", counted(choices.moves.size(), "fixed choice")));
  for (const auto& [first, second] : stop.presenting.pairs)
    add(true, say("A click asks about {} and {}", model.name(first), model.name(second)));
  return phrases;
}

}  // namespace joinlab::ui
