package org.questwright.script.runtime;

import java.util.ArrayList;
import java.util.List;
import org.questwright.model.diagnostic.Location;

/** Stops a game because of something that its script did. API code throws it with just a reason. */
public final class ScriptError extends RuntimeException {
  /** A script function that was running. */
  public record Call(String function, Location location) {}

  private final String reason;
  private final List<Call> calls;

  public ScriptError(String reason) {
    this(reason, List.of());
  }

  public ScriptError(String reason, List<Call> calls) {
    super(reason);
    this.reason = reason;
    this.calls = List.copyOf(calls);
  }

  /** Returns the script's call stack, innermost first. It is empty if no script was running. */
  public List<Call> calls() {
    return calls;
  }

  /** Returns the lines to show to the author: a diagnostic, then the call stack. */
  public List<String> report() {
    List<String> lines = new ArrayList<>();
    lines.add((calls.isEmpty() ? "" : calls.get(0).location() + ": ") + "error: " + reason);
    calls.forEach(call -> lines.add("    in " + call.function() + " (" + call.location() + ")"));
    return lines;
  }
}
