// Colours one pixel of a quad by the rules of the engine's Quad class.
uniform sampler2D page;
uniform sampler2D palette;
uniform vec2 pageSize;

varying vec2 vOffset;
varying vec4 vSource;
varying vec4 vSize;
varying vec4 vColor;
varying vec4 vTint;
varying vec2 vEffect;

void main() {
  // Whole numbers, and a half to keep off the boundaries, pick the texel that software picks.
  vec4 size = floor(vSize + 0.5);
  vec2 texel = floor(((2.0 * floor(vOffset) + 1.0) * size.xy + 0.5) / (2.0 * size.zw));
  // Textures hold little-endian ARGB, whose bytes are blue, green, red and alpha.
  vec4 pixel = texture2D(page, (vSource.xy + vSource.zw * texel + 0.5) / pageSize).bgra;
  if (vEffect.y > 1.5) {
    pixel = texture2D(palette, vec2((pixel.b * 255.0 + 0.5) / 256.0, 0.5)).bgra * pixel.a;
  } else if (vEffect.y < 0.5) {
    pixel = vec4(vColor.rgb, 1.0);
  }
  float brightest = max(pixel.r, max(pixel.g, pixel.b));
  vec3 rgb = mix(pixel.rgb, vTint.rgb * brightest, vTint.a);
  rgb = mix(rgb, vec3(step(0.0, vEffect.x)), abs(vEffect.x));
  result = vec4(rgb, pixel.a * vColor.a);
}
