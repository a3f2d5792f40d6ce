package org.questwright.playtest.explore;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.questwright.playtest.drive.Ending;
import org.questwright.playtest.drive.Mark;
import org.questwright.playtest.drive.Performer;
import org.questwright.playtest.drive.Session;
import org.questwright.recording.Failure;
import org.questwright.playthrough.Step;

/** Leaves steps out of a play-through for as long as it still gets to the same. */
final class Shortener {
  /** The steps that one shortening may play, which bounds its time. */
  private static final int MOST_STEPS = 4_000;

  private final Session session;
  private final Performer performer;
  private int played;

  /** Takes a session that stands at the start of its game. */
  Shortener(Session session) {
    this.session = session;
    performer = new Performer(session);
  }

  /** Plays some steps from the start, just as a test does. */
  boolean leadsTo(List<Step> steps, BiPredicate<Session, Performer> arrived) {
    session.goTo(Mark.START);
    performer.habits().clear();
    performer.hands().settle();
    for (int index = 0; index < steps.size(); index++) {
      played++;
      session.anchor();
      try {
        performer.perform(steps.get(index));
      } catch (Failure impossible) {
        return index == steps.size() - 1
            && session.ending().filter(Ending::isFault).isPresent()
            && arrived.test(session, performer);
      }
    }
    return arrived.test(session, performer);
  }

  List<Step> shorten(List<Step> all, BiPredicate<Session, Performer> arrived) {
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
