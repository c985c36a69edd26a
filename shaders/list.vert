#version 300 es
// A vertex of Dear ImGui's draw lists.
uniform vec2 screen_size;

layout(location = 0) in vec2 vertex_position;
layout(location = 1) in vec2 vertex_glyph;
layout(location = 2) in vec4 vertex_fill;

out vec2 glyph;
out vec4 fill;

void main() {
  glyph = vertex_glyph;
  fill = vertex_fill;
  gl_Position = vec4((vertex_position / screen_size * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
