package org.questwright.engine.audio;

import java.util.Optional;
import org.questwright.engine.port.Frontend;
import org.questwright.media.audio.Sound;

/** A video's own sound, which takes the place of the game's for as long as it is ticked. */
public final class Soundtrack {
  private final Listener listener;
  private final Frontend frontend;
  private final Mixer mixer = new Mixer();
  private final TickClock clock = new TickClock();
  private final Optional<Track> track;

  Soundtrack(Listener listener, Frontend frontend, String file, Optional<Sound> sound) {
    this.listener = listener;
    this.frontend = frontend;
    track = sound.map(found -> new Track(Track.Role.VOICE, file, null, found));
  }

  /** Plays a tick's worth of sound. */
  public void tick(int ticksPerSecond) {
    int frames = clock.framesInTick(ticksPerSecond);
    if (frontend.wantsSound()) {
      mixer.begin(frames);
      track.ifPresent(
          playing ->
              mixer.add(
                  playing,
                  0,
                  frames,
                  listener.gain(playing) * frontend.percent(Frontend.Dial.SOUND) / 100));
      frontend.play(mixer.finish(frames), frames);
    }
  }
}
