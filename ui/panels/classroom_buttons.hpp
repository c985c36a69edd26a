// Predict, Present, Export, and the look of the page.
#pragma once

#include "exports/exports.hpp"
#include "panels/requests.hpp"
#include "widgets/commands.hpp"

namespace joinlab::ui {

class ClassroomButtons {
 public:
  static constexpr float width = 266;

  ClassroomButtons(const Playback& playback, const Pictures& pictures, const CurrentStop& stop,
                   Requests& requests)
      : playback_(playback), pictures_(pictures), stop_(stop), requests_(requests) {}

  void draw(Frame& frame, const Rect& row);
  /// In place of the buttons, a menu may have these items. It must then show their popups too.
  static std::vector<MenuItem> menu_items(const Frame& frame);
  void popups(Frame& frame, const Rect& anchor);

  std::uint32_t worksheet_seed() const { return worksheet_seed_; }
  const Topics& worksheet_topics() const { return worksheet_topics_; }

 private:
  /// A row of the Export menu offers all exports of one content.
  struct ExportOffer {
    std::string title;
    ExportRow::Content content;
    std::string view;
  };

  std::vector<ExportOffer> export_offers() const;
  void export_popup(Frame& frame, const Rect& anchor);
  void export_menu(Frame& frame, const std::vector<ExportOffer>& offers, Rect inside);

  const Playback& playback_;
  const Pictures& pictures_;
  const CurrentStop& stop_;
  Requests& requests_;
  std::uint32_t worksheet_seed_ = 1;
  Topics worksheet_topics_ = usual_topics();
};

/// Its menu has the text size and the theme.
void look_button(Frame& frame, const Rect& rect);

}  // namespace joinlab::ui
