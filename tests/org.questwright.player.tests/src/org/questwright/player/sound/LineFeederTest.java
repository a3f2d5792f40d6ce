package org.questwright.player.sound;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.junit.Test;
import org.questwright.engine.port.SoundSource;

/** A line is kept full, and one that fails is reported and replaced. */
public class LineFeederTest {
  private static final class FakeLine implements SoundLine {
    final List<Integer> taken = new ArrayList<>();
    int room = 3;
    boolean refuses;
    boolean closed;

    @Override
    public int room() {
      return room;
    }

    @Override
    public boolean write(short[] stereo, int frames) {
      assertTrue("a write would wait", frames <= room);
      for (int frame = 0; frame < frames; frame++) {
        taken.add((int) stereo[2 * frame]);
      }
      room -= frames;
      return !refuses;
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  private final Deque<SoundLine> devices = new ArrayDeque<>();
  private final List<String> warnings = new ArrayList<>();
  private final LineFeeder feeder =
      new LineFeeder(() -> Optional.ofNullable(devices.poll()), warnings::add);
  private short count;
  private final SoundSource counting =
      (stereo, frames) -> {
        for (int frame = 0; frame < frames; frame++) {
          stereo[2 * frame] = ++count;
        }
      };

  @Test
  public void theLineIsFilledAtOnceAndThenAsItPlays() {
    FakeLine line = plugIn();
    assertEquals(List.of(1, 2, 3), line.taken);
    play(line, 0);
    play(line, 2);
    assertEquals(List.of(1, 2, 3, 4, 5), line.taken);
  }

  @Test
  public void aPauseIsSilenceAndLosesNoSample() {
    FakeLine line = plugIn();
    line.room = 2;
    feeder.feed(null);
    play(line, 1);
    assertEquals(List.of(1, 2, 3, 0, 0, 4), line.taken);
  }

  @Test
  public void eachLossIsReportedOnceAndTheDeviceIsReopened() {
    FakeLine first = plugIn();
    play(first, -1);
    assertTrue(first.closed);
    assertEquals(LineFeeder.OPENING_INTERVAL, feeder.feed(counting));
    assertFalse(feeder.isListening());
    assertEquals(
        List.of("the sound device is lost; the game is silent until there is one again"), warnings);

    FakeLine second = plugIn();
    assertTrue(feeder.isListening());
    play(second, 1);
    assertEquals(List.of(4, 5, 6, 7), second.taken);
    second.refuses = true;
    play(second, 1);
    assertTrue(second.closed);
    assertEquals(2, warnings.size());
  }

  @Test
  public void aDeviceThatOpensButNeverPlaysIsReportedOnce() {
    for (int attempt = 0; attempt < 3; attempt++) {
      FakeLine line = plugIn();
      Duration waited = Duration.ZERO;
      while (waited.compareTo(LineFeeder.LONGEST_STALL) < 0) {
        assertFalse(line.closed);
        waited = waited.plus(feeder.feed(counting));
      }
      assertTrue(line.closed);
    }
    assertEquals(1, warnings.size());
  }

  @Test
  public void aComputerWithoutADeviceGetsNoWarningAndSoundOnceItHasOne() {
    feeder.feed(counting);
    assertFalse(feeder.isListening());
    assertEquals(List.of(1, 2, 3), plugIn().taken);
    assertEquals(List.of(), warnings);
  }

  private FakeLine plugIn() {
    FakeLine line = new FakeLine();
    devices.add(line);
    feeder.feed(counting);
    feeder.feed(counting);
    return line;
  }

  private void play(FakeLine line, int frames) {
    line.room = frames;
    feeder.feed(counting);
  }
}
