package org.questwright.ags.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An element of Game.agf with the place that it has in the editor's tree.
 *
 * @param folders the folders around it, from the outermost, which is the tree's own root
 */
public record Filing(Element element, List<Element> folders) {
  /**
   * Returns the things and folders with these tags, in order. Before AGS 3.3 most had no folder.
   */
  public static List<Filing> find(Element list, Predicate<String> tags) {
    List<Filing> found = new ArrayList<>();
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
      Element parent, Predicate<String> tags, List<Element> folders, List<Filing> found) {
    for (Element child : parent.children()) {
      boolean wanted = tags.test(child.tag());
      if (wanted) {
        found.add(new Filing(child, folders));
      }
      if (isFolder(child.tag())) {
        collect(child, tags, Stream.concat(folders.stream(), Stream.of(child)).toList(), found);
      } else if (!wanted) {
        collect(child, tags, folders, found);
      }
    }
  }
}
