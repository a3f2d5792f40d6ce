package org.questwright.engine.speech;

import java.nio.charset.StandardCharsets;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.text.VoiceCue;
import org.questwright.engine.world.Variables;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Works out for how many ticks a text stays. */
public final class ReadingTime {
  private static final int USUAL_SPEED = 40;

  /** A line that formatting or translation has made longer by no more than this keeps its time. */
  private static final int IGNORED_GROWTH = 3;

  private final World world;
  private final Frontend frontend;
  private final Compatibility compatibility;
  private final boolean countsBytes;

  public ReadingTime(World world, Frontend frontend, Game game) {
    this.world = world;
    this.frontend = frontend;
    compatibility = new Compatibility(game);
    countsBytes =
        compatibility.has(Quirk.UNICODE_TEXT) && game.getSettings().getLegacyCodePage().isEmpty();
  }

  int of(String text) {
    return ticks(timedLength(text), world.ticksPerSecond);
  }

  int of(Utterance utterance) {
    return ticks(timedLength(utterance), world.ticksPerSecond);
  }

  int inBackground(Utterance utterance) {
    return ticks(
        timedLength(utterance),
        world.variables.backgroundSpeechGameSpeed == 1 ? USUAL_SPEED : world.ticksPerSecond);
  }

  /** Returns the ticks that a mouth takes for each letter of a line. */
  int perLetter(Utterance utterance) {
    int length = Math.max(1, timedLength(utterance));
    int speed = Math.max(1, world.variables.lipSyncSpeed);
    float seconds =
        compatibility.has(Quirk.QUICKER_LIP_SYNC)
            ? (float) length / speed + 0.75f
            : length / speed + 1;
    return (int) (seconds * world.ticksPerSecond / length);
  }

  private int timedLength(Utterance utterance) {
    int written = timedLength(utterance.source());
    int shown = length(utterance.line());
    return shown > length(utterance.source()) + IGNORED_GROWTH ? shown : written;
  }

  private int timedLength(String text) {
    return length(world.variables.ignoreCueInTextLength == 0 ? text : VoiceCue.of(text).text());
  }

  private int length(String text) {
    return countsBytes ? text.getBytes(StandardCharsets.UTF_8).length : text.length();
  }

  private int ticks(int length, int ticksPerSecond) {
    Variables variables = world.variables;
    int seconds = length / Math.max(1, variables.textSpeed + variables.textSpeedModifier) + 1;
    return length == 0
        ? 0
        : (int)
            (Math.max(1000L * seconds, world.options.minimumTextMillis)
                * ticksPerSecond
                / 10
                / frontend.percent(Frontend.Dial.TEXT_SPEED));
  }
}
