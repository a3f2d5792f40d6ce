package org.questwright.model.diagnostic;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A message to the author about one place. It prints as {@code file:line:column: error: text}. */
public record Diagnostic(
    Severity severity, Location location, String message, List<FixHint> fixHints) {
  /** How serious a diagnostic is. An error keeps the game from running, and a warning does not. */
  public enum Severity {
    WARNING,
    ERROR
  }

  public static Diagnostic error(Location location, String message) {
    return new Diagnostic(Severity.ERROR, location, message, List.of());
  }

  public static Diagnostic warning(Location location, String message) {
    return new Diagnostic(Severity.WARNING, location, message, List.of());
  }

  public static boolean anyError(Collection<Diagnostic> diagnostics) {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  /** Returns the same message with one more way to mend its cause. */
  public Diagnostic with(FixHint.Kind kind, Location place, String text) {
    return new Diagnostic(
        severity,
        location,
        message,
        Stream.concat(fixHints.stream(), Stream.of(new FixHint(kind, place, text))).toList());
  }

  /** Returns the same message about another place, without the fix hints. */
  public Diagnostic at(Location place) {
    return new Diagnostic(severity, place, message, List.of());
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  @Override
  public String toString() {
    return location + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
  }
}
