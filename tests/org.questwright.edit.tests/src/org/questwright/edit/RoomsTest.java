package org.questwright.edit;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.edit.art.ImageFile;
import org.questwright.edit.room.BackgroundEdits;
import org.questwright.edit.room.RoomMask;
import org.questwright.edit.room.Stroke;
import org.questwright.edit.room.WalkPreview;
import org.questwright.media.Bitmap;
import org.questwright.media.Mask;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Region;
import org.questwright.model.game.Room;
import org.questwright.model.project.MaskKind;
import org.questwright.pathfinding.Point;

/** Masks are painted, imported and walked on, and backgrounds keep one size. */
public class RoomsTest {
  @Rule public final StarterDraft starter = new StarterDraft();

  @Test
  public void paintsEachShapeAndReportsItsBox() {
    assertPainted(
        "....../.11.../...11./......",
        stroke -> stroke.line(new Point(1, 1), new Point(4, 2), 1),
        new PixelRect(1, 1, 4, 2));
    assertPainted(
        "..11../.1111./.1111./..11..",
        stroke -> stroke.line(new Point(3, 2), new Point(3, 2), 4),
        new PixelRect(1, 0, 4, 4));
    assertPainted(
        "111.../111.../....../......",
        stroke -> stroke.rectangle(new Point(2, 1), new Point(-5, -5)),
        new PixelRect(0, 0, 3, 2));
    assertPainted(
        "1...../11..../111.../1111..",
        stroke -> stroke.polygon(List.of(new Point(0, 0), new Point(3, 3), new Point(0, 3))),
        new PixelRect(0, 0, 4, 4));
  }

  @Test
  public void fillsUpToOtherAreasAndSparesLockedOnes() {
    Mask mask = mask("..2.../.2..../2...../...33.");
    BitSet locked = new BitSet();
    locked.set(3);
    Stroke stroke = new Stroke(new RoomMask(starter.room(1), MaskKind.REGIONS, mask), 1, locked);
    stroke.fill(new Point(5, 0));
    stroke.rectangle(new Point(3, 3), new Point(4, 3));
    assertEquals("..2111/.21111/211111/111331", text(mask));
    stroke.revert();
    assertEquals("..2.../.2..../2...../...33.", text(mask));
  }

  @Test
  public void undoingAStrokeAnnouncesOnlyItsBox() throws Exception {
    RoomMask mask = RoomMask.of(starter.draft, starter.room(2), MaskKind.REGIONS);
    for (int x : List.of(10, 200)) {
      Stroke stroke = new Stroke(mask, 1, new BitSet());
      stroke.rectangle(new Point(x, 5), new Point(x + 2, 6));
      stroke.commit(starter.draft, "Paint");
    }
    List<DraftChange> changes = new ArrayList<>();
    starter.draft.listen(changes::add);
    starter.draft.undo();
    assertEquals(new PixelRect(200, 5, 3, 2), changes.get(0).painted(mask.mask()));
    assertEquals(Set.of(), changes.get(0).files());
  }

  @Test
  public void importsAMaskOnlyOfTheRoomsSizeAndWithAPalette() throws Exception {
    Mask areas = new Mask(320, 200);
    areas.set(1, 1, 9);
    importMask(Images.toPng(areas));
    assertEquals(List.of(9), starter.room(2).getRegions().stream().map(Region::getNumber).toList());
    assertEquals(
        "m.png: error: the image is 100 × 50 pixels, but the room's background is 320 × 200",
        assertThrows(InputException.class, () -> importMask(Images.toPng(new Mask(100, 50))))
            .getMessage());
    assertTrue(
        assertThrows(InputException.class, () -> importMask(Images.toPng(new Bitmap(320, 200))))
            .getMessage()
            .contains("with a palette"));
    assertTrue(
        assertThrows(InputException.class, () -> importMask(Arrays.copyOf(Images.toPng(areas), 60)))
            .getMessage()
            .contains("damaged or cut off"));
    assertEquals(9, RoomMask.of(starter.draft, starter.room(2), MaskKind.REGIONS).mask().get(1, 1));
  }

