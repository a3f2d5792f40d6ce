package org.questwright.media.audio.midi;

/** One of the sixteen MIDI channels: its instrument and controllers. */
final class MidiChannel {
  private static final int BEND_RANGE_PARAMETER = 0;
  private static final int NO_PARAMETER = 0x3FFF;

  private int program;
  private int volume = 100;
  private int expression = 127;
  private int pan = 64;
  private int modulation;
  private boolean pedal;
  private int bend;
  private int bendRange = 2;
  private int parameter = NO_PARAMETER;

  int program() {
    return program;
  }

  void setProgram(int program) {
    this.program = program;
  }

  /** Sets the pitch wheel, from 0 to 16383. */
  void setBend(int wheel) {
    bend = wheel - 8192;
  }

  void control(int controller, int value) {
    switch (controller) {
      case 1 -> modulation = value;
      case 6 -> bendRange = parameter == BEND_RANGE_PARAMETER ? Math.min(value, 24) : bendRange;
      case 7 -> volume = value;
      case 10 -> pan = value;
      case 11 -> expression = value;
      case 64 -> pedal = value >= 64;
      case 98, 99 -> parameter = NO_PARAMETER;
      case 100 -> parameter = parameter & ~0x7F | value;
      case 101 -> parameter = parameter & 0x7F | value << 7;
      case 121 -> resetControllers();
      default -> {
        // Banks, effects and the like have no counterpart in this synthesiser.
      }
    }
  }

  private void resetControllers() {
    expression = 127;
    modulation = 0;
    pedal = false;
    bend = 0;
    parameter = NO_PARAMETER;
  }

  boolean pedalIsDown() {
    return pedal;
  }

  /** Returns the loudness from 0 to 1, on the square law that General MIDI recommends. */
  float gain() {
    float linear = volume * expression / (127f * 127f);
    return linear * linear;
  }

  /** Returns the place from 0, which is left, to 1. */
  float pan() {
    return Math.max(0, pan - 1) / 126f;
  }

  float bendSemitones() {
    return bend * bendRange / 8192f;
  }

  float vibratoSemitones() {
    return modulation / 127f * 0.4f;
  }
}
