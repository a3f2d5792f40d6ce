package org.questwright.recording;

import java.util.List;
import java.util.stream.Stream;
import org.questwright.engine.session.GameSession;
import org.questwright.engine.session.LiveCharacter;
import org.questwright.engine.session.LiveControl;
import org.questwright.engine.session.LiveHotspot;
import org.questwright.engine.session.LiveItem;
import org.questwright.engine.session.LiveObject;
import org.questwright.engine.session.LiveThing;
import org.questwright.engine.session.LiveThings;
import org.questwright.model.diagnostic.Suggestions;
import org.questwright.model.game.Button;
import org.questwright.playthrough.Target;

/**
 * Translates between the things of a running game and the {@link Target}s that play-throughs call
 * them by. A part of the ground or a point has no {@link LiveThing}, and stands for itself.
 */
public record TargetResolver(GameSession session) {
  /** Returns the best way to write a thing. */
  public static Target targetOf(LiveThing thing) {
    if (thing instanceof LiveControl control
        && control.definition() instanceof Button
        && control.gui().isBuiltIn()) {
      return new Target.Described(control.text());
    }
    return thing.scriptName().matches("[A-Za-z_]\\w*")
        ? new Target.Named(thing.scriptName())
        : numbered(thing);
  }

  /** Returns the {@link LiveThing} that a play-through means, or the target if it is no thing. */
  public Object find(Target target) throws StepFailure {
    if (target instanceof Target.Side
        || target instanceof Target.Place
        || target instanceof Target.Numbered part
            && (part.kind() == Target.Kind.REGION || part.kind() == Target.Kind.AREA)) {
      return target;
    }
    LiveThings things = session.things();
    List<LiveThing> all =
        Stream.of(
                things.activeControls(),
                things.inRoom(),
                things.items(),
                things.characters(),
                things.guis(),
                things.guis().stream().flatMap(gui -> gui.controls().stream()).toList())
            .<LiveThing>flatMap(List::stream)
            .toList();
    return all.stream()
        .filter(
            thing ->
                target instanceof Target.Described words
                    ? thing.text().equalsIgnoreCase(words.text())
                    : target.equals(
                        target instanceof Target.Named ? targetOf(thing) : numbered(thing)))
        .findFirst()
        .orElseThrow(
            () ->
                new StepFailure(
                    "to find " + target,
                    "room "
                        + session.room().number()
                        + " has no such thing"
                        + Suggestions.of(
                            target.toString(),
                            all.stream().map(thing -> targetOf(thing).toString()))));
  }

  /** Returns a thing's kind and number, which stay the same when a state is restored. */
  public static Target numbered(LiveThing thing) {
    return thing instanceof LiveControl control
        ? new Target.OfGui(control.gui().number(), control.number())
        : new Target.Numbered(kindOf(thing), thing.number());
  }

  private static Target.Kind kindOf(LiveThing thing) {
    if (thing instanceof LiveHotspot) {
      return Target.Kind.HOTSPOT;
    } else if (thing instanceof LiveCharacter) {
      return Target.Kind.CHARACTER;
    } else if (thing instanceof LiveObject) {
      return Target.Kind.OBJECT;
    }
    return thing instanceof LiveItem ? Target.Kind.ITEM : Target.Kind.GUI;
  }
}
