package org.questwright.ags.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import org.questwright.ags.source.CodePage;
import org.questwright.model.diagnostic.InputException;

/** Reads the text of a room file, whose fields grew from version to version. */
record RoomStringReader(int version, CodePage codePage, List<String> doubtful) {
  private static final int FREE_HOTSPOT_NAMES = 28;
  private static final int COUNTED_NAMES = 31;

  /** AGS adds this, over and over, to the bytes of a message. */
  private static final byte[] KEY = "Avis Durgan".getBytes(ISO_8859_1);

  RoomStringReader(int version, CodePage codePage) {
    this(version, codePage, new ArrayList<>());
  }

  String hotspotDescription(BinaryReader in) throws InputException {
    return version >= FREE_HOTSPOT_NAMES && version < COUNTED_NAMES
        ? terminated(in)
        : description(in);
  }

  String description(BinaryReader in) throws InputException {
    return version >= COUNTED_NAMES ? counted(in) : decode(in.padded(30));
  }

  String scriptName(BinaryReader in) throws InputException {
    return version >= COUNTED_NAMES ? counted(in) : decode(in.padded(20));
  }

  String terminated(BinaryReader in) throws InputException {
    return decode(in.terminated());
  }

  String counted(BinaryReader in) throws InputException {
    return decode(in.counted());
  }

  String message(BinaryReader in) throws InputException {
    byte[] text = in.bytes(in.i32());
    for (int i = 0; i < text.length; i++) {
      text[i] -= KEY[i % KEY.length];
    }
    return decode(BinaryReader.untilZero(text));
  }

  /** A room that was last saved before its project became Unicode is still in a code page. */
  private String decode(byte[] bytes) {
    if (codePage.fits(bytes)) {
      return codePage.decode(bytes);
    }
    String guess = CodePage.WESTERN.decode(bytes);
    doubtful.add(guess);
    return guess;
  }
}
