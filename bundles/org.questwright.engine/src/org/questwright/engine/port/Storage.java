package org.questwright.engine.port;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * The one place where a game may write: its saves and its scripts' files. Paths have forward
 * slashes, and never lead out of it.
 */
public interface Storage {
  /** Returns the sorted names of the files and folders in a folder, or none if there is none. */
  List<String> list(String folder) throws IOException;

  /** Returns a file's content, or nothing if there is no such file. */
  Optional<byte[]> read(String path) throws IOException;

  /** Replaces a whole file or leaves it as it was, even if the process is killed meanwhile. */
  void write(String path, byte[] content) throws IOException;

  void append(String path, byte[] content) throws IOException;

  void delete(String path) throws IOException;

  /** Gives a file a path that is free, and keeps its age. */
  void move(String from, String to) throws IOException;

  /** Returns a number that is greater for a file that was written later. */
  long writtenAt(String path) throws IOException;
}
