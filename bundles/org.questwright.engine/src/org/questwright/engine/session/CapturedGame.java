package org.questwright.engine.session;

import java.util.Optional;
import org.questwright.engine.save.CurrentFormat;
import org.questwright.engine.slots.SaveFile;
import org.questwright.engine.slots.SaveMetadata;
import org.questwright.engine.slots.SaveSlots;
import org.questwright.media.Bitmap;
import org.questwright.snapshot.SaveException;
import org.questwright.snapshot.Snapshot;
import org.questwright.snapshot.SnapshotFormat;

/** A game's state at one moment, which can be made into a saved game's file at any later one. */
public final class CapturedGame {
  private final SaveSlots slots;
  private final Snapshot state;
  private final SaveMetadata metadata;

  CapturedGame(Services services) {
    slots = services.saveSlots();
    state = services.gameState().take();
    metadata = services.saveCheck().metadata();
  }

  /**
   * Returns the picture in a saved game's file, if it has one.
   *
   * @throws SaveException if the file is damaged, or is from a newer engine
   */
  public static Optional<Bitmap> pictureIn(byte[] file) throws SaveException {
    return SaveFile.parse(file, CurrentFormat.FORMAT.migrations()).picture();
  }

  /** Returns a file like that of a slot. */
  public byte[] toFile(String description, Optional<Bitmap> picture) {
    return slots.encode(description, picture, SnapshotFormat.write(state), metadata);
  }
}
