package org.questwright.playtest.drive;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.MemoryStorage;
import org.questwright.engine.session.Engine;
import org.questwright.snapshot.SaveException;
import org.questwright.snapshot.Snapshot;
import org.questwright.snapshot.SnapshotFormat;

/**
 * A moment in the play of a game, to which any {@link SteppedSession} of that game can go.
 *
 * <p>A game can be saved only between scripts, so a moment within one is an earlier saved state and
 * the input since.
 *
 * @param anchor none for the start of the game
 */
public record ResumePoint(Optional<Anchor> anchor, List<TickInput> turns) {
  public static final ResumePoint START = new ResumePoint(Optional.empty(), List.of());

  /** The whole state, packed, and the files that the game has written. */
  public record Anchor(byte[] state, MemoryStorage files) {
    static Anchor of(Snapshot snapshot, MemoryStorage storage) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      Deflater deflater = new Deflater(Deflater.BEST_SPEED);
      try (OutputStream out = new DeflaterOutputStream(packed, deflater)) {
        out.write(SnapshotFormat.write(snapshot));
      } catch (IOException inMemory) {
        throw new UncheckedIOException(inMemory);
      } finally {
        deflater.end();
      }
      MemoryStorage files = new MemoryStorage();
      files.copyFrom(storage);
      return new Anchor(packed.toByteArray(), files);
    }

    public Snapshot snapshot() throws SaveException {
      try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(state))) {
        return SnapshotFormat.read(in.readAllBytes());
      } catch (IOException inMemory) {
        throw new UncheckedIOException(inMemory);
      }
    }
  }

  /**
   * What the player does before one tick.
   *
   * @param between is done first, and needs a moment between scripts
   */
  public record TickInput(List<InputEvent> input, Optional<Consumer<Engine>> between) {
    static final TickInput IDLE = of();

    static TickInput of(InputEvent... input) {
      return new TickInput(List.of(input), Optional.empty());
    }
  }

  /** Returns about how much memory it takes. */
  public long bytes() {
    return anchor.map(state -> state.state().length).orElse(0) + 8L * turns.size();
  }
}
