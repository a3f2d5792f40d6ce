package org.questwright.engine.slots;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.questwright.media.Bitmap;
import org.questwright.media.OutOfMemoryMessage;
import org.questwright.snapshot.Migrations;
import org.questwright.snapshot.SaveException;

/**
 * A saved game as it is stored.
 *
 * @param version that of the format in which it was written * @param game tells the game from
 *     others, and stays the same when it is updated
 * @param screenshot its width and height, then compressed ARGB pixels; or empty
 * @param state the compressed snapshot
 * @param metadata a {@link SaveMetadata}, or empty in a file that is older than those
 */
public record SaveFile(
    int version,
    String game,
    String description,
    byte[] screenshot,
    byte[] state,
    byte[] metadata) {

  private static final byte[] MAGIC = "QWSAVE\r\n".getBytes(ISO_8859_1);

  /** The most that a part may unpack to. */
  private static final int MAX_BYTES = 1 << 29;

  public static SaveFile parse(byte[] file, Migrations migrations) throws SaveException {
    int known = Math.min(file.length, MAGIC.length);
    if (!Arrays.equals(file, 0, known, MAGIC, 0, known)) {
      throw new SaveException("the file is not a saved game");
    }
    try {
      ByteBuffer in = ByteBuffer.wrap(file).position(MAGIC.length);
      int version = in.getInt();
      migrations.check(version);
      in.limit(file.length - Integer.BYTES);
      if (ByteBuffer.wrap(file).getInt(in.limit()) != checksum(file, in.limit())) {
        throw SaveException.damaged();
      }
      return new SaveFile(
          version,
          new String(part(in), UTF_8),
          new String(part(in), UTF_8),
          part(in),
          part(in),
          in.hasRemaining() ? part(in) : new byte[0]);
    } catch (BufferUnderflowException | IllegalArgumentException cutOff) {
      throw SaveException.damaged();
    }
  }

  byte[] toBytes() {
    List<byte[]> parts =
        List.of(game.getBytes(UTF_8), description.getBytes(UTF_8), screenshot, state, metadata);
    ByteBuffer out =
        ByteBuffer.allocate(
            MAGIC.length
                + 2 * Integer.BYTES
                + parts.stream().mapToInt(part -> Integer.BYTES + part.length).sum());
    out.put(MAGIC).putInt(version);
    parts.forEach(part -> out.putInt(part.length).put(part));
    return out.putInt(checksum(out.array(), out.position())).array();
  }

  static byte[] pack(Bitmap picture) {
    ByteBuffer out = ByteBuffer.allocate((2 + picture.pixels().length) * Integer.BYTES);
    out.asIntBuffer().put(picture.width()).put(picture.height()).put(picture.pixels());
    return pack(out.array());
  }

  public Optional<Bitmap> picture() throws SaveException {
    if (screenshot.length == 0) {
      return Optional.empty();
    }
    ByteBuffer in = ByteBuffer.wrap(unpack(screenshot));
    int width = in.remaining() < 2 * Integer.BYTES ? 0 : in.getInt();
    int height = width < 1 ? 0 : in.getInt();
    if (height < 1 || (long) width * height != in.remaining() / Integer.BYTES) {
      throw SaveException.damaged();
    }
    Bitmap picture = new Bitmap(width, height);
    in.asIntBuffer().get(picture.pixels());
    return Optional.of(picture);
  }

  static byte[] pack(byte[] content) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(content);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return packed.toByteArray();
  }

  public static byte[] unpack(byte[] packed) throws SaveException {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      return in.readNBytes(MAX_BYTES);
    } catch (IOException e) {
      throw SaveException.damaged();
    } catch (OutOfMemoryError e) {
      throw new SaveException("it " + OutOfMemoryMessage.LACKING);
    }
  }

  private static byte[] part(ByteBuffer in) {
    int length = in.getInt();
    if (length < 0 || length > in.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] part = new byte[length];
    in.get(part);
    return part;
  }

  private static int checksum(byte[] file, int length) {
    CRC32 sum = new CRC32();
    sum.update(file, 0, length);
    return (int) sum.getValue();
  }
}
