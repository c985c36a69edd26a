#include "app/app.hpp"

#include "session/stepping.hpp"
#include "widgets/glyph_loader.hpp"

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

App::App() : commands(commands_of(*this)), seen_(session.editor.revisions()) {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.ConfigInputTrickleEventQueue = false;
  io.ConfigMacOSXBehaviors = false;
  io.MouseDoubleClickTime = 0.5F;
  install_glyph_loader(painter.fallback_glyphs);
  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = {0, 0};
  style.WindowBorderSize = style.PopupBorderSize = 0;
  style.AntiAliasedLinesUseTex = false;
  style.CircleTessellationMaxError = 0.06F;
}

App::~App() { ImGui::DestroyContext(); }

void App::tell(Message message) {
  notice_changes();
  messages.shown = std::move(message);
}

void App::start_race() {
  session.player.pause();
  requests.emplace_back((race ? *race : race.emplace()).start());
  ++screen_revision;
}

void App::follow_course() {
  const Playing* playing = courses.player.playing();
  const bool shows_work = playing != nullptr && playing->stop().presenting.shows_work;
  if (std::exchange(presents_work_, shows_work) != shows_work) lesson.presents_code = shows_work;
  if (std::exchange(seen_openings_, courses.player.openings()) == courses.player.openings()) return;
  overview.reset();
  lesson.shows_text = lesson.invites = false;
  lesson.stage.reset_layout();
}

void App::notice_changes() {
  courses.player.set_presenting(look.presents);
  const std::string course_notice = courses.follow_session();
  follow_course();
  const History& history = session.editor.history();
  const Editor::Revisions now = session.editor.revisions();
  const bool is_opened = now.document != seen_.document;
  if (is_opened) {
    race.reset();
    // After Clear the invitation stays, or the tools would move away under the finger.
    const bool is_newcomer = history.is_pristine() || session.editor.document().vertices.empty();
    lesson.invites = lesson.invites && is_newcomer && !session.bookmark;
    messages.shown = {};
  }
  if (now.structure != seen_.structure) {
    messages.typing = {};
    lesson.stage.close_field();
  }
  const bool has_sql = session.playback.model().sql != nullptr;
  if (has_sql && (is_opened || !has_seen_sql_)) lesson.shows_query_in = &session.playback.lesson();
  if (has_seen_sql_ && !has_sql && !is_opened && !lesson.shows_text && !history.can_redo())
    messages.shown = {"The drawing is no longer that of the SQL. Undo brings the query back."};
  if (!course_notice.empty()) messages.shown = {course_notice};
  has_seen_sql_ = has_sql;
  seen_ = now;
  if (!std::exchange(was_presenting_, look.presents) && look.presents) {
    session.selection.clear();
    lesson.stage.end_gestures();
    lesson.stage.close_field();
  }
  if (courses.player.shows_own_work()) session.achievements.note(session.playback);
  search.follow(session, requests);
}

void App::spell_out(Frame& frame) const {
  const Thing thing = frame.named;
  const Model& model = session.playback.model();
  const std::size_t count =
      thing.is_vertex() ? model.graph().vertex_count() : model.graph().edge_count();
  // A picture that is still fading may show a thing that an edit has removed.
  if ((!thing.is_vertex() && !thing.is_edge()) || thing.id >= count) return;
  if (frame.tooltip.empty() && model.label(thing) != model.name(thing))
    frame.tooltip = model.name(thing);
}

bool App::pass(double now, bool paints) {
  now = std::max(now, last_pass_);
  advance(session, now);
  notice_changes();
  const std::vector<std::string> pressed = draw(now, paints);
  const bool is_asked = !actions.empty() || !pressed.empty() || !widgets.next_popup.empty();
  for (Action& action : std::exchange(actions, {})) {
    perform(*this, std::move(action));
    notice_changes();
  }
  for (const std::string& name : pressed) commands.run(name, now);
  wants_frame_ = wants_frame_ || is_asked;
  return is_asked;
}

std::vector<std::string> App::draw(double now, bool paints) {
  const float scale = zoom() * window.pixel_ratio;
  const Vec2 size = window.size / zoom();
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = to_imgui(size);
  io.DeltaTime = std::max(static_cast<float>(now - std::exchange(last_pass_, now)), 1e-4F);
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
  if (!widgets.next_popup.empty()) ImGui::OpenPopup(std::exchange(widgets.next_popup, "").c_str());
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
  wants_frame_ =
      !paints || frame.surface.animating || frame.pointed != widgets.lit || controls_changed;
  widgets.lit = std::move(frame.pointed);
  widgets.closes_menus = widgets.double_clicked = false;
  wants_frame_ =
      wants_frame_ || painter.theme != look.theme || scale != zoom() * window.pixel_ratio;
  widgets.activated.clear();
  sort_rows(frame.surface.controls);
  surface_ = std::move(frame.surface);
  return std::move(frame.pressed_commands);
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
  // The next event must find the click's effect on the surface, however late the next frame comes.
  if (pass(now, false)) pass(now, false);
}

void App::pinch(Vec2 centre, Vec2 shift, float factor) {
  if (const Rect area = surface_.matrix; overview && area.contains(centre / zoom())) {
    const Vec2 inside = centre / zoom() - area.min;
    overview->columns.pan(shift.x / zoom() / area.width());
    overview->rows.pan(shift.y / zoom() / area.height());
    overview->zoom(factor, inside.x / area.width(), inside.y / area.height());
  }
  for (const std::string_view view : surface_.views)
    lesson.stage.pinch(view, centre / zoom(), shift / zoom(), factor);
}

void App::cancel_gesture(double now) {
  lesson.stage.end_gestures();
  pointer({.buttons = 1}, now);
  pointer({}, now);
}

void App::activate(std::string name, double now) {
  widgets.activated = std::move(name);
  pass(now, false);
  // A menu that has closed, and all that the press has changed, show only in the next pass.
  pass(now, false);
}

bool App::key(std::string_view name, double now) {
  // In another's page, all other keys are that page's.
  constexpr std::array<std::string_view, 8> embedded_keys{" ", "arrowleft", "arrowright", "c",
                                                          "s", "1",         "2",          "3"};
  if (look.embedded && shows_lesson() &&
      std::count(embedded_keys.begin(), embedded_keys.end(), name) == 0 &&
      !(name.starts_with("page") && session.stop.is_in_course()) &&
      !(name == "ctrl+z" && session.editor.history().latest_change() == Change::root))
    return false;
  if (!commands.press(name, now)) return false;
  pass(now, false);
  return true;
}

}  // namespace joinlab::ui
