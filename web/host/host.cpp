#include "host/host.hpp"

#include <imgui_impl_glfw.h>

#include <ctime>
#include <stdexcept>

namespace joinlab::web {

Host::Host() { app.session.random = Random(static_cast<std::uint64_t>(std::time(nullptr))); }

bool Host::open_window() {
  glfwInit();
  glfwWindowHint(GLFW_STENCIL_BITS, 8);
  glfwWindowHint(GLFW_DEPTH_BITS, 0);
  glfwWindowHint(GLFW_ALPHA_BITS, 0);
  // The page sizes the canvas itself: GLFW knows no pixel ratio, and takes a window of the
  // screen's size as a request for fullscreen.
  window_ = glfwCreateWindow(64, 64, "JoinLab", nullptr, nullptr);
  if (window_ == nullptr) return false;
  glfwMakeContextCurrent(window_);
  // Input comes from the page's own listeners, which also know touch and pens, and the page sets
  // the cursor. So the back end must not poll the pointer or set the cursor's mode, which ends a
  // pointer lock with a call that iOS lacks.
  ImGui::GetIO().ConfigFlags |= ImGuiConfigFlags_NoMouseCursorChange;
  ImGui_ImplGlfw_InitForOpenGL(window_, false);
  ImGui_ImplGlfw_CursorEnterCallback(window_, GLFW_TRUE);
  return true;
}

bool Host::start_painting() {
  try {
    renderer_.emplace(app.painter);
  } catch (const std::runtime_error&) {
    return false;
  }
  return true;
}

void Host::draw(double now) {
  if (renderer_) ImGui_ImplGlfw_NewFrame();
  app.pass(now, true);
  if (!renderer_) return;
  renderer_->render();
  glfwSwapBuffers(window_);
  ++frames_;
}

}  // namespace joinlab::web
