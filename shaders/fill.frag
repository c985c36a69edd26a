#version 300 es
// The inside of a region. The stencil gives it its shape, and its outline hides the hard edge.
precision mediump float;

in vec4 fill;
out vec4 color;

void main() { color = fill; }
