package org.questwright.engine.world;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.ScriptType;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.View;
import org.questwright.script.runtime.TextBuffer;

/** A character. Its position is the middle of its feet. */
@ScriptType(
    value = "Character",
    help = "A person or creature that can walk, talk and carry things.")
public final class CharacterState extends Actor {
  public static final int NOT_TURNING = -1;

  public final GameCharacter definition;

  /** What it carries, in order. An item that it has twice is here twice. */
  public final List<ItemState> inventory = new ArrayList<>();

  public @Nullable ItemState activeItem;

  /** A buffer, since old scripts write into it. */
  public final TextBuffer name;

  public int room;
  public int previousRoom = -1;

  /** How far above the floor it is drawn. */
  public int z;

  public @Nullable View normalView;
  public @Nullable View speechView;
  public @Nullable View idleView;
  public @Nullable View thinkView;
  public @Nullable View blinkView;
  public boolean viewLocked;

  /** Moves the picture of a locked view, in pixels. */
  public int offsetX;

  public int offsetY;

  public int speedX;
  public int speedY;
  public int animationDelay;
  public boolean turnsBeforeWalking;
  public boolean turnsWhenFacing;
  public boolean diagonalLoops;
  public boolean speedFollowsScale;
  public boolean volumeFollowsScale;
  public boolean movesWithAnimation;

  /** Its route is followed without the walking animation. */
  public boolean gliding;

  /** It is waiting for another walker to pass. */
  public boolean yielding;

  /** The loop that it is turning towards. */
  public int turnTarget = NOT_TURNING;

  public boolean turnsClockwise;

  /** Ticks until its next step or turn. */
  public int stepWait;

  /** Ticks until its next walking frame. */
  public int strideWait;

  /** Counts the times that it was due to take a step, for the pattern of a scaled speed. */
  public int beats;

  /** It has gone half of the way of its last step, which ends at the place below. */
  private boolean halfStepped;

  private int stepEndX;
  private int stepEndY;

  public transient boolean speaking;
  public transient boolean speaksInView;
  public transient boolean talksInPerson;

  /** The height in pixels that it had in the last frame that showed it, or 0. */
  public int shownHeight;

  public int speechColor;
  public int speechDelay;
  public int blinkInterval = 140;
  public int blinkTimer = 140;
  public boolean blinksWhileThinking = true;

  public int idleSeconds;

  /** How many seconds it has stood still. */
  public int idleTicks;

  /** It has just come to rest, which counts as a second of standing still. */
  public boolean rested;

  /** Ticks that are added to each idle frame, or -1 to go by its walking frames. */
  public int idleDelay;

  public boolean idling;

  public @Nullable CharacterState leader;
  public int followDistance;
  public int followEagerness;

  /** Ticks until it follows its leader into the current room. */
  public int followDelay;

  CharacterState(GameCharacter definition, int unit) {
    this.definition = definition;
    name = TextBuffer.of(definition.getDescription());
    room = definition.getRoom();
    x = definition.getX() / unit;
    y = definition.getY() / unit;
    baseline = definition.getBaseline() / unit;
    transparency = Math.max(0, Math.min(100, definition.getTransparency()));
    blockAs(definition, pixels -> pixels / unit);
    normalView = definition.getNormalView();
    speechView = definition.getSpeechView();
    idleView = definition.getIdleView();
    thinkView = definition.getThinkView();
    blinkView = definition.getBlinkView();
    pose.view = normalView;
    speedX = definition.getSpeedX();
    speedY = definition.getSpeedY();
    animationDelay = definition.getAnimationDelay();
    idleSeconds = definition.getIdleDelay();
    idleDelay = definition.getIdleAnimationDelay();
    turnsWhenFacing = definition.isTurnBeforeFacing();
    speechDelay = definition.getSpeechDelay();
    speechColor = definition.getSpeechColor();
    solid = definition.isSolid();
    clickable = definition.isClickable();
    scaledByArea = definition.isScaledByArea();
    litByRegion = definition.isLitByRegion();
    turnsBeforeWalking = definition.isTurnBeforeWalking();
    diagonalLoops = definition.isDiagonalLoops();
    speedFollowsScale = definition.isSpeedFollowsScale();
    volumeFollowsScale = definition.isVolumeFollowsScale();
    movesWithAnimation = definition.isMovesWithAnimation();
  }

  /** Tells whether it is walking or turning. */
  public boolean isMoving() {
    return route != null || isTurning();
  }

  public boolean isTurning() {
    return turnTarget != NOT_TURNING;
  }

  /** Goes half of the way back to where a step began, until {@link #completeStep}. */
  public void halveStep(int fromX, int fromY) {
    halfStepped = true;
    stepEndX = x;
    stepEndY = y;
    x = fromX + (x - fromX) / 2;
    y = fromY + (y - fromY) / 2;
  }

  public void completeStep() {
    if (halfStepped) {
      halfStepped = false;
      x = stepEndX;
      y = stepEndY;
    }
  }

  /** Returns what to call it in a message to the author. */
  public String label() {
    return definition.getName().isEmpty()
        ? "character " + definition.getNumber()
        : definition.getName();
  }
}
