package org.questwright.engine.session;

import java.util.List;
import java.util.Optional;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.ItemState;

/** A read-only view of a character in a running game. */
public final class LiveCharacter extends LiveActor {
  private final CharacterState state;

  LiveCharacter(Services services, CharacterState state) {
    super(services, state);
    this.state = state;
  }

  @Override
  public int number() {
    return state.definition.getNumber();
  }

  /** Returns what messages call it: its script name, or else its number. */
  public String label() {
    return state.label();
  }

  public boolean isPlayer() {
    return services.world().player == state;
  }

  /** Returns the number of the room that it is in. */
  public int room() {
    return state.room;
  }

  /** Tells whether it is in the current room, even if it is switched off. */
  public boolean isInCurrentRoom() {
    return services.world().isHere(state);
  }

  public boolean isMoving() {
    return state.isMoving();
  }

  /** Returns what it carries. An item that it has twice is listed twice. */
  public List<LiveItem> inventory() {
    return state.inventory.stream().map(LiveItem::new).toList();
  }

  public Optional<LiveItem> activeItem() {
    ItemState item = state.activeItem;
    return item == null ? Optional.empty() : Optional.of(new LiveItem(item));
  }
}
