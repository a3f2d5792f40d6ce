package org.questwright.ags.binary;

import java.util.function.Consumer;
import org.questwright.ags.source.CodePage;
import org.questwright.media.FileBytes;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;

/** A script module as AGS exports it, in an {@code .scm} file. */
public record ModuleFile(
    String title, String summary, String author, String version, String header, String script) {
  private static final String SIGNATURE = "AGSScriptModule";
  private static final int HAS_CODE_PAGE = 0xb4f76a66;

  /**
   * Reads a module.
   *
   * @param doubts is told if the encoding had to be guessed
   */
  public static ModuleFile read(String file, byte[] bytes, Consumer<Diagnostic> doubts)
      throws InputException {
    Binary in = new Binary(file, bytes);
    if (!new FileBytes(bytes).has(0, SIGNATURE + "\0")) {
      throw in.refuse("this is not an AGS script module");
    }
    in.skip(SIGNATURE.length() + 1);
    if (in.i32() != 1) {
      throw in.refuse("this module is of a newer format than Questwright knows");
    }
    byte[] author = in.terminated();
    byte[] summary = in.terminated();
    byte[] title = in.terminated();
    byte[] version = in.terminated();
    byte[] script = in.padded(in.i32() + 1L);
    byte[] header = in.padded(in.i32() + 1L);
    CodePage page = codePage(in);
    return new ModuleFile(
        page.decode(title),
        page.decode(summary),
        page.decode(author),
        page.decode(version),
        page.decodeFile(file, header, doubts),
        page.decodeFile(file, script, doubts));
  }

  /** Only AGS 3.6 and later name the encoding, after a key and two unused numbers. */
  private static CodePage codePage(Binary in) throws InputException {
    if (in.remaining() < 5 * Integer.BYTES) {
      return CodePage.WESTERN;
    }
    in.skip(3 * Integer.BYTES);
    int number = in.i32() == HAS_CODE_PAGE ? in.i32() : 0;
    return CodePage.named(Integer.toString(number)).orElse(CodePage.WESTERN);
  }
}
