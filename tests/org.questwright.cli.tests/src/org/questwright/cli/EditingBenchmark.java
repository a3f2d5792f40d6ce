package org.questwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;
import org.questwright.debug.GameProtocol;
import org.questwright.lang.ide.LanguageService;
import org.questwright.lang.ide.ScriptDocument;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.ProjectFolder;
import org.questwright.plugins.PluginLoader;
import org.questwright.script.source.Span;
import org.questwright.templates.Templates;

/** Times problems, completion and live reload through the pipes of {@code lsp} and {@code dap}. */
public final class EditingBenchmark {
  private record Subject(String title, Path game, Path file) {}

  /** Does one numbered edit, and returns when its result has come. */
  private interface Round {
    void run(int number) throws Exception;
  }

  private static final int WARM_UP = 30;
  private static final int ROUNDS = 31;

  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();

  /** Takes a folder that has a copy of the project as {@code game}. */
  public static void main(String[] arguments) throws Exception {
    Path starter = Path.of(arguments[0], "starter");
    Path game = Path.of(arguments[0], "game");
    Templates.create(PluginLoader.load(), "starter", starter, "Starter");
    List<Path> rooms = bySize(game.resolve("rooms"));
    List<Path> all = bySize(game);
    List<Subject> subjects =
        List.of(
            new Subject("starter room", starter, bySize(starter.resolve("rooms")).get(1)),
            new Subject("median room", game, rooms.get(rooms.size() / 2)),
            new Subject("largest room", game, rooms.get(rooms.size() - 1)),
            new Subject("largest script", game, all.get(all.size() - 1)));
    double[] unit = null;
    System.out.println("script | lines | problems | completion | reload");
    for (Subject subject : subjects) {
      String text = Files.readString(subject.file());
      double[] typing = new EditingBenchmark().typing(subject, text);
      double[] times = {typing[0], typing[1], new EditingBenchmark().reload(subject, text)};
      Files.writeString(subject.file(), text);
      unit = unit == null ? times : unit;
      System.out.printf(
          Locale.ROOT,
          "%s | %d | %.1f ms, %.2f | %.1f ms, %.2f | %.1f ms, %.2f%n",
          subject.title(),
          text.lines().count(),
          times[0],
          times[0] / unit[0],
          times[1],
          times[1] / unit[1],
          times[2],
          times[2] / unit[2]);
    }
    System.exit(0);
  }

  @JsonNotification("textDocument/publishDiagnostics")
  public void published(PublishDiagnosticsParams report) {
    report.getDiagnostics().forEach(problem -> heard.add(problem.getMessage()));
  }

  @JsonNotification("output")
  public void printed(OutputEventArguments event) {
    heard.add(event.getOutput());
  }

  @JsonNotification("initialized")
  public void ready() {
    heard.add("ready");
  }

  private double[] typing(Subject subject, String text) throws Exception {
    Process process = start("lsp");
    Launcher<LanguageServer> launcher =
        Launcher.createLauncher(
            this, LanguageServer.class, process.getInputStream(), process.getOutputStream());
    launcher.startListening();
    var texts = launcher.getRemoteProxy().getTextDocumentService();
    launcher.getRemoteProxy().initialize(new InitializeParams()).get();
    String uri = subject.file().toUri().toString();
    texts.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "ags", 0, text)));
    int at = placeIn(subject, text);
    Consumer<String> type =
        line ->
            texts.didChange(
                new DidChangeTextDocumentParams(
                    new VersionedTextDocumentIdentifier(uri, 1),
                    List.of(
                        new TextDocumentContentChangeEvent(
                            text.substring(0, at) + line + "\n" + text.substring(at)))));
    double problems =
        median(
            number -> {
              type.accept("unknown" + number + "();");
              await("'unknown" + number + "' is not declared");
            });
    Position caret = new Position((int) text.substring(0, at).lines().count(), "player.".length());
    double completion =
        median(
            number -> {
              type.accept("player. // " + number);
              if (texts
                      .completion(new CompletionParams(new TextDocumentIdentifier(uri), caret))
                      .get()
                      .getRight()
                      .getItems()
                      .size()
                  < 50) {
                throw new IllegalStateException("too few proposals");
              }
            });
    end(process);
    return new double[] {problems, completion};
  }

  private double reload(Subject subject, String text) throws Exception {
    Process process = start("dap");
    Launcher<GameProtocol> launcher =
        DebugLauncher.createLauncher(
            this, GameProtocol.class, process.getInputStream(), process.getOutputStream());
    launcher.startListening();
    GameProtocol adapter = launcher.getRemoteProxy();
    adapter.initialize(new InitializeRequestArguments()).get();
    adapter
        .launch(
            Map.of(
                "project",
                subject.game().toString(),
                "renderer",
                "software",
                "saves",
                subject.game().resolveSibling("saves").toString()))
        .get();
    adapter.configurationDone(new ConfigurationDoneArguments()).get();
    int at = placeIn(subject, text);
    String file = subject.game().relativize(subject.file()).toString();
    double time =
        median(
            number -> {
              Files.writeString(
                  subject.file(),
                  text.substring(0, at)
                      + "SetGlobalInt(1, "
                      + number
                      + ");\n"
                      + text.substring(at));
              adapter.saved(new GameProtocol.SavedFiles(List.of(file)));
              await("Reloaded " + file);
            });
    end(process);
    return time;
  }

  /** Returns the start of the last line in the script's middle function. */
  private static int placeIn(Subject subject, String text) throws InputException {
    ScriptDocument page =
        new LanguageService(new ProjectFolder(subject.game()), PluginLoader.load())
            .analysis()
            .document(subject.game().relativize(subject.file()).toString())
            .orElseThrow();
    List<Span> bodies =
        page.script().definitions().functions().values().stream()
            .map(function -> function.body().span())
            .filter(body -> body.source() == page.source() && body.line() < body.after().line())
            .toList();
    return text.lastIndexOf('\n', bodies.get(bodies.size() / 2).end() - 1) + 1;
  }

  /** The pause between rounds differs, so that they do not keep step with the game's ticks. */
  private static double median(Round round) throws Exception {
    List<Long> times = new ArrayList<>();
    for (int number = -WARM_UP; number < ROUNDS; number++) {
      Thread.sleep(60 + Math.floorMod(number * 7, 25));
      long start = System.nanoTime();
      round.run(number + WARM_UP);
      times.add(System.nanoTime() - start);
    }
    return times.stream().skip(WARM_UP).sorted().toList().get(ROUNDS / 2) / 1e6;
  }

  private void await(String text) throws InterruptedException {
    List<String> others = new ArrayList<>();
    for (String next = ""; !next.contains(text); others.add(next)) {
      next = Objects.requireNonNull(heard.poll(2, TimeUnit.MINUTES), others::toString);
    }
  }

  private static Process start(String command) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            command)
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  private static void end(Process process) throws Exception {
    process.getOutputStream().close();
    process.waitFor();
  }

  private static List<Path> bySize(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".asc"))
          .sorted(Comparator.comparingLong(file -> file.toFile().length()))
          .toList();
    }
  }
}
