package org.questwright.snapshot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.snapshot.Snapshot.Entry;
import org.questwright.snapshot.Snapshot.Fields;
import org.questwright.snapshot.Snapshot.Items;
import org.questwright.snapshot.Snapshot.Ref;

/**
 * The chain of migrations that leads from version 1 of the save format to the latest.
 *
 * @param steps the first leads to version 2, the next to version 3, and so on
 */
public record Migrations(List<List<Migration>> steps) {
  public int latestVersion() {
    return steps.size() + 1;
  }

  /** Refuses a version that this chain does not pass through. */
  public void check(int version) throws SaveException {
    if (version > latestVersion()) {
      throw new SaveException(
          "it was saved by a newer version of the engine, in format " + version);
    } else if (version < 1) {
      throw SaveException.damaged();
    }
  }

  /**
   * Runs the steps from a snapshot's version on.
   *
   * @param isStruct tells the keys of the game's structs, which may equal those of engine types
   */
  Snapshot apply(Snapshot snapshot, int version, Predicate<String> isStruct) throws SaveException {
    check(version);
    if (version == latestVersion()) {
      return snapshot;
    }
    List<Migration> due = steps.stream().skip(version - 1).flatMap(List::stream).toList();
    BitSet ofScripts = entriesOfScripts(snapshot.entries(), isStruct);
    List<Entry> entries = new ArrayList<>(snapshot.entries());
    for (int index = 0; index < entries.size(); index++) {
      if (!ofScripts.get(index) && entries.get(index) instanceof Fields object) {
        Fields migrated = object;
        for (Migration migration : due) {
          migrated = migration.apply(migrated);
        }
        entries.set(index, migrated);
      }
    }
    return new Snapshot(entries);
  }

  /** Finds the scripts' variables, and the arrays and structs that those lead to. */
  private static BitSet entriesOfScripts(List<Entry> entries, Predicate<String> isStruct) {
    BitSet found = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    for (int index = 1; index < entries.size(); index++) {
      if (entries.get(index) instanceof Fields object && object.type().isEmpty()) {
        open.add(index);
      }
    }
    while (!open.isEmpty()) {
      int index = open.remove();
      List<@Nullable Object> values;
      if (found.get(index)) {
        continue;
      } else if (entries.get(index) instanceof Items items) {
        values = items.values();
      } else if (entries.get(index) instanceof Fields object
          && (object.type().isEmpty() || isStruct.test(object.type()))) {
        values = object.values();
      } else {
        continue;
      }
      found.set(index);
      for (Object value : values) {
        if (value instanceof Ref ref) {
          open.add(ref.index());
        }
      }
    }
    return found;
  }
}
