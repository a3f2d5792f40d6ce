package org.questwright.engine.speech;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.Variables;
import org.questwright.engine.world.World;
import org.questwright.model.game.PortraitSide;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Chooses the side of the screen on which a speaker's portrait stands. */
public final class PortraitSides {
  // The values of game.swap_portrait.
  private static final int LEFT = 0;
  private static final int RIGHT = -1;
  private static final int SWAPPED_RIGHT = 1;
  private static final int SWAPPED_LEFT = 2;

  private final World world;
  private final Compatibility compatibility;

  public PortraitSides(World world, Compatibility compatibility) {
    this.world = world;
    this.compatibility = compatibility;
  }

  /** Notes who speaks next, and tells whether its portrait is on the right. */
  boolean chooseRight(CharacterState speaker) {
    Variables variables = world.variables;
    PortraitSide side = world.options.portraitSide;
    CharacterState last = world.lastSpeaker;
    boolean another = last != speaker;
    if (another) {
      world.addressee =
          last == null && side == PortraitSide.BY_POSITION ? firstListener(speaker) : last;
      world.lastSpeaker = speaker;
    }
    CharacterState listener = world.addressee;
    if (side == PortraitSide.BY_POSITION) {
      if (listener != null && (another || compatibility.has(Quirk.TRACKS_LISTENER))) {
        variables.swapPortrait = speaker.x > listener.x ? RIGHT : LEFT;
      }
    } else if (another
        && (side == PortraitSide.ALTERNATE
            || side == PortraitSide.LEFT && variables.swapPortrait > 0)) {
      variables.swapPortrait =
          variables.swapPortrait == SWAPPED_LEFT ? SWAPPED_RIGHT : SWAPPED_LEFT;
    }
    return side == PortraitSide.RIGHT
        || variables.swapPortrait == RIGHT
        || variables.swapPortrait == SWAPPED_RIGHT;
  }

  private @Nullable CharacterState firstListener(CharacterState speaker) {
    if (compatibility.has(Quirk.TRACKS_LISTENER) && canHear(world.player(), speaker)) {
      return world.player();
    }
    for (CharacterState other : world.characters) {
      if (canHear(other, speaker)) {
        return other;
      }
    }
    return null;
  }

  private static boolean canHear(CharacterState other, CharacterState speaker) {
    return other != speaker && other.visible && other.room == speaker.room;
  }
}
