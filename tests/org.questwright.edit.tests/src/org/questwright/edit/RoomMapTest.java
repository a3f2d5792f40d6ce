package org.questwright.edit;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.edit.map.Crops;
import org.questwright.edit.map.ExitFinder;
import org.questwright.edit.map.RoomGrid;
import org.questwright.media.Bitmap;

/** The ways between rooms, and the places and pictures that rooms get. */
public class RoomMapTest {
  @Rule public final StarterDraft starter = new StarterDraft();

  @Test
  public void doorsInATableLeadBothWays() throws Exception {
    String script = "scripts/GlobalScript.asc";
    starter.draft.edit(
        "Add",
        () ->
            starter.draft.write(
                script,
                (starter.text(script)
                        + """
                                      struct Door { int here; int there; };
                                      Door doors[3];
                                      int ending;
                                      void Join(int n, int a, int b) { doors[n].here = a; doors[n].there = b; }
                                      void Pass(int n) {
                                        if (player.Room == doors[n].here) player.ChangeRoom(doors[n].there);
                                        else player.ChangeRoom(doors[n].here);
                                      }
                                      void Build() {
                                        doors[0].here = 2;
                                        doors[0].there = 5;
                                        Join(1, 5, 6);
                                        if (lampIsLit) ending = 7; else ending = 8;
                                        player.ChangeRoom(ending);
                        if (player.Room == 1) Pass(0);
                                      }
                        """)
                    .getBytes(StandardCharsets.UTF_8)));

    assertEquals(
        List.of("1 to 2", "2 to 1", "2 to 5", "5 to 2", "5 to 6", "6 to 5"),
        ExitFinder.in(starter.draft.project()).stream()
            .map(exit -> exit.from() + " to " + exit.to())
            .sorted()
            .toList());
  }

  @Test
  public void roomsInAChainLieSideBySideAndTheRestBelow() {
    List<Integer> rooms = IntStream.range(0, 24).boxed().toList();
    List<List<Integer>> ways =
        IntStream.range(0, 19)
            .mapToObj(step -> List.of(step * 7 % 20, (step + 1) * 7 % 20))
            .toList();

    Map<Integer, RoomGrid.Cell> cells = RoomGrid.place(rooms, ways, 6);

    assertEquals(24, Set.copyOf(cells.values()).size());
    for (List<Integer> way : ways) {
      RoomGrid.Cell from = cells.get(way.get(0));
      RoomGrid.Cell to = cells.get(way.get(1));
      assertTrue(
          from + " " + to, Math.hypot(from.column() - to.column(), from.row() - to.row()) < 1.5);
    }
    assertTrue(
        rooms.subList(0, 20).stream()
            .allMatch(room -> cells.get(room).row() < cells.get(20).row()));
    assertEquals(cells, RoomGrid.place(rooms, ways, 6));
  }

  @Test
  public void aThumbnailLeavesOutTheSpaceForTheVerbs() {
    Bitmap room = new Bitmap(640, 200);
    IntStream.range(0, 640 * 140).forEach(at -> room.pixels()[at] = 0xFF000001 + at);

    Bitmap part = Crops.filling(room, 2, 1);

    assertEquals(List.of(280, 140), List.of(part.width(), part.height()));
    assertEquals(room.get(180, 139), part.get(0, 139));
  }
}
