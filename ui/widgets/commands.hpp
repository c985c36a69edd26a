// A command exists once. Its button, its keys, its row in the help and its element in the DOM all
// come from that entry.
#pragma once

#include "widgets/menus.hpp"

namespace joinlab::ui {

/// A button with a bold label, for what the user is expected to do next.
inline Button main_button(const char* name, const char* label, const char* tip,
                          Button::Style style = Button::Style::filled, float text_size = 14) {
  return {name, label, Icon::none, tip, style, true, {text_size, true}};
}

struct Command {
  /// The name is that of the command too.
  Button button;
  std::function<void(double now)> act;
  /// As the browser names them, in lower case, after "ctrl+" and "shift+".
  std::vector<std::string_view> keys;
  /// For the help. Empty if another entry tells of both.
  std::string_view shown;
  std::string_view meaning;
  /// Without one, it is always enabled, and its button does not stay on.
  std::function<bool()> is_enabled;
  std::function<bool()> is_on;
  /// Whether the keys are its own just now. If not, they pass on to later commands.
  std::function<bool()> takes_keys;
  /// While this holds, its keys do nothing, not even in the browser. Its button still works.
  std::function<bool()> ignores_keys;
};

/// What to do, and what that does.
using HelpRows = std::vector<std::pair<std::string_view, std::string_view>>;

class Commands {
 public:
  explicit Commands(std::vector<Command> all) : all_(std::move(all)) {}

  const std::vector<Command>& all() const { return all_; }
  /// These two throw std::logic_error for a name that no command has.
  Button button(std::string_view name) const;
  void run(std::string_view name, double now) const;
  /// Returns whether a command has taken the key.
  bool press(std::string_view key, double now) const;
  HelpRows help() const;

 private:
  const Command& named(std::string_view name) const;

  std::vector<Command> all_;
};

/// A button for the command of its name. Returns whether it was pressed.
bool command_button(Frame& frame, const Rect& rect, const Button& look);
bool command_button(Frame& frame, const Rect& rect, std::string_view name);
bool command_button(Frame& frame, Flow& flow, std::string_view name);

/// The command as an item of a menu. Without a label, it has that of its button.
MenuItem command_item(const Frame& frame, std::string_view name, std::string_view note = {},
                      const std::string& label = "");
/// `menu_at` for items that are commands, or open further popups.
void command_menu(Frame& frame, const Rect& anchor, const std::string& name,
                  const std::vector<MenuItem>& items);

}  // namespace joinlab::ui
