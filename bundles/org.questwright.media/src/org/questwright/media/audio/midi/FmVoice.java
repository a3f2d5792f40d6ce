package org.questwright.media.audio.midi;

import org.questwright.media.audio.Sound;

/**
 * One sounding note of the FM synthesiser. Its pitch, loudness and brightness are worked out once
 * for each block of samples.
 */
final class FmVoice {
  private static final int SINE_BITS = 12;
  private static final float[] SINE = sineTable();
  private static final double TURN = 0x1p32;
  private static final double PHASE_PER_RADIAN = TURN / (2 * Math.PI);
  private static final double INAUDIBLE = 0.001;
  private static final double VIBRATO_RADIANS_PER_SECOND = 35;
  private static final double DROP_SECONDS = 0.025;
  private static final double DAMPING_SECONDS = 0.008;

  private final MidiChannel part;
  private final int key;
  private final int pitch;
  private final Patch patch;
  private final double strength;
  private boolean keyIsDown = true;
  private double age;
  private double level = 1;

  /** The time in which the note falls to a third, or 0 while it is steady. */
  private double fall;

  private float leftGain;
  private float rightGain;
  private int carrierPhase;
  private int modulatorPhase;
  private float modulator;
  private float olderModulator;
  private int random;
  private float lastNoise;

  FmVoice(MidiChannel part, int key, int pitch, Patch patch, int velocity) {
    this.part = part;
    this.key = key;
    this.pitch = pitch;
    this.patch = patch;
    strength = velocity / 127.0;
    fall = patch.decay();
    random = key;
  }

  private static float[] sineTable() {
    float[] table = new float[1 << SINE_BITS];
    for (int i = 0; i < table.length; i++) {
      table[i] = (float) StrictMath.sin(2 * Math.PI * i / table.length);
    }
    return table;
  }

  MidiChannel part() {
    return part;
  }

  int key() {
    return key;
  }

  double level() {
    return level;
  }

  boolean isOver() {
    return level < INAUDIBLE;
  }

  void noteOff() {
    keyIsDown = false;
  }

  /** Ends the note as fast as is possible without a click. */
  void damp() {
    fall = DAMPING_SECONDS;
  }

  /** Adds the next frames to a block. */
  void render(float[] stereo, int frames) {
    if (!keyIsDown && !part.pedalIsDown()) {
      fall = fall == 0 ? patch.release() : Math.min(fall, patch.release());
    }
    double seconds = (double) frames / Sound.OUTPUT_RATE;
    age += seconds;
    level *= fall == 0 ? 1 : StrictMath.exp(-seconds / fall);
    double gain = level * Math.min(1, age / patch.attack()) * strength * strength;
    gain *= patch.gain() * part.gain();
    float left = (float) (gain * Math.sqrt(1 - part.pan()));
    float right = (float) (gain * Math.sqrt(part.pan()));
    oscillate(stereo, frames, (left - leftGain) / frames, (right - rightGain) / frames);
  }

  private void oscillate(float[] stereo, int frames, float leftStep, float rightStep) {
    double turnsPerFrame = frequency() / Sound.OUTPUT_RATE;
    int carrierStep = (int) (long) (turnsPerFrame * TURN);
    int modulatorStep = (int) (long) (turnsPerFrame * patch.ratio() * TURN);
    // High notes get fewer overtones, which would fold back from above half the sample rate.
    double room = Math.min(1, 0.02 / (turnsPerFrame * patch.ratio()) + patch.noise());
    float depth = (float) (brightness() * room * PHASE_PER_RADIAN);
    float feedback = (float) (patch.feedback() * room * PHASE_PER_RADIAN / 2);
    float noiseShare = (float) patch.noise();
    float hiss = (float) patch.hiss();
    for (int i = 0; i < 2 * frames; i += 2) {
      float fedBack = (modulator + olderModulator) * feedback;
      olderModulator = modulator;
      modulator = sine(modulatorPhase + (int) (long) fedBack);
      float sample = sine(carrierPhase + (int) (long) (modulator * depth));
      modulatorPhase += modulatorStep;
      carrierPhase += carrierStep;
      if (noiseShare > 0) {
        random = random * 1664525 + 1013904223;
        float noise = random * 0x1p-31f;
        sample += ((noise - hiss * lastNoise) / (1 + hiss) - sample) * noiseShare;
        lastNoise = noise;
      }
      leftGain += leftStep;
      rightGain += rightStep;
      stereo[i] += sample * leftGain;
      stereo[i + 1] += sample * rightGain;
    }
  }

  private double frequency() {
    double semitones = pitch - 69 + part.bendSemitones();
    if (part.vibratoSemitones() > 0) {
      semitones += part.vibratoSemitones() * StrictMath.sin(age * VIBRATO_RADIANS_PER_SECOND);
    }
    if (patch.drop() > 0) {
      semitones += patch.drop() * StrictMath.exp(-age / DROP_SECONDS);
    }
    return 440 * StrictMath.exp(semitones * (0.6931471805599453 / 12));
  }

  private double brightness() {
    double unsettled = StrictMath.exp(-age / patch.settling());
    double radians = patch.settled() + (patch.brightness() - patch.settled()) * unsettled;
    return radians * (0.5 + strength / 2);
  }

  private static float sine(int phase) {
    return SINE[phase >>> 32 - SINE_BITS];
  }
}
