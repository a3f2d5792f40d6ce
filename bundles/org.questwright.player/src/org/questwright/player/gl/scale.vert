attribute vec2 corner;

uniform vec2 frameSize;

varying vec2 vPixel;

void main() {
  vPixel = corner * frameSize;
  gl_Position = vec4(corner.x * 2.0 - 1.0, 1.0 - corner.y * 2.0, 0.0, 1.0);
}
