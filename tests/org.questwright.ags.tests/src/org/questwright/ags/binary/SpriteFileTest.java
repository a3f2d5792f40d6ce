package org.questwright.ags.binary;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.ags.BinaryBuilder;
import org.questwright.ags.Mutation;
import org.questwright.media.Palette;
import org.questwright.model.diagnostic.InputException;

/** Each version, compression and colour depth of a sprite file gives the same pixels. */
public class SpriteFileTest {
  private static final int RED = 0xFFFF0000;
  private static final int[] RED_RED_CLEAR = {RED, RED, 0};

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void plainFileSkipsItsPaletteAndEmptySlots() throws InputException, IOException {
    BinaryBuilder file =
        start(4).zeros(768).i16(2).i16(0, 0).i16(2, 3, 1).i16(0xF800, 0xF800, 0xF81F);
    assertArrayEquals(RED_RED_CLEAR, read(file, 2, false));
  }

  @Test
  public void runsRepeatWholePixels() throws InputException, IOException {
    BinaryBuilder runs = new BinaryBuilder().i8(-1).i32(0xFF0000).i8(0).i32(0xFF00FF);
    for (BinaryBuilder header :
        List.of(
            start(5).i16(0),
            start(6).i8(1).i32(0).i16(0),
            start(10).i8(1).i32(0).i16(0),
            start(11).i8(1).i32(0, 0))) {
      assertArrayEquals(RED_RED_CLEAR, read(header.i16(4, 3, 1).counted(runs), 0, false));
    }
  }

  @Test
  public void indexZeroIsClear() throws InputException, IOException {
    BinaryBuilder file = start(6).i8(0).i32(0).i16(0).i16(1, 3, 1).i8(1, 1, 0);
    assertArrayEquals(RED_RED_CLEAR, read(file, 0, false));
  }

