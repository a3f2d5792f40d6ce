package org.questwright.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The product that the build has made. */
final class Product {
  private static final Path PRODUCTS =
      Path.of("../../releng/org.questwright.product/target/products");

  private Product() {}

  static List<Path> plugins() throws IOException {
    try (Stream<Path> files = Files.walk(PRODUCTS)) {
      return files.filter(file -> file.getParent().endsWith("plugins")).toList();
    }
  }

  static String bundleName(Path plugin) {
    return plugin.getFileName().toString().replaceFirst("_\\d+\\.\\d.*", "");
  }

  /** Returns the product's own {@code questwright} command. */
  static Path command() throws IOException {
    String name =
        System.getProperty("os.name").startsWith("Windows") ? "questwright.cmd" : "questwright";
    return plugins().get(0).getParent().resolveSibling(name).toAbsolutePath().normalize();
  }
}
