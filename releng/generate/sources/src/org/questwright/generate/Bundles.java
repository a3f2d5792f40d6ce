package org.questwright.generate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder of the bundles. A bundle's name is given without {@code org.questwright}. */
record Bundles(Path folder) {
  Path written(String bundle) {
    return folder.resolve("org.questwright." + bundle).resolve("src");
  }

  Path generated(String bundle) {
    return written(bundle).resolveSibling("src-gen");
  }

  /** Returns the subfolder that has a name, of each bundle. */
  List<Path> all(String subfolder) throws IOException {
    try (Stream<Path> bundles = Files.list(folder)) {
      return bundles.map(bundle -> bundle.resolve(subfolder)).sorted().toList();
    }
  }

  /** Returns the Java files under a folder, in order, or none if there is no such folder. */
  static List<Path> javaFiles(Path sources) throws IOException {
    if (!Files.isDirectory(sources)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(sources)) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    }
  }
}
