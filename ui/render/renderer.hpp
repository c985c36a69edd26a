// Draws ImGui's lists and our shape meshes with OpenGL ES 3. ImGui's own back end reads the state
// back in each frame, and in WebGL that waits for the frame before to be painted.
#pragma once

#include <GLES3/gl3.h>

#include "widgets/painter.hpp"

namespace joinlab::ui {

/// Requires a current context with a stencil buffer, and an ImGui context.
class Renderer {
 public:
  /// Throws std::runtime_error if a shader does not compile.
  explicit Renderer(Painter& painter);
  Renderer(const Renderer&) = delete;
  Renderer& operator=(const Renderer&) = delete;

  /// Draws the latest pass.
  void render();

 private:
  struct Program {
    GLuint id = 0;
    GLint screen_size = -1;
    GLint pixels_per_unit = -1;
  };

  static Program link(const char* vertex_source, const char* fragment_source);
  void upload_glyphs(ImTextureData& texture);
  void set_uniforms(const Program& program) const;
  void clip_to(const Rect& clip) const;
  void draw(const ImDrawList& list);
  void draw(const ShapeMesh& mesh) const;

  Painter& painter_;
  Program list_;
  Program box_;
  Program ribbon_;
  Program segment_;
  Program fill_;
  GLuint glyphs_ = 0;
  int uploaded_texture_ = -1;
  GLuint box_layout_ = 0;
  GLuint box_buffer_ = 0;
  GLuint line_layout_ = 0;
  GLuint line_buffer_ = 0;
  GLuint list_layout_ = 0;
  GLuint list_buffer_ = 0;
  GLuint list_indices_ = 0;
  GLuint segment_layout_ = 0;
  GLuint segment_buffer_ = 0;
};

}  // namespace joinlab::ui
