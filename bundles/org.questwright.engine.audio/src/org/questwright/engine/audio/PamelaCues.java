package org.questwright.engine.audio;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.questwright.model.game.LipSync;
import org.questwright.model.game.LipSyncFrame;

/** The talking frames that a Pamela file sets for the moments of a voice file. */
final class PamelaCues {
  private static final Pattern CUE = Pattern.compile("(\\d{1,9})\\s*:\\s*(\\S+)");

  /** Pamela places a cue by pixels: 15 to a frame of film, of which there are 24 a second. */
  private static final int PIXELS_PER_FILM_FRAME = 15;

  private static final int FILM_FRAMES_PER_SECOND = 24;
  private static final int LAST_CUE_MILLIS = 1000;

  private final NavigableMap<Long, Integer> framesByMillis = new TreeMap<>();
  private final int defaultFrame;

  /** Reads the [Speech] section. A phoneme that no frame lists gets the default frame. */
  PamelaCues(String text, LipSync lipSync) {
    defaultFrame = lipSync.getDefaultFrame();
    boolean inSpeech = false;
    for (String line : text.replace('\u00A0', ' ').lines().map(String::strip).toList()) {
      Matcher cue = CUE.matcher(line);
      if (line.startsWith("[")) {
        inSpeech = line.equalsIgnoreCase("[speech]");
      } else if (inSpeech && cue.lookingAt()) {
        long filmFrame = Long.parseLong(cue.group(1)) / PIXELS_PER_FILM_FRAME;
        framesByMillis.put(filmFrame * 1000 / FILM_FRAMES_PER_SECOND, frame(cue.group(2), lipSync));
      }
    }
    if (!framesByMillis.isEmpty()) {
      framesByMillis.put(framesByMillis.lastKey() + LAST_CUE_MILLIS, defaultFrame);
    }
  }

  boolean isEmpty() {
    return framesByMillis.isEmpty();
  }

  int frameAt(long millis) {
    Map.Entry<Long, Integer> cue = framesByMillis.floorEntry(millis);
    return cue == null ? defaultFrame : cue.getValue();
  }

  private int frame(String phoneme, LipSync lipSync) {
    for (LipSyncFrame frame : lipSync.getFrames()) {
      if (Stream.of(frame.getLetters().split("/"))
          .anyMatch(listed -> listed.strip().equalsIgnoreCase(phoneme))) {
        return frame.getNumber();
      }
    }
    return defaultFrame;
  }
}
