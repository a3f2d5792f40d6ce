package org.questwright.recording;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.questwright.engine.dialog.Topics;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.input.Input;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.Key;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.room.HitTester;
import org.questwright.engine.session.Engine;
import org.questwright.engine.text.VoiceCue;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.DialogState;
import org.questwright.engine.world.GameListener;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.HotspotHandle;
import org.questwright.engine.world.InputWait;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.SliderState;
import org.questwright.engine.world.TextBoxState;
import org.questwright.engine.world.World;
import org.questwright.model.game.ClickAction;
import org.questwright.pathfinding.Point;
import org.questwright.playthrough.KeySpelling;
import org.questwright.playthrough.Step;
import org.questwright.playthrough.Target;

/**
 * Turns what a player does in a running game into the steps of a play-through, which name things
 * and not pixels.
 */
public final class Recorder implements GameListener {
  /** A click whose meaning shows only in what follows it. */
  private record Click(Step plain, Optional<Object> thing, Point inRoom, int mode) {}

  /** After so many idle ticks, a step has had all of its effect. */
  private static final int REST_TICKS = 10;

  /** Later characters have no key codes of their own. */
  private static final int LAST_LATIN_1 = 0xFF;

  private final Engine engine;
  private final World world;
  private final List<Step> steps;
  private final Set<Key> modifiers = new LinkedHashSet<>();
  private Optional<Click> click = Optional.empty();
  private Optional<String> lastLine = Optional.empty();
  private boolean betweenScripts;
  private boolean rolled;
  private int idleTicks;
  private int room = -1;

  /** Starts to listen to a game, and adds to some steps. */
  Recorder(Engine engine, List<Step> steps) {
    this.engine = engine;
    world = engine.part(World.class);
    this.steps = steps;
    world.witness = this;
  }

  /** Is told of each tick, and whether it is one in which no script waits. */
  void ticked(boolean between) {
    betweenScripts = between;
    boolean idle = between && world.isInterfaceEnabled() && !world.player().isMoving();
    // What happens by itself after a while needs that while in a test too.
    if (!between
        && idleTicks > REST_TICKS
        && world.awaited instanceof InputWait.Dismissal
        && click.isEmpty()) {
      steps.add(new Step.Wait(idleTicks));
    }
    idleTicks = idle ? idleTicks + 1 : 0;
    if (idleTicks == REST_TICKS && !engine.part(Input.class).isButtonDown(Input.LEFT)) {
      flush();
    }
  }

  @Override
  public void input(InputEvent event) {
    if (event instanceof InputEvent.MouseButtonChanged button
        && button.down()
        && button.button() != InputEvent.MouseButton.MIDDLE
        && isPlayersTurn()) {
      press(button.button() == InputEvent.MouseButton.RIGHT);
    } else if (event instanceof InputEvent.KeyChanged key) {
      press(key);
    }
  }

  @Override
  public void interacted(Object target, int mode) {
    Optional<Click> cause =
        click.filter(made -> !(made.thing().orElse(target) instanceof ControlState));
    if (cause.isPresent() && !(target instanceof HotspotHandle hotspot && hotspot.number == 0)) {
      TargetResolver targets = new TargetResolver(engine);
      ItemState item = world.player().activeItem;
      if (mode == CursorState.USE_INVENTORY && item != null) {
        resolve(new Step.UseOn(targets.targetOf(item), targets.targetOf(target)));
      } else if (mode != CursorState.WALK && Step.VERBS.containsKey(mode)) {
        resolve(new Step.Verb(mode, targets.targetOf(target)));
      }
    }
  }

  @Override
  public void walked() {
    click
        .filter(made -> !(made.thing().orElse(made) instanceof ControlState))
        .ifPresent(
            made ->
                resolve(
                    new Step.Verb(
                        CursorState.WALK, new Target.Place(made.inRoom().x(), made.inRoom().y()))));
  }

  @Override
  public void said(String speaker, String line) {
    lastLine = Optional.of(VoiceCue.of(line).text()).filter(text -> !text.isBlank());
  }

  @Override
  public void rolled() {
    rolled = true;
  }

  @Override
  public void chose(DialogState dialog, int option) {
    Topics topics = engine.part(Topics.class);
    if (option > 0) {
      flush();
      steps.add(
          Step.Choose.of(
              option,
              topics.option(dialog, option).text(),
              topics.offered(dialog).stream().map(each -> each.text()).toList()));
    }
  }

