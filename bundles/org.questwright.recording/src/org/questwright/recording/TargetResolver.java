package org.questwright.recording;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.questwright.engine.room.HitTester;
import org.questwright.engine.session.Engine;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.Clickable;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.HotspotHandle;
import org.questwright.engine.world.InputWait;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.World;
import org.questwright.model.diagnostic.Suggestions;
import org.questwright.model.game.Panel;
import org.questwright.model.game.Scenery;
import org.questwright.model.game.Thing;
import org.questwright.playthrough.Target;

/**
 * The things of a running game that a player can point at, and what play-throughs call them. A
 * thing is a {@link Clickable}, an {@link ItemState}, a {@link ControlState} or a {@link GuiState}.
 * A part of the ground stands for itself, as its {@link Target}.
 */
public record TargetResolver(Engine engine) {
  public World world() {
    return engine.part(World.class);
  }

  /** Returns the characters, objects and hotspots of the room, also those that are switched off. */
  public List<Clickable> spots() {
    World world = world();
    return Stream.of(
            world.characters.stream().filter(world::isHere),
            world.room().objects.stream(),
            world.room().definition.getHotspots().stream()
                .filter(hotspot -> hotspot.getNumber() > 0)
                .map(hotspot -> engine.part(ThingIndex.class).hotspot(hotspot.getNumber())))
        .<Clickable>flatMap(spots -> spots)
        .toList();
  }

  /**
   * Returns the GUIs that show, or would drop down. One of the engine's own dialogs hides all
   * others.
   */
  public List<GuiState> guis() {
    return world().awaited instanceof InputWait.Form form
        ? List.of(form.gui())
        : world().guis.stream()
            .filter(gui -> gui.visible && gui.clickable && gui.definition instanceof Panel)
            .toList();
  }

  /** Returns their controls that take clicks. */
  public List<ControlState> controls() {
    return guis().stream()
        .flatMap(gui -> gui.controls.stream())
        .filter(control -> control.visible && control.enabled && control.clickable)
        .toList();
  }

  public Optional<Scenery> definitionOf(Clickable clickable) {
    Scenery known = engine.part(HitTester.class).definitionOf(clickable);
    return known == null ? Optional.empty() : Optional.of(known);
  }

  /** Returns the best way to write a thing. */
  public Target targetOf(Object thing) {
    if (thing instanceof Target ground) {
      return ground;
    }
    if (thing instanceof ButtonState button && !world().guis.contains(button.gui)) {
      return new Target.Described(button.text);
    }
    return modelOf(thing)
        .map(Thing::getName)
        .filter(name -> name.matches("[A-Za-z_]\\w*"))
        .<Target>map(Target.Named::new)
        .orElseGet(() -> numbered(thing));
  }

  /** Finds what a play-through means. */
  public Object find(Target target) throws StepFailure {
    if (target instanceof Target.Side
        || target instanceof Target.Place
        || target instanceof Target.Numbered part
            && (part.kind() == Target.Kind.REGION || part.kind() == Target.Kind.AREA)) {
      return target;
    }
    World world = world();
    List<Object> all =
        Stream.of(
                controls(),
                spots(),
                world.items,
                world.characters,
                world.guis,
                world.guis.stream().flatMap(gui -> gui.controls.stream()).toList())
            .<Object>flatMap(List::stream)
            .toList();
    return all.stream()
        .filter(
            thing ->
                target instanceof Target.Described words
                    ? textOf(thing).equalsIgnoreCase(words.text())
                    : target.equals(
                        target instanceof Target.Named ? targetOf(thing) : numbered(thing)))
        .findFirst()
        .orElseThrow(
            () ->
                new StepFailure(
                    "to find " + target,
                    "room "
                        + world.room().definition.getNumber()
                        + " has no such thing"
                        + Suggestions.of(
                            target.toString(),
                            all.stream().map(thing -> targetOf(thing).toString()))));
  }

  private String textOf(Object thing) {
    return thing instanceof Clickable clickable
        ? engine.part(HitTester.class).nameOf(clickable)
        : thing instanceof ItemState item
            ? item.name
            : thing instanceof ButtonState button ? button.text : "";
  }

  private Optional<Thing> modelOf(Object thing) {
    if (thing instanceof Clickable clickable) {
      return definitionOf(clickable).map(scenery -> (Thing) scenery);
    }
    return Optional.of(
        thing instanceof ItemState item
            ? item.definition
            : thing instanceof ControlState control
                ? control.definition
                : ((GuiState) thing).definition);
  }

  /** Returns a thing's kind and number, which stay the same when a state is put back. */
  public static Target numbered(Object thing) {
    if (thing instanceof ControlState control) {
      return new Target.OfGui(control.gui.definition.getNumber(), control.definition.getNumber());
    } else if (thing instanceof HotspotHandle hotspot) {
      return new Target.Numbered(Target.Kind.HOTSPOT, hotspot.number);
    } else if (thing instanceof CharacterState character) {
      return new Target.Numbered(Target.Kind.CHARACTER, character.definition.getNumber());
    } else if (thing instanceof ObjectState object) {
      return new Target.Numbered(Target.Kind.OBJECT, object.definition.getNumber());
    }
    return thing instanceof ItemState item
        ? new Target.Numbered(Target.Kind.ITEM, item.definition.getNumber())
        : new Target.Numbered(Target.Kind.GUI, ((GuiState) thing).definition.getNumber());
  }
}
