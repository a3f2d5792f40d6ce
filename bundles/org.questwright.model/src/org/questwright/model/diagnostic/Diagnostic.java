package org.questwright.model.diagnostic;

import java.util.Collection;
import java.util.Locale;

/** A message to the author about one place. It prints as {@code file:line:column: error: text}. */
public record Diagnostic(Severity severity, Location location, String message) {
  /** Whether the game can still run. */
  public enum Severity {
    WARNING,
    ERROR
  }

  public static Diagnostic error(Location location, String message) {
    return new Diagnostic(Severity.ERROR, location, message);
  }

  public static Diagnostic warning(Location location, String message) {
    return new Diagnostic(Severity.WARNING, location, message);
  }

  public static boolean anyError(Collection<Diagnostic> diagnostics) {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  @Override
  public String toString() {
    return location + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
  }
}
