package org.questwright.engine.bindings.character;

import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;
import org.questwright.engine.world.CharacterState;

/** The options of a character, as the bits that old scripts know them by. */
@ScriptEnum(
    value = "",
    help = "The options of SetCharacterProperty.",
    available = @Available(legacy = Available.Legacy.OBJECTS))
public final class CharacterFlags {
  @ScriptConstant public static final int CHAR_IGNORESCALING = 1;
  @ScriptConstant public static final int CHAR_NOINTERACTION = 4;
  @ScriptConstant public static final int CHAR_NODIAGONAL = 8;
  @ScriptConstant public static final int CHAR_IGNORELIGHT = 32;
  @ScriptConstant public static final int CHAR_NOTURNING = 64;
  @ScriptConstant public static final int CHAR_IGNOREWALKBEHINDS = 128;
  @ScriptConstant public static final int CHAR_WALKTHROUGH = 512;
  @ScriptConstant public static final int CHAR_SCALEMOVESPEED = 1024;
  private static final int VIEW_LOCKED = 2;

  private CharacterFlags() {}

  public static int of(CharacterState character) {
    return (character.scaledByArea ? 0 : CHAR_IGNORESCALING)
        + (character.viewLocked ? VIEW_LOCKED : 0)
        + (character.clickable ? 0 : CHAR_NOINTERACTION)
        + (character.diagonalLoops ? 0 : CHAR_NODIAGONAL)
        + (character.litByRegion ? 0 : CHAR_IGNORELIGHT)
        + (character.turnsBeforeWalking ? 0 : CHAR_NOTURNING)
        + (character.ignoresWalkBehinds ? CHAR_IGNOREWALKBEHINDS : 0)
        + (character.solid ? 0 : CHAR_WALKTHROUGH)
        + (character.speedFollowsScale ? CHAR_SCALEMOVESPEED : 0);
  }

  public static void set(CharacterState character, int changed, boolean on) {
    int flags = on ? of(character) | changed : of(character) & ~changed;
    character.scaledByArea = (flags & CHAR_IGNORESCALING) == 0;
    character.clickable = (flags & CHAR_NOINTERACTION) == 0;
    character.diagonalLoops = (flags & CHAR_NODIAGONAL) == 0;
    character.litByRegion = (flags & CHAR_IGNORELIGHT) == 0;
    character.turnsBeforeWalking = (flags & CHAR_NOTURNING) == 0;
    character.ignoresWalkBehinds = (flags & CHAR_IGNOREWALKBEHINDS) != 0;
    character.solid = (flags & CHAR_WALKTHROUGH) == 0;
    character.speedFollowsScale = (flags & CHAR_SCALEMOVESPEED) != 0;
    if (on && (changed & CHAR_IGNORESCALING) != 0) {
      character.scale = 100;
    }
  }
}
