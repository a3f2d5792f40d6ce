package org.questwright.engine.bindings.legacy;

import java.util.Map;
import java.util.Optional;
import org.questwright.api.script.Available;
import org.questwright.api.script.Available.Legacy;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.bindings.file.FileApi;
import org.questwright.engine.world.FileState;
import org.questwright.engine.world.World;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.TextBuffer;

/** Implements the obsolete file functions of scripts, which know a file by a number. */
@ScriptApi
public final class LegacyFileApi {
  private final FileApi api;
  private final Map<Integer, FileState> handles;

  public LegacyFileApi(FileApi api, World world) {
    this.api = api;
    handles = world.fileHandles;
  }

  @ScriptFunction(
      help = "Opens a file for FILE_READ, FILE_WRITE or FILE_APPEND, and returns its handle or 0.",
      available = @Available(legacy = Legacy.OBJECTS))
  public int fileOpen(String filename, String mode) {
    FileState file = api.open(filename, mode.isEmpty() ? 0 : "rwa".indexOf(mode.charAt(0)) + 1);
    if (file == null) {
      return 0;
    }
    int handle = 1;
    while (handles.containsKey(handle)) {
      handle++;
    }
    handles.put(handle, file);
    return handle;
  }

  @ScriptFunction(help = "Use File.Close.", available = @Available(legacy = Legacy.OBJECTS))
  public void fileClose(int fileHandle) {
    api.close(file(fileHandle));
    handles.remove(fileHandle);
  }

  @ScriptFunction(help = "Use File.WriteString.", available = @Available(legacy = Legacy.OBJECTS))
  public void fileWrite(int fileHandle, String text) {
    api.writeString(file(fileHandle), text);
  }

  @ScriptFunction(help = "Use File.WriteRawLine.", available = @Available(legacy = Legacy.OBJECTS))
  public void fileWriteRawLine(int fileHandle, String text) {
    api.writeRawLine(file(fileHandle), text);
  }

  @ScriptFunction(help = "Use File.WriteInt.", available = @Available(legacy = Legacy.OBJECTS))
  public void fileWriteInt(int fileHandle, int value) {
    api.writeInt(file(fileHandle), value);
  }

  @ScriptFunction(help = "Use File.WriteRawChar.", available = @Available(legacy = Legacy.OBJECTS))
  public void fileWriteRawChar(int fileHandle, int value) {
    api.writeRawChar(file(fileHandle), value);
  }

  @ScriptFunction(
      help = "Use File.ReadStringBack.",
      available = @Available(legacy = Legacy.OBJECTS))
  public void fileRead(int fileHandle, TextBuffer buffer) {
    api.readString(file(fileHandle), buffer);
  }

  @ScriptFunction(help = "Use File.ReadInt.", available = @Available(legacy = Legacy.OBJECTS))
  public int fileReadInt(int fileHandle) {
    return api.readInt(file(fileHandle));
  }

  @ScriptFunction(help = "Use File.ReadRawChar.", available = @Available(legacy = Legacy.OBJECTS))
  public char fileReadRawChar(int fileHandle) {
    return (char) (api.readRawChar(file(fileHandle)) & 0xFF);
  }

  @ScriptFunction(help = "Use File.ReadRawInt.", available = @Available(legacy = Legacy.OBJECTS))
  public int fileReadRawInt(int fileHandle) {
    return api.readRawInt(file(fileHandle));
  }

  @ScriptFunction(
      name = "FileIsEOF",
      help = "Use File.EOF.",
      available = @Available(legacy = Legacy.OBJECTS))
  public int fileIsAtEnd(int fileHandle) {
    return api.isAtEnd(file(fileHandle)) ? 1 : 0;
  }

  @ScriptFunction(help = "Use File.Error.", available = @Available(legacy = Legacy.OBJECTS))
  public int fileIsError(int fileHandle) {
    return api.getError(file(fileHandle)) ? 1 : 0;
  }

  private FileState file(int handle) {
    return Optional.ofNullable(handles.get(handle))
        .orElseThrow(() -> new ScriptError("no file is open with the handle " + handle));
  }
}
