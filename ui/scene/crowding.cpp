#include "scene/crowding.hpp"

#include <algorithm>

namespace joinlab::ui {
namespace {

/// So many can still be told apart.
constexpr std::size_t fewest_in_a_crowd = 300;
constexpr float faintest = 0.04F;

/// The length of the part of a segment that lies in the rectangle.
float length_within(const Rect& rect, Vec2 from, Vec2 to) {
  float enters = 0;
  float leaves = 1;
  const auto clip = [&](float start, float run, float low, float high) {
    if (run == 0) run = 1e-6F;
    const float first = (low - start) / run;
    const float second = (high - start) / run;
    enters = std::max(enters, std::min(first, second));
    leaves = std::min(leaves, std::max(first, second));
  };
  clip(from.x, to.x - from.x, rect.min.x, rect.max.x);
  clip(from.y, to.y - from.y, rect.min.y, rect.max.y);
  return std::max(leaves - enters, 0.0F) * length(to - from);
}

}  // namespace

std::vector<float> link_opacities(const std::vector<Link>& links, const Projection& project) {
  const Rect& view = project.visible();
  const auto ends_here = [&](const Link& link) {
    return view.contains(link.curve.points.front()) || view.contains(link.curve.points.back());
  };
  std::vector<float> opacities(links.size());
  std::size_t shown = 0;
  // How many times over each kind covers the view.
  float ending = 0;
  float passing = 0;
  const float area = view.width() * view.height() * project.zoom();
  for (std::size_t at = 0; at < links.size(); ++at) {
    const Link& link = links[at];
    if (!project.shows(link)) continue;
    opacities[at] = 1;
    const Vec2 middle = link.curve.at(0.5F);
    const float seen = length_within(view, link.curve.points.front(), middle) +
                       length_within(view, middle, link.curve.points.back());
    shown += seen > 0 ? 1 : 0;
    (ends_here(link) ? ending : passing) += seen * project.thick(link.width) / area;
  }
  if (shown < fewest_in_a_crowd) return opacities;
  const float of_ending = std::clamp(0.8F / std::max(ending, faintest), faintest, 1.0F);
  const float of_passing = std::min(0.2F / std::max(passing, faintest), of_ending);
  for (std::size_t at = 0; at < links.size(); ++at) {
    if (opacities[at] == 0 || links[at].stands_out) continue;
    opacities[at] = ends_here(links[at]) ? of_ending : of_passing < faintest ? 0 : of_passing;
  }
  return opacities;
}

}  // namespace joinlab::ui
