package org.questwright.engine.audio;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.questwright.engine.audio.Playback.Part;
import org.questwright.engine.port.SoundSource;
import org.questwright.media.audio.Sound;

/**
 * Adds up the tracks that are heard. The game's thread queues what sounds in each tick, and the
 * device's thread reads samples at its own pace. If a tick is late, what sounded last goes on. If
 * ticks come early, they are shortened. Neither skips or repeats a sample of any track.
 */
public final class Mixer implements SoundSource {
  /** The most that may wait to be read ahead of a new tick's sound. */
  public static final int MAX_BACKLOG = Sound.OUTPUT_RATE * 30 / 1000;

  /** A playback that is further behind, as after a stall of the device, jumps to its track. */
  static final int MAX_LAG = Sound.OUTPUT_RATE * 300 / 1000;

  /** A time in which no track starts or ends. */
  private static final class Stretch {
    final List<Part> parts;
    int frames;

    Stretch(List<Part> parts, int frames) {
      this.parts = parts;
      this.frames = frames;
    }
  }

  private final Deque<Stretch> queue = new ArrayDeque<>();

  /** Tracks that have ended for the game, but have not yet been heard to their ends. */
  private final List<Part> tails = new ArrayList<>();

  /** What goes on while the queue is empty. */
  private List<Part> latest = List.of();

  private float[] mix = new float[0];
  private float[] scratch = new float[0];

  /**
   * Returns how a track sounds for its next frames. Panning turns one speaker down, and leaves the
   * other as it is.
   */
  Part part(Track track, int frames, float gain) {
    float left = gain * Math.min(100, 100 - track.panning) / 100;
    float right = gain * Math.min(100, 100 + track.panning) / 100;
    Playback playback = track.playback;
    if (playback == null || lagOf(playback) > MAX_LAG) {
      // Starting a decoder may take long, so the device is not locked out meanwhile.
      playback = new Playback(track.sound(), track.frame(), left, right);
      track.playback = playback;
    }
    boolean last = !track.repeats && frames >= track.framesLeft();
    return new Part(playback, left, right, track.speed, track.repeats, last);
  }

  synchronized long lagOf(Playback playback) {
    return playback.lag();
  }

  /** Shortens what has not been read, so that the coming tick is heard soon. */
  synchronized void beginTick() {
    int excess = -MAX_BACKLOG;
    for (Stretch stretch : queue) {
      excess += stretch.frames;
    }
    while (excess > 0) {
      excess -= take(excess);
    }
  }

  synchronized void add(List<Part> parts, int frames) {
    parts.forEach(part -> part.playback().trackAdvanced(frames));
    queue.add(new Stretch(parts, frames));
  }

  /** Forgets all that was to be heard. */
  synchronized void silence() {
    queue.clear();
    tails.clear();
    latest = List.of();
  }

  @Override
  public synchronized void read(short[] stereo, int frames) {
    if (mix.length < 2 * frames) {
      mix = new float[2 * frames];
      scratch = new float[2 * frames];
    }
    Arrays.fill(mix, 0, 2 * frames, 0);
    for (int done = 0; done < frames; ) {
      Stretch next = queue.peek();
      int count = next == null ? frames - done : Math.min(frames - done, next.frames);
      for (Part part : next == null ? latest : next.parts) {
        part.playback().addTo(mix, done, count, part, scratch);
      }
      mixTails(done, count);
      if (next != null) {
        take(count);
      }
      done += count;
    }
    for (int i = 0; i < 2 * frames; i++) {
      stereo[i] = (short) Math.max(-32768, Math.min(32767, Math.round(mix[i] * 32768)));
    }
  }

  private void mixTails(int from, int frames) {
    for (Part tail : tails) {
      Playback playback = tail.playback();
      playback.addTo(mix, from, (int) Math.min(frames, playback.lag()), tail, scratch);
    }
    tails.removeIf(tail -> tail.playback().lag() <= 0);
  }

  /** Takes frames off the oldest stretch, as far as it has them, and returns how many. */
  private int take(int frames) {
    Stretch oldest = queue.element();
    int taken = Math.min(frames, oldest.frames);
    oldest.frames -= taken;
    if (oldest.frames == 0) {
      queue.remove();
      latest = new ArrayList<>();
      for (Part part : oldest.parts) {
        if (!part.last()) {
          latest.add(part);
        } else if (part.playback().lag() > 0) {
          tails.add(part);
        }
      }
    }
    return taken;
  }
}
