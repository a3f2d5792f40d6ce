package org.questwright.engine.session;

import java.util.Optional;
import org.questwright.engine.world.Clickable;
import org.questwright.model.game.Scenery;

/** A read-only view of a character, an object or a hotspot in a running game. */
public abstract sealed class LiveScenery extends LiveThing permits LiveActor, LiveHotspot {
  final Services services;
  private final Clickable state;

  LiveScenery(Services services, Clickable state) {
    super(state);
    this.services = services;
    this.state = state;
  }

  /** Returns what the project says of it. A hotspot may be painted, and not be defined. */
  public Optional<Scenery> definition() {
    Scenery known = services.hitTester().definitionOf(state);
    return known == null ? Optional.empty() : Optional.of(known);
  }

  @Override
  public String scriptName() {
    return definition().map(Scenery::getName).orElse("");
  }

  @Override
  public String text() {
    return services.hitTester().nameOf(state);
  }
}
