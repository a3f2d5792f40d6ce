package org.questwright.engine.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of speech, split into its text and the number before it, such as {@code &12}, that names
 * its recording.
 *
 * @param number the recording's number, or 0 if the line has none
 */
public record VoiceCue(int number, String text) {
  private static final Pattern CUE = Pattern.compile("&(\\d{1,9})\\S* ?");

  public static VoiceCue of(String line) {
    if (line.startsWith("&")) {
      Matcher cue = CUE.matcher(line);
      if (cue.lookingAt()) {
        return new VoiceCue(Integer.parseInt(cue.group(1)), line.substring(cue.end()));
      }
    }
    return new VoiceCue(0, line);
  }
}
