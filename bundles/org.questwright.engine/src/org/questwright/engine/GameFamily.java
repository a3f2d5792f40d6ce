package org.questwright.engine;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.questwright.engine.flow.Handover;
import org.questwright.engine.port.Assets;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.port.OtherGames;
import org.questwright.engine.script.GameCode;
import org.questwright.engine.world.World;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.InnerFiles;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectFiles;
import org.questwright.model.project.ProjectReader;

/** A game with those in its folder {@code games}, which take turns in one window. */
public final class GameFamily implements OtherGames {
  private final Project outer;
  private final GameCode code;
  private final ClassLoader api;
  private String current = "";

  /** The loader is the one that has the API classes which the code was compiled against. */
  public GameFamily(Project outer, GameCode code, ClassLoader api) {
    this.api = api;
    this.outer = outer;
    this.code = code;
  }

  /**
   * Plays until one of the games quits or the frontend closes.
   *
   * @throws ScriptError if a script fails
   */
  public void run(Function<ProjectFiles, Assets> assets, Frontend frontend, RunOptions options)
      throws InputException {
    Engine engine =
        new Engine(outer.game(), assets.apply(outer.files()), code.program(api), frontend, options);
    while (true) {
      try {
        engine.use(this).run();
        return;
      } catch (Handover handover) {
        current = handover.game();
        Project next =
            current.isEmpty()
                ? outer
                : ProjectReader.read(
                        new InnerFiles(outer.files(), InnerFiles.GAMES + "/" + current))
                    .project();
        boolean translated =
            next.game().getTranslations().stream()
                .anyMatch(each -> each.getName().equalsIgnoreCase(options.translation()));
        engine =
            new Engine(
                next.game(),
                assets.apply(next.files()),
                code.games().getOrDefault(current, code).program(api),
                frontend,
                new RunOptions(
                    engine.part(World.class).dice.roll(Integer.MAX_VALUE),
                    OptionalInt.empty(),
                    Optional.empty(),
                    translated ? options.translation() : "",
                    options.storage()));
        handover.deliverTo(engine.part(World.class));
      }
    }
  }

  /** An inner game knows the outer one by the file name that it had in AGS, which may be any. */
  @Override
  public Optional<String> find(String name) {
    return code.games().keySet().stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .or(() -> current.isEmpty() ? Optional.empty() : Optional.of(""));
  }
}
