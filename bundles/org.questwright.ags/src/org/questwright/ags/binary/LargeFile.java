package org.questwright.ags.binary;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.questwright.model.diagnostic.InputException;

/** A file that is read a part at a time, since it may be larger than the memory. */
public final class LargeFile implements AutoCloseable {
  private final String name;
  private final FileChannel channel;
  private final long size;

  /** Opens a file, which messages call by a name. */
  public LargeFile(String name, Path path) throws InputException {
    this.name = name;
    try {
      size = Files.size(path);
      channel = FileChannel.open(path);
    } catch (IOException e) {
      throw new InputException(name, e);
    }
  }

  long size() {
    return size;
  }

  /** Reads so many bytes from a place, or as many as there are. */
  BinaryReader part(long start, int most) throws InputException {
    ByteBuffer bytes = ByteBuffer.allocate((int) Math.max(0, Math.min(most, size - start)));
    try {
      while (bytes.hasRemaining()) {
        if (channel.read(bytes, start + bytes.position()) < 0) {
          throw new InputException(name, "the file changed while it was read");
        }
      }
    } catch (IOException e) {
      throw new InputException(name, e);
    }
    return new BinaryReader(name, bytes.array());
  }

  @Override
  public void close() throws InputException {
    try {
      channel.close();
    } catch (IOException e) {
      throw new InputException(name, e);
    }
  }
}
