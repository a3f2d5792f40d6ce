// Colours one pixel of a quad by the rules of the engine's Quad class.
uniform sampler2D page;
uniform sampler2D palette;
uniform vec2 pageSize;

varying vec2 vOffset;
varying vec2 vSource;
varying vec4 vSize;
varying vec4 vColor;
varying vec4 vTint;
varying vec3 vEffect;

// All values are whole numbers, as in the software renderer. Adding a half before rounding down
// keeps the errors of floating point from changing them.
vec4 whole(vec4 value) {
  return floor(value + 0.5);
}

// Textures hold little-endian ARGB, whose bytes are blue, green, red and alpha.
vec4 fetch(sampler2D image, vec2 place) {
  return whole(texture2D(image, place).bgra * 255.0);
}

float peak(vec3 rgb) {
  return max(rgb.r, max(rgb.g, rgb.b));
}

void main() {
  vec4 size = whole(vSize);
  vec4 tint = whole(vTint);
  vec4 effect = whole(vec4(vEffect, 0.0));
  vec2 texel = floor((floor(vOffset) * size.xy + 0.5) / size.zw);
  vec4 pixel = fetch(page, (vSource + texel + 0.5) / pageSize);
  if (effect.y > 1.5) {
    pixel = fetch(palette, vec2((pixel.b + 0.5) / 256.0, 0.5)) * step(0.5, pixel.a);
  } else if (effect.y < 0.5) {
    pixel = whole(vColor);
  }
  vec3 target = tint.rgb;
  if (effect.x >= 0.0) {
    float brightness = max(0.0, peak(pixel.rgb) - effect.x);
    target = floor((2.0 * tint.rgb * brightness + peak(tint.rgb) + 0.5) / (2.0 * peak(tint.rgb)));
  }
  vec3 rgb = floor((pixel.rgb * (256.0 - tint.a) + target * tint.a + 0.5) / 256.0);
  float alpha = floor((pixel.a * effect.z + 127.5) / 255.0);
  // The colour is premultiplied here, which leaves the driver a single product to round.
  result = vec4(floor((rgb * alpha + 127.5) / 255.0), alpha) / 255.0;
}
