// The tools above the drawing. The chosen one decides what a click in it does.
#pragma once

#include "widgets/icons.hpp"

namespace joinlab::ui {

enum class DrawingTool { move, vertex, hyperedge, erase };

struct DrawingToolRow {
  DrawingTool tool;
  /// The name of its command.
  const char* name;
  const char* label;
  Icon icon;
};

inline constexpr std::array<DrawingToolRow, 4> drawing_tools{
    {{DrawingTool::move, "tool move", "Move", Icon::pointer},
     {DrawingTool::vertex, "tool vertex", "Vertex", Icon::vertex},
     {DrawingTool::hyperedge, "tool hyperedge", "Hyperedge", Icon::loop},
     {DrawingTool::erase, "tool erase", "Erase", Icon::eraser}}};

}  // namespace joinlab::ui
