package org.questwright.ui.wizard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.questwright.player.UserFolders;
import org.questwright.templates.Templates;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.widget.Prompts;
import org.questwright.ui.workspace.GameProjects;

/** The templates that the author has made, each a project in a folder of the workspace. */
public final class UserTemplates {
  private UserTemplates() {}

  /** Asks for a name, and keeps the game as it is now. */
  public static void make(OpenGame game) {
    String title = "Make Template";
    Prompts.text(
            title,
            "The name of the template:",
            UserFolders.plain(game.project().getName()),
            UserTemplates::fault)
        .filter(name -> game.save())
        .flatMap(
            name ->
                game.work(
                    title,
                    progress -> {
                      Templates.copy(game.draft().files().folder(), folder(name), "");
                      return name;
                    }))
        .ifPresent(
            name ->
                Prompts.inform(
                    "Template Made",
                    "New Game now offers "
                        + name
                        + ". To share or delete it, use its folder:\n"
                        + folder(name)));
  }

  static List<String> names() {
    return Stream.ofNullable(folder("").toFile().list())
        .flatMap(Stream::of)
        .filter(name -> GameProjects.isGame(folder(name)))
        .sorted()
        .toList();
  }

  static Path folder(String name) {
    return GameProjects.home().resolve(".templates").resolve(name);
  }

  private static Optional<String> fault(String name) {
    if (!name.matches("[A-Za-z0-9][\\w -]{0,60}")) {
      return Optional.of("Use plain letters, digits, spaces and hyphens.");
    }
    return Files.exists(folder(name))
        ? Optional.of("There is a template of that name already.")
        : Optional.empty();
  }
}
