package org.questwright.engine.gui;

import org.questwright.engine.world.Vintage;
import org.questwright.model.game.Game;

/** Where controls look or act differently from one version of AGS to another. */
public final class GuiVersion {
  /** Only a button with a sprite hides the texts that stand for the active item. */
  final boolean showsItemTexts;

  /** A list's thick border stays inside it, and a list whose items all fit scrolls to the top. */
  final boolean tidyLists;

  /** A control without a width or a height is not drawn at all. */
  final boolean skipsEmptyControls;

  /** Lists and text boxes read from right to left too, and only translated controls do. */
  final boolean reversesTranslated;

  /** Wrapped text is aligned as a whole, and then cut off above and below. */
  final boolean alignsParagraphs;

  /** A button whose animation a script waits for does not look disabled meanwhile. */
  public final boolean showsAwaitedButton;

  /**
   * AGS 3.6.3 gave every control a border and a padding. Borders count in pixels at any resolution,
   * lists and text boxes are laid out within them, and only one text box takes keys.
   */
  final boolean styled;

  GuiVersion(Game game) {
    showsItemTexts = Vintage.isAtLeast(game, "3.5");
    tidyLists = Vintage.isAtLeast(game, "3.6");
    skipsEmptyControls = tidyLists;
    reversesTranslated = Vintage.isAtLeast(game, "3.6.1");
    alignsParagraphs = Vintage.isAtLeast(game, "3.6.2");
    showsAwaitedButton = alignsParagraphs;
    styled = Vintage.isAtLeast(game, "3.6.3");
  }
}
