package org.questwright.media.audio.midi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Turns General MIDI messages into samples. */
final class Synthesiser {
  static final int NOTE_ON = 0x90;

  /** The longest block over which a note's pitch and brightness may stand still. */
  static final int MAX_BLOCK_FRAMES = 128;

  private static final int NOTE_OFF = 0x80;
  private static final int CONTROL = 0xB0;
  private static final int PROGRAM = 0xC0;
  private static final int BEND = 0xE0;
  private static final int ALL_SOUND_OFF = 120;
  private static final int ALL_NOTES_OFF = 123;
  private static final int DRUM_PART = 9;
  private static final int MAX_NOTES = 48;
  private static final float NOTE_GAIN = 0.4f;

  /** Where loud chords start to be squeezed, so that they never clip. */
  private static final float KNEE = 0.6f;

  private final List<MidiChannel> parts = Stream.generate(MidiChannel::new).limit(16).toList();
  private final List<FmVoice> notes = new ArrayList<>();

  /** Acts on a status byte, with its two data bytes above it. */
  void send(int message) {
    MidiChannel part = parts.get(message & 15);
    int first = message >> 8 & 0x7F;
    int second = message >> 16 & 0x7F;
    switch (message & 0xF0) {
      case NOTE_OFF -> noteOff(part, first);
      case NOTE_ON -> {
        noteOff(part, first);
        if (second > 0) {
          noteOn(part, first, second);
        }
      }
      case CONTROL -> control(part, first, second);
      case PROGRAM -> part.setProgram(first);
      case BEND -> part.setBend(second << 7 | first);
      default -> {
        // Key pressure is not played, and tempo is already in the events' times.
      }
    }
  }

  /** Plays into a block of silence. */
  void render(float[] stereo, int frames) {
    for (int i = notes.size() - 1; i >= 0; i--) {
      notes.get(i).render(stereo, frames);
      if (notes.get(i).isOver()) {
        notes.remove(i);
      }
    }
    for (int i = 0; i < 2 * frames; i++) {
      float sample = stereo[i] * NOTE_GAIN;
      float over = Math.abs(sample) - KNEE;
      stereo[i] = over <= 0 ? sample : Math.copySign(KNEE + over / (1 + over / (1 - KNEE)), sample);
    }
  }

  private void noteOn(MidiChannel part, int key, int velocity) {
    if (notes.size() == MAX_NOTES) {
      notes.remove(Collections.min(notes, Comparator.comparingDouble(FmVoice::level)));
    }
    if (part != parts.get(DRUM_PART)) {
      notes.add(new FmVoice(part, key, key, GeneralMidi.instrument(part.program()), velocity));
      return;
    }
    for (FmVoice note : notes) {
      if (note.part() == part && isHiHat(key) && isHiHat(note.key())) {
        note.damp();
      }
    }
    GeneralMidi.Drum drum = GeneralMidi.drum(key);
    notes.add(new FmVoice(part, key, drum.key(), drum.patch(), velocity));
  }

  private static boolean isHiHat(int key) {
    return key == 42 || key == 44 || key == 46;
  }

  private void noteOff(MidiChannel part, int key) {
    for (FmVoice note : notes) {
      if (note.part() == part && note.key() == key && part != parts.get(DRUM_PART)) {
        note.noteOff();
      }
    }
  }

  private void control(MidiChannel part, int controller, int value) {
    part.control(controller, value);
    for (FmVoice note : notes) {
      if (note.part() == part && controller == ALL_SOUND_OFF) {
        note.damp();
      } else if (note.part() == part && controller >= ALL_NOTES_OFF) {
        note.noteOff();
      }
    }
  }
}
