package org.questwright.model.extension;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.questwright.api.Image;

/**
 * An installed bundle that extends Questwright. Its {@code plugin.xml} is read here and not by
 * Eclipse, so that commands and exported games find the same extensions as the workbench does.
 */
public final class Plugin {
  /**
   * Sees every plug-in: on a flat class path as any loader does, and in OSGi by its buddy policy.
   */
  static final ClassLoader LOADER = requireNonNull(Image.class.getClassLoader());

  /** Looks for the plug-ins when they are first needed. */
  private static final class Installed {
    static final List<Plugin> ALL = scan();
  }

  private final URL home;
  private final Attributes headers = new Attributes();
  private final Map<String, List<Map<String, String>>> extensions = new HashMap<>();
  private volatile Optional<String> failure = Optional.empty();

  private Plugin(URL home, byte[] declarations) {
    this.home = home;
    try (InputStream manifest = resource("META-INF/MANIFEST.MF").openStream()) {
      headers.putAll(new Manifest(manifest).getMainAttributes());
      read(declarations);
    } catch (IOException | XMLStreamException e) {
      disable(
          "the plug-in "
              + id()
              + " is disabled, as its manifest or plugin.xml cannot be read: "
              + String.valueOf(e.getMessage()).replace('\n', ' '));
    }
  }

  /** Returns the plug-ins by their ids, with the product's own first. */
  public static List<Plugin> installed() {
    return Installed.ALL;
  }

  public String id() {
    return header("Bundle-SymbolicName", home.getPath()).replaceFirst(";.*", "").strip();
  }

  public String name() {
    return header("Bundle-Name", id());
  }

  public String version() {
    return header("Bundle-Version", "");
  }

  /** Returns whose it is and under which licence, as far as its manifest says. */
  public String notice() {
    return Stream.of(
            name() + " " + version(),
            header("Bundle-Vendor", ""),
            header("Bundle-Copyright", ""),
            header("Bundle-License", ""))
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n  "));
  }

  public boolean isBuiltIn() {
    return id().startsWith("org.questwright.");
  }

  /** Says why the plug-in is not used any more in this process, if it is not. */
  public Optional<String> failure() {
    return failure;
  }

  /** Returns the address of one of the plug-in's files. */
  URL resource(String path) throws MalformedURLException {
    return new URL(home, path);
  }

  /** Returns the words for a failure, with the place that its developer needs. */
  public String blame(Throwable thrown) {
    StackTraceElement[] trace = thrown.getStackTrace();
    return "the plug-in "
        + id()
        + " has failed, and is disabled: "
        + thrown
        + (trace.length > 0 ? " at " + trace[0] : "");
  }

  void disable(String reason) {
    failure = Optional.of(reason);
  }

  List<Map<String, String>> extensionsOf(String point) {
    return extensions.getOrDefault(Point.PREFIX + point, List.of());
  }

  private String header(String name, String fallback) {
    return Objects.toString(headers.getValue(name), fallback);
  }

  private void read(byte[] declarations) throws XMLStreamException {
    XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();
    parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader xml = parsers.createXMLStreamReader(new ByteArrayInputStream(declarations));
    String point = "";
    for (int depth = 0; xml.hasNext(); ) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
        Map<String, String> attributes = new HashMap<>();
        for (int index = 0; index < xml.getAttributeCount(); index++) {
          attributes.put(xml.getAttributeLocalName(index), xml.getAttributeValue(index));
        }
        if (depth == 2) {
          point = attributes.getOrDefault("point", "");
        } else if (depth == 3) {
          extensions.computeIfAbsent(point, first -> new ArrayList<>()).add(attributes);
        }
      }
    }
  }

  private static List<Plugin> scan() {
    Map<String, Plugin> found = new TreeMap<>();
    try {
      for (URL file : Collections.list(LOADER.getResources("plugin.xml"))) {
        try (InputStream in = file.openStream()) {
          byte[] declarations = in.readAllBytes();
          // Most are Eclipse's own, and not worth parsing.
          if (new String(declarations, StandardCharsets.ISO_8859_1).contains(Point.PREFIX)) {
            Plugin plugin = new Plugin(file, declarations);
            if (!plugin.extensions.isEmpty() || plugin.failure.isPresent()) {
              found.putIfAbsent(plugin.id(), plugin);
            }
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return found.values().stream()
        .sorted(Comparator.comparing(plugin -> !plugin.isBuiltIn()))
        .toList();
  }
}
