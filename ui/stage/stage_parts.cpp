#include "stage/stage_parts.hpp"

namespace joinlab::ui {

void StageParts::post(Action action) const { actions.push_back(std::move(action)); }

std::string StageParts::title(const View& view) const {
  return title_of(playback.lesson(), view, playback.step());
}

}  // namespace joinlab::ui
