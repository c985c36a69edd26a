#include "render/renderer.hpp"

#include <imgui_impl_opengl3.h>
#include <shaders.h>

#include <stdexcept>
#include <utility>

namespace joinlab::ui {
namespace {

template <class Pointer>
Pointer as_pointer(std::size_t number) {
  return reinterpret_cast<Pointer>(number);  // NOLINT(performance-no-int-to-ptr): GL's convention.
}

void attach(GLuint program, GLenum kind, const char* source) {
  const GLuint shader = glCreateShader(kind);
  glShaderSource(shader, 1, &source, nullptr);
  glCompileShader(shader);
  glAttachShader(program, shader);
}

void describe_vertices() {
  GLuint location = 0;
  const auto attribute = [&](GLint count, GLenum type, std::size_t offset) {
    glEnableVertexAttribArray(location);
    glVertexAttribPointer(location++, count, type, type == GL_FLOAT ? GL_FALSE : GL_TRUE,
                          sizeof(ShapeVertex), as_pointer<const void*>(offset));
  };
  attribute(2, GL_FLOAT, offsetof(ShapeVertex, position));
  attribute(2, GL_FLOAT, offsetof(ShapeVertex, local));
  attribute(4, GL_FLOAT, offsetof(ShapeVertex, measures));
  attribute(4, GL_UNSIGNED_BYTE, offsetof(ShapeVertex, fill));
  attribute(4, GL_UNSIGNED_BYTE, offsetof(ShapeVertex, stroke));
  attribute(4, GL_UNSIGNED_BYTE, offsetof(ShapeVertex, halo));
}

/// WebGL cannot start at an instance other than the first, so the pointers move instead.
void draw_segments(std::size_t start, std::size_t end) {
  const auto attribute = [&](GLuint location, GLint count, GLenum type, std::size_t offset) {
    glVertexAttribPointer(location, count, type, type == GL_FLOAT ? GL_FALSE : GL_TRUE,
                          sizeof(ShapeSegment),
                          as_pointer<const void*>(start * sizeof(ShapeSegment) + offset));
  };
  attribute(0, 4, GL_FLOAT, offsetof(ShapeSegment, from));
  attribute(1, 3, GL_FLOAT, offsetof(ShapeSegment, measures));
  attribute(2, 4, GL_UNSIGNED_BYTE, offsetof(ShapeSegment, fill));
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(end - start));
}

template <class Item>
void upload(GLuint buffer, const std::vector<Item>& items) {
  glBindBuffer(GL_ARRAY_BUFFER, buffer);
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(items.size() * sizeof(Item)), items.data(),
               GL_STREAM_DRAW);
}

void set_stencil(ShapeMesh::Kind kind) {
  const bool masks = kind == ShapeMesh::Kind::mask;
  const GLboolean paints = masks ? GL_FALSE : GL_TRUE;
  glColorMask(paints, paints, paints, paints);
  if (!masks && kind != ShapeMesh::Kind::cover) return glDisable(GL_STENCIL_TEST);
  glEnable(GL_STENCIL_TEST);
  glStencilFunc(masks ? GL_ALWAYS : GL_NOTEQUAL, 0, 0xFF);
  glStencilOp(GL_KEEP, GL_KEEP, masks ? GL_INVERT : GL_ZERO);
}

}  // namespace

Renderer::Program Renderer::link(const char* vertex_source, const char* fragment_source) {
  const GLuint id = glCreateProgram();
  attach(id, GL_VERTEX_SHADER, vertex_source);
  attach(id, GL_FRAGMENT_SHADER, fragment_source);
  glLinkProgram(id);
  GLint linked = GL_FALSE;
  glGetProgramiv(id, GL_LINK_STATUS, &linked);
  if (linked == GL_FALSE) {
    std::array<char, 512> log{};
    glGetProgramInfoLog(id, log.size(), nullptr, log.data());
    throw std::runtime_error(std::string("A shader does not compile: ") + log.data());
  }
  glUseProgram(id);
  glUniform1f(glGetUniformLocation(id, "halo_width"), ShapeMesh::halo_width);
  glUniform1f(glGetUniformLocation(id, "fringe"), ShapeMesh::fringe);
  return {id, glGetUniformLocation(id, "screen_size"), glGetUniformLocation(id, "pixels_per_unit")};
}

