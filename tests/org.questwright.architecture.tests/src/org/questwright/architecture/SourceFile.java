package org.questwright.architecture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A Java file of the product. Unlike its class file, it shows the uses of constants, which the
 * compiler copies.
 *
 * @param name its class's qualified name
 * @param uses the qualified names of the product's classes in other packages that it names
 */
record SourceFile(String bundle, String name, long lines, Set<String> uses) {
  /** Reads one folder of every bundle: src or src-gen. */
  static List<SourceFile> readAll(String folder) throws IOException {
    List<SourceFile> all = new ArrayList<>();
    for (String bundle : Bundles.NAMES) {
      addAll(bundle, Bundles.folder(bundle).resolve(folder), all);
    }
    return all;
  }

  /** Reads the tests. Those of a fragment count as a part of its host. */
  static List<SourceFile> readTests() throws IOException {
    List<SourceFile> all = new ArrayList<>();
    try (Stream<Path> folders = Files.list(Bundles.CHECKOUT.resolve("tests"))) {
      for (Path folder : folders.toList()) {
        String bundle =
            folder.getFileName().toString().replace(Bundles.PREFIX, "").replace(".tests", "");
        addAll(bundle, folder.resolve("src"), all);
      }
    }
    return all;
  }

  private static void addAll(String bundle, Path root, List<SourceFile> all) throws IOException {
    if (Files.isDirectory(root)) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
          all.add(read(bundle, root, file));
        }
      }
    }
  }

  static String packageOf(String className) {
    return className.substring(0, className.lastIndexOf('.'));
  }

  String packageName() {
    return packageOf(name);
  }

  private static SourceFile read(String bundle, Path root, Path file) throws IOException {
    String text = Files.readString(file);
    String name =
        root.relativize(file).toString().replaceAll("\\.java$", "").replaceAll("[/\\\\]", ".");
    Set<String> uses =
        new TreeSet<>(
            Bundles.matches(text, "(?<!\")\\b(org\\.questwright(?:\\.[a-z]\\w*)+\\.[A-Z]\\w*)"));
    uses.removeIf(used -> packageOf(used).equals(packageOf(name)));
    return new SourceFile(bundle, name, text.lines().count(), uses);
  }
}
