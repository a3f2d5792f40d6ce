package org.questwright.ags;

import java.util.Arrays;
import java.util.List;

/** Writes a small room, with one of everything, in any version of the format. */
final class SampleRoom {
  private final int version;

  private SampleRoom(int version) {
    this.version = version;
  }

  static byte[] of(int version) {
    SampleRoom room = new SampleRoom(version);
    BinaryBuilder file = new BinaryBuilder().i16(version);
    room.block(file, 1, room.main());
    room.block(file, 7, new BinaryBuilder().text("compiled script"));
    room.block(file, 5, room.name(new BinaryBuilder().i8(1), "Rusty key", 30));
    room.block(file, 9, room.name(new BinaryBuilder().i8(1), "oKey", 20));
    room.block(file, 6, background(new BinaryBuilder().i8(2, 9, 0, 0), 0x001F));
    BinaryBuilder properties = new BinaryBuilder().i32(1, 1, 0, 1, 0, 1, 0, 1, 0);
    room.block(file, 8, properties.i32(1, 1).text("weight\0" + "3\0"));
    return file.i8(0xFF).toBytes();
  }

  /** Writes a room of the newest version, with a named block at its end. */
  static byte[] with(String name, BinaryBuilder content) {
    byte[] room = of(36306);
    return new BinaryBuilder()
        .raw(Arrays.copyOf(room, room.length - 1))
        .i8(0)
        .padded(name, 16)
        .i32(content.size(), 0)
        .raw(content.toBytes())
        .i8(0xFF)
        .toBytes();
  }

  private BinaryBuilder main() {
    BinaryBuilder out = new BinaryBuilder().i32(2).i16(2, 0, 150); // 16 bits; two walk-behinds
    out.i32(3).i16(0, 0, 12, 34, 0, 0);
    for (String description : List.of("No hotspot", "Café door", "Hotspot 2")) {
      name(out, description, version == 27 ? 30 : description.length() + 1);
    }
    List.of("hHotspot0", "hDoor", "hHotspot2").forEach(name -> name(out, name, 20));
    out.i32(0).i16(10, 190, 20, 300).i16(1, 1, 50, 60, 0, 0).i32(0, 2);
    out.i32(6).text("\0\0\0\0\0room_Load\0").i32(0).i32(4).text("\0\0\0hDoor_UseInv\0").i32(0);
    out.i32(4).text("\0\0\0oKey_UseInv\0").i32(0).i32(2).text("\0region1_WalksOnto\0");
    out.i32(-1).i16(4, 2).i16(0x11).i16(1); // baseline, size, flags, mask scale
    out.i32(2).i16(0, -50).i16(0, 0).i16(-10_000, 20).zeros(8);
    out.zeros(11).i8(1, 1, 1, 0, -2).zeros(5);
    out.i16(1).i32(0).i8(1, 2).counted(new BinaryBuilder().i8('H' + 'A', 'i' + 'v', 'i')).i16(0);
    out.i16(0, 1).zeros(28);
    out.i16(0, version < 30 ? 40 : 255).i32(0, (version < 30 ? 0x80 : 40) << 24 | 0x030201);
    background(out, 0xF800);
    for (int area : new int[] {0, 1, 1, 1}) {
      out.i16(4, 2).i8(-3, 0, -3, area).zeros(768);
    }
    return out;
  }

  /** Writes 4x2 pixels of one colour: ten bytes as they are, then a match that repeats two. */
  private static BinaryBuilder background(BinaryBuilder out, int color) {
    BinaryBuilder packed =
        new BinaryBuilder().i8(0).i32(8, 2).i8(0b100).i16(color, (14 - 3) << 12 | 1);
    return out.zeros(1024).i32(24).counted(packed);
  }

  private BinaryBuilder name(BinaryBuilder out, String name, int size) {
    return version >= 31 ? out.counted(new BinaryBuilder().text(name)) : out.padded(name, size);
  }

  private void block(BinaryBuilder file, int kind, BinaryBuilder content) {
    file.i8(kind).i32(content.size()).zeros(version >= 32 ? 4 : 0).raw(content.toBytes());
  }
}
