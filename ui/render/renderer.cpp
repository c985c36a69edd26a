#include "render/renderer.hpp"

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

/// Floats, or bytes that stand for 0 to 1.
struct Attribute {
  GLint count;
  GLenum type;
  std::size_t offset;
};

/// Points the attributes at the bound buffer, from its item `start` on.
template <class Item>
void describe(std::initializer_list<Attribute> attributes, std::size_t start = 0) {
  GLuint location = 0;
  for (const auto [count, type, offset] : attributes) {
    glEnableVertexAttribArray(location);
    glVertexAttribPointer(location++, count, type, type == GL_FLOAT ? GL_FALSE : GL_TRUE,
                          sizeof(Item), as_pointer<const void*>(start * sizeof(Item) + offset));
  }
}

void create_layout(GLuint& layout, GLuint& buffer) {
  glGenVertexArrays(1, &layout);
  glGenBuffers(1, &buffer);
  glBindVertexArray(layout);
  glBindBuffer(GL_ARRAY_BUFFER, buffer);
}

/// WebGL cannot start at an instance other than the first, so the pointers move instead.
void draw_segments(std::size_t start, std::size_t end) {
  describe<ShapeSegment>({{4, GL_FLOAT, offsetof(ShapeSegment, from)},
                          {3, GL_FLOAT, offsetof(ShapeSegment, measures)},
                          {4, GL_UNSIGNED_BYTE, offsetof(ShapeSegment, fill)}},
                         start);
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(end - start));
}

template <class Item>
void upload(GLuint buffer, const std::vector<Item>& items) {
  if (items.empty()) return;
  glBindBuffer(GL_ARRAY_BUFFER, buffer);
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(items.size() * sizeof(Item)), items.data(),
               GL_STREAM_DRAW);
}

/// A fill is its masks and then its cover, after which the stencil is clear and off again.
void draw_fan(bool masks, GLint start, GLsizei count) {
  const GLboolean paints = masks ? GL_FALSE : GL_TRUE;
  glColorMask(paints, paints, paints, paints);
  glStencilFunc(masks ? GL_ALWAYS : GL_NOTEQUAL, 0, 0xFF);
  glStencilOp(GL_KEEP, GL_KEEP, masks ? GL_INVERT : GL_ZERO);
  if (masks) glEnable(GL_STENCIL_TEST);
  glDrawArrays(GL_TRIANGLE_FAN, start, count);
  if (!masks) glDisable(GL_STENCIL_TEST);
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
      list_(link(list_vert, list_frag)),
      box_(link(shape_vert, box_frag)),
      ribbon_(link(shape_vert, ribbon_frag)),
      segment_(link(segment_vert, ribbon_frag)),
      fill_(link(shape_vert, fill_frag)) {
  glEnable(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);

  glGenTextures(1, &glyphs_);
  glBindTexture(GL_TEXTURE_2D, glyphs_);
  // Glyphs land on whole pixels, one to one.
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);

  create_layout(box_layout_, box_buffer_);
  describe<BoxVertex>({{2, GL_FLOAT, offsetof(BoxVertex, position)},
                       {2, GL_FLOAT, offsetof(BoxVertex, local)},
                       {4, GL_FLOAT, offsetof(BoxVertex, measures)},
                       {4, GL_UNSIGNED_BYTE, offsetof(BoxVertex, fill)},
                       {4, GL_UNSIGNED_BYTE, offsetof(BoxVertex, stroke)},
                       {4, GL_UNSIGNED_BYTE, offsetof(BoxVertex, halo)}});
  create_layout(line_layout_, line_buffer_);
  describe<LineVertex>({{2, GL_FLOAT, offsetof(LineVertex, position)},
                        {2, GL_FLOAT, offsetof(LineVertex, local)},
                        {2, GL_FLOAT, offsetof(LineVertex, measures)},
                        {4, GL_UNSIGNED_BYTE, offsetof(LineVertex, fill)}});
  create_layout(segment_layout_, segment_buffer_);
  for (const GLuint location : {0U, 1U, 2U}) glVertexAttribDivisor(location, 1);
  create_layout(list_layout_, list_buffer_);
  describe<ImDrawVert>({{2, GL_FLOAT, offsetof(ImDrawVert, pos)},
                        {2, GL_FLOAT, offsetof(ImDrawVert, uv)},
                        {4, GL_UNSIGNED_BYTE, offsetof(ImDrawVert, col)}});
  glGenBuffers(1, &list_indices_);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, list_indices_);
  painter_.draw_mesh = [this](const ShapeMesh& mesh) { draw(mesh); };
}

