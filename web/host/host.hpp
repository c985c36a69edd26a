// The interface in a GLFW window on the page's canvas.
#pragma once

#include <GLFW/glfw3.h>

#include "app/app.hpp"
#include "render/renderer.hpp"

namespace joinlab::web {

class Host {
 public:
  /// Throws std::runtime_error without WebGL 2.
  Host();

  ui::App app;

  void draw(double now);
  /// A pass that paints nothing, so that the surface and the scenes are up to date.
  void refresh(double now) { app.pass(now, false); }
  unsigned frames() const { return frames_; }

 private:
  GLFWwindow* window_;
  ui::Renderer renderer_;
  unsigned frames_ = 0;
};

}  // namespace joinlab::web
