// The interface in a GLFW window on the page's canvas.
#pragma once

#include <GLFW/glfw3.h>

#include "app/app.hpp"
#include "render/renderer.hpp"

namespace joinlab::web {

class Host {
 public:
  Host();

  ui::App app;

  /// Makes the window with its WebGL context, and returns false if the browser has none to give.
  bool open_window();
  /// Call this for a new or restored context. It returns false if that has been lost again.
  bool start_painting();
  void stop_painting() { renderer_.reset(); }

  /// Without a context, a frame is made but not painted.
  void draw(double now);
  /// A pass that paints nothing, so that the surface and the scenes are up to date.
  void refresh(double now) { app.pass(now, false); }
  unsigned frames() const { return frames_; }

 private:
  GLFWwindow* window_ = nullptr;
  std::optional<ui::Renderer> renderer_;
  unsigned frames_ = 0;
};

}  // namespace joinlab::web
