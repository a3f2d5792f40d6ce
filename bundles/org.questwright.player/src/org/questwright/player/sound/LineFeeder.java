package org.questwright.player.sound;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.port.SoundSource;

/** Keeps a {@link SoundLine} filled with a game's sound, and opens another when it fails. */
final class LineFeeder implements AutoCloseable {
  static final Duration FEEDING_INTERVAL = Duration.ofMillis(4);
  static final Duration OPENING_INTERVAL = Duration.ofSeconds(1);

  /**
   * A device that takes nothing for so long has failed. One that wakes up may need over a second.
   */
  static final Duration LONGEST_STALL = Duration.ofSeconds(3);

  private final Supplier<Optional<SoundLine>> opener;
  private final Consumer<String> warnings;
  private @Nullable SoundLine line;
  private short[] samples = new short[0];
  private Duration stalled = Duration.ZERO;
  private boolean written;

  /** Whether the loss of the device has been reported, and no sound has been played since. */
  private boolean lost;

  /** It is true at first, so that the start of a game's sound waits for the line to open. */
  private volatile boolean listening = true;

  LineFeeder(Supplier<Optional<SoundLine>> opener, Consumer<String> warnings) {
    this.opener = opener;
    this.warnings = warnings;
  }

  /** Tells whether sound would be heard. Any thread may ask. */
  boolean isListening() {
    return listening;
  }

  /**
   * Fills the line from a source, or with silence if there is none.
   *
   * @return how long to wait before the next call
   */
  Duration feed(@Nullable SoundSource source) {
    SoundLine current = line;
    if (current == null) {
      opener.get().ifPresent(opened -> line = opened);
      listening = line != null;
      written = false;
      stalled = Duration.ZERO;
    } else if (!fill(current, source)) {
      if (!lost) {
        warnings.accept("the sound device is lost; the game is silent until there is one again");
      }
      lost = true;
      close();
    }
    return line == null ? OPENING_INTERVAL : FEEDING_INTERVAL;
  }

  /** Tells whether the line still works. */
  private boolean fill(SoundLine current, @Nullable SoundSource source) {
    int frames = current.room();
    if (frames <= 0) {
      stalled = stalled.plus(FEEDING_INTERVAL);
      return frames == 0 && stalled.compareTo(LONGEST_STALL) < 0;
    }
    if (samples.length < 2 * frames) {
      samples = new short[2 * frames];
    }
    if (source == null) {
      Arrays.fill(samples, (short) 0);
    } else {
      source.read(samples, frames);
    }
    if (!current.write(samples, frames)) {
      return false;
    }
    // Even a dead device takes one buffer's worth, so only a second write shows that it plays.
    lost &= !written;
    written = true;
    stalled = Duration.ZERO;
    return true;
  }

  @Override
  public void close() {
    listening = false;
    SoundLine current = line;
    line = null;
    if (current != null) {
      current.close();
    }
  }
}
