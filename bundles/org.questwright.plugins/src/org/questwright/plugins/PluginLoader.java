package org.questwright.plugins;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.Manifest;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.questwright.api.Image;
import org.questwright.model.extension.ExtensionPoint;
import org.questwright.model.extension.Plugin;
import org.questwright.model.extension.PluginSet;

/**
 * Finds the installed plug-ins. Their {@code plugin.xml} is read here and not by Eclipse, so that
 * commands and exported games find the same extensions as the workbench does.
 */
public final class PluginLoader {
  private PluginLoader() {}

  /** Looks for all installed plug-ins. They are sorted by id, with the product's own first. */
  public static PluginSet load() {
    // This loader sees every plug-in: on a flat class path as any does, and in OSGi by its buddy
    // policy.
    return load(requireNonNull(Image.class.getClassLoader()));
  }

  /** Looks for the plug-ins that a class loader sees. */
  public static PluginSet load(ClassLoader loader) {
    Map<String, Plugin> found = new TreeMap<>();
    try {
      for (URL file : Collections.list(loader.getResources("plugin.xml"))) {
        try (InputStream in = file.openStream()) {
          byte[] xml = in.readAllBytes();
          // Most are Eclipse's own, and not worth parsing.
          if (new String(xml, StandardCharsets.ISO_8859_1).contains(ExtensionPoint.PREFIX)) {
            read(loader, file, xml).ifPresent(plugin -> found.putIfAbsent(plugin.id(), plugin));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new PluginSet(
        found.values().stream()
            .sorted(Comparator.comparing(plugin -> !plugin.isBuiltIn()))
            .toList());
  }

  private static Optional<Plugin> read(ClassLoader loader, URL file, byte[] xml) {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<Plugin.Declaration> declarations = new ArrayList<>();
    Optional<String> fault = Optional.empty();
    try (InputStream manifest = new URL(file, "META-INF/MANIFEST.MF").openStream()) {
      new Manifest(manifest)
          .getMainAttributes()
          .forEach((name, value) -> headers.put(String.valueOf(name), String.valueOf(value)));
      parse(xml, declarations);
    } catch (IOException | XMLStreamException e) {
      fault = Optional.of(String.valueOf(e.getMessage()).replace('\n', ' '));
    }
    String id =
        headers.getOrDefault("Bundle-SymbolicName", file.getPath()).replaceFirst(";.*", "").strip();
    Plugin plugin = new Plugin(id, headers, declarations, new ClassPathContents(loader, file));
    fault.ifPresent(
        reason ->
            plugin.disable(
                "the plug-in "
                    + id
                    + " is disabled, as its manifest or plugin.xml cannot be read: "
                    + reason));
    return declarations.isEmpty() && fault.isEmpty() ? Optional.empty() : Optional.of(plugin);
  }

  /** What comes before a fault is kept, so that its use names the fault. */
  private static void parse(byte[] text, List<Plugin.Declaration> declarations)
      throws XMLStreamException {
    XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();
    parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader xml = parsers.createXMLStreamReader(new ByteArrayInputStream(text));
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
          declarations.add(new Plugin.Declaration(point, attributes));
        }
      }
    }
  }
}
