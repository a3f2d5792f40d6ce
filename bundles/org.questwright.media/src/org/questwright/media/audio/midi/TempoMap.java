package org.questwright.media.audio.midi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.questwright.media.MediaException;
import org.questwright.media.audio.Sound;

/** Turns the ticks of a MIDI file into frames and back. */
final class TempoMap {
  private static final int DEFAULT_MICROS_PER_BEAT = 500_000;

  /** A part of a MIDI song with a steady tempo, by its start. */
  private record Segment(long tick, double frame, double framesPerTick) {}

  private final List<Segment> stretches = new ArrayList<>();
  private final int ticksPerBeat;

  TempoMap(MidiFile file) throws MediaException {
    ticksPerBeat = file.ticksPerBeat();
    if (ticksPerBeat == 0) {
      throw new MediaException("its beat has no length");
    }
    add(0, 0, file.countsSeconds() ? 1_000_000 : DEFAULT_MICROS_PER_BEAT);
    for (MidiFile.Event event : file.events()) {
      if (event.status() == MidiFile.TEMPO && event.value() > 0 && !file.countsSeconds()) {
        add(event.tick(), exactFrame(event.tick()), event.value());
      }
    }
  }

  long frameOfTick(long tick) {
    return Math.round(exactFrame(tick));
  }

  long frameOfBeat(int beat) {
    return frameOfTick((long) beat * ticksPerBeat);
  }

  long beatAt(long frame) {
    // Half a frame undoes the rounding of frameOfTick.
    double time = frame + 0.5;
    Segment stretch = last(candidate -> candidate.frame() <= time);
    return (stretch.tick() + (long) ((time - stretch.frame()) / stretch.framesPerTick()))
        / ticksPerBeat;
  }

  private void add(long tick, double frame, int microsPerBeat) {
    stretches.add(new Segment(tick, frame, microsPerBeat / 1e6 * Sound.OUTPUT_RATE / ticksPerBeat));
  }

  private double exactFrame(long tick) {
    Segment stretch = last(candidate -> candidate.tick() <= tick);
    return stretch.frame() + (tick - stretch.tick()) * stretch.framesPerTick();
  }

  private Segment last(Predicate<Segment> hasBegun) {
    int low = 0;
    int high = stretches.size() - 1;
    while (low < high) {
      int middle = low + high + 1 >>> 1;
      if (hasBegun.test(stretches.get(middle))) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return stretches.get(low);
  }
}
