#include "app/app.hpp"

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
  if (look.presents)
    plain = std::max(std::min(std::sqrt(size.x * size.y / (1100 * 619)), size.y / 560), 1.0F);
  if (look.embedded) plain = std::clamp(fit_zoom({860, 480}, size), 0.85F, 2.0F);
  return std::max(
      std::min(plain * Look::text_scales.at(look.text_size), fit_zoom({350, 300}, size)), 0.1F);
}

App::App() : commands(commands_of(*this)), seen_(session.bench.editor().revisions()) {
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
  const Editor::Revisions now = session.bench.editor().revisions();
  if (now.opened != seen_.opened) {
    session.player.pause();
    race.reset();
    lesson.invites = lesson.invites && !session.bench.can_undo();
    messages.shown = std::exchange(messages.greeting, {});
  }
  if (now.opened != seen_.opened || now.structure != seen_.structure) {
    messages.typing = {};
    cancel_renaming();
    lesson.stage.held.first = none<EdgeId>;
  }
  const bool has_sql = session.bench.model().sql != nullptr;
  if (has_sql && (now.opened != seen_.opened || !has_seen_sql_))
    lesson.shows_query_in = &session.bench.lesson();
  if (has_seen_sql_ && !has_sql && now.opened == seen_.opened && !lesson.shows_text &&
      !session.bench.editor().can_redo())
    messages.shown = {
        "The drawing is no longer that of the SQL. Undo (Ctrl+Z) brings the query back."};
  has_seen_sql_ = has_sql;
  seen_ = now;
}

void App::spell_out(Frame& frame) const {
  const Thing thing = frame.named;
  const Model& model = session.bench.model();
  const std::size_t count =
      thing.is_vertex() ? model.graph().vertex_count() : model.graph().edge_count();
  // A picture that is still fading may show a thing that an edit has removed.
  if ((!thing.is_vertex() && !thing.is_edge()) || thing.id >= count) return;
  if (frame.tooltip.empty() && model.label(thing) != model.name(thing))
    frame.tooltip = model.name(thing);
}

void App::pass(double now, bool paints) {
  now = std::max(now, last_pass_);
  const float scale = zoom() * window.pixel_ratio;
  const Vec2 size = window.size / zoom();
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = to_imgui(size);
  io.DeltaTime = std::max(static_cast<float>(now - std::exchange(last_pass_, now)), 1e-4F);
  if (std::exchange(wants_other_reading_, false)) take_other_reading();
  if (const auto as = std::exchange(lesson.picked_reading, {})) {
    take_typing([&](Editor& editor) { return editor.reread(*as); });
    if (!lesson.shows_text) messages.shown = std::exchange(messages.typing, {});
  }
  notice_changes();
  session.player.advance(session.bench, now);

  if (session.bench.step().solved) session.solved.insert(session.bench.lesson().id);
  if (const Workbench& bench = session.bench; bench.index() > 0 &&
                                              bench.index() + 1 == bench.run().step_count() &&
                                              !bench.lesson().is_challenge())
    session.finished.insert(bench.lesson().id);
  painter.theme = look.theme;
  painter.begin(scale, paints);
  Frame frame{painter,  look, widgets,
              commands, now,  {{0, std::min(window.taken_top / zoom(), size.y * 0.6F)}, size}};
  ImGui::NewFrame();
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize({std::ceil(size.x), std::ceil(size.y)});
  ImGui::Begin("page", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground |
                   ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse |
                   ImGuiWindowFlags_NoBringToFrontOnFocus);
  painter.box({{}, {size.x, frame.screen.min.y}}, 0, palette::paper);
  if (overview) {
    overview_screen(frame, *overview, messages.shown, requests);
  } else if (race) {
    race_screen(frame, *race, messages.shown);
  } else {
    lesson.show(frame);
  }
  help_dialog(frame, help);
  ImGui::End();

  spell_out(frame);
  tooltip(frame);
  ImGui::Render();

  // ImGui shows a new window only in its second pass.
  const bool controls_changed = frame.surface.controls.size() != surface_.controls.size();
  wants_frame_ = !paints || frame.surface.animating || frame.pointed != widgets.lit ||
                 controls_changed || painter.atlas.is_full();
  widgets.lit = std::move(frame.pointed);
  wants_frame_ = wants_frame_ || has_reading_to_take();
  widgets.closes_menus = widgets.double_clicked = false;
  wants_frame_ =
      wants_frame_ || painter.theme != look.theme || scale != zoom() * window.pixel_ratio;
  widgets.activated.clear();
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
  widgets.double_clicked = state.double_clicked;
  if (state.position) look.by_touch = state.by_touch;
  pass(now, false);
  // The click is to have had its effect when the event returns, however late the next frame comes.
  if (has_reading_to_take()) pass(now, false);
}

void App::pinch(Vec2 centre, Vec2 shift, float factor) {
  if (const Rect area = surface_.matrix; overview && area.contains(centre / zoom())) {
    const Vec2 inside = centre / zoom() - area.min;
    overview->columns.pan(shift.x / zoom() / area.width());
    overview->rows.pan(shift.y / zoom() / area.height());
    overview->zoom(factor, inside.x / area.width(), inside.y / area.height());
  }
  for (const std::string_view view : surface_.views) {
    Viewport& viewport = lesson.stage.viewports.at(view);
    if (!viewport.area().contains(centre / zoom())) continue;
    viewport.pan(shift / zoom());
    viewport.zoom(factor, centre / zoom());
  }
}

void App::cancel_gesture(double now) {
  lesson.stage.tool.let_go(session.bench);
  lesson.stage.held.first = none<EdgeId>;
  pointer({.buttons = 1}, now);
  pointer({}, now);
}

void App::activate(std::string name, double now) {
  widgets.activated = std::move(name);
  pass(now, false);
  // A menu that has closed, and all that the press has changed, show only in the next pass.
  pass(now, false);
}

void App::reveal(std::string_view view, Vec2 place) {
  const auto found = lesson.stage.viewports.find(view);
  if (found == lesson.stage.viewports.end()) return;
  Viewport& viewport = found->second;
  if (!viewport.area().grown(-12).contains(place / zoom()))
    viewport.pan(viewport.area().centre() - place / zoom());
  else
    viewport.open_fold_at(place / zoom());
}

bool App::key(std::string_view name, double now) {
  // In another's page, all other keys are that page's.
  constexpr std::array<std::string_view, 8> embedded_keys{" ", "arrowleft", "arrowright", "c",
                                                          "s", "1",         "2",          "3"};
  if (look.embedded && shows_lesson() &&
      std::count(embedded_keys.begin(), embedded_keys.end(), name) == 0 &&
      !(name == "ctrl+z" && session.bench.can_undo_root()))
    return false;
  if (!commands.press(name, now)) return false;
  pass(now, false);
  return true;
}

}  // namespace joinlab::ui
