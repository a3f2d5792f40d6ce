// Enlarges the frame with square, even pixels at any scale: only a window pixel that straddles
// two of the frame's is blended.
uniform sampler2D frame;
uniform vec2 frameSize;
uniform vec2 scale;

varying vec2 vPixel;

void main() {
  vec2 seam = floor(vPixel + 0.5);
  vec2 place = seam + clamp((vPixel - seam) * scale, -0.5, 0.5);
  result = vec4(texture2D(frame, place / frameSize).rgb, 1.0);
}
