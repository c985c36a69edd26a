#version 300 es
// Positions are in the interface's own units, from the top left.
uniform vec2 screen_size;

layout(location = 0) in vec2 vertex_position;
layout(location = 1) in vec2 vertex_local;
layout(location = 2) in vec4 vertex_measures;
layout(location = 3) in vec4 vertex_fill;
layout(location = 4) in vec4 vertex_stroke;
layout(location = 5) in vec4 vertex_halo;

out vec2 local;
out vec4 measures;
out vec4 fill;
out vec4 stroke;
out vec4 halo;

vec4 premultiplied(vec4 color) { return vec4(color.rgb * color.a, color.a); }

void main() {
  local = vertex_local;
  measures = vertex_measures;
  fill = premultiplied(vertex_fill);
  stroke = premultiplied(vertex_stroke);
  halo = premultiplied(vertex_halo);
  gl_Position = vec4((vertex_position / screen_size * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
