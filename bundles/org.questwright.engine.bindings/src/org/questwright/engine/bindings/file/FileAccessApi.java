package org.questwright.engine.bindings.file;

import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.files.OpenFiles;
import org.questwright.engine.flow.ScriptWarnings;
import org.questwright.engine.world.FileState;

/**
 * Implements the members of the script type {@code File} that move within a file, and read and
 * write floats and runs of bytes.
 */
@ScriptApi("File")
public final class FileAccessApi {
  /** Where a seek counts from. */
  @ScriptEnum(
      value = "FileSeek",
      help = "Where File.Seek counts from.",
      available = @Available(since = "3.4.0"))
  public static final class Origin {
    @ScriptConstant("eSeekBegin")
    public static final int BEGIN = 0;

    @ScriptConstant("eSeekCurrent")
    public static final int CURRENT = 1;

    @ScriptConstant("eSeekEnd")
    public static final int END = 2;

    private Origin() {}
  }

  private static final byte FLOAT_MARK = 'F';
  private final OpenFiles files;
  private final FileApi api;
  private final ScriptWarnings warnings;

  public FileAccessApi(OpenFiles files, FileApi api, ScriptWarnings warnings) {
    this.warnings = warnings;
    this.files = files;
    this.api = api;
  }

  @ScriptFunction(
      help =
          "Moves by some bytes, at most to either end of the file, and returns the new position.",
      available = @Available(since = "3.4.0"))
  public int seek(
      @This FileState file, int offset, @As("FileSeek") @Default("eSeekCurrent") int origin) {
    if (!warnings.isInRange("the FileSeek", origin, Origin.BEGIN, Origin.END)) {
      return -1;
    }
    long from =
        switch (origin) {
          case Origin.BEGIN -> 0;
          case Origin.CURRENT -> file.position;
          default -> files.length(file);
        };
    files.seek(file, from + offset);
    return file.position;
  }

  @ScriptAttribute(
      help = "How many bytes lie before the next one, or -1 once the file is closed.",
      available = @Available(since = "3.4.0"))
  public int getPosition(@This FileState file) {
    return file.closed ? -1 : file.position;
  }

  @ScriptFunction(
      help = "Writes a number as four bytes, lowest first.",
      available = @Available(since = "3.6.0"))
  public void writeRawInt(@This FileState file, int value) {
    files.write(file, FileApi.buffer(Integer.BYTES).putInt(value).array());
  }

  @ScriptFunction(
      help = "Writes a float for ReadFloat to read.",
      available = @Available(since = "3.6.2"))
  public void writeFloat(@This FileState file, float value) {
    files.write(file, FLOAT_MARK);
    writeRawFloat(file, value);
  }

  @ScriptFunction(
      help =
          "Reads a float that WriteFloat wrote, or -1.0 if something else or nothing comes next.",
      available = @Available(since = "3.6.2"))
  public float readFloat(@This FileState file) {
    return files.read(file) == FLOAT_MARK ? readRawFloat(file) : -1;
  }

  @ScriptFunction(
      help = "Writes a float as four bytes, lowest first.",
      available = @Available(since = "3.6.2"))
  public void writeRawFloat(@This FileState file, float value) {
    writeRawInt(file, Float.floatToIntBits(value));
  }

  @ScriptFunction(
      help = "Reads four bytes as a float, or 0.0 at the end of the file.",
      available = @Available(since = "3.6.2"))
  public float readRawFloat(@This FileState file) {
    boolean whole = files.remaining(file) >= Float.BYTES;
    int bits = api.readRawInt(file);
    return whole ? Float.intBitsToFloat(bits) : 0;
  }

  @ScriptFunction(
      help =
          "Reads bytes into an array from an index on, as far as both reach, and returns how many.",
      available = @Available(since = "3.6.2"))
  public int readRawBytes(@This FileState file, char[] bytes, int index, int count) {
    int read = Math.min(fitting(bytes, index, count), files.remaining(file));
    for (int i = 0; i < read; i++) {
      bytes[index + i] = (char) files.read(file);
    }
    return read;
  }

  @ScriptFunction(
      help =
          "Writes bytes of an array from an index on, as far as it reaches, and returns how many.",
      available = @Available(since = "3.6.2"))
  public int writeRawBytes(@This FileState file, char[] bytes, int index, int count) {
    byte[] run = new byte[fitting(bytes, index, count)];
    for (int i = 0; i < run.length; i++) {
      run[i] = (byte) bytes[index + i];
    }
    files.write(file, run);
    return file.writing ? run.length : 0;
  }

  private static int fitting(char[] bytes, int index, int count) {
    return index < 0 ? 0 : Math.max(0, Math.min(count, bytes.length - index));
  }
}
