#version 300 es
// A rounded box with a border and a halo, from the signed distance to its edge.
precision highp float;

uniform float pixels_per_unit;
uniform float halo_width;

in vec2 local;
in vec4 measures;  // Half width, half height, corner radius, border.
in vec4 fill;
in vec4 stroke;
in vec4 halo;
out vec4 color;

float inside(float gap) { return clamp(0.5 - gap * pixels_per_unit, 0.0, 1.0); }

vec4 over(vec4 top, vec4 ground) { return top + ground * (1.0 - top.a); }

void main() {
  vec2 corner = abs(local) - measures.xy + measures.z;
  float gap = length(max(corner, 0.0)) + min(max(corner.x, corner.y), 0.0) - measures.z;
  float half_border = measures.w / 2.0;
  float body = inside(gap - half_border);
  color = halo * (1.0 - smoothstep(halo_width - 1.5, halo_width, gap - half_border)) * (1.0 - body);
  color = over(fill * inside(gap), color);
  color = over(stroke * (body - inside(gap + half_border)), color);
}
