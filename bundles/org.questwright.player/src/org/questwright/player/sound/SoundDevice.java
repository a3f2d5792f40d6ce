package org.questwright.player.sound;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.port.SoundSource;

/** Plays a game's sound on a thread of its own, so that a slow tick leaves no gap in it. */
public final class SoundDevice implements AutoCloseable {
  /** A sound server that hangs must not keep the game from ending. */
  private static final int PATIENCE_MILLIS = 500;

  private final LineFeeder feeder;
  private final Thread thread = new Thread(this::run, "Sound");
  private volatile @Nullable SoundSource source;
  private volatile boolean closed;

  private SoundDevice(Consumer<String> warnings) {
    feeder = new LineFeeder(JavaSoundLine::open, warnings);
  }

  /** Starts to play on the default device, as soon as there is one. */
  public static SoundDevice start(Consumer<String> warnings) {
    SoundDevice device = new SoundDevice(warnings);
    device.thread.setDaemon(true);
    device.thread.setPriority(Thread.MAX_PRIORITY);
    device.thread.start();
    return device;
  }

  public boolean isListening() {
    return feeder.isListening();
  }

  public void play(SoundSource sound) {
    source = sound;
  }

  /** Is silent until the next call of {@link #play}, which goes on where it stopped. */
  public void pause() {
    source = null;
  }

  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(thread);
    try {
      thread.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run() {
    try (feeder) {
      while (!closed) {
        LockSupport.parkNanos(feeder.feed(source).toNanos());
      }
    }
  }
}
