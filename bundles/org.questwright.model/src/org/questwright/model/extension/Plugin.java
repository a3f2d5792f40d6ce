package org.questwright.model.extension;

import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;

/** A bundle that extends Questwright: what it declares, and whether it has been disabled. */
public final class Plugin {
  /** A plug-in's classes and files, wherever they are kept. */
  public interface Contents {
    /** Makes an object of a class that an extension names, or throws an unchecked exception. */
    Object create(String className);

    /** Returns the address of one of the plug-in's files, unless the path is malformed. */
    Optional<URL> file(String path);
  }

  /**
   * One extension, as {@code plugin.xml} declares it.
   *
   * @param point the full id of the extension point
   */
  public record Declaration(String point, Map<String, String> attributes) {}

  private final String id;
  private final Map<String, String> headers;
  private final List<Declaration> declarations;
  private final Contents contents;
  private volatile Optional<String> failure = Optional.empty();

  /** Describes a plug-in. The headers are those of its manifest, such as {@code Bundle-Name}. */
  public Plugin(
      String id, Map<String, String> headers, List<Declaration> declarations, Contents contents) {
    this.id = id;
    this.headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    this.headers.putAll(headers);
    this.declarations = List.copyOf(declarations);
    this.contents = contents;
  }

  public String id() {
    return id;
  }

  public String name() {
    return headers.getOrDefault("Bundle-Name", id);
  }

  public String version() {
    return header("Bundle-Version");
  }

  /** Returns whose it is and under which licence, as far as its manifest says. */
  public String notice() {
    return Stream.of(
            name() + " " + version(),
            header("Bundle-Vendor"),
            header("Bundle-Copyright"),
            header("Bundle-License"))
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n  "));
  }

  public boolean isBuiltIn() {
    return id.startsWith("org.questwright.");
  }

  /** Says why the plug-in is not used any more, if it is not. */
  public Optional<String> failure() {
    return failure;
  }

  /** Returns the words for a failure, with the place that its developer needs. */
  public String describeFailure(Throwable thrown) {
    StackTraceElement[] trace = thrown.getStackTrace();
    return "the plug-in "
        + id
        + " has failed, and is disabled: "
        + thrown
        + (trace.length > 0 ? " at " + trace[0] : "");
  }

  /** Takes the plug-in out of use, in every set that holds this object. */
  public void disable(String reason) {
    failure = Optional.of(reason);
  }

  Contents contents() {
    return contents;
  }

  <@NonNull T> Stream<Extension<T>> extensions(ExtensionPoint<T> point) {
    String wanted = ExtensionPoint.PREFIX + point.name();
    return declarations.stream()
        .filter(declared -> declared.point().equals(wanted))
        .map(declared -> new Extension<>(this, point.contract(), declared.attributes()));
  }

  private String header(String name) {
    return headers.getOrDefault(name, "");
  }
}
