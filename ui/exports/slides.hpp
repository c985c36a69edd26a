// A lesson's steps laid out for export: as frames of a film, and as Beamer slides.
#pragma once

#include "course/platform.hpp"
#include "course/stop.hpp"
#include "exports/figure.hpp"

namespace joinlab::ui {

/// A whole lesson is exported with up to this many steps.
inline constexpr std::size_t most_slides = 300;
inline constexpr std::size_t most_course_slides = 1000;

/// Throws std::invalid_argument for a lesson that cannot run, or is too long.
void require_slides(const Playback& playback);

/// All views and the sentence of a step, `share` of the way there from the step before.
Figure film_frame(const Playback& playback, const Pictures& pictures, std::size_t index,
                  float share = 1);

/// A frame for each step.
std::string beamer_file(const Playback& playback, const Pictures& pictures,
                        const GlyphSource& glyphs);
/// Each stop gives its text and then its steps. Throws as `open_stop` does.
std::string beamer_file(const Course& course, const Platform& platform, const GlyphSource& glyphs);

}  // namespace joinlab::ui
