package org.questwright.engine.api;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.room.CustomProperties;
import org.questwright.engine.room.Floor;
import org.questwright.engine.room.RoomArt;
import org.questwright.engine.speech.Messages;
import org.questwright.engine.world.Visit;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;

/** The members of {@code Room}, which is the current one. */
@ScriptApi("Room")
public final class RoomApi {
  private final World world;
  private final Game game;
  private final RoomArt art;
  private final Floor floor;
  private final Messages messages;
  private final CustomProperties properties;

  public RoomApi(
      World world,
      Game game,
      RoomArt art,
      Floor floor,
      Messages messages,
      CustomProperties properties) {
    this.world = world;
    this.game = game;
    this.art = art;
    this.floor = floor;
    this.messages = messages;
    this.properties = properties;
  }

  @ScriptFunction(help = "Returns a custom property that is a text.")
  public String getTextProperty(String property) {
    return properties.text(world.room().definition, property);
  }

  @ScriptAttribute(help = "Its width.")
  public int getWidth() {
    return art.width();
  }

  @ScriptAttribute(help = "Its height.")
  public int getHeight() {
    return art.height();
  }

  @ScriptAttribute(help = "The line of its left edge.")
  public int getLeftEdge() {
    return floor.edge(Visit.Edge.LEFT);
  }

  @ScriptAttribute(help = "The line of its right edge.")
  public int getRightEdge() {
    return floor.edge(Visit.Edge.RIGHT);
  }

  @ScriptAttribute(help = "The line of its top edge.")
  public int getTopEdge() {
    return floor.edge(Visit.Edge.TOP);
  }

  @ScriptAttribute(help = "The line of its bottom edge.")
  public int getBottomEdge() {
    return floor.edge(Visit.Edge.BOTTOM);
  }

  @ScriptAttribute(help = "The bits in a pixel of its background.")
  public int getColorDepth() {
    return game.getSettings().getColorDepth().getValue();
  }

  @ScriptAttribute(help = "The number after that of its last object.")
  public int getObjectCount() {
    return world.room().objects.stream()
        .mapToInt(object -> object.definition.getNumber() + 1)
        .max()
        .orElse(0);
  }

  @ScriptAttribute(help = "Its numbered texts. One that does not exist is null.")
  public @Nullable String getMessages(int number) {
    return number < Messages.FIRST_GLOBAL && messages.find(number).isPresent()
        ? messages.text(number)
        : null;
  }
}
