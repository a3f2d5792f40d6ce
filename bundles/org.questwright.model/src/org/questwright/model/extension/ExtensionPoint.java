package org.questwright.model.extension;

import org.eclipse.jdt.annotation.NonNull;
import org.questwright.api.engine.EnginePlugin;
import org.questwright.api.tools.AssetImporter;
import org.questwright.api.tools.Exporter;
import org.questwright.api.tools.RoomTool;
import org.questwright.api.tools.Template;
import org.questwright.api.tools.ValidationRule;

/**
 * An extension point of the bundle {@code org.questwright.api}.
 *
 * @param name the point's id without {@link #PREFIX}
 * @param contract the interface that its extensions implement
 */
public record ExtensionPoint<@NonNull T>(String name, Class<T> contract) {
  /** What the ids of all these points begin with. */
  public static final String PREFIX = "org.questwright.api.";

  public static final ExtensionPoint<AssetImporter> IMPORTERS =
      new ExtensionPoint<>("assetImporters", AssetImporter.class);
  public static final ExtensionPoint<Exporter> EXPORTERS =
      new ExtensionPoint<>("exporters", Exporter.class);
  public static final ExtensionPoint<ValidationRule> RULES =
      new ExtensionPoint<>("validationRules", ValidationRule.class);
  public static final ExtensionPoint<Template> TEMPLATES =
      new ExtensionPoint<>("templates", Template.class);
  public static final ExtensionPoint<RoomTool> ROOM_TOOLS =
      new ExtensionPoint<>("roomTools", RoomTool.class);
  public static final ExtensionPoint<EnginePlugin> ENGINE =
      new ExtensionPoint<>("enginePlugins", EnginePlugin.class);
}
