package org.questwright.model.extension;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.questwright.api.engine.EnginePlugin;
import org.questwright.api.tools.AssetImporter;
import org.questwright.api.tools.Exporter;
import org.questwright.api.tools.RoomTool;
import org.questwright.api.tools.Template;
import org.questwright.api.tools.ValidationRule;

/**
 * An extension point of the bundle {@code org.questwright.api}, with the interface of its
 * extensions.
 */
public record Point<@NonNull T>(String name, Class<T> contract) {
  static final String PREFIX = "org.questwright.api.";

  public static final Point<AssetImporter> IMPORTERS =
      new Point<>("assetImporters", AssetImporter.class);
  public static final Point<Exporter> EXPORTERS = new Point<>("exporters", Exporter.class);
  public static final Point<ValidationRule> RULES =
      new Point<>("validationRules", ValidationRule.class);
  public static final Point<Template> TEMPLATES = new Point<>("templates", Template.class);
  public static final Point<RoomTool> ROOM_TOOLS = new Point<>("roomTools", RoomTool.class);
  public static final Point<EnginePlugin> ENGINE = new Point<>("enginePlugins", EnginePlugin.class);

  /**
   * Returns the installed extensions, also those of disabled plug-ins. Of two with one id, the
   * first counts.
   */
  public List<Extension<T>> all() {
    Map<String, Extension<T>> found = new LinkedHashMap<>();
    for (Plugin plugin : Plugin.installed()) {
      for (Map<String, String> attributes : plugin.extensionsOf(name)) {
        Extension<T> extension = new Extension<>(plugin, contract, attributes);
        found.putIfAbsent(extension.id(), extension);
      }
    }
    return List.copyOf(found.values());
  }

  public List<Extension<T>> enabled() {
    return all().stream().filter(extension -> extension.plugin().failure().isEmpty()).toList();
  }

  public Optional<Extension<T>> find(String id) {
    return all().stream().filter(extension -> extension.id().equals(id)).findFirst();
  }
}
