package org.questwright.debug;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.questwright.debug.trace.Breakpoints;
import org.questwright.model.diagnostic.InputException;
import org.questwright.player.Player;

/**
 * The debug adapter: serves one client of the Debug Adapter Protocol over a pair of streams, and
 * plays its game on the calling thread.
 */
public final class DebugAdapter {
  /** How long a game gets to end by itself, which one in an endless noloopcheck loop never does. */
  private static final int GRACE_SECONDS = 2;

  private final GameThread thread = new GameThread();
  private final Preparation preparation = new Preparation();
  private final Breakpoints breakpoints = new Breakpoints();
  private final RequestHandler requests =
      new RequestHandler(thread, breakpoints, this::initialized);
  private final ExecutorService reader =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread daemon = new Thread(task, "Debug requests");
            daemon.setDaemon(true);
            return daemon;
          });
  private final Launcher<IDebugProtocolClient> launcher;
  private final ClientEvents events;
  private volatile boolean playing;

  private DebugAdapter(InputStream in, OutputStream out) {
    launcher =
        new DebugLauncher.Builder<IDebugProtocolClient>()
            .setLocalService(requests)
            .setRemoteInterface(IDebugProtocolClient.class)
            .setInput(in)
            .setOutput(out)
            .wrapMessages(
                consumer ->
                    message -> {
                      consumer.consume(message);
                      if (message instanceof RequestMessage) {
                        requests.answered();
                      }
                    })
            .setExecutorService(reader)
            .create();
    events = new ClientEvents(launcher.getRemoteProxy());
  }

  /**
   * Serves the standard streams, and ends the process with the client.
   *
   * @param arguments none, or the folder of a project that is likely to be launched later
   */
  public static void main(String[] arguments) {
    PrintStream protocol = System.out;
    // Whatever a library prints would break the protocol.
    System.setOut(System.err);
    new DebugAdapter(System.in, protocol)
        .serve(Stream.of(arguments).findFirst().map(Path::of), () -> Runtime.getRuntime().halt(0));
    System.exit(0);
  }

  /**
   * Returns when the client has disconnected or is gone, and the game has ended.
   *
   * @param whenStuck is run on another thread if the game does not end when it is told to
   */
  public static void serve(InputStream in, OutputStream out, Runnable whenStuck) {
    new DebugAdapter(in, out).serve(Optional.empty(), whenStuck);
  }

  private void serve(Optional<Path> likely, Runnable whenStuck) {
    launcher.startListening();
    // The reader's one thread gets to this when the input has ended.
    reader.execute(() -> requests.disconnected.complete(null));
    requests.disconnected.thenRun(() -> requests.ending.complete(null));
    requests.ending.thenRun(
        () -> {
          thread.end();
          CompletableFuture.delayedExecutor(GRACE_SECONDS, TimeUnit.SECONDS)
              .execute(
                  () -> {
                    if (playing) {
                      whenStuck.run();
                    }
                  });
        });
    likely.ifPresent(
        project ->
            preparation.run(project, () -> requests.launch.isDone() || requests.ending.isDone()));
    int status = arrives(requests.launch) ? play(requests.launch.join()) : 0;
    thread.markEnded();
    if (!requests.disconnected.isDone()) {
      events.ended(status);
    }
    requests.disconnected.join();
    reader.shutdown();
  }

  private int play(LaunchArguments launch) {
    if (requests.showsProgress) {
      events.starting();
    }
    if (launch.options().mayUseOpenGl()) {
      Player.prepareOpenGl();
    }
    try (DebuggedGame run =
        new DebuggedGame(launch, preparation.compilerFor(launch), events, thread, breakpoints)) {
      requests.run.complete(run);
      playing = true;
      return arrives(requests.configured) ? run.play() : 0;
    } catch (InputException | IOException e) {
      requests.run.completeExceptionally(ErrorResponses.of(String.valueOf(e.getMessage())));
      return 1;
    } finally {
      playing = false;
    }
  }

  /** Waits for a request, and tells whether it came before the end. */
  private boolean arrives(CompletableFuture<?> request) {
    CompletableFuture.anyOf(request, requests.ending).join();
    return !requests.ending.isDone();
  }

  private void initialized() {
    events.initialized();
  }
}
