package org.questwright.edit.things;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.questwright.edit.Draft;
import org.questwright.edit.EditRefusedException;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Filed;
import org.questwright.model.game.Folder;
import org.questwright.model.game.Game;
import org.questwright.model.game.GameFactory;

/**
 * The folders of one kind of thing. A folder exists while a thing is in it, or the model lists it.
 */
public record Folders(Draft draft, ThingKind kind) {
  /** Returns a thing's folder, such as "People/Town", which is empty at the top. */
  public static String of(EObject thing) {
    return thing instanceof Filed filed ? filed.getFolder() : "";
  }

  public static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  public static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  public static String join(String parent, String name) {
    return parent.isEmpty() ? name : parent + "/" + name;
  }

  /** Tells whether a path is a folder, or lies below it. */
  public static boolean isWithin(String path, String folder) {
    return folder.isEmpty() || path.equals(folder) || path.startsWith(folder + "/");
  }

  /** Returns the paths of the folders that are directly in another. */
  public List<String> in(String folder) {
    return byParent().getOrDefault(folder, List.of());
  }

  /** Returns the paths of all folders, by the path of the one that they are in. */
  public Map<String, List<String>> byParent() {
    Set<String> paths = new HashSet<>();
    Stream.concat(listed().map(Folder::getPath), kind.in(draft.game()).stream().map(Folders::of))
        .forEach(
            inner -> {
              String path = inner;
              while (!path.isEmpty() && paths.add(path)) {
                path = parent(path);
              }
            });
    return paths.stream()
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .collect(Collectors.groupingBy(Folders::parent));
  }

  /** Returns the things that are directly in a folder. */
  public List<EObject> things(String folder) {
    return kind.in(draft.game()).stream().filter(thing -> of(thing).equals(folder)).toList();
  }

  /** Returns the things in a folder and in those below it. */
  public List<EObject> allThings(String folder) {
    return kind.in(draft.game()).stream().filter(thing -> isWithin(of(thing), folder)).toList();
  }

  /** Says why a folder cannot hold a new one of this name. */
  public Optional<String> fault(String parent, String name) {
    if (name.isBlank() || name.contains("/")) {
      return Optional.of("Enter a name without a slash.");
    }
    return in(parent).contains(join(parent, name))
        ? Optional.of("There is a folder of this name already.")
        : Optional.empty();
  }

  public void add(String parent, String name) throws InputException {
    fault(parent, name)
        .ifPresent(
            fault -> {
              throw new EditRefusedException(fault);
            });
    draft.edit("New Folder", () -> list(draft.game(), kind, join(parent, name)));
  }

  /** Gives a folder another path, with all that is in it. */
  public void move(String from, String to) throws InputException {
    if (!from.equals(to) && isWithin(to, from)) {
      throw new EditRefusedException("A folder cannot go into itself.");
    }
    draft.edit(
        "Move " + name(from),
        () -> {
          allThings(from)
              .forEach(thing -> ((Filed) thing).setFolder(to + of(thing).substring(from.length())));
          listed()
              .filter(folder -> isWithin(folder.getPath(), from))
              .forEach(folder -> folder.setPath(to + folder.getPath().substring(from.length())));
        });
  }

  /** Puts things into a folder. */
  public void file(List<? extends EObject> things, String folder) throws InputException {
    draft.edit(
        "Move to Folder",
        () ->
            things.forEach(
                thing ->
                    keepFolderOf(draft.game(), thing, () -> ((Filed) thing).setFolder(folder))));
  }

  /**
   * Takes a thing out of its folder, and lists the folder if it would vanish with its last thing.
   */
  public static void keepFolderOf(Game game, EObject thing, Runnable takeOut) {
    String path = of(thing);
    Optional<ThingKind> kind = ThingKind.of(thing);
    takeOut.run();
    if (!path.isEmpty()
        && kind.isPresent()
        && kind.get().in(game).stream().noneMatch(other -> isWithin(of(other), path))) {
      list(game, kind.get(), path);
    }
  }

  /** Takes a folder and those below it out of the model's list of folders, within an edit. */
  public void unlist(String path) {
    listed().filter(folder -> isWithin(folder.getPath(), path)).toList().forEach(EcoreUtil::remove);
  }

  private static void list(Game game, ThingKind kind, String path) {
    Folder folder = GameFactory.eINSTANCE.createFolder();
    folder.setKind(kind.folders().orElseThrow());
    folder.setPath(path);
    if (game.getFolders().stream().noneMatch(other -> EcoreUtil.equals(other, folder))) {
      game.getFolders().add(folder);
    }
  }

  private Stream<Folder> listed() {
    return draft.game().getFolders().stream()
        .filter(folder -> kind.folders().equals(Optional.of(folder.getKind())));
  }
}
