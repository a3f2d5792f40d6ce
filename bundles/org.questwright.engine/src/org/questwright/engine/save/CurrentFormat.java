package org.questwright.engine.save;

import java.util.List;
import java.util.stream.Stream;
import org.questwright.snapshot.Migrations;
import org.questwright.snapshot.SaveFormat;

/** The format in which this engine saves games. */
public final class CurrentFormat {
  /**
   * Has a step for each version after the first. To change a released key, or what a saved value
   * means, add a step at the end. Never edit a step that has been released.
   */
  private static final Migrations MIGRATIONS = new Migrations(List.of());

  public static final SaveFormat FORMAT =
      new SaveFormat(
          Stream.of(EngineStateTypes.describe(), PictureTypes.describe(), ModelEnumTypes.describe())
              .flatMap(List::stream)
              .toList(),
          MIGRATIONS);

  private CurrentFormat() {}
}
