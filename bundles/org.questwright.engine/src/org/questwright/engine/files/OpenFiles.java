package org.questwright.engine.files;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.world.FileState;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.values.Require;

/** Moves bytes between scripts and their files. Writes are gathered until the tick ends. */
public final class OpenFiles {
  /** What one tick may write to a file before it goes to the storage. */
  private static final int MAX_PENDING = 1 << 20;

  private final GameFiles files;
  private final Map<FileState, ByteArrayOutputStream> pending = new LinkedHashMap<>();

  public OpenFiles(GameFiles files) {
    this.files = files;
  }

  /** Hands all that scripts have written to the storage. */
  public void flush() {
    if (!pending.isEmpty()) {
      pending.forEach((file, bytes) -> file.failed |= !store(file, bytes.toByteArray()));
      pending.clear();
    }
  }

  /** Stores bytes that end at the file's position. */
  private boolean store(FileState file, byte[] bytes) {
    int start = file.position - bytes.length;
    boolean atEnd = start >= file.length;
    file.length = Math.max(file.length, file.position);
    if (atEnd) {
      return files.append(file.name, bytes);
    }
    byte[] whole = Arrays.copyOf(files.read(file.name).orElse(new byte[0]), file.length);
    System.arraycopy(bytes, 0, whole, start, bytes.length);
    return files.write(file.name, whole);
  }

  public int length(FileState file) {
    requireOpen(file);
    return file.writing ? Math.max(file.length, file.position) : content(file).length;
  }

  public void seek(FileState file, long position) {
    flush();
    file.position = (int) Math.max(0, Math.min(length(file), position));
  }

  public GameFiles flushed() {
    flush();
    return files;
  }

  @Nullable
  public FileState open(String name, int mode) {
    Require.range("the file mode", mode, FileMode.READ, FileMode.APPEND);
    flush();
    FileState file = new FileState(name, mode != FileMode.READ);
    Optional<byte[]> old = mode == FileMode.WRITE ? Optional.empty() : files.read(name);
    if (file.writing) {
      byte[] start = old.orElse(new byte[0]);
      file.appending = mode == FileMode.APPEND;
      file.length = start.length;
      file.position = start.length;
      // Appending to one of the game's own files starts from a copy of it.
      return file.appending && files.isStored(name) || files.write(name, start) ? file : null;
    }
    old.ifPresent(content -> file.content = content);
    return old.isPresent() ? file : null;
  }

  public void close(FileState file) {
    flush();
    file.closed = true;
    file.content = null;
  }

  public void write(FileState file, byte... bytes) {
    requireOpen(file);
    if (!file.writing) {
      file.failed = true;
      return;
    }
    ByteArrayOutputStream buffer =
        pending.computeIfAbsent(file, key -> new ByteArrayOutputStream());
    buffer.writeBytes(bytes);
    file.position = (file.appending ? length(file) : file.position) + bytes.length;
    if (buffer.size() > MAX_PENDING) {
      flush();
    }
  }

  /** Returns the next byte, or -1 at the end. */
  public int read(FileState file) {
    file.failed |= file.writing;
    return remaining(file) > 0 ? content(file)[file.position++] & 0xFF : -1;
  }

  public int remaining(FileState file) {
    return Math.max(0, content(file).length - file.position);
  }

  private byte[] content(FileState file) {
    requireOpen(file);
    byte[] content = file.content;
    if (content == null) {
      content = file.writing ? new byte[0] : files.read(file.name).orElse(new byte[0]);
      file.content = content;
    }
    return content;
  }

  private static void requireOpen(FileState file) {
    if (file.closed) {
      throw new ScriptError("the file \"" + file.name + "\" has been closed");
    }
  }
}
