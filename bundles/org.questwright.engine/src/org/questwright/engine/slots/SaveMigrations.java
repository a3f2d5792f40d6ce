package org.questwright.engine.slots;

import java.util.List;
import org.questwright.snapshot.Migrations;

/** The changes that the save format has been through, which decide its version. */
public final class SaveMigrations {
  /**
   * Has a step for each version after the first. To change a released key, or what a saved value
   * means, add a step at the end. Never edit a step that has been released.
   */
  public static final Migrations ALL = new Migrations(List.of());

  private SaveMigrations() {}
}
