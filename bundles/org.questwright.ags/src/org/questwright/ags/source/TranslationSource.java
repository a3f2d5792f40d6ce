package org.questwright.ags.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code .trs} file, whose options may give it an encoding of its own. */
public final class TranslationSource {
  private static final Pattern ENCODING = option("Encoding");
  private static final Pattern LANGUAGE = option("Language");

  private TranslationSource() {}

  /**
   * Returns the encoding that the file is meant to have. Where it says ASCII or nothing, AGS goes
   * by the computer, so its language or else the project has to tell.
   */
  public static CodePage codePage(byte[] file, CodePage project) {
    String text = new String(file, TextFile.evidentCharset(file).orElse(ISO_8859_1));
    Optional<String> stated = value(ENCODING, text);
    Optional<CodePage> named =
        stated.filter(name -> !name.matches("(?i)ascii|ansi")).flatMap(CodePage::named);
    if (named.isPresent()) {
      return named.get();
    }
    if (project.isUnicode()
        && (CodePage.UNICODE.fits(file) || TextFile.evidentCharset(file).isPresent())) {
      return project;
    }
    return value(LANGUAGE, text)
        .flatMap(CodePage::ofLanguage)
        .orElse(project.isUnicode() && stated.isPresent() ? CodePage.WESTERN : project);
  }

  /** Makes the text say that it is in UTF-8, if it names an encoding. */
  public static String markedAsUtf8(String text) {
    return ENCODING.matcher(text).replaceFirst("//#Encoding=UTF-8");
  }

  private static Optional<String> value(Pattern option, String text) {
    Matcher line = option.matcher(text);
    return line.find() ? Optional.of(line.group(1).strip()) : Optional.empty();
  }

  private static Pattern option(String name) {
    return Pattern.compile("(?m)^//#[ \\t]*" + name + "[ \\t]*=(.*)");
  }
}
