package org.questwright.edit.map;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Places rooms in the cells of a grid, so that the ways between them are short. */
public final class RoomGrid {
  /** A place in the grid, from 0. */
  public record Cell(int column, int row) {}

  /** The annealing tries so many exchanges for each room. */
  private static final int TRIES = 6000;

  private static final double FIRST_TEMPERATURE = 30;
  private static final double LAST_TEMPERATURE = 0.2;

  private final int columns;
  private final int[][] neighbours;

  /** Each room's cell, counted row by row. Indexes past the rooms' stand for the empty cells. */
  private final int[] cells;

  private RoomGrid(List<Integer> rooms, Collection<List<Integer>> ways, int columns) {
    this.columns = columns;
    cells = IntStream.range(0, (rooms.size() * 5 / 4 + columns - 1) / columns * columns).toArray();
    neighbours = new int[cells.length][0];
    for (int index = 0; index < rooms.size(); index++) {
      Integer room = rooms.get(index);
      neighbours[index] =
          ways.stream()
              .filter(way -> way.contains(room))
              .flatMap(List::stream)
              .filter(other -> !other.equals(room))
              .distinct()
              .mapToInt(rooms::indexOf)
              .filter(other -> other >= 0)
              .toArray();
    }
  }

  /**
   * Returns the same places for the same input. Rooms without a way follow the others, in order.
   *
   * @param ways pairs of rooms' numbers
   */
  public static Map<Integer, Cell> place(
      List<Integer> rooms, Collection<List<Integer>> ways, int columns) {
    Set<Integer> named =
        ways.stream().filter(rooms::containsAll).flatMap(List::stream).collect(Collectors.toSet());
    List<Integer> linked = rooms.stream().filter(named::contains).toList();
    int width = Math.min(columns, Math.max(2, (int) Math.ceil(Math.sqrt(linked.size() * 2.5))));
    RoomGrid grid = new RoomGrid(linked, ways, width);
    grid.anneal(linked.size());

    int[] usedColumns =
        IntStream.of(grid.cells)
            .limit(linked.size())
            .map(cell -> cell % width)
            .distinct()
            .sorted()
            .toArray();
    int[] usedRows =
        IntStream.of(grid.cells)
            .limit(linked.size())
            .map(cell -> cell / width)
            .distinct()
            .sorted()
            .toArray();
    Map<Integer, Cell> places = new LinkedHashMap<>();
    for (int index = 0; index < linked.size(); index++) {
      places.put(
          linked.get(index),
          new Cell(
              Arrays.binarySearch(usedColumns, grid.cells[index] % width),
              Arrays.binarySearch(usedRows, grid.cells[index] / width)));
    }
    int next = usedRows.length * columns;
    for (int room : rooms) {
      if (!named.contains(room)) {
        places.put(room, new Cell(next % columns, next / columns));
        next++;
      }
    }
    return places;
  }

  private void anneal(int rooms) {
    Random random = new Random(0);
    int tries = Math.min(rooms, 100) * TRIES;
    for (int done = 0; done < tries; done++) {
      double temperature =
          FIRST_TEMPERATURE * Math.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, (double) done / tries);
      int one = random.nextInt(rooms);
      int other = random.nextInt(cells.length);
      int before = cost(one) + cost(other);
      exchange(one, other);
      if (random.nextDouble() >= Math.exp((before - cost(one) - cost(other)) / temperature)) {
        exchange(one, other);
      }
    }
  }

  private void exchange(int one, int other) {
    int cell = cells[one];
    cells[one] = cells[other];
    cells[other] = cell;
  }

  /** A long, straight arrow costs extra, as it passes behind the rooms in between. */
  private int cost(int room) {
    int sum = 0;
    for (int other : neighbours[room]) {
      int across = Math.abs(cells[room] % columns - cells[other] % columns);
      int down = Math.abs(cells[room] / columns - cells[other] / columns);
      int square = across * across + down * down;
      sum += square > 2 && (across == 0 || down == 0 || across == down) ? 3 * square : square;
    }
    return sum;
  }
}
