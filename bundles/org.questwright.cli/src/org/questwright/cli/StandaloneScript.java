package org.questwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.compiler.BuildResult;
import org.questwright.compiler.GameCompiler;
import org.questwright.engine.jvm.LinkedScripts;
import org.questwright.engine.jvm.ProjectAssets;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.session.GameSession;
import org.questwright.engine.session.Program;
import org.questwright.media.Bitmap;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.game.Game;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.Room;
import org.questwright.model.game.ScriptModule;
import org.questwright.model.game.Settings;
import org.questwright.model.project.MemoryFiles;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectLayout;
import org.questwright.render.DrawList;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.script.runtime.program.EntryPoint;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.script.runtime.program.Script;
import org.questwright.script.runtime.program.Scripts;
import org.questwright.script.runtime.state.GameTypes;
import org.questwright.script.runtime.state.ScriptVariables;
import org.questwright.script.runtime.version.AgsVersion;

/** Runs one script file in a game that has nothing else but a player in a blank room. */
final class StandaloneScript {
  private static final GameFactory MAKE = GameFactory.eINSTANCE;
  private static final String EVERY_TICK = "repeatedly_execute";

  private final Project project;
  private final String place;
  private final Path file;

  StandaloneScript(Path file, AgsVersion version) throws InputException {
    this.file = file;
    Game game = MAKE.createGame();
    Settings settings = MAKE.createSettings();
    settings.setAgsVersion(version.toString());
    settings.setStrictStrings(false);
    game.setSettings(settings);
    Room room = MAKE.createRoom();
    room.setNumber(1);
    room.setShowPlayer(false);
    game.getRooms().add(room);
    GameCharacter player = MAKE.createGameCharacter();
    player.setRoom(room.getNumber());
    game.getCharacters().add(player);
    game.setPlayer(player);
    game.getCursors().add(MAKE.createCursor());
    ScriptModule module = MAKE.createScriptModule();
    module.setName("GlobalScript");
    game.getScripts().add(module);
    place = ProjectLayout.script(module);
    project =
        new Project(
            game,
            new MemoryFiles()
                .put(place, read(file))
                .put(ProjectLayout.header(module), "")
                .put(
                    ProjectLayout.background(room, 0),
                    Images.toPng(new Bitmap(settings.getWidth(), settings.getHeight()))),
            PluginSet.NONE);
  }

  BuildResult compile() {
    return GameCompiler.compile(project);
  }

  /** Makes a message name the user's file. */
  String located(Object message) {
    return message.toString().replace(place, file.toString());
  }

  /** Starts the game, hands the script over in its first tick, and then ends the game. */
  void play(GameCode code, Consumer<String> log, Consumer<Script> work) throws InputException {
    Idle frontend = new Idle(log);
    Program program =
        services ->
            new Hooked(
                LinkedScripts.program(code).link(services),
                script -> {
                  if (!frontend.finished) {
                    work.accept(script);
                  }
                  frontend.finished = true;
                });
    GameSession.of(
            project,
            new ProjectAssets(project.files()),
            program,
            frontend,
            new RunOptions(0, OptionalInt.empty()))
        .run();
  }

  private static byte[] read(Path file) throws InputException {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new InputException(file.toString(), e);
    }
  }

  /** Shows nothing, and lets every tick come at once. */
  private static final class Idle implements Frontend {
    private final Consumer<String> log;
    boolean finished;

    Idle(Consumer<String> log) {
      this.log = log;
    }

    @Override
    public void beginTick(int ticksPerSecond, Consumer<InputEvent> input) {
      if (finished) {
        input.accept(new InputEvent.Closed());
      }
    }

    @Override
    public boolean wantsFrame() {
      return false;
    }

    @Override
    public void present(DrawList frame) {
      // No frame is ever wanted.
    }

    @Override
    public void log(String line) {
      log.accept(line);
    }
  }

  /** The game's scripts, with the work in place of the function that runs every tick. */
  private record Hooked(Scripts real, Consumer<Script> work)
      implements Scripts, Script, EntryPoint {
    private Script script() {
      return real.modules().get(0);
    }

    @Override
    public List<Script> modules() {
      return List.of(this);
    }

    @Override
    public Optional<Script> room(int number) {
      return real.room(number);
    }

    @Override
    public Optional<DialogScript> dialog(int number) {
      return real.dialog(number);
    }

    @Override
    public Map<String, ScriptVariables> variables() {
      return real.variables();
    }

    @Override
    public GameTypes types() {
      return real.types();
    }

    @Override
    public Optional<Location> caller() {
      return real.caller();
    }

    @Override
    public void ticked() {
      real.ticked();
    }

    @Override
    public String file() {
      return script().file();
    }

    @Override
    public Optional<EntryPoint> function(String name) {
      return name.equals(EVERY_TICK) ? Optional.of(this) : script().function(name);
    }

    @Override
    public void reset() {
      script().reset();
    }

    @Override
    public int parameterCount() {
      return 0;
    }

    @Override
    public @Nullable Object call(@Nullable Object... arguments) {
      work.accept(script());
      return null;
    }
  }
}
