package org.questwright.ags.binary;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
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
  private static final int END = 0xb4f76a65;
  private static final int UTF_8_PAGE = 65_001;

  /**
   * Reads a module.
   *
   * @param doubts is told if the encoding had to be guessed
   */
  public static ModuleFile read(String file, byte[] bytes, Consumer<Diagnostic> doubts)
      throws InputException {
    BinaryReader in = new BinaryReader(file, bytes);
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

  /** Returns the file. Texts that fit Windows-1252 are written in it, which every AGS reads. */
  public byte[] write() {
    List<String> texts = List.of(author, summary, title, version, script, header);
    Charset western = CodePage.WESTERN.charset();
    boolean fits = texts.stream().allMatch(western.newEncoder()::canEncode);
    Charset charset = fits ? western : StandardCharsets.UTF_8;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes((SIGNATURE + "\0").getBytes(charset));
    writeNumbers(out, 1);
    texts
        .subList(0, 4)
        .forEach(text -> out.writeBytes((text.replace("\0", "") + "\0").getBytes(charset)));
    for (String code : List.of(script, header)) {
      byte[] bytes = code.replaceAll("\r?\n", "\r\n").getBytes(charset);
      writeNumbers(out, bytes.length);
      out.writeBytes(bytes);
      out.write(0);
    }
    // AGS tells the modules of a game apart by a key.
    writeNumbers(out, texts.hashCode() & Integer.MAX_VALUE, 0, 0);
    if (!fits) {
      writeNumbers(out, HAS_CODE_PAGE, UTF_8_PAGE);
    }
    writeNumbers(out, END);
    return out.toByteArray();
  }

  private static void writeNumbers(ByteArrayOutputStream out, int... numbers) {
    for (int number : numbers) {
      out.writeBytes(
          ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN).putInt(number).array());
    }
  }

  /** Only AGS 3.6 and later name the encoding, after a key and two unused numbers. */
  private static CodePage codePage(BinaryReader in) throws InputException {
    if (in.remaining() < 5 * Integer.BYTES) {
      return CodePage.WESTERN;
    }
    in.skip(3 * Integer.BYTES);
    int number = in.i32() == HAS_CODE_PAGE ? in.i32() : 0;
    return CodePage.named(Integer.toString(number)).orElse(CodePage.WESTERN);
  }
}
