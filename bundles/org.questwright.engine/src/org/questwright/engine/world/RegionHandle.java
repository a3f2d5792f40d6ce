package org.questwright.engine.world;

import org.questwright.api.script.ScriptType;

/** Stands for the region that has a number in whichever room is current. */
@ScriptType(value = "Region", help = "A part of the floor that runs scripts or changes the light.")
public final class RegionHandle {
  public final int number;

  RegionHandle(int number) {
    this.number = number;
  }
}
