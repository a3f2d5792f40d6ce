package org.questwright.player.gl;

import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.Test;

/** The atlas never gives one place to two pictures. */
public class ShelfPackerTest {
  private static final int SIZE = 256;

  /** A place that has been given out. */
  private record Piece(ShelfPacker.Slot slot, int width, int height) {
    boolean overlaps(Piece other) {
      return slot.x() < other.slot.x() + other.width
          && other.slot.x() < slot.x() + width
          && slot.y() < other.slot.y() + other.height
          && other.slot.y() < slot.y() + height;
    }
  }

  @Test
  public void piecesStayApartAndAllRoomComesBack() {
    Random random = new Random(1);
    ShelfPacker shelves = new ShelfPacker(SIZE, SIZE);
    List<Piece> pieces = new ArrayList<>();
    for (int step = 0; step < 5000; step++) {
      int width = 1 + random.nextInt(70);
      int height = 1 + random.nextInt(70);
      Piece piece = new Piece(shelves.take(width, height), width, height);
      if (piece.slot == null) {
        shelves.giveBack(pieces.remove(random.nextInt(pieces.size())).slot);
      } else {
        assertTrue(piece.slot.x() + width <= SIZE && piece.slot.y() + height <= SIZE);
        assertTrue(pieces.stream().noneMatch(piece::overlaps));
        pieces.add(piece);
      }
    }
    pieces.forEach(piece -> shelves.giveBack(piece.slot));
    assertNotNull(shelves.take(SIZE, SIZE));
  }
}
