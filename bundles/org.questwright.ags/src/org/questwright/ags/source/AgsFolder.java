package org.questwright.ags.source;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.questwright.media.ForeignFiles;
import org.questwright.media.MediaException;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.FileNames;
import org.questwright.model.project.ProjectFolder;
import org.questwright.model.project.ProjectLayout;

/** An AGS project's folder, read as Windows would: in any letter case, and with either slash. */
public final class AgsFolder {
  public static final String GAME_FILE = "Game.agf";

  private static final String COMPILED = "(?i).*\\.(ags|vox|exe)";
  private static final String NO_SOURCES =
      "this is a compiled game, without " + GAME_FILE + "; only its sources can be imported";

  private final ProjectFolder files;
  private final Map<String, List<String>> listings = new HashMap<>();
  private final Map<String, Map<String, String>> folded = new HashMap<>();

  private AgsFolder(Path root) {
    files = new ProjectFolder(root);
  }

  /** Opens the project in a folder, or the one whose Game.agf is named. */
  public static AgsFolder open(Path path) throws InputException {
    if (!Files.exists(path)) {
      throw new InputException(path.toString(), "there is no such folder");
    }
    boolean isFile = !Files.isDirectory(path);
    if (isFile && !path.getFileName().toString().equalsIgnoreCase(GAME_FILE)) {
      throw new InputException(
          path.toString(),
          path.getFileName().toString().matches(COMPILED)
              ? NO_SOURCES
              : "name an AGS project's folder, or its Game.agf");
    }
    AgsFolder folder = new AgsFolder(isFile ? path.toAbsolutePath().getParent() : path);
    if (folder.find(GAME_FILE).isEmpty()) {
      throw new InputException(path.toString(), folder.whyNoProject());
    }
    return folder;
  }

  public boolean contains(Path path) {
    try {
      files.resolve(path.toAbsolutePath().toString());
      return true;
    } catch (InputException outside) {
      return false;
    }
  }

  /** Returns a file's real path, if it is in the project. */
  public Optional<String> find(String path) throws InputException {
    return locate(path).filter(files::exists);
  }

  /** Returns a file's real path, or fails with the name that was asked for. */
  public String require(String path) throws InputException {
    return find(path).orElseThrow(() -> new InputException(path, "the file is missing"));
  }

  /** Returns the real paths of the files in a folder. */
  public List<String> filesIn(String folder) throws InputException {
    Optional<String> real = locate(folder);
    if (real.isEmpty()) {
      return List.of();
    }
    // macOS leaves files such as ._ego1.wav in archives and on shared drives.
    return names(real.get()).stream()
        .filter(name -> !name.startsWith("."))
        .map(name -> join(real.get(), name))
        .filter(files::exists)
        .toList();
  }

  /** Returns the real paths of the folders in a folder. */
  public List<String> foldersIn(String folder) throws InputException {
    Optional<String> real = locate(folder);
    if (real.isEmpty()) {
      return List.of();
    }
    return names(real.get()).stream()
        .map(name -> join(real.get(), name))
        .filter(path -> Files.isDirectory(files.root().resolve(path), LinkOption.NOFOLLOW_LINKS))
        .toList();
  }

  public byte[] read(String realPath) throws InputException {
    byte[] content = files.read(realPath);
    try {
      ForeignFiles.refusePointer(content);
    } catch (MediaException e) {
      throw new InputException(realPath, e);
    }
    return content;
  }

  /** Returns where a file is on disk, for reading one that may be larger than the memory. */
  public Path onDisk(String realPath) throws InputException {
    return files.resolve(realPath);
  }

  private Optional<String> locate(String path) throws InputException {
    String real = "";
    for (String step : path.split("[/\\\\]")) {
      if (step.isEmpty() || step.equals(".")) {
        continue;
      }
      if (step.equals("..") && !real.isEmpty()) {
        real = real.substring(0, Math.max(0, real.lastIndexOf('/')));
        continue;
      }
      List<String> names = names(real);
      Optional<String> match = names.contains(step) ? Optional.of(step) : alike(real, step);
      if (match.isEmpty()) {
        return match;
      }
      real = join(real, match.get());
    }
    return Optional.of(real);
  }

  private Optional<String> alike(String folder, String name) throws InputException {
    Map<String, String> byFolded = folded.get(folder);
    if (byFolded == null) {
      byFolded = new HashMap<>();
      for (String real : names(folder)) {
        byFolded.putIfAbsent(FileNames.fold(real), real);
      }
      folded.put(folder, byFolded);
    }
    return Optional.ofNullable(byFolded.get(FileNames.fold(name)));
  }

  private List<String> names(String folder) throws InputException {
    List<String> names = listings.get(folder);
    if (names == null) {
      names = files.list(folder);
      listings.put(folder, names);
    }
    return names;
  }

  private String whyNoProject() throws InputException {
    if (find(ProjectLayout.GAME_FILE).isPresent()) {
      return "this is a Questwright project already";
    }
    if (find("ac2game.dta").isPresent()) {
      return "this project is from AGS 2; open and save it with AGS 3 first";
    }
    if (find("acsetup.cfg").isPresent()
        || names("").stream().anyMatch(name -> name.matches(COMPILED))) {
      return NO_SOURCES;
    }
    return "this is not an AGS project, as it has no " + GAME_FILE;
  }

  private static String join(String folder, String name) {
    return folder.isEmpty() ? name : folder + "/" + name;
  }
}
