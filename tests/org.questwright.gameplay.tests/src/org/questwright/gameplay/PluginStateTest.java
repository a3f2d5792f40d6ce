package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.Test;
import org.questwright.plugins.PluginStateTypes;
import org.questwright.snapshot.PersistentObjects;
import org.questwright.snapshot.SaveException;
import org.questwright.snapshot.Snapshot;
import org.questwright.snapshot.SnapshotFormat;
import org.questwright.snapshot.Snapshots;
import org.questwright.snapshot.StateTypes;

/** The fields of an engine plug-in are saved as its interface promises, or else refused early. */
public class PluginStateTest {
  /** Holds each kind of value that a plug-in may save. */
  private static final class Ledger {
    private final List<List<Integer>> rows = new ArrayList<>(List.of(new ArrayList<>(List.of(1))));
    private Page[] pages = {};
    private Map<Side, Entry> bySide = new LinkedHashMap<>();
    private transient String cache = "first";
  }

  private enum Side {
    LEFT,
    RIGHT
  }

  private sealed interface Entry {}

  private record Amount(short cents) implements Entry {}

  /** Has no constructor without parameters, and one parameter with a wildcard. */
  private static final class Page {
    private final List<Entry> entries;

    Page(List<? extends Entry> entries) {
      this.entries = new ArrayList<>(entries);
    }
  }

  /** Holds something that cannot be saved. */
  private static final class Dealer {
    private final Random random = new Random();
  }

  @Test
  public void everyPromisedKindOfValueComesBack() throws SaveException {
    Snapshots snapshots =
        new Snapshots(
            TestGame.MAKE.createGame(),
            List.of(),
            new StateTypes(
                PluginStateTypes.of(Ledger.class),
                () -> {
                  throw new AssertionError("there are no scripts");
                }),
            new NoThings(),
            List.of());
    Ledger saved = new Ledger();
    Entry amount = new Amount((short) -3);
    saved.rows.add(List.of(2, 3));
    saved.pages = new Page[] {new Page(List.of(amount)), null};
    saved.bySide.put(Side.RIGHT, amount);
    saved.cache = "changed";
    Snapshot snapshot =
        SnapshotFormat.read(SnapshotFormat.write(snapshots.take(Map.of("it", saved))));

    Ledger restored = new Ledger();
    snapshots.overlay(snapshot, Map.of("it", restored));
    assertEquals(List.of(List.of(1), List.of(2, 3)), restored.rows);
    assertEquals(Map.of(Side.RIGHT, amount), restored.bySide);
    assertEquals(1, restored.pages[0].entries.size());
    assertTrue(restored.pages[0].entries.get(0) == restored.bySide.get(Side.RIGHT));
    assertNull(restored.pages[1]);
    assertEquals("first", restored.cache);
  }

  @Test
  public void aFieldThatCannotBeSavedIsNamed() {
    String message =
        assertThrows(IllegalArgumentException.class, () -> PluginStateTypes.of(Dealer.class))
            .getMessage();
    assertTrue(
        message, message.matches("class java.util.Random cannot be saved, in .*Dealer.random"));
  }

  /** A plug-in's objects stand for none of the game's things. */
  private static final class NoThings implements PersistentObjects {
    @Override
    public boolean covers(Class<?> type) {
      return false;
    }

    @Override
    public Optional<Object> find(Class<?> type, Object key) {
      return Optional.empty();
    }
  }
}
