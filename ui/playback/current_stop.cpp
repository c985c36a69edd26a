#include "playback/current_stop.hpp"

namespace joinlab::ui {

void CurrentStop::enter(StopRules rules) {
  rules_ = std::move(rules);
  lesson_ = &playback_.lesson();
  run_key_ = playback_.run_key();
}

bool CurrentStop::is_shown() const {
  if (lesson_ != &playback_.lesson()) return false;
  const bool fixes_run = rules_.asks || lesson_->takes_links();
  return !fixes_run || playback_.run_key() == run_key_;
}

const StopRules& CurrentStop::rules() const {
  static const StopRules no_rules;
  return is_shown() ? rules_ : no_rules;
}

}  // namespace joinlab::ui
