package org.questwright.aids;

import java.util.List;
import java.util.Optional;
import org.questwright.engine.session.GameSession;
import org.questwright.engine.session.GameStatus;
import org.questwright.engine.session.LiveControl;
import org.questwright.engine.session.LiveScenery;
import org.questwright.engine.session.LiveScreen;
import org.questwright.engine.session.LiveThing;
import org.questwright.engine.session.PixelBox;
import org.questwright.engine.session.Prompt;
import org.questwright.model.game.Label;
import org.questwright.pathfinding.Point;

/**
 * Finds the scenery, controls and inventory items that a click would hit now. It runs no script.
 */
record TargetFinder(GameSession session) {
  /** How many samples are taken across the screen, whatever its size. */
  private static final int SAMPLES_ACROSS = 160;

  /** Tells whether clicks go to things, and not to a text, a dialog's options or nowhere. */
  boolean takesClicks() {
    GameStatus status = session.status();
    Prompt prompt = status.prompt();
    return status.hasRoom()
        && (prompt == Prompt.Plain.BUILT_IN_DIALOG
            || prompt == Prompt.Plain.NONE && status.isInterfaceEnabled());
  }

  /** Returns the targets, whose identities are {@link LiveThing}s. */
  List<Target> all() {
    if (!takesClicks()) {
      return List.of();
    }
    LiveScreen screen = session.screen();
    int step = Math.max(1, screen.width() / SAMPLES_ACROSS);
    return new TargetGrid(
            new PixelBox(0, 0, screen.width(), screen.height()),
            step,
            step,
            pixel -> at(pixel).map(thing -> thing))
        .targets();
  }

  /** Returns the thing at a pixel, unless it is a label, is disabled or is out of reach. */
  Optional<LiveThing> at(Point pixel) {
    return session
        .things()
        .at(pixel)
        .filter(
            thing ->
                thing instanceof LiveControl control
                    ? control.isEnabled() && !(control.definition() instanceof Label)
                    : !(thing instanceof LiveScenery) || session.screen().reachesRoom(pixel));
  }
}
