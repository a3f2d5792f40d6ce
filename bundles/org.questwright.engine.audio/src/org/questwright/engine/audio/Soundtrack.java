package org.questwright.engine.audio;

import java.util.List;
import java.util.Optional;
import org.questwright.engine.port.Frontend;
import org.questwright.media.audio.Sound;

/** A video's own sound, which takes the place of the game's for as long as it is ticked. */
public final class Soundtrack {
  private final AudioListener audioListener;
  private final Frontend frontend;
  private final Mixer mixer;
  private final TickClock clock = new TickClock();
  private final Optional<Track> track;

  Soundtrack(
      AudioListener audioListener,
      Frontend frontend,
      Mixer mixer,
      String file,
      Optional<Sound> sound) {
    this.audioListener = audioListener;
    this.frontend = frontend;
    this.mixer = mixer;
    track = sound.map(found -> new Track(Track.Role.VOICE, file, null, found));
  }

  /** Plays a tick's worth of sound. */
  public void tick(int ticksPerSecond) {
    int frames = clock.framesInTick(ticksPerSecond);
    Optional<Track> playing = track.filter(found -> found.framesLeft() > 0);
    if (frontend.wantsSound()) {
      mixer.beginTick();
      mixer.add(playing.map(found -> List.of(part(found, frames))).orElse(List.of()), frames);
      frontend.play(mixer, frames);
    } else {
      mixer.silence();
      playing.ifPresent(found -> found.playback = null);
    }
    playing.ifPresent(found -> found.advanceOnce(frames));
  }

  private Playback.Part part(Track playing, int frames) {
    Playback playback = playing.playback;
    if (playback != null && mixer.lagOf(playback) < -Mixer.MAX_LAG) {
      // The picture has been held up, and the sound goes back to it.
      playing.playback = null;
    }
    return mixer.part(
        playing, frames, audioListener.gain(playing) * frontend.percent(Frontend.Dial.SOUND) / 100);
  }
}
