package org.questwright.engine.bindings.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.files.OpenFiles;
import org.questwright.engine.world.FileState;
import org.questwright.model.game.Game;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.TextBuffer;
import org.questwright.script.runtime.values.Require;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/**
 * Implements the members of the script type {@code File}. Its numbers and strings are laid out as
 * in AGS's files.
 */
@ScriptApi("File")
public final class FileApi {

  private static final byte INT_MARK = 'I';

  private final OpenFiles files;

  private final Compatibility compatibility;

  private final Charset codePage;

  public FileApi(Game game, OpenFiles files) {
    compatibility = new Compatibility(game);
    this.files = files;
    codePage = codePage(game.getSettings().getLegacyCodePage());
  }

  @ScriptFunction(
      help =
          "Opens a file, or returns null. A name may start with $SAVEGAMEDIR$/, $APPDATADIR$/ or"
              + " $DATA$/, and cannot lead out of the game's folders.")
  public @Nullable FileState open(String filename, @As("FileMode") int mode) {
    return files.open(filename, mode);
  }

  @ScriptFunction(help = "Deletes a file that a script wrote, and tells whether it is gone.")
  public boolean delete(String filename) {
    return files.flushed().delete(filename);
  }

  @ScriptFunction(help = "Tells whether there is a file of this name.")
  public boolean exists(String filename) {
    return files.flushed().read(filename).isPresent();
  }

  @ScriptFunction(help = "Ends the work on the file.")
  public void close(@This FileState file) {
    files.close(file);
  }

  @ScriptFunction(help = "Reads a number that WriteInt wrote, or -1 at the end of the file.")
  public int readInt(@This FileState file) {
    int mark = files.read(file);
    if (mark >= 0 && mark != INT_MARK) {
      if (compatibility.has(Quirk.TOLERATES_FILE_MISTAKES)) {
        return -1;
      }
      throw outOfOrder(file, "WriteInt");
    }
    return readRawInt(file);
  }

  @ScriptFunction(help = "Reads one byte, or -1 at the end of the file.")
  public int readRawChar(@This FileState file) {
    return files.read(file);
  }

  @ScriptFunction(
      help = "Reads four bytes as a number, lowest first, or -1 at the end of the file.")
  public int readRawInt(@This FileState file) {
    int value = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      int next = files.read(file);
      value = next < 0 ? -1 : value | next << shift;
    }
    return value;
  }

  @ScriptFunction(help = "Reads a line of plain text, without its line break.")
  public String readRawLineBack(@This FileState file) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int next = files.read(file);
    for (; next >= 0 && next != '\r' && next != '\n'; next = files.read(file)) {
      line.write(next);
    }
    if (next == '\r' && files.remaining(file) > 0 && files.read(file) != '\n') {
      file.position--;
    }
    return decode(line.toByteArray());
  }

  @ScriptFunction(
      help = "Reads a text that WriteString wrote, or an empty one at the end of the file.")
  public String readStringBack(@This FileState file) {
    if (files.remaining(file) == 0) {
      return "";
    }
    int length = readRawInt(file);
    if (!compatibility.has(Quirk.TOLERATES_FILE_MISTAKES)
        && (length < 1 || length > files.remaining(file))) {
      throw outOfOrder(file, "WriteString");
    }
    byte[] text = new byte[Math.max(0, Math.min(length, files.remaining(file)))];
    int end = text.length;
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) files.read(file);
      end = text[i] == 0 ? Math.min(end, i) : end;
    }
    return decode(Arrays.copyOf(text, end));
  }

  @ScriptFunction(
      help = "Reads a line of plain text into a buffer.",
      available = @Available(legacy = Available.Legacy.STRINGS))
  public void readRawLine(@This FileState file, TextBuffer buffer) {
    buffer.set(readRawLineBack(file));
  }

  @ScriptFunction(
      help = "Reads a text that WriteString wrote into a buffer.",
      available = @Available(legacy = Available.Legacy.STRINGS))
  public void readString(@This FileState file, TextBuffer buffer) {
    buffer.set(readStringBack(file));
  }

  @ScriptFunction(help = "Writes a number for ReadInt to read.")
  public void writeInt(@This FileState file, int value) {
    files.write(file, buffer(1 + Integer.BYTES).put(INT_MARK).putInt(value).array());
  }

  @ScriptFunction(help = "Writes one byte, from 0 to 255.")
  public void writeRawChar(@This FileState file, int value) {
    files.write(
        file,
        (byte)
            (compatibility.has(Quirk.TOLERATES_FILE_MISTAKES)
                ? value
                : Require.range("a byte", value, 0, 255)));
  }

  @ScriptFunction(help = "Writes a line of plain text, in UTF-8.")
  public void writeRawLine(@This FileState file, String text) {
    files.write(file, (text + "\r\n").getBytes(UTF_8));
  }

  @ScriptFunction(help = "Writes a text for ReadStringBack to read.")
  public void writeString(@This FileState file, String text) {
    byte[] bytes = (text + "\0").getBytes(UTF_8);
    files.write(file, buffer(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes).array());
  }

  @ScriptAttribute(name = "EOF", help = "Whether there is nothing more to read.")
  public boolean isAtEnd(@This FileState file) {
    return file.closed || file.failed || files.remaining(file) == 0;
  }

  @ScriptAttribute(help = "Whether reading or writing has failed, or the file is closed.")
  public boolean getError(@This FileState file) {
    files.flush();
    return file.closed || file.failed;
  }

  static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static Charset codePage(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException none) {
      return Charset.forName("windows-1252");
    }
  }

  /** Files that an AGS game wrote are in its code page, which is hardly ever valid UTF-8. */
  private String decode(byte[] text) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(text)).toString();
    } catch (CharacterCodingException older) {
      return new String(text, codePage);
    }
  }

  private static ScriptError outOfOrder(FileState file, String writer) {
    return new ScriptError(
        "what comes next in \""
            + file.name
            + "\" was not written by "
            + writer
            + "; read a file in the order in which it was written");
  }
}
