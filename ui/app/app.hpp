// The whole interface, for a host that supplies a window: the browser, or a test.
#pragma once

#include "app/width_search.hpp"
#include "course/courses.hpp"
#include "panels/help_dialog.hpp"
#include "screens/lesson_screen.hpp"
#include "screens/screens.hpp"
#include "session/opening.hpp"

namespace joinlab::ui {

struct Window {
  /// The size is in the host's units, which are CSS pixels in a browser.
  Vec2 size{1280, 720};
  float pixel_ratio = 1;
  /// The host shows the stop of a course in a strip of this height at the top.
  float taken_top = 0;
};

struct PointerState {
  /// A pointer that has left the window has no position.
  std::optional<Vec2> position;
  /// The lowest three bits are the left, right and middle button.
  unsigned buttons = 0;
  bool shift = false;
  bool alt = false;
  /// The wheel counts notches, away from the user.
  float wheel = 0;
  bool double_clicked = false;
  bool by_touch = false;
};

/// The app owns the ImGui context, so there is one at a time. Times are in seconds.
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
  Courses courses{session};
  WidthSearch search;
  Actions actions;
  LessonScreen lesson{session, actions, messages, requests};
  /// An overview or a race takes the place of the lesson. The revision counts up with each change
  /// to their results.
  std::optional<Overview> overview;
  std::optional<Race> race;
  unsigned screen_revision = 0;
  const Commands commands;

  bool shows_lesson() const { return !overview && !race; }
  /// How many of the host's units make one of ours. The interface grows with the window, but more
  /// slowly.
  float zoom() const;

  /// A pass draws the interface, and then carries out what its buttons and gestures have asked for.
  /// With `paints`, it leaves ImGui's draw data for the host. Returns whether anything was asked
  /// for.
  bool pass(double now, bool paints);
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
  /// Takes a name as in `Command::keys`, and returns whether it is one.
  bool key(std::string_view name, double now);

  /// Shows the cause and returns it if the text cannot be read, or else "". `format` may be "".
  std::string open(std::string_view bytes, std::string_view format, bool swapped = false,
                   Arrival arrival = Arrival::opened);
  /// Opens the bytes of the message in the other way that it offers.
  void read_other_way();
  void type(std::string_view text);
  void reread(const Interpretation& as);
  /// Whether the file was taken as rows for a table of the query, or refused as such with a
  /// message. If it `follows` another of the same drop, a refusal of that one stays in sight.
  bool give_rows(std::string_view name, std::string_view bytes, bool follows);
  /// As `check_own_decomposition`, but it returns the cause of a failure, or else "".
  std::string give_decomposition(std::string_view bytes);
  /// What the field for a name or a cell starts with.
  std::string field_text() const;
  /// Ends the editing of either, unless the name is refused.
  bool finish_renaming(std::string_view name);
  /// Opening a document clears the message, so a message about an opening must come this way.
  void tell(Message message);
  /// Shows the race, and runs it from its first input.
  void start_race();

 private:
  void notice_changes();
  void follow_course();
  /// Returns the commands whose buttons were pressed.
  std::vector<std::string> draw(double now, bool paints);
  /// A name that is drawn short gets its full form as a tooltip.
  void spell_out(Frame& frame) const;
  void open_as(std::string_view bytes, const std::optional<Interpretation>& as, Arrival arrival);
  void take_typing(const std::function<std::vector<std::string>(Editor&)>& read,
                   std::string_view text);

  Surface surface_;
  bool wants_frame_ = true;
  double last_pass_ = 0;
  Editor::Revisions seen_;
  bool has_seen_sql_ = false;
  bool was_presenting_ = false;
  unsigned seen_openings_ = 0;
  /// Whether the current stop, and not the user, has opened the panel beside the pictures in
  /// Present.
  bool presents_work_ = false;
};

/// The table of all commands, which act on this app.
std::vector<Command> commands_of(App& app);
/// Carries out what a panel or the stage has posted.
void perform(App& app, Action action);

}  // namespace joinlab::ui
