package org.questwright.templates;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.extension.Extension;
import org.questwright.model.extension.ExtensionPoint;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.game.Game;
import org.questwright.model.io.ProjectReader;
import org.questwright.model.io.ProjectWriter;
import org.questwright.model.project.NewProject;
import org.questwright.model.project.ProjectFiles;
import org.questwright.model.project.ProjectFolder;
import org.questwright.model.project.ProjectFormat;
import org.questwright.model.project.ProjectLayout;
import org.questwright.model.store.StoredModel;

/**
 * Makes projects from the installed templates, or from other projects. Each is made in a folder
 * that is absent or empty, whole or not at all.
 */
public final class Templates {
  /** A number in a template's script or play-through that is marked as a length in pixels. */
  private static final Pattern LENGTH = Pattern.compile("/\\*px\\*/(\\d{1,5})");

  private Templates() {}

  /** Returns the ids of the templates. The first is the default. */
  public static List<String> names(PluginSet plugins) {
    return plugins.enabled(ExtensionPoint.TEMPLATES).stream().map(Extension::id).toList();
  }

  /** Makes a project from a template. With an empty title, it keeps the template's. */
  public static void create(PluginSet plugins, String template, Path directory, String title)
      throws InputException {
    create(plugins, template, directory, title, 1);
  }

  /** Does the same, and multiplies the lengths that the template's scripts have marked. */
  public static void create(
      PluginSet plugins, String template, Path directory, String title, int factor)
      throws InputException {
    Map<String, byte[]> files =
        plugins
            .find(ExtensionPoint.TEMPLATES, template)
            .orElseThrow(
                () ->
                    new InputException(
                        template,
                        "there is no such template; choose from: "
                            + String.join(", ", names(plugins))))
            .use(template, source -> Map.copyOf(source.files(template)));
    NewProject.create(
        directory,
        folder -> {
          for (Map.Entry<String, byte[]> file : files.entrySet()) {
            folder.write(
                file.getKey(),
                file.getKey().matches(".*\\.(as[ch]|dialog|play)")
                    ? withLengths(file.getValue(), factor)
                    : file.getValue());
          }
          christen(folder, title, ProjectFormat.CURRENT);
        });
  }

  /** Makes a project from another, without its hidden files and what its tests have found. */
  public static void copy(ProjectFiles original, Path directory, String title)
      throws InputException {
    ProjectReader.requireProject(original);
    List<String> paths = original.tree("");
    NewProject.create(
        directory,
        folder -> {
          for (String path : paths) {
            if (!path.startsWith(ProjectLayout.TESTS + "/found/")) {
              folder.write(path, original.read(path));
            }
          }
          christen(folder, title, 1);
        });
  }

  /** The marks are ASCII, so any encoding comes through unchanged. */
  private static byte[] withLengths(byte[] script, int factor) {
    return LENGTH
        .matcher(new String(script, StandardCharsets.ISO_8859_1))
        .replaceAll(length -> Integer.toString(Integer.parseInt(length.group(1)) * factor))
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  private static void christen(ProjectFolder folder, String title, int leastFormat)
      throws InputException {
    Game game = StoredModel.read(folder).game();
    game.setFormat(Math.max(game.getFormat(), leastFormat));
    if (!title.isEmpty()) {
      game.getSettings().setTitle(title);
    }
    // Games from one template must not take each other's saves for their own.
    game.getSettings().setGuid(UUID.randomUUID().toString());
    ProjectWriter.write(game, folder);
  }
}
