package org.questwright.ui.debug;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.ProgressEndEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.questwright.debug.GameProtocol;
import org.questwright.model.diagnostic.InputException;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.ui.Alerts;
import org.questwright.ui.debug.model.GameTarget;
import org.questwright.ui.workspace.GameProjects;

/** Runs or debugs one game through the debug adapter, which ends when this connection does. */
final class AdapterConnection implements IDebugProtocolClient {
  /** The longest that the Console waits for a game's first frame. */
  private static final int CONSOLE_DELAY_MILLISECONDS = 500;

  private final CompletableFuture<Boolean> started = new CompletableFuture<>();
  private final IProject game;
  private final AdapterProcess process;
  private final Launcher<GameProtocol> launcher;
  private final GameProtocol adapter;
  private final ExecutorService reader =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "Debug events"));
  private final IResourceChangeListener saves = this::noticeSaves;
  private final Set<String> saved = ConcurrentHashMap.newKeySet();
  private volatile Optional<GameTarget> target = Optional.empty();

  private AdapterConnection(IProject game) throws IOException {
    this.game = game;
    process = new AdapterProcess(SparePlayer.take(game));
    launcher =
        new DebugLauncher.Builder<GameProtocol>()
            .setLocalService(this)
            .setRemoteInterface(GameProtocol.class)
            .setInput(process.adapter().getInputStream())
            .setOutput(process.adapter().getOutputStream())
            .setExecutorService(reader)
            .create();
    adapter = launcher.getRemoteProxy();
  }

  /** Starts a game. It is debugged if the launch's mode says so. */
  static void start(ILaunch launch, IProject game, GameCode code, LaunchSettings settings)
      throws CoreException {
    Map<String, Object> arguments = new HashMap<>(settings.arguments());
    arguments.putAll(launch.getLaunchConfiguration().getAttribute(LaunchSettings.MORE, Map.of()));
    arguments.put("project", GameProjects.folder(game).root().toString());
    try {
      if (!launch.getLaunchMode().equals(ILaunchManager.DEBUG_MODE)) {
        Path file =
            game.getWorkingLocation("org.questwright.ui.debug").toPath().resolve("game.code");
        code.write(file);
        arguments.putAll(Map.of("noDebug", true, "code", file.toString()));
      }
      new AdapterConnection(game).begin(launch, arguments);
    } catch (IOException | InputException e) {
      throw new CoreException(Status.error("The player cannot be started: " + e.getMessage(), e));
    }
  }

  private void begin(ILaunch launch, Map<String, Object> arguments) {
    boolean debugged = !arguments.containsKey("noDebug");
    launcher.startListening();
    if (debugged) {
      target = Optional.of(new GameTarget(new PlayerProcess(launch, process, game), game, adapter));
    }
    new Thread(this::awaitEnd, "Game process").start();
    InitializeRequestArguments hello = new InitializeRequestArguments();
    hello.setAdapterID("questwright");
    hello.setSupportsProgressReporting(true);
    adapter.initialize(hello);
    target.ifPresent(GameTarget::begin);
    adapter
        .launch(arguments)
        .exceptionally(
            refused -> {
              process.log(
                  Alerts.reason(Objects.requireNonNullElse(refused.getCause(), refused)) + "\n",
                  true);
              process.exited(1);
              adapter.disconnect(new DisconnectArguments());
              return null;
            });
    adapter.configurationDone(new ConfigurationDoneArguments());
    if (!debugged) {
      // Making a page of the Console takes about as much processor time as starting the game.
      started.completeOnTimeout(false, CONSOLE_DELAY_MILLISECONDS, TimeUnit.MILLISECONDS).join();
      new PlayerProcess(launch, process, game);
    }
  }

  /** However the process ends, by itself or killed, all that it has said is shown first. */
  private void awaitEnd() {
    game.getWorkspace().addResourceChangeListener(saves, IResourceChangeEvent.POST_CHANGE);
    process.relayErrors();
    game.getWorkspace().removeResourceChangeListener(saves);
    reader.execute(
        () -> {
          target.ifPresent(GameTarget::ended);
          try {
            process.finish();
          } catch (IOException e) {
            ILog.of(AdapterConnection.class).warn("The game's log cannot be closed", e);
          }
        });
    reader.shutdown();
  }

  /** The files of one save are announced together, after the UI thread is done with it. */
  private void noticeSaves(IResourceChangeEvent event) {
    IResourceDelta delta = event.getDelta().findMember(game.getFullPath());
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (delta != null
        && game.isAccessible()
        && saved.addAll(GameProjects.changedFiles(delta).toList())
        && !display.isDisposed()) {
      display.asyncExec(
          () ->
              Job.createSystem(
                      "Reloading",
                      (ICoreRunnable)
                          monitor -> {
                            List<String> files = List.copyOf(saved);
                            saved.removeAll(files);
                            if (process.adapter().isAlive()) {
                              adapter.saved(new GameProtocol.SavedFiles(files));
                            }
                          })
                  .schedule());
    }
  }

  @Override
  @NonNullByDefault({})
  public void output(OutputEventArguments event) {
    process.log(event.getOutput(), OutputEventArgumentsCategory.STDERR.equals(event.getCategory()));
  }

  @Override
  @NonNullByDefault({})
  public void progressEnd(ProgressEndEventArguments event) {
    started.complete(true);
  }

  @Override
  @NonNullByDefault({})
  public void stopped(StoppedEventArguments event) {
    if (event.getText() != null) {
      process.log("Stopped by an error: " + event.getText() + "\n", true);
    }
    target.ifPresent(debugged -> debugged.thread().stopped(event));
  }

  @Override
  @NonNullByDefault({})
  public void exited(ExitedEventArguments event) {
    process.exited(event.getExitCode());
  }

  @Override
  @NonNullByDefault({})
  public void terminated(TerminatedEventArguments event) {
    adapter.disconnect(new DisconnectArguments());
  }
}
