package org.questwright.engine.session;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.questwright.snapshot.SaveException;
import org.questwright.snapshot.Snapshot;
import org.questwright.snapshot.SnapshotFormat;

/**
 * The whole state of a game at a moment between scripts, compressed. Any run of the same build of
 * the game can go back to it, on any thread. It does not hold the files that the game has written.
 */
public final class Checkpoint {
  private final byte[] packed;

  Checkpoint(Snapshot snapshot) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(bytes, deflater)) {
      out.write(SnapshotFormat.write(snapshot));
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    } finally {
      deflater.end();
    }
    packed = bytes.toByteArray();
  }

  /** Returns how much memory it takes. */
  public int bytes() {
    return packed.length;
  }

  Snapshot snapshot() throws SaveException {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      return SnapshotFormat.read(in.readAllBytes());
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
  }
}
