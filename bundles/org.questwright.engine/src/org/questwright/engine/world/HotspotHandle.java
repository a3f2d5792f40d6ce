package org.questwright.engine.world;

import org.questwright.api.script.ScriptType;

/** Stands for the hotspot that has a number in whichever room is current. */
@ScriptType(value = "Hotspot", help = "A clickable part of the current room's background.")
public final class HotspotHandle implements Clickable {
  public final int number;

  HotspotHandle(int number) {
    this.number = number;
  }
}
