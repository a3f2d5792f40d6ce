package org.questwright.engine.port;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The one place where a game may write: its saves and its scripts' files. Paths have forward
 * slashes, and never lead out of it.
 */
public interface Storage {
  /** Where time starts without a real clock: noon on 1 January 2000. */
  Instant TIMELESS = Instant.ofEpochSecond(946_728_000);

  /** Returns the sorted names of the files and folders in a folder, or none if there is none. */
  List<String> list(String folder) throws IOException;

  /** Returns a file's content, or nothing if there is no such file. */
  Optional<byte[]> read(String path) throws IOException;

  /** Replaces a whole file or leaves it as it was, even if the process is killed meanwhile. */
  void write(String path, byte[] content) throws IOException;

  void append(String path, byte[] content) throws IOException;

  void delete(String path) throws IOException;

  /** Gives a file another path, in place of any file there, and keeps its age. */
  void move(String from, String to) throws IOException;

  /** Returns when a file was written. Without a real clock, each write takes a second. */
  Instant writtenAt(String path) throws IOException;
}
