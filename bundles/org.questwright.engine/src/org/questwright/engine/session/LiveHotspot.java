package org.questwright.engine.session;

import org.questwright.engine.world.HotspotHandle;

/** A read-only view of the hotspot that has a number in a running game's current room. */
public final class LiveHotspot extends LiveScenery {
  private final int number;

  LiveHotspot(Services services, HotspotHandle handle) {
    super(services, handle);
    number = handle.number;
  }

  @Override
  public int number() {
    return number;
  }
}
