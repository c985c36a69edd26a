#include "editor/quiz.hpp"

#include "lessons/pictures/look.hpp"

namespace joinlab::ui {
namespace {

const char* instruction(const Question& question) {
  if (question.candidates.empty()) return "Choose below.";
  return question.form == Question::Form::one
             ? "Pick one in a picture."
             : "Pick all of them in a picture, or none, and then check.";
}

}  // namespace

std::size_t Quiz::admit(const Run& run, std::size_t wanted) {
  if (question_ && wanted > reached_) {
    reminder_ = say("{} Show me (S) goes on without an answer.", instruction(*question_));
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
      reminder_ = say("The choice is among {}.", model.prose(question_->candidates));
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
  ++asked_;
  right_ += is_right && !missed_ ? 1 : 0;
  missed_ = false;
  question_.reset();
  ++reached_;
  praised_ = is_right ? reached_ : 0;
  return {reached_, std::nullopt};
}

void Quiz::dress(Step& step, std::size_t index, bool is_last) const {
  if (question_) {
    const Rich advice = reminder_.empty() ? instruction(*question_) : reminder_;
    step.tell(question_->prompt,
              fault_.empty() ? advice : say("No. {}", fault_).in_color(palette::alarm));
    std::tie(step.line, step.part) = line_;
    // What is gone stays gone, and the rest of the earlier step's stress would mislead.
    const auto calm = [](Level level) { return level == Level::gone ? level : Level::normal; };
    std::transform(step.emphasis.vertices.begin(), step.emphasis.vertices.end(),
                   step.emphasis.vertices.begin(), calm);
    std::transform(step.emphasis.edges.begin(), step.emphasis.edges.end(),
                   step.emphasis.edges.begin(), calm);
    step.emphasis.set(question_->about, Level::strong);
    return;
  }
  if (index > 0 && index == praised_)
    step.headline = say("{} {}", Rich("Right!").in_color(palette::good), step.headline);
  if (is_last && !step.refused) {
    step.reason = asked_ == 0 ? Rich("This run had nothing to decide.")
                              : say("Your score: {} of {} right at the first try.", right_, asked_)
                                    .in_bold()
                                    .in_color(palette::accent);
  }
}

void Quiz::mark(Scene& scene) const {
  if (!question_) return;
  std::vector<Box> badges;
  for (Box& box : scene.boxes) {
    const bool is_faulty = box.thing.exists() && box.thing == faulty_;
    const bool is_picked = has(picked_, box.thing);
    if (!is_faulty && !is_picked && !has(question_->about, box.thing)) continue;
    const Color color = is_faulty ? palette::alarm : is_picked ? palette::ink : palette::accent;
    box.halo = color.faded(0.6F);
    box.opacity = 1;
    scene.focus.add(box.rect());
    Box badge = badge_on(box, is_faulty ? "!" : is_picked ? "•" : "?", color);
    badge.key = {Role::ghost, box.thing.id, box.thing.is_edge() ? 1U << 27 : 1U << 26};
    badge.size = {18, 18};
    badge.centre = {box.rect().max.x + 1, box.rect().min.y - 1};
    badges.push_back(std::move(badge));
  }
  scene.boxes.insert(scene.boxes.end(), badges.begin(), badges.end());
}

}  // namespace joinlab::ui
