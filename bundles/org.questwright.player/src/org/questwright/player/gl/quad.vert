// The attributes are described where QuadBatch writes them.
attribute vec4 corner;
attribute vec2 source;
attribute vec4 size;
attribute vec4 color;
attribute vec4 tint;
attribute vec3 effect;

uniform vec2 frameSize;

varying vec2 vOffset;
varying vec2 vSource;
varying vec4 vSize;
varying vec4 vColor;
varying vec4 vTint;
varying vec3 vEffect;

void main() {
  vOffset = corner.zw;
  vSource = source;
  vSize = size;
  vColor = color;
  vTint = tint;
  vEffect = effect;
  // The frame's top row is row 0 of its texture, so it is read back in a bitmap's order.
  gl_Position = vec4(corner.xy / frameSize * 2.0 - 1.0, 0.0, 1.0);
}
