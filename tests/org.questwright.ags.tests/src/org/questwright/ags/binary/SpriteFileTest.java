package org.questwright.ags.binary;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.DeflaterOutputStream;
import org.junit.Test;
import org.questwright.ags.Output;
import org.questwright.media.Palette;
import org.questwright.model.diagnostic.InputException;

/** Each version, compression and colour depth of a sprite file gives the same pixels. */
public class SpriteFileTest {
  private static final int RED = 0xFFFF0000;
  private static final int[] RED_RED_CLEAR = {RED, RED, 0};

  @Test
  public void plainFileSkipsItsPaletteAndEmptySlots() throws InputException {
    Output file = start(4).zeros(768).i16(2).i16(0, 0).i16(2, 3, 1).i16(0xF800, 0xF800, 0xF81F);
    assertArrayEquals(RED_RED_CLEAR, read(file, 2, false));
  }

  @Test
  public void runsRepeatWholePixels() throws InputException {
    Output runs = new Output().i8(-1).i32(0xFF0000).i8(0).i32(0xFF00FF);
    for (Output header :
        List.of(start(5).i16(0), start(6).i8(1).i32(0).i16(0), start(11).i8(1).i32(0, 0))) {
      assertArrayEquals(RED_RED_CLEAR, read(header.i16(4, 3, 1).counted(runs), 0, false));
    }
  }

  @Test
  public void indexZeroIsClear() throws InputException {
    Output file = start(6).i8(0).i32(0).i16(0).i16(1, 3, 1).i8(1, 1, 0);
    assertArrayEquals(RED_RED_CLEAR, read(file, 0, false));
  }

  @Test
  public void deflatedIndicesExpandThroughTheirOwnPalette() throws InputException, IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream deflater = new DeflaterOutputStream(packed)) {
      deflater.write(new byte[] {1, 1, 0});
    }
    Output file = start(12).i8(0).i32(0, 0, 0).i8(4, 33, 1, 3).i16(3, 1).i32(0x40FF00FF, RED);
    file.counted(new Output().raw(packed.toByteArray()));
    assertArrayEquals(new int[] {RED, RED, 0x40FF00FF}, read(file, 0, true));
  }

  @Test
  public void absurdSizeIsRefusedBeforeMemoryIsSpent() {
    Output file = start(5).i16(0).i16(4, 5000, 5000).counted(new Output().i8(0));
    assertEquals(
        "a.spr: error: the file is cut off or damaged",
        assertThrows(InputException.class, () -> read(file, 0, false)).getMessage());
  }

  private static Output start(int version) {
    return new Output().i16(version).text(" Sprite File ");
  }

  private static int[] read(Output file, int number, boolean alpha) throws InputException {
    Map<Integer, RawPicture> sprites = new HashMap<>();
    SpriteFile.read(new Binary("a.spr", file.toBytes()), sprites::put);
    assertEquals(Set.of(number), sprites.keySet());
    return sprites.get(number).toSprite(new Palette(0xFF000000, RED), alpha).toBitmap().pixels();
  }
}
