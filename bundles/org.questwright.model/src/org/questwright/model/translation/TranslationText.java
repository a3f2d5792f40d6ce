package org.questwright.model.translation;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.MergeConflicts;
import org.questwright.model.game.Settings;
import org.questwright.model.project.TextDecoder;

/**
 * The text of a {@code .trs} file. Translators' editors often save in their language's code page,
 * and not as UTF-8.
 *
 * @param guessed the encoding, if the file does not state it
 */
public record TranslationText(String text, Optional<Charset> guessed) {
  private static final Pattern ENCODING = Pattern.compile("(?m)^//#Encoding=([\\w-]+)");

  /**
   * Decodes UTF-8 or what a byte-order mark names, and failing that the code page that the file or
   * else the game states.
   *
   * @throws InputException if it is no text, or has an open merge conflict
   */
  public static TranslationText decode(String file, byte[] bytes, Settings game)
      throws InputException {
    TranslationText decoded;
    try {
      decoded = new TranslationText(TextDecoder.decode(file, bytes), Optional.empty());
    } catch (InputException notUnicode) {
      Matcher line = ENCODING.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
      Optional<Charset> stated = codePage(line.find() ? line.group(1) : "");
      Charset used =
          stated
              .or(() -> codePage(game.getLegacyCodePage()))
              .orElse(Charset.forName("windows-1252"));
      decoded =
          new TranslationText(
              TextDecoder.decode(file, bytes, used),
              stated.isPresent() ? Optional.empty() : Optional.of(used));
    }
    MergeConflicts.refuse(file, decoded.text());
    return decoded;
  }

  /** To AGS, ASCII means whatever code page the computer has. */
  private static Optional<Charset> codePage(String name) {
    return name.matches("\\p{Alnum}[\\w-]*")
            && !name.matches("(?i)(us-)?ascii|utf-?8")
            && Charset.isSupported(name)
        ? Optional.of(Charset.forName(name))
        : Optional.empty();
  }
}
