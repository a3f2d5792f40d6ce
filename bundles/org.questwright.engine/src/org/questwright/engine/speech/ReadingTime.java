package org.questwright.engine.speech;

import org.questwright.engine.port.Frontend;
import org.questwright.engine.text.VoiceCue;
import org.questwright.engine.world.Variables;
import org.questwright.engine.world.World;

/** Works out for how many ticks a text stays. */
public final class ReadingTime {
  private static final int USUAL_SPEED = 40;

  private final World world;

  private final Frontend frontend;

  public ReadingTime(World world, Frontend frontend) {
    this.frontend = frontend;
    this.world = world;
  }

  int of(String line) {
    return ticks(line, world.ticksPerSecond);
  }

  int inBackground(String line) {
    return ticks(
        line, world.variables.backgroundSpeechGameSpeed == 1 ? USUAL_SPEED : world.ticksPerSecond);
  }

  /** Returns the ticks that a mouth takes for each letter of a text. */
  int perLetter(String text) {
    return (text.length() / Math.max(1, world.variables.lipSyncSpeed) + 1)
        * world.ticksPerSecond
        / Math.max(1, text.length());
  }

  private int ticks(String line, int ticksPerSecond) {
    Variables variables = world.variables;
    int length = (variables.ignoreCueInTextLength == 0 ? line : VoiceCue.of(line).text()).length();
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