  /** Writes down the last click, and what has come of the last step. */
  void flush() {
    click.filter(made -> !onlyChoseAVerb(made)).ifPresent(made -> steps.add(made.plain()));
    click = Optional.empty();
    if (!steps.isEmpty()) {
      lastLine
          .filter(line -> !rolled && engine.part(RunOptions.class).translation().isEmpty())
          .ifPresent(line -> steps.add(new Step.ExpectSaid(line)));
      if (world.visit != null
          && room >= 0
          && world.player().room != room
          && !(steps.get(steps.size() - 1) instanceof Step.Wait)) {
        steps.add(new Step.WaitUntil("player.Room == " + world.player().room));
      }
    }
    room = world.visit != null ? world.player().room : room;
    lastLine = Optional.empty();
    rolled = false;
  }

  private boolean isPlayersTurn() {
    return world.visit != null
        && (world.awaited instanceof InputWait.Form
            || betweenScripts && world.isInterfaceEnabled());
  }

  private void press(boolean right) {
    flush();
    idleTicks = 0;
    Screen screen = engine.part(Screen.class);
    int x = screen.units(world.mouse.x);
    int y = screen.units(world.mouse.y);
    Optional<Object> thing = thingAt(world.mouse.x, world.mouse.y);
    click =
        Optional.of(
            new Click(
                new Step.Click(
                    right,
                    thing.map(new TargetResolver(engine)::targetOf).orElse(new Target.Place(x, y))),
                thing,
                new Point(screen.roomX(x, y), screen.roomY(x, y)),
                world.mouse.mode));
  }

  private Optional<Object> thingAt(int x, int y) {
    Guis guis = engine.part(Guis.class);
    GuiState gui = world.awaited instanceof InputWait.Form form ? form.gui() : guis.guiAt(x, y);
    Screen screen = engine.part(Screen.class);
    Object found =
        gui == null
            ? engine.part(HitTester.class).spotAt(screen.units(x), screen.units(y))
            : guis.controls.controlAt(gui, x, y, true);
    if (found instanceof InventoryWindowState window) {
      found = guis.controls.grids.itemAt(window, x, y);
    }
    // Where in a list or on a slider the click is matters.
    return found == null || found instanceof ListBoxState || found instanceof SliderState
        ? Optional.empty()
        : Optional.of(found);
  }

  private void press(InputEvent.KeyChanged change) {
    Key key =
        switch (change.key()) {
          case RIGHT_CONTROL -> Key.LEFT_CONTROL;
          case RIGHT_SHIFT -> Key.LEFT_SHIFT;
          case RIGHT_ALT -> Key.ALT;
          default -> change.key();
        };
    if (key == Key.LEFT_CONTROL || key == Key.LEFT_SHIFT || key == Key.ALT) {
      if (change.down()) {
        modifiers.add(key);
      } else {
        modifiers.remove(key);
      }
      return;
    }
    boolean inDialog = world.awaited instanceof InputWait.Choice choice && choice.typing();
    if (!change.down() || !isPlayersTurn() && !inDialog) {
      return;
    }
    flush();
    idleTicks = 0;
    // A press of the key's name would lose what AltGr, a dead key or the layout has made of it.
    boolean altered =
        Character.toLowerCase(change.typed()) != KeySpelling.typedBy(key)
            && (modifiers.contains(Key.ALT)
                || world.options.oldKeyboard && change.typed() <= LAST_LATIN_1);
    boolean shortcut = modifiers.contains(Key.LEFT_CONTROL) && !modifiers.contains(Key.ALT);
    boolean writes =
        inDialog
            || key == Key.OTHER
            || altered
            || new TargetResolver(engine)
                .controls().stream().anyMatch(TextBoxState.class::isInstance);
    if (writes && change.typed() >= ' ' && !shortcut) {
      String before =
          !steps.isEmpty() && steps.get(steps.size() - 1) instanceof Step.Type
              ? ((Step.Type) steps.remove(steps.size() - 1)).text()
              : "";
      steps.add(new Step.Type(before + Character.toString(change.typed())));
    } else if (key != Key.OTHER) {
      steps.add(new Step.Press(Stream.concat(modifiers.stream(), Stream.of(key)).toList()));
    }
  }

  private void resolve(Step meaning) {
    click = Optional.empty();
    steps.add(meaning);
  }

  /** A later step chooses its verb and its item by itself. */
  private boolean onlyChoseAVerb(Click made) {
    Object thing = made.thing().orElse(made);
    if (thing instanceof ButtonState button) {
      return button.button().getClickAction() == ClickAction.SET_CURSOR_MODE;
    }
    return lastLine.isEmpty()
        && (thing instanceof ItemState
            ? world.player().activeItem == thing
            : made.plain() instanceof Step.Click plain
                && plain.right()
                && world.mouse.mode != made.mode());
  }
}
