#include "lessons/semijoins/bag_narration.hpp"

#include "joinlab/text/ascii.hpp"

namespace joinlab::ui {

void tell_bag(Step& step, const Answering& answering, std::size_t bag) {
  step.line = 6;
  const Model& model = answering.model;
  const std::vector<std::size_t>& cover = answering.evaluation.plan.relations[bag].cover;
  Rich joined;
  for (std::size_t at = 0; at < cover.size(); ++at)
    joined += say("{}{}", before_item(at, cover.size()), answering.mention(cover[at]).in_bold());
  Things others;
  for (std::size_t source = 0; !answering.is_bag(source); ++source) {
    if (!answering.shared(source, bag).empty() &&
        std::count(cover.begin(), cover.end(), source) == 0)
      others.push_back(answering.thing_of(source));
  }
  step.tell(say("Fill {} on {}: {}, where the AGM bound allows {}.",
                answering.mention(bag).in_bold(), model.set(things_of(answering.vertices_of(bag))),
                rows_phrase(answering.rows(bag).rows.size()),
                readable_count(answering.evaluation.sheets[bag].bound)),
            say("The bag’s table is the join of {} on these columns, each row once{}.", joined,
                others.empty()
                    ? Rich()
                    : say(", and only the rows that have a partner in {}", model.prose(others))));
}

void tell_bounds(Step& step, const Answering& answering) {
  const database::JoinBound& join = answering.evaluation.bound.value();
  std::size_t largest = 0;
  for (std::size_t bag = answering.query.edges.size(); bag < answering.source_count(); ++bag)
    largest = std::max(largest, answering.rows(bag).rows.size());
  step.tell(join.rows ? say("The join has {}, where the AGM bound allows {}.",
                            rows_phrase(join.rows), readable_count(join.bound.rows))
                      : say("The AGM bound allows the join {}.", rows_phrase(join.bound.rows)),
            say("Both count distinct rows. The price of the cycle was to fill the bags, with up to "
                "{}. After that, Yannakakis’ algorithm ran as on an acyclic query.",
                rows_phrase(largest)));
}

}  // namespace joinlab::ui
