package org.questwright.engine.flow;

import java.util.HashSet;
import java.util.Set;
import org.questwright.engine.port.Frontend;
import org.questwright.script.runtime.program.CallSite;

/**
 * Logs the mistakes of scripts that AGS passes over, such as a number out of range. Each message is
 * logged once, with the line of the first call that caused it.
 */
public final class ScriptWarnings {
  /** A script that errs in every tick, each time with another number, must not flood the log. */
  private static final int MAX_MESSAGES = 200;

  private final Frontend frontend;
  private final CallSite site;
  private final Set<String> logged = new HashSet<>();

  public ScriptWarnings(Frontend frontend, CallSite site) {
    this.frontend = frontend;
    this.site = site;
  }

  public void warn(String message) {
    if (logged.size() < MAX_MESSAGES && logged.add(message)) {
      String place = site.caller().map(location -> location + ": ").orElse("");
      frontend.log(place + "warning: " + message);
    }
  }

  /** Tells whether a value is within a range, and warns if it is not. */
  public boolean isInRange(String what, int value, int lowest, int highest) {
    boolean within = value >= lowest && value <= highest;
    if (!within) {
      warn(what + " must be from " + lowest + " to " + highest + ", not " + value);
    }
    return within;
  }

  /** Returns the nearest value within a range, and warns if that is another. */
  public int clamp(String what, int value, int lowest, int highest) {
    return isInRange(what, value, lowest, highest)
        ? value
        : Math.max(lowest, Math.min(highest, value));
  }
}
