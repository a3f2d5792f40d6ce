package org.questwright.ags.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.questwright.media.OutOfMemoryMessage;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.project.TextDecoder;

/** Decodes a text file of an AGS project, and tells of every guess that this takes. */
record TextFile(String file, CodePage expected, Consumer<Diagnostic> doubts) {
  private static final int MAX_BYTES = 1 << 28;

  /** Accents and punctuation in UTF-8, seen as Latin-1. */
  private static final Pattern UTF_8_SIGNS =
      Pattern.compile("[\\xC2\\xC3][\\x80-\\xBF]|\\xE2\\x80[\\x90-\\xA6]");

  /**
   * No Western word has so many accented letters in a row. Cyrillic, Greek and Hebrew ones seem to.
   */
  private static final Pattern FOREIGN_WORD =
      Pattern.compile("(?iu)(?<![À-ÿ])([À-ÿ])(?!\\1)[À-ÿ]{3,}");

  private static final int FOREIGN_WORDS = 2;

  /** Returns the encoding that a mark names, or that zeros beside the first letters show. */
  static Optional<Charset> evidentCharset(byte[] bytes) {
    Optional<Charset> marked = TextDecoder.markedCharset(bytes);
    if (marked.isPresent() || bytes.length < 4 || bytes.length % 2 != 0) {
      return marked;
    }
    if (bytes[0] > 0 && bytes[1] == 0 && bytes[2] > 0 && bytes[3] == 0) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    boolean big = bytes[0] == 0 && bytes[1] > 0 && bytes[2] == 0 && bytes[3] > 0;
    return big ? Optional.of(StandardCharsets.UTF_16BE) : marked;
  }

  String decode(byte[] bytes) throws InputException {
    if (bytes.length > MAX_BYTES) {
      throw new InputException(file, "a text file may have 256 MB");
    }
    try {
      String text = withPlainLineEnds(characters(bytes));
      TextDecoder.requireText(file, text);
      // DOS editors end a file with Ctrl+Z.
      return text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
    } catch (OutOfMemoryError e) {
      throw new InputException(file, "the file " + OutOfMemoryMessage.LACKING);
    }
  }

  private String characters(byte[] bytes) throws InputException {
    Optional<Charset> evident = evidentCharset(bytes);
    if (evident.isPresent()) {
      // AGS appends in the project's encoding to a file that another editor has marked.
      return evident.get().equals(UTF_8) && !CodePage.UNICODE.fits(bytes)
          ? byLine(Arrays.copyOfRange(bytes, 3, bytes.length), CodePage.UNICODE)
          : TextDecoder.decode(file, bytes, evident.get());
    }
    if (CodePage.UNICODE.fits(bytes)) {
      // Text in a code page is hardly ever valid UTF-8 by chance.
      String text = new String(bytes, UTF_8);
      if (!expected.isUnicode() && text.length() < bytes.length) {
        doubt(
            0,
            "the file is not in the project's encoding, "
                + expected.charset()
                + ", so it was read as UTF-8");
      }
      return text;
    }
    String text =
        expected.isUnicode() || !expected.fits(bytes)
            ? byLine(bytes, expected)
            : expected.decode(bytes);
    if (expected.equals(CodePage.WESTERN)) {
      lookForUtf8(bytes);
    }
    Optional<Integer> foreign =
        FOREIGN_WORD
            .matcher(text)
            .results()
            .limit(FOREIGN_WORDS)
            .map(MatchResult::start)
            .skip(FOREIGN_WORDS - 1)
            .findFirst();
    foreign.ifPresent(
        at ->
            doubt(
                lineOf(text, at),
                "this seems to be in another code page than windows-1252, and only a font made for"
                    + " that will show it; to have its real letters, save the file as UTF-8 and"
                    + " import again"));
    return text;
  }

  /** Decodes each line in an encoding if it can be in that, since editors may have taken turns. */
  private String byLine(byte[] bytes, CodePage usual) {
    CodePage other = expected.equals(usual) ? CodePage.WESTERN : expected;
    StringJoiner text = new StringJoiner("\n");
    List<Integer> odd = new ArrayList<>();
    int number = 0;
    for (String line : lines(bytes)) {
      number++;
      byte[] raw = line.getBytes(ISO_8859_1);
      boolean fits = usual.fits(raw);
      text.add((fits ? usual : other).decode(raw));
      if (!fits) {
        odd.add(number);
      }
    }
    if (!odd.isEmpty()) {
      doubt(
          odd.get(0),
          (odd.size() == 1 ? "this line is" : "this line and " + (odd.size() - 1) + " more are")
              + " not valid "
              + usual.charset()
              + ", so "
              + other.charset()
              + " was assumed");
    }
    return text.toString();
  }

  private void lookForUtf8(byte[] bytes) {
    String[] lines = lines(bytes);
    IntStream.range(0, lines.length)
        .filter(
            i ->
                UTF_8_SIGNS.matcher(lines[i]).find()
                    && CodePage.UNICODE.fits(lines[i].getBytes(ISO_8859_1)))
        .findFirst()
        .ifPresent(
            i ->
                doubt(
                    i + 1,
                    "this line seems to be UTF-8 in a file that is windows-1252; it was read as AGS"
                        + " reads it, so check its accents"));
  }

  private void doubt(int line, String message) {
    doubts.accept(Diagnostic.warning(new Location(file, line, 0, 0), message));
  }

  private static String[] lines(byte[] bytes) {
    return withPlainLineEnds(new String(bytes, ISO_8859_1)).split("\n", -1);
  }

  private static int lineOf(String text, int at) {
    return (int) text.substring(0, at + 1).lines().count();
  }

  /** A second conversion to CRLF leaves two CRs, which would double the lines of a translation. */
  private static String withPlainLineEnds(String text) {
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }
}
