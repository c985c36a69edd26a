#include "panels/side_panels.hpp"
#include "widgets/menus.hpp"

namespace joinlab::ui {

void challenge_list(Frame& frame, const Lesson& current, const Achievements& achievements,
                    Actions& actions, const Rect& area) {
  Rect inside = card_panel(frame, area);
  const Rect title_row = heading(frame, inside, "Challenges");
  const Rich count = say("{} of {} solved", achievements.solved_challenges(), challenges().size());
  frame.paint.text({title_row.max.x - count.width(small_font), title_row.centre().y}, count,
                   small_font, palette::muted);
  const float height = std::min(inside.height() / static_cast<float>(challenges().size()), 54.0F);
  for (const Lesson& challenge : challenges()) {
    const std::string label =
        std::string(challenge.title) + (achievements.has(challenge) ? "  ✓" : "");
    if (menu_item(frame, inside.take_top(height).grown({8, 0}),
                  {std::string(challenge.id), label, "", &challenge == &current}))
      actions.emplace_back(action::ChooseLesson{&challenge});
  }
}

}  // namespace joinlab::ui
