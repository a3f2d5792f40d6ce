package org.questwright.architecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The product's bundles in this checkout: their folders, manifests and compiled classes. */
final class Bundles {
  static final Path CHECKOUT = Path.of("../..");
  static final String PREFIX = "org.questwright.";

  /** The bundles' names, without the prefix. */
  static final Set<String> NAMES = list();

  static final JavaClasses CLASSES = importClasses();

  private Bundles() {}

  static Path folder(String bundle) {
    return CHECKOUT.resolve("bundles/" + PREFIX + bundle);
  }

  /** Returns the bundle that has a package: the one with the longest name that it starts with. */
  static String owning(String packageName) {
    return NAMES.stream()
        .filter(name -> (packageName + ".").startsWith(PREFIX + name + "."))
        .max(Comparator.comparing(String::length))
        .orElse("");
  }

  static String header(String bundle, String name) throws IOException {
    try (InputStream in = Files.newInputStream(folder(bundle).resolve("META-INF/MANIFEST.MF"))) {
      return Objects.toString(new Manifest(in).getMainAttributes().getValue(name), "");
    }
  }

  /** Returns those of our bundles that one requires. */
  static Set<String> required(String bundle) throws IOException {
    return new TreeSet<>(
        matches(header(bundle, "Require-Bundle"), "org\\.questwright\\.([a-z.]+)"));
  }

  /** Returns the entries of a bundle's Export-Package, each with its directives. */
  static List<String> exports(String bundle) throws IOException {
    return Stream.of(header(bundle, "Export-Package").replaceAll("\"[^\"]*\"", "").split(","))
        .map(String::strip)
        .filter(entry -> !entry.isEmpty())
        .toList();
  }

  /** Returns the text of docs/architecture.md from a heading up to the next one. */
  static String documented(String heading) throws IOException {
    String text = Files.readString(CHECKOUT.resolve("docs/architecture.md"));
    return text.split("# " + heading + "\\R", 2)[1].split("\\R#", 2)[0];
  }

  /** Returns the first group of each match of a regular expression, in order. */
  static List<String> matches(String text, String regex) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static Set<String> list() {
    try (Stream<Path> folders = Files.list(CHECKOUT.resolve("bundles"))) {
      return Collections.unmodifiableSet(
          folders
              .filter(folder -> Files.exists(folder.resolve("META-INF")))
              .map(folder -> folder.getFileName().toString().substring(PREFIX.length()))
              .collect(Collectors.<String, Set<String>>toCollection(TreeSet::new)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JavaClasses importClasses() {
    String output = "target/" + System.getProperty("questwright.classes", "classes");
    return new ClassFileImporter()
        .importPaths(NAMES.stream().map(name -> folder(name).resolve(output)).toList());
  }
}
