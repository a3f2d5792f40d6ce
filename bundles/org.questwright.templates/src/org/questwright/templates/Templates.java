package org.questwright.templates;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Game;
import org.questwright.model.project.NewProject;
import org.questwright.model.project.ProjectReader;
import org.questwright.model.project.ProjectWriter;

/**
 * Makes projects from the templates in this package's resources. Each is a project's folder, with a
 * list of its files beside it, since class loaders cannot list a folder. A line such as {@code
 * a.png = other/b.png} takes a file from another template.
 */
public final class Templates {
  private static final List<String> NAMES = List.of("starter", "empty");

  private Templates() {}

  /** Returns the names of the templates. The first is the default. */
  public static List<String> names() {
    return NAMES;
  }

  /**
   * Makes a project in a folder that is absent or empty, whole or not at all.
   *
   * @throws InputException if there is no such template, or the folder cannot take the project
   */
  public static void create(String template, Path directory, String title) throws InputException {
    if (!NAMES.contains(template)) {
      throw new InputException(
          template, "there is no such template; choose from: " + String.join(", ", NAMES));
    }
    NewProject.create(
        directory,
        folder -> {
          for (String line : files(template)) {
            String[] sides = line.split(" = ");
            folder.write(sides[0], resource(sides.length > 1 ? sides[1] : template + "/" + line));
          }
          Game game = ProjectReader.read(folder).project().game();
          game.getSettings().setTitle(title);
          // Games from one template must not take each other's saves for their own.
          game.getSettings().setGuid(UUID.randomUUID().toString());
          ProjectWriter.write(game, folder);
        });
  }

  static List<String> files(String template) throws InputException {
    return new String(resource(template + ".files"), UTF_8).lines().toList();
  }

  private static byte[] resource(String path) throws InputException {
    try (InputStream in = Templates.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new InputException(path, "this part of the template is missing; install again");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new InputException(path, e);
    }
  }
}
