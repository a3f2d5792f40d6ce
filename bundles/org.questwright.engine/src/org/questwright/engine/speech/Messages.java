package org.questwright.engine.speech;

import java.util.Collections;
import java.util.Optional;
import java.util.regex.Pattern;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;
import org.questwright.model.game.Message;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.values.Require;

/**
 * Looks up a game's numbered messages: those of the current room, and from 500 on the global ones.
 */
public final class Messages {
  public static final int FIRST_GLOBAL = 500;

  /** Stands for how many of an item the player has, or for a global int. */
  private static final Pattern TOKEN = Pattern.compile("@(IN|GI)(\\d{1,9})@");

  private final Game game;
  private final World world;
  private final ThingIndex thingIndex;
  private final Translator translator;

  public Messages(Game game, World world, ThingIndex thingIndex, Translator translator) {
    this.game = game;
    this.world = world;
    this.thingIndex = thingIndex;
    this.translator = translator;
  }

  public Optional<Message> find(int number) {
    return (number >= FIRST_GLOBAL ? game.getMessages() : world.room().definition.getMessages())
        .stream().filter(message -> message.getNumber() == number).findFirst();
  }

  Message get(int number) {
    return find(number).orElseThrow(() -> new ScriptError("there is no message " + number));
  }

  /** Returns a message as the player reads it, or an empty text if there is none. */
  public String text(int number) {
    return find(number)
        .map(
            message ->
                TOKEN
                    .matcher(translator.translate(message.getText()))
                    .replaceAll(
                        token ->
                            Integer.toString(
                                value(token.group(1), Integer.parseInt(token.group(2))))))
        .orElse("");
  }

  private int value(String kind, int number) {
    return kind.equals("IN")
        ? Collections.frequency(world.player().inventory, thingIndex.items.get(number))
        : world.globalInts[Require.index("global int", number, World.GLOBAL_INTS)];
  }
}
