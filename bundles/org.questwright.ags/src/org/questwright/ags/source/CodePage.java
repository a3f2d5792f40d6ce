package org.questwright.ags.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.project.TextDecoder;

/** The encoding in which a project's text was saved. */
public record CodePage(Charset charset) {
  /** What AGS calls ANSI when nothing tells more. */
  public static final CodePage WESTERN = new CodePage(Charset.forName("windows-1252"));

  public boolean isUnicode() {
    return charset.name().startsWith("UTF");
  }

  /** Decodes text. As on Windows, a byte that the code page leaves out stands for itself. */
  public String decode(byte[] bytes) {
    char[] text = new String(bytes, charset).toCharArray();
    if (!isUnicode() && text.length == bytes.length) {
      for (int i = 0; i < text.length; i++) {
        text[i] = text[i] == '\uFFFD' ? (char) (bytes[i] & 0xFF) : text[i];
      }
    }
    return new String(text);
  }

  /** Returns the character that has this place in a bitmap font. */
  public int codePoint(int place) {
    return isUnicode() || place > 0xFF ? place : decode(new byte[] {(byte) place}).charAt(0);
  }

  /**
   * Decodes a text file, which another editor may have saved differently, and ends its lines in LF.
   *
   * @param doubts is told if the encoding had to be guessed
   */
  public String decodeFile(String file, byte[] bytes, Consumer<Diagnostic> doubts)
      throws InputException {
    boolean ascii = IntStream.range(0, bytes.length).allMatch(i -> bytes[i] >= 0);
    String text;
    if (ascii || TextDecoder.markedCharset(bytes).isPresent()) {
      text = TextDecoder.decode(file, bytes);
    } else {
      // Text in a code page is hardly ever valid UTF-8 by chance.
      CodePage actual = isUtf8(bytes) ? new CodePage(UTF_8) : isUnicode() ? WESTERN : this;
      text = TextDecoder.decode(file, actual.decode(bytes).getBytes(UTF_8));
      if (!actual.equals(this)) {
        String doubt = "the file is not in the project's encoding, %s, so it was read as %s";
        doubts.accept(
            Diagnostic.warning(Location.of(file), doubt.formatted(charset, actual.charset)));
      }
    }
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static boolean isUtf8(byte[] bytes) {
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    return !UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
  }
}
