package org.questwright.api.script;

/**
 * Stops the game at the line of a script that has called a plug-in wrongly. The plug-in is not
 * blamed.
 */
public final class ScriptMistake extends RuntimeException {
  public ScriptMistake(String reason) {
    super(reason);
  }
}
