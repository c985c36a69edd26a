#include "stage/arrangement.hpp"

#include <map>
#include <numeric>

namespace joinlab::ui {
namespace {

constexpr float least_height = 150;

/// The least length at which a picture is legible: whole, and at its tersest.
struct Need {
  float whole;
  float terse;
};

Need need_of(const RoomRequest& request, Vec2 area, bool is_across) {
  constexpr float grain = 10;
  const float most = is_across ? area.x : area.y;
  const float least = std::min(is_across ? request.least_width : least_height, most);
  std::map<int, Fit> tried;
  const auto least_with = [&](float Fit::*zoom) {
    const auto is_legible = [&](int grains) {
      const float side = least + grain * static_cast<float>(grains);
      if (tried.count(grains) == 0)
        tried[grains] = request.fit(is_across ? Vec2{side, area.y} : Vec2{area.x, side});
      return tried[grains].*zoom >= legible_zoom;
    };
    int low = 0;
    int high = static_cast<int>((most - least) / grain);
    if (!is_legible(high)) return most;
    while (low < high) {
      const int middle = (low + high) / 2;
      if (is_legible(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return least + grain * static_cast<float>(high);
  };
  const float terse = least_with(&Fit::terse);
  return {std::max(least_with(&Fit::whole), terse), terse};
}

float sum_of(const std::vector<float>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0F);
}

/// Raises the shortest lengths, but for those that are 0, until all add up to `total`.
void level_up(std::vector<float>& lengths, float total) {
  float low = 0;
  float high = total;
  const auto raised = [&](float level) {
    std::vector<float> all = lengths;
    for (float& one : all) one = one > 0 ? std::max(one, level) : 0;
    return all;
  };
  for (int halving = 0; halving < 20; ++halving)
    (sum_of(raised((low + high) / 2)) < total ? low : high) = (low + high) / 2;
  lengths = raised(low);
}

struct Plan {
  Arrangement arrangement;
  /// The length that the large pictures need, divided by the length there is. Up to 1, all names
  /// are legible.
  float crowding;
};

class Planner {
 public:
  Planner(const std::vector<RoomRequest>& requests, Vec2 area, float gap, bool is_across)
      : requests_(requests),
        area_(area),
        gap_(gap),
        is_across_(is_across),
        is_large_(requests.size(), true) {
    for (std::size_t at = 0; at < requests.size(); ++at)
      needs_.push_back(requests[at].mirrors && at > 0 ? needs_.back()
                                                      : need_of(requests[at], area, is_across));
  }

  Plan plan(std::size_t least_large) {
    const bool is_filled = std::any_of(
        requests_.begin(), requests_.end(),
        [](const RoomRequest& request) { return request.fills_stage && request.idleness == 0; });
    for (const int idleness : {1, 2}) {
      for (std::size_t at = 0; at < requests_.size(); ++at) {
        if (is_filled && requests_[at].idleness > 0) is_large_[at] = false;
        if (is_filled || requests_[at].idleness != idleness || large_count() <= least_large)
          continue;
        // An idle picture stays only if it does with its tersest, and about an even share.
        const float wanted =
            sum_of(lengths(&Need::whole)) - lengths(&Need::whole)[at] + needs_[at].terse;
        is_large_[at] = wanted <= length() &&
                        needs_[at].terse <= 1.1F * length() / static_cast<float>(large_count());
      }
    }
    std::vector<float> given = lengths(&Need::terse);
    const float crowding =
        (0.75F * sum_of(given) + 0.25F * sum_of(lengths(&Need::whole))) / length();
    complete(given);
    if (sum_of(given) <= length()) level_up(given, length());
    const float total = sum_of(given);
    for (float& share : given) share /= total;
    return {{is_across_, given}, crowding};
  }

 private:
  std::size_t large_count() const {
    return static_cast<std::size_t>(std::count(is_large_.begin(), is_large_.end(), true));
  }

  /// What the columns of thumbnails and the gaps leave.
  float length() const {
    const float small = (is_large_.front() ? 0.0F : 1.0F) +
                        (std::is_sorted(is_large_.begin(), is_large_.end()) ? 0.0F : 1.0F);
    return std::max((is_across_ ? area_.x - small * (thumbnail_width + gap_) : area_.y) -
                        gap_ * static_cast<float>(large_count() - 1),
                    1.0F);
  }

  std::vector<float> lengths(float Need::*which) const {
    std::vector<float> all;
    all.reserve(requests_.size());
    for (std::size_t at = 0; at < requests_.size(); ++at)
      all.push_back(is_large_[at] ? needs_[at].*which : 0);
    // A picture that fits no room at all must not squeeze the others out.
    const float cap = length() * (large_count() > 1 ? 0.72F : 1);
    for (float& one : all) one = std::min(one, cap);
    return all;
  }

  /// Gives pictures what they need to be whole: the pinned one first, then those that lack least.
  void complete(std::vector<float>& given) const {
    const std::vector<float> whole = lengths(&Need::whole);
    std::vector<std::size_t> order(requests_.size());
    std::iota(order.begin(), order.end(), 0);
    const auto rank = [&](std::size_t at) {
      return std::pair(!requests_[at].is_pinned, whole[at] - given[at]);
    };
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return rank(a) < rank(b); });
    for (const std::size_t at : order) {
      const std::size_t first = requests_[at].mirrors && at > 0 ? at - 1 : at;
      const std::size_t last =
          first + 1 < requests_.size() && requests_[first + 1].mirrors ? first + 1 : first;
      std::vector<float> more = given;
      for (std::size_t one = first; one <= last; ++one) more[one] = whole[one];
      if (requests_[at].is_pinned || sum_of(more) <= length()) given = more;
    }
  }

  const std::vector<RoomRequest>& requests_;
  Vec2 area_;
  float gap_;
  bool is_across_;
  std::vector<bool> is_large_;
  std::vector<Need> needs_;
};

}  // namespace

std::vector<Rect> Arrangement::cards(Rect area, float gap) const {
  std::vector<Rect> all(shares.size());
  std::array<std::vector<std::size_t>, 2> sides;
  float large = 0;
  for (std::size_t at = 0; at < shares.size(); ++at) {
    if (shares[at] > 0) ++large;
    if (shares[at] == 0) sides.at(large == 0 ? 0 : 1).push_back(at);
  }
  for (const bool is_left : {true, false}) {
    const std::vector<std::size_t>& side = sides.at(is_left ? 0 : 1);
    if (side.empty()) continue;
    Rect column = is_left ? area.take_left(thumbnail_width) : area.take_right(thumbnail_width);
    is_left ? area.take_left(gap) : area.take_right(gap);
    const float height = (column.height() + gap) / static_cast<float>(side.size()) - gap;
    for (const std::size_t at : side) {
      all[at] = column.take_top(height);
      column.take_top(gap);
    }
  }
  const float length = (is_across ? area.width() : area.height()) - gap * (large - 1);
  for (std::size_t at = 0; at < shares.size(); ++at) {
    if (shares[at] == 0) continue;
    all[at] = is_across ? area.take_left(length * shares[at]) : area.take_top(length * shares[at]);
    is_across ? area.take_left(gap) : area.take_top(gap);
  }
  return all;
}

Arrangement arrange_stage(const std::vector<RoomRequest>& requests, const Rect& area, float gap,
                          std::size_t least_large) {
  if (requests.size() == 1) return {true, {1}};
  const bool is_wide = area.width() > area.height() * 0.95F;
  const Plan natural = Planner(requests, area.size(), gap, is_wide).plan(least_large);
  if (natural.crowding <= 1 || area.height() < 2 * least_height) return natural.arrangement;
  const Plan turned = Planner(requests, area.size(), gap, !is_wide).plan(least_large);
  return (turned.crowding < 0.93F * natural.crowding ? turned : natural).arrangement;
}

}  // namespace joinlab::ui
