#include "stage/stage_layout.hpp"

#include "stage/picture_card.hpp"
#include "stage/view_roles.hpp"

namespace joinlab::ui {
namespace {

constexpr double glide_seconds = 0.45;

const Slot* slot_of(const std::vector<Slot>& slots, std::string_view view) {
  const auto found = std::find_if(slots.begin(), slots.end(),
                                  [&](const Slot& slot) { return slot.view.id == view; });
  return found == slots.end() ? nullptr : &*found;
}

bool has_view(const std::vector<View>& views, std::string_view id) {
  return std::any_of(views.begin(), views.end(), [&](const View& view) { return view.id == id; });
}

}  // namespace

void StageLayout::forget_if_new() {
  const unsigned opened = parts_.editor.revisions().document;
  if (lesson_ == &parts_.playback.lesson() && opened_ == opened) return;
  lesson_ = &parts_.playback.lesson();
  opened_ = opened;
  recalled_.clear();
  chosen_.view = "";
  latest_.clear();
}

void StageLayout::recall(std::string_view view) {
  forget_if_new();
  recalled_.insert(view);
  chosen_ = {view, parts_.playback.index(), parts_.editor.revisions().structure};
}

void StageLayout::keep_large_ones() {
  forget_if_new();
  for (const Slot& slot : latest_) {
    if (!slot.is_thumbnail) recalled_.insert(slot.view.id);
  }
}

void StageLayout::toggle_pin(std::string_view view) {
  pinned = pinned == view ? "" : view;
  recalled_.erase(view);
}

std::string_view StageLayout::single() {
  forget_if_new();
  const Playback& playback = parts_.playback;
  const unsigned structure = parts_.editor.revisions().structure;
  // An edit may change the step's number too, and the drawing must stay under the finger.
  const bool is_edited = std::exchange(chosen_.structure, structure) != structure;
  if (std::exchange(chosen_.step, playback.index()) != playback.index() && !is_edited)
    chosen_.view = "";
  const std::vector<View> views = parts_.pictures.views();
  for (const std::string_view id : {chosen_.view, pinned}) {
    if (has_view(views, id)) return id;
  }
  // The page opens on the drawing and its tools.
  if (&playback.lesson() == &first_lesson() && playback.index() == 0 &&
      parts_.editor.history().is_pristine())
    return hypergraph_view.id;
  return view_roles(parts_).subject;
}

StageLayout::Part StageLayout::part_of(const Frame& frame, const std::vector<View>& views,
                                       const Rect& area, bool has_strip) const {
  Part part{parts_.pictures.fit_revision(), area.size(), frame.look.on_stage(),
            parts_.playback.step().refused, {},          parts_.playback.step().titles,
            view_roles(parts_).idle,        pinned,      has_strip ? 1U : 2U};
  for (const View& view : views) part.views.push_back(view.id);
  for (std::string_view& idle : part.idle) {
    if (idle == pinned) idle = "";
  }
  // Where no picture can shrink, all steps are one part.
  if (views.size() <= part.least_large) part.idle = {};
  return part;
}

const Arrangement& StageLayout::arrangement_for(const Part& part, const Frame& frame,
                                                const std::vector<View>& views, float gap) {
  std::erase_if(arrangements_, [&](const auto& kept) {
    return kept.first.fit_revision != part.fit_revision || kept.first.area != part.area;
  });
  for (const auto& [known, arrangement] : arrangements_) {
    if (known == part) return arrangement;
  }
  std::vector<RoomRequest> requests;
  for (const View& view : views) {
    // A class sits further away, so there an idle picture must do better to stay.
    const float merit = frame.look.presents && view.id == part.idle[0] ? 0.8F : 1;
    const bool mirrors = view.mirrors && part.titles == Step::Titles();
    requests.push_back({[&, merit](Vec2 card) {
                          const Fit fit =
                              parts_.pictures.fit(view.id, room_on(frame, parts_, view, card));
                          return Fit{merit * fit.whole, merit * fit.terse};
                        },
                        least_card_width(frame, view),
                        view.id == part.idle[0]   ? 1
                        : view.id == part.idle[1] ? 2
                                                  : 0,
                        view.id == pinned, mirrors, view.fills_stage});
  }
  return arrangements_
      .emplace_back(part, arrange_stage(requests, {{}, part.area}, gap, part.least_large))
      .second;
}

std::vector<Slot> StageLayout::slots(Frame& frame, Rect area, float gap) {
  forget_if_new();
  std::vector<View> views = parts_.pictures.views();
  if (!has_view(views, enlarged) || parts_.playback.step().refused) enlarged = "";
  const bool shows_one = is_for_one(area);
  const std::string_view alone = shows_one ? single() : enlarged;
  std::optional<Slot> strip;
  for (const View& view : views) {
    if (!view.is_strip || view.id == alone || !has_room_for_strip(area) ||
        (!shows_one && !alone.empty()))
      continue;
    const Rect card = area.take_bottom(frame.look.on_stage() ? 90 : 100);
    area.take_bottom(gap);
    strip = {view, card, card.size()};
  }
  std::erase_if(views,
                [&](const View& view) { return alone.empty() ? view.is_strip : view.id != alone; });
  std::vector<Slot> all = shared_slots(frame, views, area, gap, strip.has_value());
  if (strip) all.push_back(*strip);
  const bool is_resized = std::exchange(screen_, frame.screen.size()) != frame.screen.size();
  glide(frame, all, frame.look.reduced_motion || is_dragging_ || is_resized || shows_one);
  return latest_ = all;
}

std::vector<Slot> StageLayout::shared_slots(const Frame& frame, const std::vector<View>& views,
                                            const Rect& area, float gap, bool has_strip) {
  if (!is_dragging_ || current_.shares.size() != views.size()) {
    Part part = part_of(frame, views, area, has_strip);
    current_ = arrangement_for(part, frame, views, gap);
    // A recall changes nothing where that picture is large anyway.
    for (std::size_t round = 0; round < part.idle.size(); ++round) {
      for (std::size_t at = 0; at < views.size(); ++at) {
        if (current_.shares[at] > 0 || recalled_.count(views[at].id) == 0) continue;
        std::replace(part.idle.begin(), part.idle.end(), views[at].id, std::string_view());
        current_ = arrangement_for(part, frame, views, gap);
      }
    }
  }
  large_views_ = {{}, current_.is_across};
  for (std::size_t at = 0; at < views.size(); ++at)
    large_views_.first.push_back(current_.shares[at] > 0 ? views[at].id : "");
  if (const auto dragged = dragged_shares_.find(large_views_); dragged != dragged_shares_.end())
    current_.shares = dragged->second;

  const std::vector<Rect> cards = current_.cards(area, gap);
  std::vector<Slot> all;
  all.reserve(views.size());
  for (std::size_t at = 0; at < views.size(); ++at)
    all.push_back({views[at], cards[at], cards[at].size(), current_.shares[at] == 0});
  const Vec2 large = std::find_if(all.begin(), all.end(), [](const Slot& slot) {
                       return !slot.is_thumbnail;
                     })->settled_size;
  for (Slot& slot : all) {
    // A layout takes time, so a thumbnail keeps the one that it has, and so does a card under a
    // divider.
    const Slot* before = slot_of(latest_, slot.view.id);
    if (slot.is_thumbnail || is_dragging_)
      slot.settled_size = before != nullptr ? before->settled_size : large;
  }
  return all;
}

void StageLayout::glide(Frame& frame, std::vector<Slot>& slots, bool jumps) {
  const auto is_known = [&](const Slot& slot) { return slot_of(latest_, slot.view.id) != nullptr; };
  const auto same_card = [](const Slot& a, const Slot& b) {
    return a.card == b.card && a.view.id == b.view.id;
  };
  if (!std::equal(slots.begin(), slots.end(), target_.begin(), target_.end(), same_card)) {
    origin_ = latest_;
    start_ = frame.now;
  }
  target_ = slots;
  if (jumps || !std::all_of(slots.begin(), slots.end(), is_known)) origin_.clear();
  const auto time = static_cast<float>((frame.now - start_) / glide_seconds);
  if (origin_.empty() || time >= 1) return;
  frame.surface.animating = true;
  const float share = time * time * (3 - 2 * time);
  for (Slot& slot : slots) {
    const Slot* from = slot_of(origin_, slot.view.id);
    if (from == nullptr || from->card == slot.card) continue;
    slot.card = {mix(from->card.min, slot.card.min, share),
                 mix(from->card.max, slot.card.max, share)};
    slot.is_gliding = true;
  }
}

void StageLayout::dividers(Frame& frame, const std::vector<Slot>& slots, float gap) {
  const bool was_dragging = std::exchange(is_dragging_, false);
  const bool is_across = current_.is_across;
  const auto length_of = [&](const Slot& slot) {
    return is_across ? slot.card.width() : slot.card.height();
  };
  for (std::size_t at = 0, before = slots.size(); at < slots.size(); ++at) {
    if (slots[at].is_thumbnail || slots[at].view.is_strip) continue;
    const std::size_t first = std::exchange(before, at);
    if (first == slots.size() || slots[at].is_gliding || gap < 10) continue;
    Rect beyond = slots[first].card;
    is_across ? beyond.max.x += gap : beyond.max.y += gap;
    const auto offset = divider(frame, is_across ? beyond.take_right(gap) : beyond.take_bottom(gap),
                                "divider " + std::string(slots[first].view.id));
    if (ImGui::IsItemHovered() && frame.widgets.double_clicked) dragged_shares_.erase(large_views_);
    if (!offset) continue;
    const float both = length_of(slots[first]) + length_of(slots[at]);
    const float least = std::min(is_across ? 170.0F : 110.0F, both / 2);
    float wanted = length_of(slots[first]) + *offset;
    is_dragging_ = ImGui::IsItemActive();
    if (!is_dragging_ && wanted > both - least) wanted = least;
    const float shared = current_.shares[first] + current_.shares[at];
    current_.shares[first] = shared * std::clamp(wanted, least, both - least) / both;
    current_.shares[at] = shared - current_.shares[first];
    dragged_shares_[large_views_] = current_.shares;
  }
  // The pictures are laid out again in the pass after the release.
  if (was_dragging && !is_dragging_) frame.surface.animating = true;
}

}  // namespace joinlab::ui
