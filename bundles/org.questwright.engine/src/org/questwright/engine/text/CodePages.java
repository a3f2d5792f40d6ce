package org.questwright.engine.text;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/**
 * The code pages that a font was used with. Without Unicode, AGS looks up a text's bytes in a font
 * as they are, so fonts for such games have, say, Cyrillic letters in the places of accented ones.
 */
final class CodePages {
  private final List<Charset> charsets = new ArrayList<>();

  /** Reads names with spaces between them. Those that this Java lacks are passed over. */
  CodePages(String names) {
    for (String name : names.split(" +")) {
      if (name.matches("[A-Za-z0-9][-\\w]*")
          && Charset.isSupported(name)
          && Charset.forName(name).canEncode()) {
        charsets.add(Charset.forName(name));
      }
    }
  }

  /** Returns a character's byte in the first code page that has it, or else the character. */
  int byteOf(int codePoint) {
    String character = Character.toString(codePoint);
    for (Charset charset : charsets) {
      byte[] bytes = character.getBytes(charset);
      if (bytes.length == 1 && new String(bytes, charset).equals(character)) {
        return bytes[0] & 0xFF;
      }
    }
    return codePoint;
  }
}
