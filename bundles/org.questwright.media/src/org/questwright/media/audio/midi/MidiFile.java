package org.questwright.media.audio.midi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.questwright.media.FileBytes;
import org.questwright.media.MediaException;

/** Reads the tracks of a Standard MIDI File. A damaged track ends where the damage starts. */
final class MidiFile {
  /** The status of an event whose value is the microseconds in a beat from then on. */
  static final int TEMPO = 0xFF;

  /** The status of an event that only marks how long its track is. */
  static final int END_OF_TRACK = 0xFE;

  /** A message at a time in the file's own ticks. Its value holds two data bytes, low first. */
  record Event(long tick, int status, int value) {}

  private final FileBytes file;
  private final List<Event> events = new ArrayList<>();
  private final int division;
  private int at;

  MidiFile(FileBytes file, int start) throws MediaException {
    this.file = file;
    division = file.u16BigEndian(start + 12);
    long chunk = start + 8 + size(start);
    while (chunk + 8 <= file.length()) {
      long next = chunk + 8 + size((int) chunk);
      if (file.has((int) chunk, "MTrk")) {
        at = (int) chunk + 8;
        readTrack((int) Math.min(next, file.length()));
      }
      chunk = next;
    }
    if (events.isEmpty()) {
      throw new MediaException("it has no MIDI tracks");
    }
    events.sort(Comparator.comparingLong(Event::tick));
  }

  /** Returns the events of all tracks, in the order of time. */
  List<Event> events() {
    return events;
  }

  /** Tells whether ticks are parts of a second, so that tempo plays no part. */
  boolean countsSeconds() {
    return division >= 0x8000;
  }

  /** Returns the ticks in a beat, or in a second. */
  int ticksPerBeat() {
    return countsSeconds() ? (256 - (division >> 8)) * (division & 0xFF) : division;
  }

  private long size(int chunk) throws MediaException {
    return (long) file.u16BigEndian(chunk + 4) << 16 | file.u16BigEndian(chunk + 6);
  }

  private void readTrack(int end) {
    long tick = 0;
    int running = 0;
    try {
      while (at < end) {
        long time = tick + number();
        int status = file.u8(at) >= 0x80 ? file.u8(at++) : running;
        if (status == 0 || status > 0xF0 && status != 0xF7 && status != 0xFF) {
          break;
        }
        tick = time;
        if (status < 0xF0) {
          running = status;
          int first = file.u8(at++) & 0x7F;
          int second = (status & 0xE0) == 0xC0 ? 0 : file.u8(at++) & 0x7F;
          events.add(new Event(tick, status, first | second << 8));
        } else if (!readLongMessage(tick, status)) {
          break;
        }
      }
    } catch (MediaException cutOff) {
      at = end;
    }
    events.add(new Event(tick, END_OF_TRACK, 0));
  }

  /** Reads a meta event or a system message, and tells whether the track goes on. */
  private boolean readLongMessage(long tick, int status) throws MediaException {
    int type = status == 0xFF ? file.u8(at++) : 0;
    int length = number();
    if (type == 0x51 && length == 3) {
      events.add(new Event(tick, TEMPO, file.u8(at) << 16 | file.u16BigEndian(at + 1)));
    }
    at += length;
    return type != 0x2F;
  }

  private int number() throws MediaException {
    int value = 0;
    int part = 0x80;
    for (int i = 0; i < 4 && part >= 0x80; i++) {
      part = file.u8(at++);
      value = value << 7 | part & 0x7F;
    }
    return value;
  }
}
