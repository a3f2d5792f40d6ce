package org.questwright.engine.audio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.questwright.engine.port.Assets;
import org.questwright.engine.port.Frontend;
import org.questwright.media.audio.Sound;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.Game;
import org.questwright.model.game.Room;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/**
 * The sound of a running game. Each tick moves every track on by a tick's worth of frames, so what
 * scripts see depends on neither a clock nor a device. Samples are made only for a listener.
 */
public final class Audio {
  public final AudioState state;
  public final Channels channels;
  public final ClipPlayer clips;
  public final LegacyMusicPlayer legacyMusic;
  public final NumberedSounds numberedSounds;
  public final SoundLibrary library;
  private final AudioListener listener;
  private final Voice voice;

  private final ClipCatalog catalog;
  private final Frontend frontend;
  private final Mixer mixer = new Mixer();

  private final Compatibility compatibility;

  public Audio(Game game, AudioState state, Assets assets, Frontend frontend) {
    this.state = state;
    this.frontend = frontend;
    library = new SoundLibrary(assets, frontend::log);
    catalog = new ClipCatalog(game);
    channels = new Channels(library, state.channels);
    clips = new ClipPlayer(channels, library, state.clips);
    legacyMusic = new LegacyMusicPlayer(channels, catalog, state.legacyMusic);
    numberedSounds = new NumberedSounds(channels, catalog, state.legacySounds);
    listener = new AudioListener(channels, state.volumes);
    voice = new Voice(game, channels, library, state.voice);

    compatibility = new Compatibility(game);
  }

  public ClipCatalog catalog() {
    return catalog;
  }

  public Voice voice() {
    return voice;
  }

  /** Says where the player stands, for the sounds that have a place in the room. */
  public void hearFrom(int x, int y, int roomWidth) {
    listener.moveTo(x, y, roomWidth);
  }

  /** Plays a tick's worth of sound. */
  public void tick(int ticksPerSecond) {
    int frames = state.clock.framesInTick(ticksPerSecond);
    boolean heard = frontend.wantsSound() && !channels.isSkipping();
    listener.tick(voice.isDucking());
    startQueued(ticksPerSecond);
    stepFades();
    if (compatibility.has(Quirk.SAMPLES_SOUND_POSITIONS)) {
      channels.samplePositions();
    }
    if (heard) {
      mixer.beginTick();
    } else {
      mixer.silence();
    }
    for (int done = 0; done < frames; ) {
      done += playStretch(frames - done, heard);
      startQueued(ticksPerSecond);
    }
    if (heard) {
      frontend.play(mixer, frames);
    }
  }

  /**
   * Tells the mixer what scripts have started and stopped since the tick's sound was played, so
   * that it is heard on time even if the next tick is late.
   */
  public void announceChanges() {
    // This may open files, which must happen with a device and without.
    List<Track> tracks = channels.sounding();
    if (frontend.wantsSound() && !channels.isSkipping()) {
      mixer.add(parts(tracks, 0), 0);
    }
  }

  private void startQueued(int ticksPerSecond) {
    clips.startQueued();
    legacyMusic.startQueued(ticksPerSecond);
  }

  private void stepFades() {
    List<Track> tracks = channels.sounding();
    for (int i = 0; i < tracks.size(); i++) {
      if (!tracks.get(i).fade()) {
        channels.remove(tracks.get(i));
      }
    }
  }

  /** Plays until a track ends, so that its repeat or its successor follows without a gap. */
  private int playStretch(int maxFrames, boolean heard) {
    List<Track> tracks = channels.sounding();
    int frames = maxFrames;
    for (int i = 0; i < tracks.size(); i++) {
      frames = (int) Math.min(frames, tracks.get(i).framesLeft());
    }
    if (heard && frames > 0) {
      mixer.add(parts(tracks, frames), frames);
    }
    for (int i = 0; i < tracks.size(); i++) {
      Track track = tracks.get(i);
      if (!heard) {
        track.playback = null;
      }
      if (!track.advance(frames)) {
        channels.remove(track);
      }
    }
    return frames;
  }

  private List<Playback.Part> parts(List<Track> tracks, int frames) {
    List<Playback.Part> parts = new ArrayList<>();
    for (Track track : tracks) {
      float gain = listener.gain(track) * frontend.percent(track.dial()) / 100;
      parts.add(mixer.part(track, frames, gain));
    }
    return parts;
  }

  /** Plays a view frame's sound at a percentage of its volume. */
  public void playFrameSound(AudioClip clip, int percent, int panning, int speed) {
    AudioChannel channel = clips.play(clip);
    Track track = channel == null ? null : channel.track;
    if (track != null) {
      track.level = VolumeScale.limited(track.level * Math.min(percent, 10_000) / 100);
      track.panning = panning;
      track.speed = Math.min(Track.MAX_SPEED, speed);
    }
  }

  public void playScoreSound() {
    AudioClip clip = state.scoreSound;
    if (clip != null) {
      clips.play(clip);
    }
  }

  /** Plays the clip {@code aSoundN}, and returns its channel or -1. */
  int playNumberedSound(int number) {
    return numberedSounds.play(number);
  }

  public void leaveRoom() {
    for (int id = 0; id < channels.count() && state.ambientSoundsPersist == 0; id++) {
      numberedSounds.stopAmbient(id);
    }
  }

  /** Takes on a room's music volume, and starts its music unless that is already playing. */
  public void enterRoom(Room room) {
    AudioClip music = room.getMusic();
    state.roomMusic = music;
    legacyMusic.setRoomVolume(room.getMusicVolume());
    if (roomMusicNumber() > 0) {
      legacyMusic.play(roomMusicNumber());
    } else if (music != null && !isPlaying(track -> track.clip == music)) {
      clips.play(music);
    }
  }

  public int roomMusicNumber() {
    AudioClip music = state.roomMusic;
    return music == null ? 0 : ClipCatalog.musicNumber(music);
  }

  public boolean isPlaying(Predicate<Track> test) {
    for (int id = 0; id < channels.count(); id++) {
      Track track = channels.track(id);
      if (track != null && test.test(track)) {
        return true;
      }
    }
    return false;
  }

  /** Sets how fast music fades into the next, from 0 for not at all to 4. */
  public void setMusicCrossfade(int speed) {
    state.legacyMusic.crossfade = Math.max(0, Math.min(100, speed));
    TypeSettings music = channels.settingsByNumber(NumberedSounds.MUSIC_TYPE);
    if (music != null) {
      music.crossfade = state.legacyMusic.crossfade;
    }
  }

  /**
   * Makes way for a video's sound. As in AGS, clips stop for good, and the obsolete music and
   * ambient sounds come back with the game's next tick.
   */
  public Soundtrack giveWayTo(String file, Optional<Sound> sound) {
    clips.cancel(track -> track.role == Track.Role.CLIP || track.role == Track.Role.VOICE);
    channels.endFades();
    return new Soundtrack(listener, frontend, mixer, file, sound);
  }

  /** Says whether a cutscene is being skipped, during which nothing is heard. */
  public void setSkipping(boolean skipping) {
    if (skipping != channels.isSkipping()) {
      channels.setSkipping(skipping);
    }
  }
}