void Renderer::render() {
  const Rgba page = palette::page.in(painter_.theme);
  glClearColor(page.red / 255.0F, page.green / 255.0F, page.blue / 255.0F, 1);
  const ImDrawData& data = *ImGui::GetDrawData();
  const Vec2 size = from_imgui(data.DisplaySize) * painter_.pixels_per_unit();
  glViewport(0, 0, static_cast<GLsizei>(std::lround(size.x)),
             static_cast<GLsizei>(std::lround(size.y)));
  glDisable(GL_SCISSOR_TEST);
  glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  glEnable(GL_SCISSOR_TEST);
  for (const Program& program : {list_, box_, ribbon_, segment_, fill_}) set_uniforms(program);
  for (const ImDrawList* list : data.CmdLists) draw(*list);
}

void Renderer::set_uniforms(const Program& program) const {
  const ImVec2 screen = ImGui::GetDrawData()->DisplaySize;
  glUseProgram(program.id);
  glUniform2f(program.screen_size, screen.x, screen.y);
  glUniform1f(program.pixels_per_unit, painter_.pixels_per_unit());
}

void Renderer::clip_to(const Rect& clip) const {
  const auto pixels = [&](float units) {
    return static_cast<GLint>(std::lround(units * painter_.pixels_per_unit()));
  };
  glScissor(pixels(clip.min.x), pixels(ImGui::GetDrawData()->DisplaySize.y - clip.max.y),
            std::max(pixels(clip.width()), 0), std::max(pixels(clip.height()), 0));
}

void Renderer::draw(const ImDrawList& list) {
  glBindVertexArray(list_layout_);
  glBindBuffer(GL_ARRAY_BUFFER, list_buffer_);
  glBufferData(GL_ARRAY_BUFFER, list.VtxBuffer.size_in_bytes(), list.VtxBuffer.Data,
               GL_STREAM_DRAW);
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, list.IdxBuffer.size_in_bytes(), list.IdxBuffer.Data,
               GL_STREAM_DRAW);
  for (const ImDrawCmd& command : list.CmdBuffer) {
    const ImVec4 clip = command.ClipRect;
    clip_to({{clip.x, clip.y}, {clip.z, clip.w}});
    if (command.UserCallback != nullptr) {
      command.UserCallback(&list, &command);
      continue;
    }
    upload_glyphs(*command.TexRef._TexData);
    glUseProgram(list_.id);
    glBindVertexArray(list_layout_);
    glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(command.ElemCount), GL_UNSIGNED_INT,
                   as_pointer<const void*>(command.IdxOffset * sizeof(ImDrawIdx)));
  }
}

// ImGui repacks into a new texture in the middle of a frame. Each takes its turn in our only one,
// so ImGui is given no id, and frees the old one without asking.
void Renderer::upload_glyphs(ImTextureData& texture) {
  if (std::exchange(uploaded_texture_, texture.UniqueID) != texture.UniqueID) {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, texture.Width, texture.Height, 0, GL_RED,
                 GL_UNSIGNED_BYTE, texture.GetPixels());
  } else if (texture.Status == ImTextureStatus_WantUpdates) {
    const ImTextureRect changed = texture.UpdateRect;
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, changed.y, texture.Width, changed.h, GL_RED,
                    GL_UNSIGNED_BYTE, texture.GetPixelsAt(0, changed.y));
  }
  texture.SetStatus(ImTextureStatus_OK);
}

void Renderer::draw(const ShapeMesh& mesh) const {
  using Kind = ShapeMesh::Kind;
  upload(box_buffer_, mesh.box_vertices());
  upload(line_buffer_, mesh.line_vertices());
  upload(segment_buffer_, mesh.segments());
  GLuint program = 0;
  GLuint layout = 0;
  const auto use = [&](const Program& wanted, GLuint its_layout) {
    if (std::exchange(program, wanted.id) != wanted.id) glUseProgram(wanted.id);
    if (std::exchange(layout, its_layout) != its_layout) glBindVertexArray(its_layout);
  };
  std::size_t next_box = 0;
  std::size_t next_line = 0;
  std::size_t next_segment = 0;
  for (const auto [kind, end] : mesh.batches()) {
    if (kind == Kind::segment) {
      use(segment_, segment_layout_);
      draw_segments(std::exchange(next_segment, end), end);
      continue;
    }
    const auto start =
        static_cast<GLint>(std::exchange(kind == Kind::box ? next_box : next_line, end));
    const GLsizei count = static_cast<GLsizei>(end) - start;
    if (kind == Kind::box) {
      use(box_, box_layout_);
      glDrawArrays(GL_TRIANGLES, start, count);
    } else if (kind == Kind::ribbon) {
      use(ribbon_, line_layout_);
      glDrawArrays(GL_TRIANGLE_STRIP, start, count);
    } else {
      use(fill_, line_layout_);
      draw_fan(kind == Kind::mask, start, count);
    }
  }
}

}  // namespace joinlab::ui
