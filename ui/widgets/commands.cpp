#include "widgets/commands.hpp"

#include <stdexcept>

namespace joinlab::ui {

const Command& Commands::named(std::string_view name) const {
  for (const Command& command : all_) {
    if (command.button.name == name) return command;
  }
  throw std::logic_error("There is no command " + std::string(name));
}

Button Commands::button(std::string_view name) const {
  const Command& command = named(name);
  Button look = command.is_on ? toggle(command.button, command.is_on()) : command.button;
  look.enabled = !command.is_enabled || command.is_enabled();
  return look;
}

void Commands::run(std::string_view name, double now) const {
  const Command& command = named(name);
  if (!command.is_enabled || command.is_enabled()) command.act(now);
}

bool Commands::press(std::string_view key, double now) const {
  for (const Command& command : all_) {
    if (std::count(command.keys.begin(), command.keys.end(), key) == 0 ||
        (command.takes_keys && !command.takes_keys()))
      continue;
    if (!command.ignores_keys || !command.ignores_keys()) run(command.button.name, now);
    return true;
  }
  return false;
}

HelpRows Commands::help() const {
  HelpRows rows;
  for (const Command& command : all_) {
    if (!command.shown.empty()) rows.emplace_back(command.shown, command.meaning);
  }
  return rows;
}

bool command_button(Frame& frame, const Rect& rect, const Button& look) {
  const bool clicked = button(frame, rect, look);
  if (clicked) frame.pressed_commands.push_back(look.name);
  return clicked;
}

bool command_button(Frame& frame, const Rect& rect, std::string_view name) {
  return command_button(frame, rect, frame.commands.button(name));
}

bool command_button(Frame& frame, Flow& flow, std::string_view name) {
  const Button look = frame.commands.button(name);
  return command_button(frame, flow.take(look.width()), look);
}

MenuItem command_item(const Frame& frame, std::string_view name, std::string_view note,
                      const std::string& label) {
  const Button look = frame.commands.button(name);
  return {.name = look.name,
          .label = label.empty() ? look.label : label,
          .note = note,
          .current = look.is_on.value_or(false),
          .enabled = look.enabled};
}

void command_menu(Frame& frame, const Rect& anchor, const std::string& name,
                  const std::vector<MenuItem>& items) {
  if (const auto picked = menu_at(frame, anchor, name, items))
    frame.pressed_commands.push_back(items[*picked].name);
}

}  // namespace joinlab::ui
