package org.questwright.engine.flow;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.audio.Audio;
import org.questwright.engine.input.Input;
import org.questwright.engine.input.KeyCodes;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.World;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.values.Require;

/** Skips cutscenes, by running the game without showing it or waiting. */
public final class Cutscenes {
  public static final int ESCAPE_ONLY = 1;
  public static final int ANY_KEY = 2;
  public static final int CLICK = 3;
  public static final int KEY_OR_CLICK = 4;
  public static final int ESCAPE_OR_RIGHT_CLICK = 5;
  public static final int SCRIPT_ONLY = 6;

  private final World world;
  private @Nullable CharacterState awaited;
  private final Audio audio;

  public Cutscenes(World world, Audio audio) {
    this.audio = audio;
    this.world = world;
  }

  public void start(int skippedBy) {
    if (world.cutscene != 0) {
      throw new ScriptError("a cutscene is already running; call EndCutscene first");
    }
    stopAwaiting();
    world.cutscene =
        Require.range("the way to skip a cutscene", skippedBy, ESCAPE_ONLY, SCRIPT_ONLY);
  }

  /** Ends the cutscene, and tells whether it was skipped. */
  public boolean end() {
    if (world.cutscene == 0) {
      throw new ScriptError("no cutscene is running; call StartCutscene first");
    }
    boolean skipped = world.skipping;
    world.cutscene = 0;
    setSkipping(false);
    return skipped;
  }

  /** Skips the rest of the cutscene, if there is one. */
  public void skip() {
    if (world.cutscene != 0) {
      setSkipping(true);
    }
  }

  public void keyPressed(int code) {
    int style = world.cutscene;
    if (style == ANY_KEY
        || style == KEY_OR_CLICK
        || style != 0 && style != CLICK && style != SCRIPT_ONLY && code == KeyCodes.ESCAPE) {
      setSkipping(true);
    }
  }

  public void clicked(int button) {
    int style = world.cutscene;
    if (style == CLICK
        || style == KEY_OR_CLICK
        || style == ESCAPE_OR_RIGHT_CLICK && button == Input.RIGHT) {
      setSkipping(true);
    }
  }

  /** Skips until a character has finished its walk. */
  public void skipUntilStopped(CharacterState character) {
    if (!world.isHere(character)) {
      throw new ScriptError(character.label() + " is not in the current room");
    }
    if (character.isMoving()) {
      if (world.cutscene != 0) {
        throw new ScriptError("a walk cannot be skipped during a cutscene");
      }
      awaited = character;
      setSkipping(true);
    }
  }

  /** Ends the skipping of a walk, since something is about to happen that the player must see. */
  public void stopAwaiting() {
    if (awaited != null) {
      awaited = null;
      setSkipping(false);
    }
  }

  /** Ends any skipping, since the player has to answer something. */
  public void interrupt() {
    awaited = null;
    setSkipping(false);
  }

  public void tick() {
    CharacterState character = awaited;
    if (character != null && !character.isMoving()) {
      stopAwaiting();
    }
  }

  private void setSkipping(boolean skipping) {
    world.skipping = skipping;
    audio.setSkipping(skipping);
  }
}
