package org.questwright.ags.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An element of Game.agf, with the folders that hold it in the tree of AGS's editor.
 *
 * @param folders the folders around it, from the outermost, which is the tree's own root
 */
public record FiledElement(AgfElement element, List<AgfElement> folders) {
  /**
   * Returns the things and folders with these tags, in order. Before AGS 3.3 most had no folder.
   */
  public static List<FiledElement> find(AgfElement list, Predicate<String> tags) {
    List<FiledElement> found = new ArrayList<>();
    collect(list, tags, List.of(), found);
    return found;
  }

  public static boolean isFolder(String tag) {
    return tag.endsWith("Folder");
  }

  /**
   * Returns the names of the folders below the root, and its own if it is a folder. One without a
   * name counts as its parent: AGS writes an audio folder's defaults in such an element.
   */
  public String path() {
    return Stream.concat(folders.stream(), Stream.of(element).filter(self -> isFolder(self.tag())))
        .map(folder -> folder.text("Name").replace('/', '-'))
        .skip(1)
        .filter(name -> !name.isBlank())
        .collect(Collectors.joining("/"));
  }

  private static void collect(
      AgfElement parent,
      Predicate<String> tags,
      List<AgfElement> folders,
      List<FiledElement> found) {
    for (AgfElement child : parent.children()) {
      boolean wanted = tags.test(child.tag());
      if (wanted) {
        found.add(new FiledElement(child, folders));
      }
      if (isFolder(child.tag())) {
        collect(child, tags, Stream.concat(folders.stream(), Stream.of(child)).toList(), found);
      } else if (!wanted) {
        collect(child, tags, folders, found);
      }
    }
  }
}
