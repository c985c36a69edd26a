// The whole interface, for a host that supplies a window: the browser, or a test.
#pragma once

#include "panels/help_dialog.hpp"
#include "screens/lesson_screen.hpp"
#include "screens/screens.hpp"

namespace joinlab::ui {

struct Window {
  /// In the host's units, which are CSS pixels in a browser.
  Vec2 size{1280, 720};
  float pixel_ratio = 1;
  /// The host shows the stop of a course in a strip of this height at the top.
  float taken_top = 0;
};

/// Something on the screen, in host units.
struct SceneItem {
  std::string view;
  std::string kind;
  std::string name;
  Rect rect;
  std::vector<Polygon> outline;
  /// Selected, or picked as an answer.
  bool is_marked = false;
  /// Of its smallest type.
  float text_size = 0;
  /// For a view.
  bool is_thumbnail = false;
  /// It stands within the label of one of its twins.
  bool is_folded = false;
};

struct PointerState {
  /// Nothing once it has left the window.
  std::optional<Vec2> position;
  /// Left, right and middle, from the lowest bit.
  unsigned buttons = 0;
  bool shift = false;
  bool alt = false;
  /// In notches, away from the user.
  float wheel = 0;
  bool double_clicked = false;
  bool by_touch = false;
};

/// It owns the ImGui context, so there is one at a time. Times are in seconds.
class App {
 public:
  App();
  ~App();
  App(const App&) = delete;
  App& operator=(const App&) = delete;

  Painter painter;
  Window window;
  Look look;
  WidgetState widgets;
  Messages messages;
  Requests requests;
  Help help;
  Session session;
  LessonScreen lesson{session, messages, requests};
  /// Either takes the place of the lesson. The revision counts up with each change to their
  /// results.
  std::optional<Overview> overview;
  std::optional<Race> race;
  unsigned screen_revision = 0;
  const Commands commands;

  bool shows_lesson() const { return !overview && !race; }
  /// Opens the message's bytes in its other way, at the start of the next pass.
  void read_other_way() { wants_other_reading_ = true; }

  /// Host units to one of ours. The interface grows with the window, but more slowly.
  float zoom() const;

  /// One pass over the interface. With `paints`, it leaves ImGui's draw data for the host.
  void pass(double now, bool paints);
  const Surface& surface() const { return surface_; }
  /// Whether the latest painted pass is already out of date, with no new input.
  bool wants_frame() const { return wants_frame_; }

  /// Each event gets a pass of its own, so none is lost however slowly frames are drawn.
  void pointer(const PointerState& state, double now);
  /// Two fingers move and zoom the picture that they are on.
  void pinch(Vec2 centre, Vec2 shift, float factor);
  /// Ends a press without a click or a new hyperedge.
  void cancel_gesture(double now);
  /// Presses a control as the keyboard does.
  void activate(std::string name, double now);
  /// Moves a view's camera if the place is out of its sight, and else opens a fold that is there.
  void reveal(std::string_view view, Vec2 place);
  /// Takes a name as in `Command::keys`, and returns whether it is one.
  bool key(std::string_view name, double now);

  /// Shows the cause and returns it if the text cannot be read, or else "". `format` may be "".
  std::string open(std::string_view bytes, std::string_view format, bool swapped = false);
  void type(std::string_view text);
  /// Whether the file was taken as rows for a table of the query, or refused as such with a
  /// message.
  bool give_rows(std::string_view name, std::string_view bytes);
  /// What the field for a name or a cell starts with.
  std::string field_text() const;
  /// Ends the editing of either, unless the name is refused.
  bool finish_renaming(std::string_view name);
  void cancel_renaming();

  /// With `for_keys`, only the things that the keyboard should reach, and no outlines.
  std::vector<SceneItem> scene_items(bool for_keys = false) const;

 private:
  void notice_changes();
  /// A name that is drawn short gets its full form as a tooltip.
  void spell_out(Frame& frame) const;
  void open_as(std::string_view bytes, const std::optional<Interpretation>& as);
  void take_other_reading();
  void take_typing(const std::function<Editor::Remarks(Editor&)>& read);
  bool has_reading_to_take() const { return wants_other_reading_ || lesson.picked_reading; }

  Surface surface_;
  bool wants_frame_ = true;
  bool wants_other_reading_ = false;
  double last_pass_ = 0;
  Editor::Revisions seen_;
  bool has_seen_sql_ = false;
};

/// The table of all commands, which act on this app.
std::vector<Command> commands_of(App& app);

}  // namespace joinlab::ui
