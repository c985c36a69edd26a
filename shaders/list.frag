#version 300 es
// Text and plain shapes. A shape samples a solid place of the atlas.
precision highp float;

uniform sampler2D atlas;
in vec2 glyph;
in vec4 fill;
out vec4 color;

void main() { color = vec4(fill.rgb, 1.0) * fill.a * texture(atlas, glyph).r; }
