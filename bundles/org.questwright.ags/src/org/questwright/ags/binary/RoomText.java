package org.questwright.ags.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.questwright.ags.source.CodePage;
import org.questwright.model.diagnostic.InputException;

/** Reads the text of a room file, whose fields grew from version to version. */
record RoomText(int version, CodePage codePage) {
  private static final int FREE_HOTSPOT_NAMES = 28;
  private static final int COUNTED_NAMES = 31;

  /** AGS adds this, over and over, to the bytes of a message. */
  private static final byte[] KEY = "Avis Durgan".getBytes(ISO_8859_1);

  String hotspotDescription(Binary in) throws InputException {
    return version >= FREE_HOTSPOT_NAMES && version < COUNTED_NAMES
        ? terminated(in)
        : description(in);
  }

  String description(Binary in) throws InputException {
    return version >= COUNTED_NAMES ? counted(in) : codePage.decode(in.padded(30));
  }

  String scriptName(Binary in) throws InputException {
    return version >= COUNTED_NAMES ? counted(in) : codePage.decode(in.padded(20));
  }

  String terminated(Binary in) throws InputException {
    return codePage.decode(in.terminated());
  }

  String counted(Binary in) throws InputException {
    return codePage.decode(in.counted());
  }

  String message(Binary in) throws InputException {
    byte[] text = in.bytes(in.i32());
    for (int i = 0; i < text.length; i++) {
      text[i] -= KEY[i % KEY.length];
    }
    return codePage.decode(Binary.untilZero(text));
  }
}
