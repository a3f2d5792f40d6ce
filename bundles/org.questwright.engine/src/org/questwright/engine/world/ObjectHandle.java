package org.questwright.engine.world;

import org.questwright.api.script.ScriptType;

/** Stands for the object that has a number in whichever room is current. */
@ScriptType(value = "Object", help = "A sprite in the current room that can move or vanish.")
public final class ObjectHandle {
  public final int number;

  ObjectHandle(int number) {
    this.number = number;
  }
}
