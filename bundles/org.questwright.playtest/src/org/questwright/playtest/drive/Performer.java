package org.questwright.playtest.drive;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.questwright.engine.asset.AssetFailure;
import org.questwright.engine.path.Point;
import org.questwright.engine.port.InputEvent.MouseButton;
import org.questwright.engine.save.SaveSlots;
import org.questwright.engine.save.SavedGames;
import org.questwright.engine.script.ScriptError;
import org.questwright.engine.world.Awaited;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.MouseState;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.Screen;
import org.questwright.recording.Failure;
import org.questwright.recording.Scene;
import org.questwright.playthrough.Step;
import org.questwright.playthrough.Target;

/**
 * Does the steps of play-throughs in a session. Each step plays on until it is the player's turn
 * again.
 */
public final class Performer {
  private static final int PROBE_PIXELS = 3;

  private final Session session;
  private final Hands hands;
  private final Aim aim;
  private final Ways ways;
  private final Verbs verbs;
  private final Readings readings;

  public Performer(Session session) {
    this.session = session;
    hands = new Hands(session);
    aim = new Aim(session);
    ways = new Ways(session, hands, aim);
    verbs = new Verbs(session, hands, aim, ways);
    readings = new Readings(session);
  }

  public Hands hands() {
    return hands;
  }

  public Aim aim() {
    return aim;
  }

  public Readings readings() {
    return readings;
  }

  /** Returns what has been learnt about the game's interface, which may be changed. */
  public Map<String, String> habits() {
    return ways.habits;
  }

  /**
   * Does a step, other than one that expects a line or a picture. A script's error is the session's
   * ending.
   */
  public void perform(Step step) throws Failure {
    if (step instanceof Step.Expect expect) {
      readings.require(expect.expression());
      return;
    }
    if (session.ending().isPresent()) {
      throw new Failure("the game to go on", session.ending().get().report().get(0));
    }
    try {
      act(step);
    } catch (AssetFailure unreadable) {
      session.giveUp(Ending.of(unreadable.reason()));
    }
    hands.settle();
  }

  /** Tells whether what a step points at is there now. */
  public boolean canPointAt(Step step) {
    try {
      Object thing =
          step instanceof Step.Verb verb
              ? find(verb.target())
              : step instanceof Step.UseOn use
                  ? find(use.target())
                  : step instanceof Step.Click click ? find(click.target()) : step;
      return thing == step
          ? session.world().awaited instanceof Awaited.Choice
          : aim.at(thing).isPresent();
    } catch (Failure absent) {
      return false;
    }
  }

  private void act(Step step) throws Failure {
    if (step instanceof Step.Verb verb) {
      Object thing = find(verb.target());
      verbs.apply(
          verb.mode(),
          Optional.empty(),
          thing instanceof Target.Place place ? new Point(place.x(), place.y()) : thing);
    } else if (step instanceof Step.UseOn use) {
      if (!(find(use.item()) instanceof ItemState item)) {
        throw new Failure("an inventory item", use.item() + " is none");
      }
      verbs.apply(CursorState.USE_INVENTORY, Optional.of(item), find(use.target()));
    } else if (step instanceof Step.Click click) {
      Object thing = click.target() instanceof Target.Place ? click.target() : find(click.target());
      verbs.bringIntoSight(thing);
      ways.click(thing, click.right() ? MouseButton.RIGHT : MouseButton.LEFT);
    } else if (step instanceof Step.Choose choice) {
      choose(choice);
    } else if (step instanceof Step.Press press) {
      hands.press(press.keys());
    } else if (step instanceof Step.Type typing) {
      hands.type(typing.text());
    } else if (step instanceof Step.Wait wait) {
      hands.idle(wait.ticks(), () -> false);
    } else if (step instanceof Step.WaitUntil wait) {
      hands.idle(Hands.LONGEST_WAIT, () -> readings.holds(wait.expression()));
      readings.require(wait.expression());
    } else if (step instanceof Step.Slot slot) {
      useSlot(slot);
    }
  }

  private Object find(Target target) throws Failure {
    if (session.world().awaited instanceof Awaited.Choice choice) {
      throw new Failure("to point at " + target, "a dialog offers " + describe(choice));
    }
    if (session.world().visit == null) {
      throw new Failure("to point at " + target, "no room has been entered");
    }
    return new Scene(session.engine()).find(target);
  }

  private void useSlot(Step.Slot slot) throws Failure {
    if (!session.isBetweenScripts()) {
      throw new Failure("no script to be running", "one is waiting for the player");
    }
    if (slot.restore() && session.part(SaveSlots.class).description(slot.number()).isEmpty()) {
      throw new Failure("a saved game", "slot " + slot.number() + " is empty");
    }
    hands.interpose(
        engine -> {
          if (slot.restore()) {
            engine.part(SavedGames.class).restore(slot.number());
          } else {
            engine.part(SavedGames.class).save(slot.number(), "Play-through");
          }
        });
  }

  private void choose(Step.Choose wanted) throws Failure {
    if (!(session.world().awaited instanceof Awaited.Choice choice)) {
      throw new Failure("a dialog's options", "none are showing");
    }
    int number =
        choice.options().stream()
            .filter(
                option ->
                    wanted.text().isEmpty()
                        ? option.number() == wanted.number()
                        : option.text().contains(wanted.text()))
            .min(Comparator.comparing(option -> !option.text().equals(wanted.text())))
            .orElseThrow(() -> new Failure("this option", "the dialog offers " + describe(choice)))
            .number();
    if (choice.steered()) {
      new Steering(session, hands).choose(choice, number);
      return;
    }
    Point point =
        pointOf(choice, number)
            .orElseThrow(
                () ->
                    new Failure(
                        "a player to be able to click the option", "it is not on the screen"));
    hands.move(point);
    hands.click(point, MouseButton.LEFT);
  }

  /** Asks the options, which scripts may have drawn, what is under each point. */
  private Optional<Point> pointOf(Awaited.Choice choice, int number) {
    MouseState mouse = session.world().mouse;
    Screen screen = session.part(Screen.class);
    Point before = new Point(mouse.x, mouse.y);
    OverlayState shown = choice.shown();
    int width = shown.picture().width();
    try {
      for (int column = 0; column < width; column += PROBE_PIXELS * PROBE_PIXELS) {
        mouse.x = Math.max(0, Math.min(screen.width() - 1, shown.x + (width / 2 + column) % width));
        for (mouse.y = Math.max(0, shown.y); mouse.y < screen.height(); mouse.y += PROBE_PIXELS) {
          if (session.journal().unnoted(() -> choice.pointedAt().getAsInt()) == number) {
            return Optional.of(new Point(mouse.x, mouse.y));
          }
        }
      }
      return Optional.empty();
    } catch (ScriptError e) {
      session.giveUp(Ending.of(e));
      return Optional.of(before);
    } finally {
      mouse.x = before.x();
      mouse.y = before.y();
    }
  }

  private static String describe(Awaited.Choice choice) {
    return choice.options().stream()
        .map(option -> option.number() + " " + Step.quoted(option.text()))
        .collect(Collectors.joining(", "));
  }
}
