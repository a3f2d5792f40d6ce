package org.questwright.export.windows;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.questwright.model.game.Settings;

/** The resource from which Explorer and the Task Manager take a program's title and version. */
final class VersionResource {
  /** Keeps the whole resource within the 16 bits that hold its length. */
  private static final int LONGEST_TEXT = 255;

  private static final int UNICODE = 1200;
  private static final int FIXED_SIGNATURE = 0xFEEF_04BD;
  private static final int FIXED_VERSION = 0x1_0000;
  private static final int FIXED_BYTES = 52;
  private static final int ALL_FLAGS = 0x3F;
  private static final int WINDOWS_NT = 0x4_0004;
  private static final int APPLICATION = 1;

  private VersionResource() {}

  static byte[] of(Settings game, String fileName) {
    byte[] none = {};
    byte[] texts =
        node(
            "%04X%04X".formatted(ResourceTree.US_ENGLISH, UNICODE),
            none,
            true,
            text("CompanyName", game.getDeveloper()),
            text("FileDescription", game.getTitle()),
            text("FileVersion", game.getVersion()),
            text("OriginalFilename", fileName),
            text("ProductName", game.getTitle()),
            text("ProductVersion", game.getVersion()));
    byte[] language = Bytes.buffer(4).putInt(UNICODE << 16 | ResourceTree.US_ENGLISH).array();
    return node(
        "VS_VERSION_INFO",
        fixedPart(game.getVersion()),
        false,
        node("StringFileInfo", none, true, texts),
        node("VarFileInfo", none, true, node("Translation", language, false)));
  }

  /** The version counts by the first four numbers in its text, each up to 65,535. */
  private static byte[] fixedPart(String version) {
    int[] parts =
        Arrays.copyOf(
            Pattern.compile("0*(\\d{1,5})\\d*")
                .matcher(version)
                .results()
                .mapToInt(number -> Math.min(0xFFFF, Integer.parseInt(number.group(1))))
                .toArray(),
            4);
    ByteBuffer out = Bytes.buffer(FIXED_BYTES).putInt(FIXED_SIGNATURE).putInt(FIXED_VERSION);
    // Once for the file, and once for the product.
    for (int i = 0; i < 2; i++) {
      out.putInt(parts[0] << 16 | parts[1]).putInt(parts[2] << 16 | parts[3]);
    }
    return out.putInt(ALL_FLAGS).putInt(0).putInt(WINDOWS_NT).putInt(APPLICATION).array();
  }

  private static byte[] text(String key, String value) {
    String line = value.replaceAll("\\p{Cntrl}", " ");
    String kept = line.substring(0, Math.min(line.length(), LONGEST_TEXT));
    return node(key, (kept + "\0").getBytes(UTF_16LE), true);
  }

  /** The length of a text counts characters, and of anything else bytes. Parts start on 4 bytes. */
  private static byte[] node(String key, byte[] value, boolean isText, byte[]... children) {
    ByteBuffer out = Bytes.buffer(0xFFFF);
    out.putShort((short) 0)
        .putShort((short) (isText ? value.length / 2 : value.length))
        .putShort((short) (isText ? 1 : 0))
        .put((key + "\0").getBytes(UTF_16LE));
    out.position(Bytes.roundUp(out.position(), 4)).put(value);
    for (byte[] child : children) {
      out.position(Bytes.roundUp(out.position(), 4)).put(child);
    }
    return Arrays.copyOf(out.putShort(0, (short) out.position()).array(), out.position());
  }
}
