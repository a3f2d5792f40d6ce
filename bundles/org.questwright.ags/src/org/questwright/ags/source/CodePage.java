package org.questwright.ags.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;

/** The encoding in which a project's text was saved. */
public record CodePage(Charset charset) {
  /** What AGS calls ANSI when nothing tells more. */
  public static final CodePage WESTERN = new CodePage(Charset.forName("windows-1252"));

  public static final CodePage UNICODE = new CodePage(UTF_8);

  /** Windows means its own, larger code pages by these names and numbers. */
  private static final Map<String, String> ON_WINDOWS =
      Map.of(
          "iso-8859-1|us-ascii|ascii|ansi", "windows-1252",
          "shift_jis|932", "windows-31j",
          "gb2312|936", "x-mswin-936",
          "ks_c_5601-1987|949", "x-windows-949",
          "big5|950", "x-windows-950",
          "874", "x-windows-874",
          "utf-?(8|16|32).*|unicode|65001", "UTF-8");

  /** The languages that Windows does not write in the Western code page. */
  private static final Map<String, String> BY_LANGUAGE =
      Map.of(
          "cs|hr|hu|pl|ro|sk|sl|sq|bs|sr-latn", "1250",
          "be|bg|kk|mk|ru|uk|sr-cyrl", "1251",
          "el", "1253",
          "tr", "1254",
          "he", "1255",
          "ar|fa|ur", "1256",
          "et|lt|lv", "1257",
          "ja", "932",
          "ko", "949",
          "th", "874");

  /** Returns the code page of a name or a Windows number. Every form of Unicode gives UTF-8. */
  public static Optional<CodePage> named(String name) {
    String given = name.strip().toLowerCase(Locale.ROOT);
    String known =
        lookUp(ON_WINDOWS, given).orElse(given.matches("\\d+") ? "windows-" + given : given);
    try {
      return Optional.of(new CodePage(Charset.forName(known)));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  /**
   * Returns the code page of a language such as {@code ru_RU}, unless that is Western or unknown.
   */
  public static Optional<CodePage> ofLanguage(String language) {
    String tag = language.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    return lookUp(BY_LANGUAGE, tag.replaceFirst("-\\w\\w$", "")).flatMap(CodePage::named);
  }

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

  /** Tells whether bytes can be text in this encoding. */
  public boolean fits(byte[] bytes) {
    if (charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1) {
      return true;
    }
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(Math.min(bytes.length + 2, 4096));
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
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
    return new TextFile(file, this, doubts).decode(bytes);
  }

  private static Optional<String> lookUp(Map<String, String> byPattern, String name) {
    return byPattern.entrySet().stream()
        .filter(entry -> name.matches(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
