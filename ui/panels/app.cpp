#include "panels/app.hpp"

#include "joinlab/formats/read.hpp"
#include "panels/panels.hpp"
#include "panels/shortcuts.hpp"

namespace joinlab::ui {
namespace {

constexpr float gap = 10;

void lay_out_views(Frame& frame, Rect area) {
  std::vector<View> views = frame.desk.bench.views();
  const auto is_enlarged = [&](const View& view) { return view.id == frame.desk.enlarged; };
  if (std::any_of(views.begin(), views.end(), is_enlarged) && !frame.desk.bench.step().refused) {
    std::erase_if(views, std::not_fn(is_enlarged));
  } else {
    frame.desk.enlarged = "";
  }
  const auto count = static_cast<float>(views.size());
  const float width = (area.width() - gap * (count - 1)) / count;
  for (const View& view : views) {
    (view.id == "hypergraph" ? hypergraph_panel : lesson_panel)(frame, area.take_left(width), view);
    area.take_left(gap);
  }
}

void lay_out(Frame& frame) {
  Rect area = frame.screen;
  frame.paint.box(area, 0, palette::page);
  top_bar(frame, area.take_top(52));
  area = area.grown(-gap);
  transport_panel(frame, area.take_bottom(120));
  area.take_bottom(gap);
  Rect column = area.take_right(std::clamp(area.width() * 0.245F, 300.0F, 360.0F));
  area.take_right(gap);
  lay_out_views(frame, area);
  if (frame.desk.shows_text) return text_panel(frame, column);
  if (frame.desk.bench.lesson().code.empty()) return explore_column(frame, column);
  code_panel(frame, column);
  column.take_top(gap);
  variables_panel(frame, column);
}

Message joined(const std::vector<std::string>& notices) {
  Message message;
  for (const std::string& notice : notices)
    message.text += (message.text.empty() ? "" : " ") + notice;
  return message;
}

}  // namespace

float Window::zoom() const {
  const float share = std::min(size.x / 1280, size.y / 720);
  return share < 1 ? std::max(std::min(share * 1.06F, 1.0F), 0.4F) : 1 + (share - 1) * 0.6F;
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
  const float scale = window.zoom() * window.pixel_ratio;
  const Vec2 size = window.size / window.zoom();
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = to_imgui(size);
  // ImGui truncates the size in pixels, so the scale errs a hair upwards.
  io.DisplayFramebufferScale = {scale * 1.000001F, scale * 1.000001F};
  io.DeltaTime = std::max(static_cast<float>(now - std::exchange(last_pass_, now)), 1e-4F);
  if (std::exchange(desk.wants_other_reading, false)) take_other_reading();
  notice_changes();
  desk.player.advance(desk.bench, now);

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
  surface_ = std::move(frame.surface);
}

void App::pointer(const PointerState& state, double now) {
  ImGuiIO& io = ImGui::GetIO();
  const float outside = -std::numeric_limits<float>::max();
  const Vec2 position = state.position ? *state.position / window.zoom() : Vec2{outside, outside};
  io.AddKeyEvent(ImGuiMod_Shift, state.shift);
  io.AddKeyEvent(ImGuiMod_Alt, state.alt);
  io.AddMousePosEvent(position.x, position.y);
  for (int button = 0; button < 3; ++button)
    io.AddMouseButtonEvent(button, (state.buttons >> button & 1U) != 0);
  io.AddMouseWheelEvent(0, state.wheel);
  desk.double_clicked = state.double_clicked;
  pass(now, false);
}

bool App::key(std::string_view name, double now) {
  for (const Shortcut& shortcut : shortcuts()) {
    if (std::find(shortcut.keys.begin(), shortcut.keys.end(), name) == shortcut.keys.end())
      continue;
    shortcut.act(desk, now);
    pass(now, false);
    return true;
  }
  return false;
}

std::string App::open(std::string_view bytes, std::string_view format) {
  try {
    open_as(bytes,
            format.empty() ? std::nullopt : std::optional(Interpretation{format_named(format)}));
    return "";
  } catch (const std::exception& error) {
    desk.message = {error.what(), true};
    return desk.message.text;
  }
}

void App::open_as(std::string_view bytes, std::optional<Interpretation> as) {
  Editor::Remarks remarks;
  desk.bench.change([&](Editor& editor) { remarks = editor.open(bytes, as); });
  desk.bench.restore(remarks.settings);
  notice_changes();
  desk.message = joined(remarks.notices);
  desk.message.other = remarks.other;
  if (remarks.other) desk.message.bytes = bytes;
}

void App::take_other_reading() {
  const Message offer = desk.message;
  try {
    open_as(offer.bytes, offer.other);
  } catch (const ReadError& error) {
    desk.message = {error.what(), true};
  }
}

void App::type(std::string_view text) {
  try {
    std::vector<std::string> notices;
    desk.bench.change([&](Editor& editor) { notices = editor.type(text).notices; });
    notice_changes();
    desk.player.pause();
    desk.viewports["hypergraph"].release();
    desk.text_message = joined(notices);
  } catch (const ReadError& error) {
    desk.text_message = {error.what(), true};
  }
}

bool App::finish_renaming(std::string_view name) {
  if (!desk.renaming.exists()) return true;
  try {
    desk.bench.change([&](Editor& editor) {
      editor.edit([&](Document& document) { rename(document, desk.renaming, name); });
    });
  } catch (const std::exception& error) {
    desk.message = {error.what(), true};
    return false;
  }
  desk.renaming = {};
  desk.message = {};
  return true;
}

}  // namespace joinlab::ui
