package org.questwright.playtest.explore;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.questwright.playtest.drive.GameEnd;
import org.questwright.playtest.drive.ResumePoint;
import org.questwright.playtest.drive.StepExecutor;
import org.questwright.playtest.drive.SteppedSession;
import org.questwright.playthrough.Step;
import org.questwright.recording.StepFailure;

/** Leaves steps out of a play-through for as long as it still reaches the same result. */
final class StepMinimizer {
  /** The steps that one shortening may play, which bounds its time. */
  private static final int MOST_STEPS = 4_000;

  private final SteppedSession session;
  private final StepExecutor executor;
  private int played;

  /** Takes a session that stands at the start of its game. */
  StepMinimizer(SteppedSession session) {
    this.session = session;
    executor = new StepExecutor(session);
  }

  /** Plays some steps from the start, just as a test does. */
  boolean leadsTo(List<Step> steps, BiPredicate<SteppedSession, StepExecutor> arrived) {
    session.goTo(ResumePoint.START);
    executor.preferred().clear();
    executor.driver().settle();
    for (int index = 0; index < steps.size(); index++) {
      played++;
      session.checkpoint();
      try {
        executor.perform(steps.get(index));
      } catch (StepFailure impossible) {
        return index == steps.size() - 1
            && session.ending().filter(GameEnd::isFault).isPresent()
            && arrived.test(session, executor);
      }
    }
    return arrived.test(session, executor);
  }

  List<Step> shorten(List<Step> all, BiPredicate<SteppedSession, StepExecutor> arrived) {
    List<Step> steps = all;
    for (int run = Math.max(2, steps.size() / 2); run >= 1; run = run > 3 ? run / 2 : run - 1) {
      for (int start = steps.size() - run;
          start >= 0 && played < MOST_STEPS;
          start -= run > 2 ? run : 1) {
        List<Step> fewer =
            Stream.concat(steps.stream().limit(start), steps.stream().skip(start + run)).toList();
        steps = fewer.size() < steps.size() && leadsTo(fewer, arrived) ? fewer : steps;
      }
    }
    return steps;
  }
}
