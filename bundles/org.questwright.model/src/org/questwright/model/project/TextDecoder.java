package org.questwright.model.project;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.questwright.media.ForeignFiles;
import org.questwright.media.MediaException;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;

/** Turns a text file's bytes into characters, and refuses rather than garble them. */
public final class TextDecoder {
  private TextDecoder() {}

  /** Decodes UTF-8, or what a byte-order mark names. */
  public static String decode(String file, byte[] bytes) throws InputException {
    return decode(file, bytes, StandardCharsets.UTF_8);
  }

  /** Decodes in the expected encoding, unless a byte-order mark names another. */
  public static String decode(String file, byte[] bytes, Charset expected) throws InputException {
    try {
      ForeignFiles.refusePointer(bytes);
    } catch (MediaException e) {
      throw new InputException(file, e);
    }
    Charset charset = markedCharset(bytes).orElse(expected);
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean failed = decoder.decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString();
    if (text.startsWith("\uFEFF")) {
      text = text.substring(1);
    }
    requireText(file, text);
    if (failed) {
      throw new InputException(
          endOf(file, text),
          "this character is not valid " + charset.name() + "; save the file as UTF-8");
    }
    return text;
  }

  /** Refuses what has a zero character, as no text does. */
  public static void requireText(String file, String text) throws InputException {
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      throw new InputException(
          endOf(file, text.substring(0, zero)),
          "this is not text, or it is UTF-16 without a byte-order mark; save it as UTF-8");
    }
  }

  /** Returns the encoding that a byte-order mark names, if the bytes start with one. */
  public static Optional<Charset> markedCharset(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (start.startsWith("efbbbf")) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    boolean wide = start.startsWith("fffe") || start.startsWith("feff");
    return wide ? Optional.of(StandardCharsets.UTF_16) : Optional.empty();
  }

  private static Location endOf(String file, String text) {
    List<String> lines = (text + " ").lines().toList();
    return new Location(file, lines.size(), lines.get(lines.size() - 1).length(), 1);
  }
}
