package org.questwright.workbench;

import static org.junit.Assert.assertTrue;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Edits a game's global script in its editor. */
final class GlobalScriptDriver {
  static final String GLOBAL = "scripts/GlobalScript.asc";

  private static final Pattern GAME_START = Pattern.compile("function game_start\\(\\)\\s*\\{\\n");

  private GlobalScriptDriver() {}

  /**
   * Types a line at the top of {@code game_start} without saving, and returns the line's number.
   */
  static int startWith(TextEditorDriver editor, String line) {
    Matcher start = GAME_START.matcher(editor.text());
    assertTrue("the template has a game_start", start.find());
    editor.replace(start.end(), 0, line + "\n");
    return (int) editor.text().substring(0, start.end()).lines().count() + 1;
  }
}
