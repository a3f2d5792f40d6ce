package org.questwright.engine.world;

import org.questwright.model.game.Game;
import org.questwright.model.game.Settings;
import org.questwright.script.runtime.catalog.AgsVersion;

/** Where characters, objects and dialogs behave differently in a later version of AGS. */
public final class Manners {
  /** Scripts that draw dialog options also choose them. */
  public final boolean steeredOptions;

  /** A frame, loop or scaling that does not fit is mended, and does not stop the script. */
  public final boolean forgiving;

  /** SayAt and SayBackground take formats. */
  public final boolean formatsAllSpeech;

  /** Starting or stopping a dialog acts on the conversation that is under way. */
  public final boolean steersConversations;

  /** Object.SetView without a loop or frame shows the first. */
  public final boolean viewsStartAnew;

  public Manners(Game game) {
    Settings settings = game.getSettings();
    AgsVersion version = AgsVersion.of(settings.getAgsVersion());
    steeredOptions = !settings.isOldDialogOptions();
    forgiving = version.isAtLeast(AgsVersion.of("3.6"));
    viewsStartAnew = AgsVersion.apiLevelOf(settings).isAtLeast(AgsVersion.of("3.6"));
    formatsAllSpeech = version.isAtLeast(AgsVersion.of("3.6.1"));
    steersConversations = version.isAtLeast(AgsVersion.of("3.6.2"));
  }
}
