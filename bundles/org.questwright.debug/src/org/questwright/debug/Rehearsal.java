package org.questwright.debug;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.launch.DSPLauncher;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.questwright.compiler.IncrementalCompiler;
import org.questwright.compiler.bytecode.ClassGenerator;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.ProjectFolder;
import org.questwright.model.project.TemporaryPath;
import org.questwright.plugins.PluginLoader;
import org.questwright.script.runtime.catalog.ApiCatalog;
import org.questwright.templates.Templates;

/**
 * Plays a game of the product's own without a window, through an adapter in this process. That
 * loads the classes of a launch, from the protocol to the frame, before the real one comes.
 */
final class Rehearsal implements IDebugProtocolClient {
  private static final int TICKS = 40;

  /** Much of what games do at their start, and the sample does not. */
  private static final String MORE =
      """

      function on_rehearsal() {
        SetGameOption(OPT_CROSSFADEMUSIC, GetGameOption(OPT_CROSSFADEMUSIC));
        DynamicSprite* sprite = DynamicSprite.Create(8, 8);
        DrawingSurface* surface = sprite.GetDrawingSurface();
        surface.DrawString(0, 0, 0, "a");
        surface.Release();
        sprite = DynamicSprite.CreateFromFile("absent.bmp");
        File* file = File.Open("absent.dat", eFileRead);
        player.PlaceOnWalkableArea();
      }
      function on_event(EventType event, int data) {
        on_rehearsal();
      }
      """;

  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

  private Rehearsal() {}

  /** Plays a template with debugging and without, unless the real launch comes first. */
  static void play(BooleanSupplier launched) throws InputException, IOException {
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    TemporaryPath.deleteAbandoned(temporary);
    try (TemporaryPath scratch = new TemporaryPath(temporary)) {
      Path folder = Files.createDirectory(scratch.path());
      Path game = folder.resolve("game");
      Path code = folder.resolve("game.code");
      Templates.create(PluginLoader.load(), "sample", game, "Rehearsal");
      Files.writeString(game.resolve("scripts/GlobalScript.asc"), MORE, StandardOpenOption.APPEND);
      new IncrementalCompiler(
              new ProjectFolder(game), PluginLoader.load(), ClassGenerator.Purpose.PLAYING)
          .build()
          .build()
          .code()
          .orElseThrow()
          .write(code);
      loadBindings();
      for (boolean plain : List.of(false, true)) {
        if (!launched.getAsBoolean()) {
          new Rehearsal()
              .launch(
                  Map.of(
                      "project",
                      game.toString(),
                      "noDebug",
                      plain,
                      "code",
                      code.toString(),
                      "headless",
                      true,
                      "ticks",
                      TICKS,
                      "saves",
                      folder.resolve("saves").toString(),
                      "screenshot",
                      folder.resolve("frame.png").toString()));
        }
      }
    }
  }

  private static void loadBindings() {
    for (String name :
        ApiCatalog.builtIn().members().stream()
            .map(member -> member.method().target().owner().replace('/', '.'))
            .distinct()
            .toList()) {
      try {
        Class.forName(name).getDeclaredMethods();
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private void launch(Map<String, Object> arguments) throws IOException {
    Pipe requests = Pipe.open();
    Pipe answers = Pipe.open();
    ExecutorService reader = Executors.newSingleThreadExecutor();
    try (OutputStream asking = Channels.newOutputStream(requests.sink());
        OutputStream answering = Channels.newOutputStream(answers.sink())) {
      Launcher<IDebugProtocolServer> client =
          DSPLauncher.createClientLauncher(
              this, Channels.newInputStream(answers.source()), asking, reader, null);
      client.startListening();
      IDebugProtocolServer adapter = client.getRemoteProxy();
      InitializeRequestArguments hello = new InitializeRequestArguments();
      hello.setAdapterID("questwright");
      adapter.initialize(hello);
      adapter
          .launch(arguments)
          .thenRun(() -> adapter.configurationDone(new ConfigurationDoneArguments()));
      ended.thenRun(() -> adapter.disconnect(new DisconnectArguments()));
      DebugAdapter.serve(Channels.newInputStream(requests.source()), answering, () -> {});
    } finally {
      reader.shutdown();
    }
  }

  @Override
  @NonNullByDefault({})
  public void terminated(TerminatedEventArguments event) {
    ended.complete(true);
  }
}
