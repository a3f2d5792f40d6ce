package org.questwright.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

  /** Starts the workbench, with all that it prints going to a file. */
  static Process start(Path output, Object... arguments) throws IOException {
    Path launcher =
        plugins().stream()
            .filter(plugin -> bundleName(plugin).equals("org.eclipse.equinox.launcher"))
            .findFirst()
            .orElseThrow();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (System.getProperty("os.name").startsWith("Mac")) {
      command.add("-XstartOnFirstThread");
    }
    command.addAll(List.of("-jar", launcher.toString()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(output.toFile())
        .start();
  }
}
