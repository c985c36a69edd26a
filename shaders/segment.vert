#version 300 es
// The four corners of a straight ribbon, which is one instance.
uniform vec2 screen_size;
uniform float fringe;

layout(location = 0) in vec4 segment_ends;
layout(location = 1) in vec3 segment_measures;  // The half width at each end, and the dash.
layout(location = 2) in vec4 segment_fill;

out vec2 local;
out vec4 measures;
out vec4 fill;

void main() {
  float share = float(gl_VertexID / 2);
  float side = float(gl_VertexID % 2) * 2.0 - 1.0;
  vec2 along = segment_ends.zw - segment_ends.xy;
  float span = max(length(along), 1e-6);
  float reach = side * (segment_measures.x + fringe);
  vec2 position = segment_ends.xy + along * share + vec2(-along.y, along.x) / span * reach;
  local = vec2(span * share, reach);
  measures = vec4(mix(segment_measures.x, segment_measures.y, share), segment_measures.z, 0.0, 0.0);
  fill = vec4(segment_fill.rgb * segment_fill.a, segment_fill.a);
  gl_Position = vec4((position / screen_size * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
