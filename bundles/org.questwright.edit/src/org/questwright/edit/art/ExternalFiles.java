package org.questwright.edit.art;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.questwright.model.diagnostic.InputException;

/** Reads and writes the files outside the project that an author picks for import or export. */
public final class ExternalFiles {
  private static final long LARGEST = 1L << 29;

  private ExternalFiles() {}

  public static byte[] read(Path file) throws InputException {
    try {
      if (Files.size(file) > LARGEST) {
        throw new InputException(file.toString(), "the file is larger than 512 MB");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new InputException(file.toString(), e);
    }
  }

  public static void write(Path file, byte[] content) throws InputException {
    try {
      Files.write(file, content);
    } catch (IOException e) {
      throw new InputException(file.toString(), e);
    }
  }

  /**
   * Returns the words of a file's name as one, without the ending: "DoorSlam" for "door slam.ogg".
   */
  public static String word(Path file) {
    return word(file.getFileName().toString().replaceFirst("\\.[^.]*$", ""));
  }

  public static String word(String name) {
    String stem = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    String word =
        Stream.of(stem.split("[^A-Za-z0-9]+"))
            .filter(part -> !part.isEmpty())
            .map(part -> Character.toUpperCase(part.charAt(0)) + part.substring(1))
            .collect(Collectors.joining());
    return word.substring(0, Math.min(word.length(), 60));
  }
}
