package org.questwright.engine.files;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.questwright.engine.audio.LooseFiles;
import org.questwright.engine.port.Assets;
import org.questwright.engine.port.Storage;
import org.questwright.model.diagnostic.InputException;

/**
 * Finds, reads and writes the files that scripts name, in any letter case. A game's own files are
 * never changed: what a script writes in their place goes to the player's storage.
 */
public final class GameFiles {
  private static final String SAVES = "saves";
  private static final String PROJECT_FOLDER = "data";

  private final Assets assets;
  private final Storage storage;
  private String saveFolder = SAVES;

  public GameFiles(Assets assets, Storage storage) {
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

  boolean delete(String name) {
    return change(name, storage::delete);
  }

  /** Returns the sorted names of the files that fit a pattern, whose last step may have * and ?. */
  public List<String> matching(String wildcard) {
    int split = Math.max(wildcard.lastIndexOf('/'), wildcard.lastIndexOf('\\')) + 1;
    String folder = wildcard.substring(0, split);
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    try {
      Optional<ScriptPath> path = ScriptPath.parse(folder);
      Optional<String> stored = path.flatMap(this::follow);
      if (stored.isPresent()) {
        names.addAll(storage.list(stored.get()));
      }
      Optional<String> own =
          path.filter(found -> found.place() == ScriptPath.Place.GAME)
              .flatMap(found -> LooseFiles.find(assets, PROJECT_FOLDER, found.relative()));
      if (own.isPresent()) {
        names.addAll(assets.list(own.get()));
      }
    } catch (IOException | InputException unreadable) {
      return List.of();
    }
    Wildcard pattern = new Wildcard(wildcard.substring(split));
    return names.stream()
        .filter(name -> pattern.matches(name) && read(folder + name).isPresent())
        .toList();
  }

  /** Something that is done to a path of the storage. */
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
        .filter(path -> path.place() == ScriptPath.Place.GAME)
        .flatMap(path -> LooseFiles.find(assets, PROJECT_FOLDER, path.relative()));
  }

  private Optional<String> locate(String name) {
    return ScriptPath.parse(name).filter(path -> !path.steps().isEmpty()).flatMap(this::follow);
  }

  private Optional<String> follow(ScriptPath path) {
    return follow(
        switch (path.place()) {
          case GAME -> "files";
          case SAVES -> saveFolder;
          case DATA -> "shared";
        },
        path);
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
