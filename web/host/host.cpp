#include "host/host.hpp"

#include <emscripten/html5.h>
#include <imgui_impl_glfw.h>

#include <ctime>
#include <stdexcept>

namespace joinlab::web {
namespace {

GLFWwindow* open_window() {
  glfwInit();
  glfwWindowHint(GLFW_STENCIL_BITS, 8);
  glfwWindowHint(GLFW_DEPTH_BITS, 0);
  glfwWindowHint(GLFW_ALPHA_BITS, 0);
  // The page sizes the canvas itself: GLFW knows no pixel ratio, and takes a window of the
  // screen's size as a request for fullscreen.
  GLFWwindow* window = glfwCreateWindow(64, 64, "JoinLab", nullptr, nullptr);
  if (window == nullptr) throw std::runtime_error("WebGL 2 is not available");
  glfwMakeContextCurrent(window);
  return window;
}

}  // namespace

Host::Host() : window_(open_window()), renderer_(app.painter) {
  app.session.random = Random(static_cast<std::uint64_t>(std::time(nullptr)));
  // Input comes from the page's own listeners, which also know touch and pens, and the page sets
  // the cursor. So the back end must not poll the pointer, take the wheel from the whole document
  // or set the cursor's mode, which ends a pointer lock with a call that iOS lacks.
  ImGui::GetIO().ConfigFlags |= ImGuiConfigFlags_NoMouseCursorChange;
  ImGui_ImplGlfw_InitForOpenGL(window_, false);
  ImGui_ImplGlfw_CursorEnterCallback(window_, GLFW_TRUE);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): Emscripten names targets by made-up addresses.
  emscripten_set_wheel_callback(EMSCRIPTEN_EVENT_TARGET_DOCUMENT, nullptr, false, nullptr);
}

void Host::draw(double now) {
  ImGui_ImplGlfw_NewFrame();
  app.pass(now, true);
  renderer_.render();
  glfwSwapBuffers(window_);
  ++frames_;
}

}  // namespace joinlab::web
