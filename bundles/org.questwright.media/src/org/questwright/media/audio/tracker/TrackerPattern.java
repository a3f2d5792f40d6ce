package org.questwright.media.audio.tracker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.questwright.media.MediaException;

/** A pattern of a tracker module: for each row, the cells that are not empty. */
final class TrackerPattern {
  static final int USUAL_COUNT = 64;

  private static final int MAX_COUNT = 1024;

  private final List<List<PatternCell>> rows;

  TrackerPattern(int count) throws MediaException {
    if (count < 1 || count > MAX_COUNT) {
      throw new MediaException("one of its patterns claims to have " + count + " rows");
    }
    rows = new ArrayList<>(Collections.nCopies(count, List.of()));
  }

  int count() {
    return rows.size();
  }

  List<PatternCell> get(int row) {
    return rows.get(row);
  }

  void add(int row, PatternCell cell) throws MediaException {
    if (cell.isEmpty()) {
      return;
    }
    if (rows.get(row).isEmpty()) {
      rows.set(row, new ArrayList<>());
    }
    if (rows.get(row).size() == Song.MAX_CHANNELS) {
      throw new MediaException("one of its patterns is damaged");
    }
    rows.get(row).add(cell);
  }
}