  @Test
  public void aWiderBackgroundKeepsWhatWasPaintedWhereItWas() throws Exception {
    Room room = starter.room(2);
    assertThrows(
        EditRefusedException.class,
        () -> BackgroundEdits.prepare(starter.draft, room, 0, new Bitmap(400, 200)));
    BackgroundEdits.remove(starter.draft, room, 0);
    BackgroundEdits.prepare(starter.draft, room, 0, new Bitmap(400, 200)).apply();
    Mask floor = RoomMask.of(starter.draft, room, MaskKind.WALKABLE_AREAS).mask();
    assertEquals(
        List.of(400, 1, 0, 399),
        List.of(floor.width(), floor.get(88, 153), floor.get(390, 153), room.getRightEdge()));
    assertEquals(List.of(), starter.check());
  }

  @Test
  public void previewsScaleAndPathAsTheEngineHasThem() throws Exception {
    Room room = starter.room(2);
    starter.draft.edit("Scale", () -> room.getWalkableAreas().get(0).setFarScale(40));
    setVersion("3.6.2");
    WalkPreview preview =
        new WalkPreview(
            new RoomMask(room, MaskKind.WALKABLE_AREAS, mask("11.11/11.11/11111")), 5, 3);
    assertEquals(
        List.of(40, 70, 100),
        IntStream.range(0, 3).mapToObj(y -> preview.scale(new Point(0, y))).toList());
    List<Point> path = preview.path(new Point(0, 0), new Point(4, 0));
    assertEquals(new Point(4, 0), path.get(path.size() - 1));
    assertTrue(path.toString(), path.stream().anyMatch(corner -> corner.y() == 2));
  }

  @Test
  public void previewsAnOldGamesWalkOverAThinWallByTheCellsOfItsMask() throws Exception {
    Room room = starter.room(2);
    starter.draft.edit("Coarsen", () -> room.setMaskScale(2));
    setVersion("3.2.1");
    WalkPreview preview =
        new WalkPreview(
            new RoomMask(room, MaskKind.WALKABLE_AREAS, mask("11.11/11.11/11111")), 10, 6);
    List<Point> path = preview.path(new Point(1, 1), new Point(9, 1));
    assertEquals(List.of(new Point(0, 0), new Point(8, 0)), path.stream().distinct().toList());
    assertTrue(preview.arrives(new Point(1, 1), path, new Point(9, 1)));
  }

  private void setVersion(String version) throws InputException {
    starter.draft.edit("Version", () -> starter.draft.game().getSettings().setAgsVersion(version));
  }

  private void importMask(byte[] file) throws InputException {
    RoomMask.replace(
        starter.draft, starter.room(2), MaskKind.REGIONS, ImageFile.decode("m.png", file));
  }

  private void assertPainted(String expected, Function<Stroke, PixelRect> shape, PixelRect box) {
    Mask mask = new Mask(6, 4);
    assertEquals(
        box,
        shape.apply(
            new Stroke(new RoomMask(starter.room(1), MaskKind.REGIONS, mask), 1, new BitSet())));
    assertEquals(expected, text(mask));
  }

  private static Mask mask(String rows) {
    Mask mask = new Mask(rows.indexOf('/'), rows.split("/").length);
    String cells = rows.replace("/", "").replace('.', '0');
    IntStream.range(0, cells.length())
        .forEach(at -> mask.values()[at] = (byte) (cells.charAt(at) - '0'));
    return mask;
  }

  private static String text(Mask mask) {
    return IntStream.range(0, mask.height())
        .mapToObj(
            y ->
                IntStream.range(0, mask.width())
                    .mapToObj(x -> "" + mask.get(x, y))
                    .collect(Collectors.joining()))
        .collect(Collectors.joining("/"))
        .replace('0', '.');
  }
}
