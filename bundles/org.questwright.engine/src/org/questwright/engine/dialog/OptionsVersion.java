package org.questwright.engine.dialog;

import org.questwright.engine.world.Vintage;
import org.questwright.model.game.Game;

/**
 * Where the options of dialogs differ from one version of AGS to another.
 *
 * @param checksColumn the mouse must be over an option, and not just level with it
 * @param toleratesNoRender custom options without {@code dialog_options_render} are left blank
 * @param hangsLessIndent a bullet or a number counts towards the indent of an option's later lines
 * @param hidesEmpty an option without a text is not listed
 * @param newLayout there are no margins but the padding, and options can read from right to left
 */
record OptionsVersion(
    boolean checksColumn,
    boolean toleratesNoRender,
    boolean hangsLessIndent,
    boolean hidesEmpty,
    boolean newLayout) {
  static OptionsVersion of(Game game) {
    return new OptionsVersion(
        Vintage.isAtLeast(game, "3.3.5"),
        Vintage.isAtLeast(game, "3.5"),
        Vintage.isAtLeast(game, "3.6.1"),
        Vintage.isAtLeast(game, "3.6.2"),
        Vintage.isAtLeast(game, "3.6.3"));
  }
}