Renderer::Renderer(Painter& painter)
    : painter_(painter),
      box_(link(shape_vert, box_frag)),
      ribbon_(link(shape_vert, ribbon_frag)),
      segment_(link(segment_vert, ribbon_frag)),
      fill_(link(shape_vert, fill_frag)) {
  ImGui_ImplOpenGL3_Init("#version 300 es");
  ImGui_ImplOpenGL3_CreateDeviceObjects();

  glGenTextures(1, &glyphs_);
  glBindTexture(GL_TEXTURE_2D, glyphs_);
  // Glyphs land on whole pixels, one to one.
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, GlyphAtlas::side, GlyphAtlas::side, 0,
               GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, nullptr);
  ImGui::GetIO().Fonts->SetTexID(as_pointer<ImTextureID>(glyphs_));

  glGenVertexArrays(1, &layout_);
  glGenBuffers(1, &buffer_);
  glBindVertexArray(layout_);
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
  describe_vertices();
  glGenVertexArrays(1, &segment_layout_);
  glGenBuffers(1, &segment_buffer_);
  glBindVertexArray(segment_layout_);
  for (const GLuint location : {0U, 1U, 2U}) {
    glEnableVertexAttribArray(location);
    glVertexAttribDivisor(location, 1);
  }
  glBindVertexArray(0);
  painter_.draw_mesh = [this](const ShapeMesh& mesh, const Rect& clip) { draw(mesh, clip); };
}

void Renderer::render() {
  upload_glyphs();
  const Rgba page = palette::page.in(painter_.theme);
  glClearColor(page.red / 255.0F, page.green / 255.0F, page.blue / 255.0F, 1);
  glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

void Renderer::upload_glyphs() {
  const auto [first, end] = painter_.atlas.take_changed_rows();
  if (first >= end) return;
  glBindTexture(GL_TEXTURE_2D, glyphs_);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, first, GlyphAtlas::side, end - first, GL_LUMINANCE_ALPHA,
                  GL_UNSIGNED_BYTE, painter_.atlas.pixels().data() + 2 * GlyphAtlas::side * first);
}

void Renderer::draw(const ShapeMesh& mesh, const Rect& clip) const {
  const ImVec2 screen = ImGui::GetDrawData()->DisplaySize;
  const float scale = painter_.pixels_per_unit();
  const auto pixels = [&](float units) { return static_cast<GLint>(std::lround(units * scale)); };
  glScissor(pixels(clip.min.x), pixels(screen.y - clip.max.y), pixels(clip.width()),
            pixels(clip.height()));
  glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  upload(buffer_, mesh.vertices());
  upload(segment_buffer_, mesh.segments());

  std::size_t next_vertex = 0;
  std::size_t next_segment = 0;
  for (const auto [kind, end] : mesh.batches()) {
    const bool is_segment = kind == ShapeMesh::Kind::segment;
    const Program& program = is_segment                        ? segment_
                             : kind == ShapeMesh::Kind::box    ? box_
                             : kind == ShapeMesh::Kind::ribbon ? ribbon_
                                                               : fill_;
    glUseProgram(program.id);
    glUniform2f(program.screen_size, screen.x, screen.y);
    glUniform1f(program.pixels_per_unit, scale);
    set_stencil(kind);
    glBindVertexArray(is_segment ? segment_layout_ : layout_);
    const std::size_t start = std::exchange(is_segment ? next_segment : next_vertex, end);
    if (is_segment) {
      draw_segments(start, end);
    } else {
      glDrawArrays(GL_TRIANGLES, static_cast<GLint>(start), static_cast<GLsizei>(end - start));
    }
  }
}

}  // namespace joinlab::ui
