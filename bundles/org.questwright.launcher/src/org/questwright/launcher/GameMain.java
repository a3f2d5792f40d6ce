package org.questwright.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.jvm.ProjectAssets;
import org.questwright.media.Bitmap;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.game.Game;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectFolder;
import org.questwright.model.store.StoredModel;
import org.questwright.player.PlayOptions;
import org.questwright.player.Player;
import org.questwright.player.UserFolders;
import org.questwright.player.core.Preferences;
import org.questwright.player.core.Setting;
import org.questwright.player.core.Supervisor;
import org.questwright.player.window.WindowException;
import org.questwright.plugins.PluginLoader;
import org.questwright.recording.RecordFlag;
import org.questwright.script.runtime.program.GameCode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The entry point of an exported game: reads its flags and packs, and plays it. */
@Command(name = "play", description = "Plays the game.", sortOptions = false)
public final class GameMain implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "SAVED_GAME",
      description = "A saved game's file, to go on from.")
  @Nullable
  Path savedGame;

  @Option(names = "--setup", description = "Shows the settings first.")
  boolean setup;

  @Option(
      names = "--config",
      paramLabel = "F.ini",
      description = "Keeps the settings here, and not in the user's folder.")
  @Nullable
  Path config;

  @Mixin PlayOptions options = new PlayOptions();
  @Mixin RecordFlag recording = new RecordFlag();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  private final PrintWriter err = new PrintWriter(System.err, true, UTF_8);

  private GameMain() {}

  public static void main(String[] arguments) throws URISyntaxException {
    if (Stream.of(arguments)
        .noneMatch(
            argument -> argument.matches("--headless|-h|--help|--setup|(--renderer=)?software"))) {
      Player.prepareOpenGl();
    }
    // Players give no flags, and describing those to the parser takes a tenth of a second.
    if (arguments.length == 0) {
      System.exit(new GameMain().call());
    }
    // Looking for Groovy and for the types of SQL would load classes that no flag needs.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(new CommandLine(new GameMain()).setExpandAtFiles(false).execute(arguments));
  }

  @Override
  public Integer call() throws URISyntaxException {
    Path home =
        Path.of(GameMain.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .getParent()
            .getParent();
    CrashReporter reporter =
        new CrashReporter(options, new PrintWriter(System.out, true, UTF_8), err);
    try {
      GamePacks files = new GamePacks(home, err::println);
      Game game = StoredModel.read(files).game();
      reporter.isAbout(game.getSettings());
      // Looking for plug-ins takes time, and most games have none.
      PluginSet plugins = PluginSet.namedBy(game).isEmpty() ? PluginSet.NONE : PluginLoader.load();
      return play(new Project(game, files, plugins), files, reporter);
    } catch (InputException e) {
      err.println(e.getMessage());
      reporter.show(e.getMessage());
    } catch (WindowException e) {
      err.println("error: " + e.getMessage());
    } catch (RuntimeException | Error e) {
      reporter.crashed(e);
    }
    return 1;
  }

  private int play(Project project, GamePacks files, CrashReporter reporter) throws InputException {
    Optional<Bitmap> splash =
        options.isHeadless() || !files.exists(GamePacks.SPLASH)
            ? Optional.empty()
            : Optional.of(new ProjectAssets(files).picture(GamePacks.SPLASH).toBitmap());
    options.useBranding(files.addressOf(GamePacks.ICON), splash);
    Preferences own = ownPreferences(project.game());
    boolean choseDisplay = setup || own.has(Setting.DISPLAY);
    own.completeFor(
        project.game(),
        Preferences.in(files, Preferences.FILE, Preferences.FILE, err::println),
        configFile(project.game()).toString(),
        err::println);
    options.preferences().fallBackOn(own);
    options.keepPreferencesIn(configFile(project.game()));
    if (setup) {
      SetupScreen.Choice choice =
          new SetupScreen(
                  project.game(), options.preferences(), splash, files.addressOf(GamePacks.ICON))
              .ask();
      if (choice != SetupScreen.Choice.CANCEL) {
        options.savePreferences();
      }
      if (choice != SetupScreen.Choice.PLAY) {
        return 0;
      }
    }
    Path resumed = savedGame;
    if (resumed != null) {
      options.resumeFrom(resumed);
    }
    GameCode code = GameCode.decode(GamePacks.CODE, files.read(GamePacks.CODE));
    Supervisor recorder = recording.after(List.of(), options.seed().orElse(0), options, err);
    GameLauncher launcher =
        new GameLauncher(
            options,
            reporter,
            options.saveFolder().orElseGet(new UserFolders(project.game().getSettings())::data),
            configFile(project.game()),
            err::println);
    int status =
        launcher.play(
            place ->
                new ResumeOffer(
                        project.game().getSettings().getTitle(),
                        place,
                        files.addressOf(GamePacks.ICON))
                    .ask(),
            recorder,
            choseDisplay,
            watcher ->
                Player.play(project, code, options, reporter.log(), reporter.errors(), watcher));
    if (status != 0) {
      reporter.ended();
    } else if (!options.isHeadless()) {
      ClassSharing.prepareNextStart();
    }
    return status;
  }

  /** A headless run is repeatable, so it reads the player's own settings only if told to. */
  private Preferences ownPreferences(Game game) {
    Path file = configFile(game);
    return options.isHeadless() && config == null
        ? new Preferences()
        : Preferences.in(
            new ProjectFolder(file.resolveSibling("")),
            file.getFileName().toString(),
            file.toString(),
            err::println);
  }

  private Path configFile(Game game) {
    Path chosen = config;
    return chosen != null
        ? chosen.toAbsolutePath()
        : new UserFolders(game.getSettings()).settings().resolve(Preferences.FILE);
  }
}
