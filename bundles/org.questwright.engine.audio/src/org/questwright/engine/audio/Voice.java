package org.questwright.engine.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.audio.Sound;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.MergeConflicts;
import org.questwright.model.game.Game;
import org.questwright.model.game.LipSync;
import org.questwright.model.project.TextDecoder;

/** Plays the recorded lines of speech. */
public final class Voice {
  /** What {@link #lipSyncFrame} returns for a line without a Pamela file. */
  public static final int NO_LIP_SYNC = -1;

  public static final String FOLDER = "speech";
  private static final List<String> ENDINGS = List.of(".wav", ".ogg", ".mp3");
  private static final int NAME_LETTERS = 4;

  private final Channels channels;
  private final SoundLibrary library;
  private final @Nullable LipSync lipSync;
  private final Game game;
  private boolean available;

  /** Which voices are heard is the player's choice, so no saved game holds it. */
  private String folder = FOLDER;

  private @Nullable Track cuedTrack;
  private @Nullable PamelaCues cues;
  private final AudioState.VoiceSettings state;

  Voice(Game game, Channels channels, SoundLibrary library, AudioState.VoiceSettings state) {
    this.state = state;
    this.game = game;
    this.channels = channels;
    this.library = library;
    lipSync = game.getLipSync();
    available = hasVoiceFiles();
  }

  /** Takes the voices of a folder within the usual one, or else the usual voices. */
  public boolean usePack(String name) {
    folder =
        LooseFiles.find(library.assets(), FOLDER, name)
            .filter(found -> found.startsWith(FOLDER + "/"))
            .orElse(FOLDER);
    boolean found = hasVoiceFiles() && name.isEmpty() == folder.equals(FOLDER);
    folder = found ? folder : FOLDER;
    available = hasVoiceFiles();
    return found;
  }

  public String pack() {
    return folder.equals(FOLDER) ? "" : folder.substring(FOLDER.length() + 1);
  }

  private boolean hasVoiceFiles() {
    try {
      return library.assets().list(folder).stream()
          .anyMatch(name -> ENDINGS.stream().anyMatch(name::endsWith));
    } catch (InputException e) {
      library.warn(folder, e.diagnostic().message());
      return false;
    }
  }

  /** Tells whether the game has any voice files. */
  public boolean isAvailable() {
    return available;
  }

  /**
   * Plays a line in place of any other, and tells whether it is being played.
   *
   * @param speaker a character's script name, or null for the narrator
   * @param cue the number after the {@code &} that starts the line
   */
  public boolean start(@Nullable String speaker, int cue) {
    stop();
    return state.mode != AudioEnums.VoiceMode.TEXT_ONLY && play(speaker, cue);
  }

  /** Plays a line that no speech waits for, unless one that speech waits for is playing. */
  public boolean startDetached(@Nullable String speaker, int cue, boolean asSpeech) {
    Track track = !isPlaying() && play(speaker, cue) ? track() : null;
    if (track != null) {
      track.nonBlocking = true;
      track.noDucking = !asSpeech;
    }
    return track != null;
  }

  private boolean play(@Nullable String speaker, int cue) {
    Track track = channels.isSkipping() ? null : load(Track.Role.VOICE, speaker, cue);
    if (track != null) {
      track.level = state.level;
      channels.start(Channels.VOICE, track);
    }
    return track != null;
  }

  /** Makes a track of a line, or returns null if it has no recording that can be played. */
  @Nullable
  public Track load(Track.Role role, @Nullable String speaker, int cue) {
    if (!available) {
      return null;
    }
    String stem = folder + "/" + shortName(game, speaker) + cue;
    Optional<String> file =
        ENDINGS.stream().map(stem::concat).filter(library.assets()::exists).findFirst();
    if (file.isEmpty()) {
      library.warn(stem, "there is no such .wav, .ogg or .mp3 file");
      return null;
    }
    Sound sound = library.open(file.get());
    return sound == null ? null : new Track(role, file.get(), null, sound);
  }

  /** Returns what the names of a speaker's files start with. The narrator has no script name. */
  public static String shortName(Game game, @Nullable String scriptName) {
    String name =
        scriptName == null
            ? "narrator"
            : scriptName.startsWith("c") ? scriptName.substring(1) : scriptName;
    return (game.getSettings().isFullVoiceNames()
            ? name + "."
            : name.substring(0, Math.min(NAME_LETTERS, name.length())))
        .toLowerCase(Locale.ROOT);
  }

  /** Tells whether the line of a speech is playing. */
  public boolean isPlaying() {
    Track track = track();
    return track != null && !track.nonBlocking;
  }

  /** Tells whether other sounds have to give way. */
  boolean isDucking() {
    Track track = track();
    return track != null && !track.noDucking;
  }

  public void stop() {
    if (isPlaying()) {
      channels.cut(Channels.VOICE);
    }
  }

  /** Tells whether a line that has a voice is also to be shown. */
  public boolean showsText() {
    return state.mode != AudioEnums.VoiceMode.VOICE_ONLY;
  }

  /** Returns the frame of the talking loop for this moment, or {@link #NO_LIP_SYNC}. */
  public int lipSyncFrame() {
    Track track = track();
    if (track == null) {
      return NO_LIP_SYNC;
    }
    if (track != cuedTrack) {
      cuedTrack = track;
      cues = readCues(track.file.substring(0, track.file.lastIndexOf('.')) + ".pam");
    }
    PamelaCues current = cues;
    return current == null || current.isEmpty()
        ? NO_LIP_SYNC
        : current.frameAt(track.positionMillis());
  }

  private @Nullable PamelaCues readCues(String path) {
    LipSync frames = lipSync;
    if (frames == null || !library.assets().exists(path)) {
      return null;
    }
    try {
      String text = TextDecoder.decode(path, library.assets().bytes(path), ISO_8859_1);
      MergeConflicts.refuse(path, text);
      return new PamelaCues(text, frames);
    } catch (InputException e) {
      library.warn(path, e.diagnostic().message());
      return null;
    }
  }

  public int mode() {
    return state.mode;
  }

  public void setMode(int mode) {
    state.mode = mode;
  }

  public void setLevel(int level) {
    state.level = level;
    Track track = track();
    if (track != null) {
      track.level = state.level;
    }
  }

  private @Nullable Track track() {
    Track track = channels.track(Channels.VOICE);
    return track != null && track.role == Track.Role.VOICE ? track : null;
  }
}
