#include "assessment/quiz.hpp"

#include <tuple>

#include "lessons/pictures/look.hpp"
#include "scene/folding.hpp"

namespace joinlab::ui {
namespace {

std::string instruction(const Question& question) {
  if (question.candidates.empty()) return "Choose below.";
  return question.form == Question::Form::one
             ? "Pick one in a picture."
             : "Pick " + question.wanted + " in a picture, or none, and then check.";
}

/// A dot, or "1/3" for a folded label of which only a part is picked.
std::string picked_share(const Box& box, const Things& picked) {
  const Things all = box.things();
  const auto count = static_cast<std::size_t>(
      std::count_if(all.begin(), all.end(), [&](Thing thing) { return has(picked, thing); }));
  return count == all.size() ? "•" : say("{}/{}", count, all.size()).plain();
}

/// What the step before has lit or dimmed would hint at an answer, or lead away from one.
void restyle(Box& box, const Model& model, Level level) {
  if (box.lines.empty() || (!box.thing.is_vertex() && !box.thing.is_edge())) return;
  const bool is_card = box.key.role == Role::node && box.thing.is_edge();
  const Box plain = box.thing.is_vertex() ? vertex_box(model, box.thing.vertex(), level)
                    : is_card ? card(box.key, model.color(box.thing.edge()), Level::normal)
                              : edge_chip(model, box.thing.edge(), level);
  std::tie(box.fill, box.stroke, box.stroke_width, box.halo, box.opacity) =
      std::tie(plain.fill, plain.stroke, plain.stroke_width, plain.halo, plain.opacity);
  box.lines.front().color = is_card ? palette::ink : plain.lines.front().color;
}

}  // namespace

std::size_t Quiz::admit(const Run& run, std::size_t wanted) {
  if (question_ && wanted > reached_) {
    reminder_ = say("{} “Show me” goes on without an answer.", instruction(*question_));
    return reached_;
  }
  question_.reset();
  picked_.clear();
  fault_ = reminder_ = {};
  faulty_ = {};
  for (; reached_ < wanted; ++reached_) {
    question_ = run.question(reached_ + 1);
    if (!question_) continue;
    // Where the answer is a case of the pseudocode, its line would give it away.
    const Step next = run.step(reached_ + 1);
    line_ = {question_->options.empty() ? next.line : 0, next.part};
    return reached_;
  }
  return wanted;
}

bool Quiz::pick(Thing thing, const Model& model) {
  if (!question_) return false;
  fault_ = reminder_ = {};
  faulty_ = {};
  const bool is_option = thing.kind == Thing::Kind::option && thing.id < question_->options.size();
  if (!is_option && !has(question_->candidates, thing)) {
    if (!question_->candidates.empty())
      reminder_ = say("The choice is among {}.",
                      question_->name ? question_->among : model.prose(question_->candidates));
    return false;
  }
  if (question_->form == Question::Form::one) picked_.clear();
  if (std::erase(picked_, thing) == 0) picked_.push_back(thing);
  return true;
}

std::optional<Quiz::Outcome> Quiz::check() {
  if (!question_ || (question_->form == Question::Form::one && picked_.empty()))
    return std::nullopt;
  const Question& question = *question_;
  Things wrong = picked_;
  std::erase_if(wrong, [&](Thing thing) { return has(question.right, thing); });
  for (const Thing thing : question.right) {
    if (question.form == Question::Form::all && !has(picked_, thing)) wrong.push_back(thing);
  }
  if (!wrong.empty()) {
    missed_ = true;
    faulty_ = wrong.front();
    fault_ = question.explain(faulty_);
    reminder_ = {};
    if (question.form == Question::Form::one) picked_.clear();
    return std::nullopt;
  }
  std::optional<Script> script;
  if (question.follow) script = question.follow(picked_.front());
  return Outcome{settle(true).next, std::move(script)};
}

Quiz::Outcome Quiz::give_up() { return settle(false); }

Quiz::Outcome Quiz::settle(bool is_right) {
  const bool counts = !question_ || !question_->is_free;
  has_chosen_ = has_chosen_ || !counts;
  is_right = is_right && counts;
  asked_ += counts ? 1 : 0;
  right_ += is_right && !missed_ && !is_helped() ? 1 : 0;
  missed_ = false;
  question_.reset();
  ++reached_;
  praised_ = is_right ? reached_ : 0;
  return {reached_, std::nullopt};
}

void Quiz::annotate(Step& step, std::size_t index, bool is_last) const {
  if (question_) {
    const Rich advice = reminder_.empty() ? Rich(instruction(*question_)) : reminder_;
    step.tell(question_->prompt,
              fault_.empty() ? advice
                             : say("No. {}", Step::capitalised(fault_)).in_color(palette::alarm));
    std::tie(step.line, step.part) = line_;
    // What is gone stays gone, and the rest of the earlier step's stress would mislead.
    const auto calmed = [](Level level) { return level == Level::gone ? level : Level::normal; };
    std::transform(step.emphasis.vertices.begin(), step.emphasis.vertices.end(),
                   step.emphasis.vertices.begin(), calmed);
    std::transform(step.emphasis.edges.begin(), step.emphasis.edges.end(),
                   step.emphasis.edges.begin(), calmed);
    std::erase_if(step.chords, [](const Chord& chord) { return !chord.is_filled_in; });
    for (Chord& chord : step.chords) chord.level = calmed(chord.level);
    if (!question_->values.empty()) step.values = question_->values;
    step.emphasis.set(question_->gone, Level::gone);
    step.emphasis.set(question_->about, Level::strong);
    for (Table& table : step.tables) {
      for (Table::Column& column : table.columns) column.lit = false;
    }
    return;
  }
  if (index > 0 && index == praised_)
    step.headline = say("{} {}", Rich("Right!").in_color(palette::good), step.headline);
  if (reached_ == 0 && !is_last)
    step.reason += Rich(" Step forward for the first question.").in_color(palette::accent);
  if (is_last && !step.refused && !has_chosen_) {
    step.reason = asked_ == 0 ? Rich("This run had nothing to decide.")
                              : say("Your score: {} of {} right at the first try.", right_, asked_)
                                    .in_bold()
                                    .in_color(palette::accent);
  }
}

void Quiz::hide_unplaced(Scene& scene, const Run& run, std::size_t index) {
  // No lesson that has such nodes takes more steps from one question to the next.
  constexpr std::size_t farthest = 3;
  std::optional<Question> next;
  for (std::size_t at = index + 1; !next && at < std::min(index + 1 + farthest, run.step_count());
       ++at)
    next = run.question(at);
  if (!next || next->unplaced.empty()) return;
  std::erase_if(scene.boxes, [&unplaced = next->unplaced](const Box& box) {
    return box.key.role == Role::node && has(unplaced, box.thing);
  });
  if (scene.boxes.empty()) scene = waiting_scene("It grows with your answers");
}

void Quiz::mark(Scene& scene, const Model& model) const {
  if (!question_) return;
  const auto even_out = [&](Box& box) {
    if (has(question_->gone, box.thing)) restyle(box, model, Level::gone);
    if (has(question_->candidates, box.thing) && !has(question_->about, box.thing))
      restyle(box, model, Level::normal);
  };
  for (Box& box : scene.boxes) {
    even_out(box);
    std::for_each(box.folded.begin(), box.folded.end(), even_out);
  }
  std::vector<Box> badges;
  const auto is_marked = [&](Thing thing) {
    return thing == faulty_ || has(picked_, thing) || has(question_->about, thing);
  };
  for (Box& box : scene.boxes) {
    for (Box& twin : box.folded) {
      if (has(picked_, twin.thing)) twin.halo = palette::ink.faded(0.6F);
      if (twin.thing == faulty_ || (is_marked(twin.thing) && !is_marked(box.thing)))
        lead_with(box, twin.thing);
    }
    const bool is_faulty = box.thing.exists() && box.thing == faulty_;
    const bool is_picked = has(picked_, box.thing);
    if (!is_faulty && !is_picked && !has(question_->about, box.thing)) continue;
    const Color color = is_faulty ? palette::alarm : is_picked ? palette::ink : palette::accent;
    box.halo = color.faded(0.6F);
    box.opacity = 1;
    scene.focus.add(box.rect());
    Box badge = badge_on(box,
                         is_faulty   ? "!"
                         : is_picked ? picked_share(box, picked_)
                                     : "?",
                         color);
    badge.key = {Role::ghost, box.thing.id, box.thing.is_edge() ? 1U << 27 : 1U << 26};
    badge.size -= Vec2{2, 2};
    badge.centre = {box.rect().max.x + 1, box.rect().min.y - 1};
    badges.push_back(std::move(badge));
  }
  scene.boxes.insert(scene.boxes.end(), badges.begin(), badges.end());
}

}  // namespace joinlab::ui
