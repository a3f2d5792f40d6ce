package org.questwright.player.gl;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Packs rectangles into a page of the texture atlas, in rows of about equal height. A row whose
 * pieces have all been freed is used again, so short-lived pictures such as speech do not fill it
 * up.
 */
final class ShelfPacker {
  /** The top left corner of a piece. */
  record Slot(Shelf shelf, int x, int y) {}

  /** One row. */
  static final class Shelf {
    private final int top;
    private final int height;
    private int filled;
    private int pieces;

    private Shelf(int top, int height) {
      this.top = top;
      this.height = height;
    }
  }

  /** Heights are rounded up to a multiple of this, so that similar pictures share a row. */
  private static final int STEP = 8;

  private final List<Shelf> shelves = new ArrayList<>();
  private final int width;
  private final int height;
  private int filled;

  ShelfPacker(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** Returns a place for a piece, or null if there is no room. */
  @Nullable
  Slot take(int pieceWidth, int pieceHeight) {
    Shelf best = null;
    for (Shelf shelf : shelves) {
      if (shelf.height >= pieceHeight
          && width - shelf.filled >= pieceWidth
          && (best == null || shelf.height < best.height)) {
        best = shelf;
      }
    }
    int rounded = Math.min((pieceHeight + STEP - 1) / STEP * STEP, height - filled);
    boolean wasteful = best == null || best.height > rounded * 3 / 2;
    if (wasteful && rounded >= pieceHeight && width >= pieceWidth) {
      best = new Shelf(filled, rounded);
      shelves.add(best);
      filled += rounded;
    }
    if (best == null) {
      return null;
    }
    best.pieces++;
    best.filled += pieceWidth;
    return new Slot(best, best.filled - pieceWidth, best.top);
  }

  void giveBack(Slot slot) {
    if (--slot.shelf.pieces == 0) {
      slot.shelf.filled = 0;
    }
    while (!shelves.isEmpty() && shelves.get(shelves.size() - 1).pieces == 0) {
      filled = shelves.remove(shelves.size() - 1).top;
    }
  }

  boolean isEmpty() {
    return shelves.isEmpty();
  }
}
