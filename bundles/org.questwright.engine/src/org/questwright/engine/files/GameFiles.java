package org.questwright.engine.files;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.questwright.engine.audio.LooseFiles;
import org.questwright.engine.port.Assets;
import org.questwright.engine.port.Storage;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Game;
import org.questwright.model.project.ProjectLayout;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/**
 * Finds, reads and writes the files that scripts name, in any letter case. A game's own files are
 * never changed: what a script writes in their place goes to the player's storage.
 */
public final class GameFiles {
  private static final String SAVES = "saves";
  private static final String PROJECT_FOLDER = "data";

  private final Assets assets;
  private final Storage storage;

  private final Compatibility compatibility;

  private String saveFolder = SAVES;

  public GameFiles(Game game, Assets assets, Storage storage) {
    compatibility = new Compatibility(game);
    this.assets = assets;
    this.storage = storage;
  }

  public Storage storage() {
    return storage;
  }

  public void takeOverFrom(GameFiles earlier) {
    saveFolder = earlier.saveFolder;
  }

  /** Returns the folder of the saved games, in the storage. */
  public String saveFolder() {
    return saveFolder;
  }

  /** Keeps saved games in another folder below the usual one, and tells whether that may be. */
  public boolean useSaveFolder(String name) {
    Optional<String> folder = ScriptPath.parse(name).flatMap(path -> follow(SAVES, path));
    saveFolder = folder.orElse(saveFolder);
    return folder.isPresent();
  }

  /** Returns a file's content, or nothing if it is missing, out of bounds or unreadable. */
  public Optional<byte[]> read(String name) {
    try {
      Optional<String> stored = locate(name);
      Optional<byte[]> content = stored.isPresent() ? storage.read(stored.get()) : Optional.empty();
      Optional<String> own =
          content.isPresent() ? Optional.empty() : ownPath(name).filter(assets::exists);
      return own.isPresent() ? Optional.of(assets.bytes(own.get())) : content;
    } catch (IOException | InputException unreadable) {
      return Optional.empty();
    }
  }

  /** Replaces a file, and tells whether that worked. */
  public boolean write(String name, byte[] content) {
    return change(name, path -> storage.write(path, content));
  }

  boolean append(String name, byte[] content) {
    return change(name, path -> storage.append(path, content));
  }

  public boolean copy(String from, String to) {
    Optional<byte[]> content = read(from);
    return content.isPresent()
        && !resolve(from).equals(locate(to).orElse(""))
        && write(to, content.get());
  }

  public boolean rename(String from, String to) {
    Optional<String> source = locate(from).filter(path -> !path.equals(locate(to).orElse(path)));
    return source.isPresent()
        && isStored(from)
        && change(to, path -> storage.move(source.get(), path));
  }

  /** Tells whether a script has written a file of this name. */
  boolean isStored(String name) {
    try {
      Optional<String> path = locate(name);
      return path.isPresent() && storage.read(path.get()).isPresent();
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Returns when a file was written. The game's own files are older than all others. */
  public Optional<Instant> timeOf(String name) {
    try {
      return isStored(name)
          ? Optional.of(storage.writtenAt(locate(name).orElseThrow()))
          : ownPath(name).filter(assets::exists).map(own -> Storage.TIMELESS);
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** Returns the path that a name is read from, in the storage or the project, or an empty one. */
  public String resolve(String name) {
    Optional<String> own = isStored(name) ? Optional.empty() : ownPath(name);
    return own.or(
            () ->
                ScriptPath.parse(name)
                    .flatMap(
                        path ->
                            follow(path)
                                .or(() -> Optional.of(PROJECT_FOLDER + "/" + path.relative()))))
        .orElse("");
  }

  /** Returns a name up to its last slash. */
  public static String folderOf(String name) {
    return name.substring(0, Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  public boolean delete(String name) {
    return change(name, storage::delete);
  }

  /** Returns the sorted names of the files that fit a pattern, whose last step may have * and ?. */
  public List<String> matching(String wildcard) {
    String folder = folderOf(wildcard);
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    try {
      Optional<ScriptPath> path = ScriptPath.parse(folder);
      Optional<String> stored = path.flatMap(this::follow);
      if (stored.isPresent()) {
        names.addAll(storage.list(stored.get()));
      }
      Optional<String> own =
          path.filter(ScriptPath::mayBeOwn)
              .flatMap(found -> LooseFiles.find(assets, PROJECT_FOLDER, found.relative()));
      if (own.isPresent()) {
        names.addAll(assets.list(own.get()));
      }
      if (compatibility.has(Quirk.SAFE_FILE_PATHS)
          && path.filter(found -> found.mayBeOwn() && found.steps().isEmpty()).isPresent()) {
        // Scripts look for Game.FileName here.
        names.add(ProjectLayout.GAME_FILE);
      }
    } catch (IOException | InputException unreadable) {
      return List.of();
    }
    Wildcard pattern = new Wildcard(wildcard.substring(folder.length()));
    return names.stream()
        .filter(name -> pattern.matches(name) && read(folder + name).isPresent())
        .toList();
  }

  /** An operation on a path in the player's storage. */
  private interface Change {
    void apply(String path) throws IOException;
  }

  private boolean change(String name, Change change) {
    try {
      Optional<String> path = locate(name);
      if (path.isPresent()) {
        change.apply(path.get());
      }
      return path.isPresent();
    } catch (IOException refused) {
      return false;
    }
  }

  private Optional<String> ownPath(String name) {
    return ScriptPath.parse(name)
        .filter(ScriptPath::mayBeOwn)
        .flatMap(path -> LooseFiles.find(assets, PROJECT_FOLDER, path.relative()));
  }

  private Optional<String> locate(String name) {
    return ScriptPath.parse(name).filter(path -> !path.steps().isEmpty()).flatMap(this::follow);
  }

  private Optional<String> follow(ScriptPath path) {
    return switch (path.place()) {
      case GAME -> follow(compatibility.has(Quirk.SAFE_FILE_PATHS) ? "shared" : "files", path);
      case INSTALLED ->
          compatibility.has(Quirk.SAFE_FILE_PATHS) ? Optional.empty() : follow("files", path);
      case SAVES -> follow(saveFolder, path);
      case DATA -> follow("shared", path);
      case CONFIG -> follow("config", path);
    };
  }

  /** Takes the spelling of what exists, so that every system behaves as Windows does. */
  private Optional<String> follow(String root, ScriptPath path) {
    String found = root;
    try {
      for (String step : path.steps()) {
        found +=
            "/"
                + storage.list(found).stream()
                    .filter(step::equalsIgnoreCase)
                    .findFirst()
                    .orElse(step);
      }
      return Optional.of(found);
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
