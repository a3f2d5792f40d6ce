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
  enum Beat {
    DOUBLE(2),
    SINGLE(1),

    /** It takes a step, but only goes half of the way for now. */
    HALF(1),

    /** It goes the other half. */
    FINISH(0),
    REST(0);

    final int steps;

    Beat(int steps) {
      this.steps = steps;
    }
  }

  /** The pattern of steps for characters of at least some scale, in percent. */
  private record Band(int least, Beat... beats) {}

  private static final Band UNSPREAD =
      new Band(60, Beat.REST, Beat.SINGLE, Beat.SINGLE, Beat.SINGLE);
  private static final List<Band> BANDS =
      List.of(
          new Band(170, Beat.SINGLE, Beat.DOUBLE, Beat.DOUBLE, Beat.DOUBLE),
          new Band(140, Beat.SINGLE, Beat.DOUBLE, Beat.SINGLE, Beat.DOUBLE),
          new Band(115, Beat.SINGLE, Beat.SINGLE, Beat.SINGLE, Beat.DOUBLE),
          new Band(80, Beat.SINGLE, Beat.SINGLE, Beat.SINGLE, Beat.SINGLE),
          new Band(60, Beat.FINISH, Beat.HALF, Beat.HALF, Beat.HALF),
          new Band(30, Beat.FINISH, Beat.HALF, Beat.FINISH, Beat.HALF),
          new Band(Integer.MIN_VALUE, Beat.REST, Beat.FINISH, Beat.REST, Beat.HALF));

  private SpeedScaling() {}

  static Beat beat(CharacterState character, Compatibility compatibility) {
    if (!character.speedFollowsScale) {
      return Beat.SINGLE;
    }
    int index = 0;
    while (character.scale < BANDS.get(index).least) {
      index++;
    }
    Band band = BANDS.get(index);
    Beat[] beats =
        (band.least == UNSPREAD.least && !compatibility.has(Quirk.SPREADS_MORE_STEPS)
                ? UNSPREAD
                : band)
            .beats;
    return beats[Math.floorMod(character.stepCount, beats.length)];
  }
}
