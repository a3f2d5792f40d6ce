package org.questwright.media.audio.midi;

/**
 * The FM synthesiser's settings for one instrument: one sine wave modulates the phase of another,
 * and noise may be mixed in. Times are in seconds.
 *
 * @param ratio the modulator's frequency as a multiple of the note's
 * @param brightness how far the modulator bends the phase at the start, in radians
 * @param settled the same once the note has settled
 * @param settling the time in which that difference falls to a third
 * @param feedback how far the modulator bends its own phase, which makes it more like a saw
 * @param decay the time in which a held note falls to a third, or 0 if it does not
 * @param noise the share of noise
 * @param hiss 0 for noise as it comes, up to 1 for only its high part
 * @param drop how far above its pitch the note starts, in semitones, as a drum skin does
 */
record Patch(
    double ratio,
    double brightness,
    double settled,
    double settling,
    double feedback,
    double attack,
    double decay,
    double release,
    double noise,
    double hiss,
    double drop,
    double gain) {

  /** A string or bar that is struck or plucked, and dies away. */
  static Patch struck(double ratio, double brightness, double settling, double decay) {
    return new Patch(
        ratio, brightness, brightness / 5, settling, 0.5, 0.002, decay, 0.07, 0, 0, 0, 1);
  }

  /** A bell or plate, which rings on when its key is let go. */
  static Patch ringing(double ratio, double brightness, double settling, double decay) {
    return new Patch(ratio, brightness, 0, settling, 0, 0.001, decay, decay / 2, 0, 0, 0, 0.8);
  }

  /** A note that is blown or bowed for as long as its key is held. */
  static Patch held(double ratio, double brightness, double feedback, double attack) {
    return new Patch(
        ratio,
        brightness * 0.6,
        brightness,
        attack,
        feedback,
        attack,
        0,
        0.03 + attack,
        0,
        0,
        0,
        0.55);
  }

  /** A drum skin, with the rattle of its snares or the slap of the stick as noise. */
  static Patch skin(double drop, double decay, double noise) {
    return new Patch(1.5, 0.8, 0, 0.02, 0, 0.001, decay, decay, noise, 0.2, drop, 1.7);
  }

  /** A cymbal, shaker or other sound that is mostly noise. */
  static Patch noisy(double attack, double decay, double noise, double hiss, double gain) {
    return new Patch(3.37, 6, 6, 1, 1.5, attack, decay, decay, noise, hiss, 0, gain);
  }

  /** Returns this patch with the breath of a wind player. */
  Patch breathy(double share) {
    return new Patch(
        ratio,
        brightness,
        settled,
        settling,
        feedback,
        attack,
        decay,
        release,
        share,
        0.3,
        drop,
        gain);
  }
}
