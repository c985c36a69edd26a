#version 300 es
// A smooth line: outlines, edges, arrowheads and the highlights under them.
precision highp float;

uniform float pixels_per_unit;

in vec2 local;     // Along the line, and across it.
in vec4 measures;  // Half width, and the period of the dashes or 0.
in vec4 fill;
out vec4 color;

float inside(float gap) { return clamp(0.5 - gap * pixels_per_unit, 0.0, 1.0); }

void main() {
  float across = abs(local.y);
  float cover = inside(across - measures.x) - inside(across + measures.x);
  float period = measures.y;
  if (period > 0.0) cover *= inside(abs(mod(local.x, period) - period / 2.0) - period * 0.3);
  color = fill * cover;
}
