package org.questwright.engine.actor;

import java.util.List;
import org.questwright.engine.world.CharacterState;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/**
 * How a character's size changes its speed. As in AGS, its steps keep their length: a large one
 * takes some of them two at a time, and a small one leaves some out, in a pattern of four beats.
 */
final class SpeedScaling {
  /** What a scaled character does when it is time for a step of its walk. */
  enum StepKind {
    DOUBLE(2),
    SINGLE(1),

    /** It takes a step, but only goes half of the way for now. */
    HALF(1),

    /** It goes the other half. */
    FINISH(0),
    REST(0);

    final int steps;

    StepKind(int steps) {
      this.steps = steps;
    }
  }

  /** The pattern of steps for characters of at least some scale, in percent. */
  private record Band(int least, StepKind... beats) {}

  private static final Band UNSPREAD =
      new Band(60, StepKind.REST, StepKind.SINGLE, StepKind.SINGLE, StepKind.SINGLE);
  private static final List<Band> BANDS =
      List.of(
          new Band(170, StepKind.SINGLE, StepKind.DOUBLE, StepKind.DOUBLE, StepKind.DOUBLE),
          new Band(140, StepKind.SINGLE, StepKind.DOUBLE, StepKind.SINGLE, StepKind.DOUBLE),
          new Band(115, StepKind.SINGLE, StepKind.SINGLE, StepKind.SINGLE, StepKind.DOUBLE),
          new Band(80, StepKind.SINGLE, StepKind.SINGLE, StepKind.SINGLE, StepKind.SINGLE),
          new Band(60, StepKind.FINISH, StepKind.HALF, StepKind.HALF, StepKind.HALF),
          new Band(30, StepKind.FINISH, StepKind.HALF, StepKind.FINISH, StepKind.HALF),
          new Band(
              Integer.MIN_VALUE, StepKind.REST, StepKind.FINISH, StepKind.REST, StepKind.HALF));

  private SpeedScaling() {}

  static StepKind beat(CharacterState character, Compatibility compatibility) {
    if (!character.speedFollowsScale) {
      return StepKind.SINGLE;
    }
    int index = 0;
    while (character.scale < BANDS.get(index).least) {
      index++;
    }
    Band band = BANDS.get(index);
    StepKind[] beats =
        (band.least == UNSPREAD.least && !compatibility.has(Quirk.SPREADS_MORE_STEPS)
                ? UNSPREAD
                : band)
            .beats;
    return beats[Math.floorMod(character.stepCount, beats.length)];
  }
}