  @Test
  public void deflatedIndicesExpandThroughTheirOwnPalette() throws InputException, IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream deflater = new DeflaterOutputStream(packed)) {
      deflater.write(new byte[] {1, 1, 0});
    }
    BinaryBuilder file =
        start(12).i8(0).i32(0, 0, 0).i8(4, 33, 1, 3).i16(3, 1).i32(0x40FF00FF, RED);
    file.counted(new BinaryBuilder().raw(packed.toByteArray()));
    assertArrayEquals(new int[] {RED, RED, 0x40FF00FF}, read(file, 0, true));
  }

  @Test
  public void absurdSizeIsRefusedBeforeMemoryIsSpent() throws InputException, IOException {
    BinaryBuilder file = start(5).i16(0).i16(4, 5000, 5000).counted(new BinaryBuilder().i8(0));
    assertEquals(
        List.of("the file is cut off or damaged, at sprite 0"),
        read(file.toBytes(), new byte[0], new HashMap<>()));
  }

  @Test
  public void everyCompressionGoesWithEveryStorageFormat() throws InputException, IOException {
    int[] expected = IntStream.range(0, 40).map(i -> i < 39 ? RED : 0).toArray();
    // The depth, the format, and the two colours as they are stored.
    int[][] formats = {
      {1, 0, 1, 0},
      {2, 0, 0xF800, 0xF81F},
      {3, 0, 0xFF0000, 0xFF00FF},
      {4, 0, 0xFF0000, 0xFF00FF},
      {2, 34, 0xF800, 0xF81F},
      {3, 32, 0xFF0000, 0xFF00FF},
      {4, 33, 0xFF0000, 0xFF00FF}
    };
    for (int[] format : formats) {
      byte[] red = Arrays.copyOf(new BinaryBuilder().i32(format[2]).toBytes(), format[0]);
      byte[] clear = Arrays.copyOf(new BinaryBuilder().i32(format[3]).toBytes(), format[0]);
      for (int compression = 0; compression < 4; compression++) {
        BinaryBuilder file =
            start(12)
                .i8(compression)
                .i32(0, 0, 0)
                .i8(format[0], format[1], 1, compression)
                .i16(8, 5);
        if (format[1] == 0) {
          file.counted(packed(compression, red, clear));
        } else {
          file.raw(red).raw(clear).counted(packed(compression, new byte[] {0}, new byte[] {1}));
        }
        assertArrayEquals(Arrays.toString(format) + compression, expected, read(file, 0, false));
      }
    }
  }

  @Test
  public void damagedPixelsCostOnlyTheirSprite() throws InputException, IOException {
    BinaryBuilder file =
        start(5)
            .i16(1)
            .i16(1, 9, 1)
            .counted(new BinaryBuilder().i8(0, 1))
            .i16(1, 3, 1)
            .counted(new BinaryBuilder().i8(-2, 1));
    Map<Integer, RawPicture> sprites = new HashMap<>();
    assertEquals(
        List.of("the file is cut off or damaged, at sprite 0"),
        read(file.toBytes(), new byte[0], sprites));
    assertEquals(Set.of(1), sprites.keySet());
  }

  @Test
  public void indexLeadsPastDamagedHeaderUnlessItIsStale() throws InputException, IOException {
    byte[] file =
        start(6)
            .i8(0)
            .i32(77)
            .i16(2)
            .i16(1, 1, 1)
            .i8(5)
            .i16(1, -1, 1)
            .i8(6)
            .i16(1, 1, 1)
            .i8(7)
            .toBytes();
    Map<Integer, RawPicture> sprites = new HashMap<>();
    assertEquals(
        List.of("the file is damaged: a picture cannot be -1x1 pixels, at sprite 1"),
        read(file, index(78), sprites));
    assertEquals(Set.of(0), sprites.keySet());
    read(file, index(77), sprites);
    assertEquals(Set.of(0, 2), sprites.keySet());
    assertArrayEquals(new byte[] {7}, sprites.get(2).data());
  }

  @Test
  public void wrongIndexDoesNotHarmWholeFile() throws InputException, IOException {
    byte[] file =
        start(6).i8(0).i32(77).i16(2).i16(0).i16(1, 1, 1).i8(6).i16(1, 1, 1).i8(7).toBytes();
    Map<Integer, RawPicture> sprites = new HashMap<>();
    assertEquals(List.of(), read(file, index(77), sprites));
    assertEquals(Set.of(1, 2), sprites.keySet());
  }

  @Test
  public void mutatedFileGivesSpritesOrFaults() throws InputException, IOException {
    BinaryBuilder whole = start(12).i8(0).i32(77, 3, 0);
    for (int compression = 0; compression < 4; compression++) {
      whole
          .i8(4, 33, 1, compression)
          .i16(8, 5)
          .i32(RED, 0)
          .counted(packed(compression, new byte[] {0}, new byte[] {1}));
    }
    int faulty = 0;
    for (int seed = 0; seed < 600; seed++) {
      Map<Integer, RawPicture> sprites = new HashMap<>();
      Random random = new Random(seed);
      faulty +=
          read(Mutation.of(whole.toBytes(), random), Mutation.of(index(77), random), sprites)
                  .isEmpty()
              ? 0
              : 1;
      for (RawPicture sprite : sprites.values()) {
        assertEquals(
            sprite.width() * sprite.height(),
            sprite.toSprite(new Palette(), true).toBitmap().pixels().length);
      }
    }
    assertTrue(faulty + " were faulty", faulty > 100 && faulty < 600);
  }

  private static byte[] index(int stamp) {
    return new BinaryBuilder()
        .text("SPRINDEX")
        .i32(2, stamp, 2, 3)
        .i16(1, 1, 1, 1, 1, 1)
        .i32(22, 29, 36)
        .toBytes();
  }

  /** Packs 39 times one pixel, and then another. */
  private static BinaryBuilder packed(int compression, byte[] many, byte[] last)
      throws IOException {
    BinaryBuilder plain = new BinaryBuilder();
    IntStream.range(0, 39).forEach(i -> plain.raw(many));
    plain.raw(last);
    if (compression == 1) {
      return new BinaryBuilder().i8(-38).raw(many).i8(0).raw(last);
    }
    if (compression == 2) {
      return windowed(plain.toBytes(), many.length);
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = compression == 3 ? new DeflaterOutputStream(packed) : packed) {
      out.write(plain.toBytes());
    }
    return new BinaryBuilder().raw(packed.toByteArray());
  }

  /** Writes eight bytes as they are, then eight matches of three bytes, then the rest as it is. */
  private static BinaryBuilder windowed(byte[] plain, int pixel) {
    BinaryBuilder out = new BinaryBuilder().i8(0).raw(Arrays.copyOf(plain, 8)).i8(0xFF);
    IntStream.range(0, 8).forEach(match -> out.i16(pixel - 1));
    for (int at = 32; at < plain.length; at += 8) {
      out.i8(0).raw(Arrays.copyOfRange(plain, at, at + 8));
    }
    return out;
  }

  private List<String> read(byte[] file, byte[] index, Map<Integer, RawPicture> sprites)
      throws InputException, IOException {
    try (LargeFile opened =
        new LargeFile("a.spr", Files.write(temporary.getRoot().toPath().resolve("a.spr"), file))) {
      return SpriteFile.read(opened, index, sprites::put);
    }
  }

  private static BinaryBuilder start(int version) {
    return new BinaryBuilder().i16(version).text(" Sprite File ");
  }

  private int[] read(BinaryBuilder file, int number, boolean alpha)
      throws InputException, IOException {
    Map<Integer, RawPicture> sprites = new HashMap<>();
    assertEquals(List.of(), read(file.toBytes(), new byte[0], sprites));
    assertEquals(Set.of(number), sprites.keySet());
    return sprites.get(number).toSprite(new Palette(0xFF000000, RED), alpha).toBitmap().pixels();
  }
}
