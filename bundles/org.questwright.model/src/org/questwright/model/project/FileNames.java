package org.questwright.model.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.questwright.model.diagnostic.InputException;

/**
 * Finds files as Windows and macOS do, since projects come from there: in any letter case, with
 * either slash, and with accents composed or not.
 */
public final class FileNames {
  /** The names in a folder, by their folded form. */
  private record Listing(FileTime changed, Map<String, List<String>> names) {}

  private static final Pattern DEVICE =
      Pattern.compile("(?i)(CON|PRN|AUX|NUL|(COM|LPT)[1-9]) *(\\..*)?");

  private final Map<Path, Listing> listings = new ConcurrentHashMap<>();

  FileNames() {}

  /** Returns a form that all spellings of a path share. */
  public static String fold(String path) {
    return Normalizer.normalize(path.replace('\\', '/'), Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT);
  }

  /** Tells whether Windows takes a file name for a device, whatever its ending. */
  public static boolean isDevice(String name) {
    return DEVICE.matcher(name).matches();
  }

  /** Refuses to make a folder that could not be copied to Windows. */
  public static void requirePortable(Path folder) throws InputException {
    if (!Files.exists(folder) && isDevice(String.valueOf(folder.getFileName()))) {
      throw new InputException(
          folder.toString(), "Windows keeps this name for a device; choose another");
    }
  }

  /** Tells whether a name has an ending, which is given in small letters. */
  public static boolean hasEnding(String name, String ending) {
    return name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length());
  }

  /** Respells a path below a root as the disk has it, as far as it exists. */
  Path actualSpelling(Path root, Path file) throws IOException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return file;
    }
    Path found = root;
    for (Path step : root.relativize(file)) {
      Path exact = found.resolve(step);
      List<String> alike =
          Files.exists(exact, LinkOption.NOFOLLOW_LINKS)
              ? List.of()
              : alike(found, step.toString());
      if (alike.size() > 1) {
        throw new IOException(
            "this may mean " + String.join(" or ", alike) + "; rename or remove one of them");
      }
      found = alike.isEmpty() ? exact : found.resolve(alike.get(0));
    }
    return found;
  }

  /** Forgets a folder's names, as its time may be too coarse to show a change just made. */
  void changed(Path folder) {
    listings.remove(folder);
  }

  private List<String> alike(Path folder, String name) throws IOException {
    if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
      return List.of();
    }
    FileTime changed = Files.getLastModifiedTime(folder);
    Listing listing = listings.get(folder);
    if (listing == null || !listing.changed().equals(changed)) {
      try (Stream<Path> entries = Files.list(folder)) {
        listing =
            new Listing(
                changed,
                entries
                    .map(entry -> entry.getFileName().toString())
                    .sorted()
                    .collect(Collectors.groupingBy(FileNames::fold)));
      }
      listings.put(folder, listing);
    }
    return listing.names().getOrDefault(fold(name), List.of());
  }
}
