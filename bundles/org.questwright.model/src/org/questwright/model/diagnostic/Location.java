package org.questwright.model.diagnostic;

/**
 * A place in a file.
 *
 * @param file a path inside the project with forward slashes, or any path for a file outside one
 * @param line from 1, or 0 for the file as a whole
 * @param column from 1 in UTF-16 units, or 0 for the line as a whole
 * @param length how many UTF-16 units are meant, or 0 if that is not known
 */
public record Location(String file, int line, int column, int length) {
  public static Location of(String file) {
    return new Location(file, 0, 0, 0);
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
  }
}
