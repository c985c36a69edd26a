#include "panels/app.hpp"

#include "panels/panels.hpp"
#include "panels/shortcuts.hpp"

namespace joinlab::ui {
namespace {

/// Buttons that were cut off the right of a row come in the order in which they are read.
void sort_rows(std::vector<Control>& controls) {
  for (auto first = controls.begin(); first != controls.end();) {
    const auto end = std::find_if(first, controls.end(), [&](const Control& other) {
      return std::abs(other.rect.centre().y - first->rect.centre().y) > 4 ||
             other.in_popup != first->in_popup;
    });
    std::stable_sort(
        first, end, [](const Control& a, const Control& b) { return a.rect.min.x < b.rect.min.x; });
    first = end;
  }
}

}  // namespace

float App::zoom() const {
  const Vec2 size = window.size;
  const float share = fit_zoom({1280, 720}, size);
  float plain = 1 + (share - 1) * 0.6F;
  // A laptop gets the whole page a little smaller, and a tablet or a phone another layout.
  if (share < 1) plain = share >= 0.74F && size.x > size.y ? std::min(share * 1.06F, 1.0F) : 1;
  if (desk.look.presents) plain = std::max(fit_zoom({1000, 562}, size), 1.0F);
  if (desk.look.embedded) plain = std::clamp(fit_zoom({860, 480}, size), 0.85F, 2.0F);
  return std::max(
      std::min(plain * Look::text_scales.at(desk.look.text_size), fit_zoom({350, 300}, size)),
      0.1F);
}

App::App() : seen_(desk.bench.editor().revisions()) {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.ConfigInputTrickleEventQueue = false;
  io.ConfigMacOSXBehaviors = false;
  // ImGui needs a font of its own, but all that it draws comes from our atlas.
  io.Fonts->Build();
  io.Fonts->TexUvWhitePixel = {0.5F, 0.5F * GlyphAtlas::solid_rows / GlyphAtlas::side};
  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = {0, 0};
  style.WindowBorderSize = style.PopupBorderSize = 0;
  style.AntiAliasedLinesUseTex = false;
  style.CircleTessellationMaxError = 0.06F;
}

App::~App() { ImGui::DestroyContext(); }

void App::notice_changes() {
  const Editor::Revisions now = desk.bench.editor().revisions();
  if (now.opened != seen_.opened) {
    desk.player.pause();
    desk.race.reset();
    desk.message = std::exchange(desk.greeting, {});
  }
  if (now.opened != seen_.opened || now.structure != seen_.structure) {
    desk.text_message = {};
    desk.renaming = {};
    desk.held.first = none<EdgeId>;
  }
  seen_ = now;
}

void App::pass(double now, bool paints) {
  now = std::max(now, last_pass_);
  const float scale = zoom() * window.pixel_ratio;
  const Vec2 size = window.size / zoom();
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = to_imgui(size);
  io.DeltaTime = std::max(static_cast<float>(now - std::exchange(last_pass_, now)), 1e-4F);
  if (std::exchange(desk.wants_other_reading, false)) take_other_reading();
  if (!desk.tool.is_busy() && desk.bench.editor().is_moving())
    desk.bench.change([](Editor& editor) { editor.end_move(); });
  notice_changes();
  desk.player.advance(desk.bench, now);

  if (desk.bench.step().solved) desk.solved.insert(desk.bench.lesson().id);
  painter.theme = desk.look.theme;
  painter.begin(scale, paints);
  Frame frame{desk, painter, now, {{}, size}};
  ImGui::NewFrame();
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize({std::ceil(size.x), std::ceil(size.y)});
  ImGui::Begin("page", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground |
                   ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse |
                   ImGuiWindowFlags_NoBringToFrontOnFocus);
  lay_out(frame);
  help_dialog(frame);
  ImGui::End();
  message_bar(frame);
  tooltip(frame);
  ImGui::Render();

  // ImGui shows a new window only in its second pass.
  const bool controls_changed = frame.surface.controls.size() != surface_.controls.size();
  wants_frame_ = !paints || frame.surface.animating || frame.pointed != desk.lit ||
                 controls_changed || painter.atlas.is_full();
  desk.lit = std::move(frame.pointed);
  wants_frame_ = wants_frame_ || desk.wants_other_reading;
  desk.closes_menus = desk.double_clicked = false;
  wants_frame_ =
      wants_frame_ || painter.theme != desk.look.theme || scale != zoom() * window.pixel_ratio;
  desk.activated.clear();
  sort_rows(frame.surface.controls);
  surface_ = std::move(frame.surface);
}

void App::pointer(const PointerState& state, double now) {
  ImGuiIO& io = ImGui::GetIO();
  const float outside = -std::numeric_limits<float>::max();
  const Vec2 position = state.position ? *state.position / zoom() : Vec2{outside, outside};
  io.AddKeyEvent(ImGuiMod_Shift, state.shift);
  io.AddKeyEvent(ImGuiMod_Alt, state.alt);
  io.AddMousePosEvent(position.x, position.y);
  for (int button = 0; button < 3; ++button)
    io.AddMouseButtonEvent(button, (state.buttons >> button & 1U) != 0);
  io.AddMouseWheelEvent(0, state.wheel);
  desk.double_clicked = state.double_clicked;
  if (state.position) desk.look.by_touch = state.by_touch;
  pass(now, false);
}

void App::pinch(Vec2 centre, Vec2 shift, float factor) {
  if (const Rect area = surface_.matrix; desk.overview && area.contains(centre / zoom())) {
    const Vec2 inside = centre / zoom() - area.min;
    desk.overview->columns.pan(shift.x / zoom() / area.width());
    desk.overview->rows.pan(shift.y / zoom() / area.height());
    desk.overview->zoom(factor, inside.x / area.width(), inside.y / area.height());
  }
  for (const std::string_view view : surface_.views) {
    Viewport& viewport = desk.viewports.at(view);
    if (!viewport.area().contains(centre / zoom())) continue;
    viewport.pan(shift / zoom());
    viewport.zoom(factor, centre / zoom());
  }
}

void App::cancel_gesture(double now) {
  desk.tool.cancel();
  desk.held.first = none<EdgeId>;
  pointer({.buttons = 1}, now);
  pointer({}, now);
}

void App::activate(std::string name, double now) {
  desk.activated = std::move(name);
  pass(now, false);
  // A menu that has closed, and all that the press has changed, show only in the next pass.
  pass(now, false);
}

void App::reveal(std::string_view view, Vec2 place) {
  const auto found = desk.viewports.find(view);
  if (found == desk.viewports.end()) return;
  Viewport& viewport = found->second;
  if (!viewport.area().grown(-12).contains(place / zoom()))
    viewport.pan(viewport.area().centre() - place / zoom());
}

bool App::key(std::string_view name, double now) {
  if (desk.overview || desk.race) {
    if (screen_key(desk, name)) {
      pass(now, false);
      return true;
    }
    // No key may change the document that is out of sight.
    constexpr std::array<std::string_view, 6> shared{"d", "+", "=", "-", "ctrl+o", "escape"};
    if (std::find(shared.begin(), shared.end(), name) == shared.end()) return false;
  }
  for (const Shortcut& shortcut : shortcuts()) {
    if (std::find(shortcut.keys.begin(), shortcut.keys.end(), name) == shortcut.keys.end())
      continue;
    // In another's page, all other keys are that page's.
    if (desk.look.embedded && !is_for_embedded(name)) return false;
    shortcut.act(desk, now);
    pass(now, false);
    return true;
  }
  return false;
}

}  // namespace joinlab::ui
