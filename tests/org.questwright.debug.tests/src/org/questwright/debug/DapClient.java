package org.questwright.debug;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ProgressEndEventArguments;
import org.eclipse.lsp4j.debug.ProgressStartEventArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.junit.rules.TemporaryFolder;
import org.questwright.plugins.PluginLoader;
import org.questwright.templates.Templates;

/** An editor that debugs the starter game, without a window, over pipes. */
final class DapClient extends TemporaryFolder implements IDebugProtocolClient {
  static final String ROOM = "rooms/room1/room1.asc";
  static final String DIALOG = "dialogs/dBarnaby.dialog";

  private static final int PATIENCE_SECONDS = 60;

  final CompletableFuture<Integer> exit = new CompletableFuture<>();
  final CompletableFuture<Boolean> started = new CompletableFuture<>();
  final List<String> progress = new CopyOnWriteArrayList<>();
  private final BlockingQueue<StoppedEventArguments> stops = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> output = new LinkedBlockingQueue<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private Future<?> served;
  private Pipe requests;
  private Path game;
  GameProtocol adapter;
  StoppedEventArguments stop;

  @Override
  protected void before() throws Throwable {
    super.before();
    game = getRoot().toPath().resolve("game");
    Templates.create(PluginLoader.load(), "starter", game, "Test");
    requests = Pipe.open();
    Pipe answers = Pipe.open();
    served =
        threads.submit(
            () ->
                DebugAdapter.serve(
                    Channels.newInputStream(requests.source()),
                    Channels.newOutputStream(answers.sink()),
                    () -> {}));
    Launcher<GameProtocol> launcher =
        DebugLauncher.createLauncher(
            this,
            GameProtocol.class,
            Channels.newInputStream(answers.source()),
            Channels.newOutputStream(requests.sink()),
            threads,
            consumer -> consumer);
    launcher.startListening();
    adapter = launcher.getRemoteProxy();
    InitializeRequestArguments hello = new InitializeRequestArguments();
    hello.setAdapterID("questwright");
    hello.setSupportsProgressReporting(true);
    answer(adapter.initialize(hello));
  }

  /** The game must end when its client is gone, whatever it is doing. */
  @Override
  protected void after() {
    try {
      requests.sink().close();
      served.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (Exception e) {
      throw new AssertionError(e);
    }
    threads.shutdown();
    super.after();
  }

  static <T> T answer(CompletableFuture<T> request) {
    return request.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  static String refusal(Runnable request) {
    return assertThrows(CompletionException.class, request::run).getCause().getMessage();
  }

  Path path(String file) {
    return game.resolve(file);
  }

  void write(String file, String text) throws IOException {
    Files.writeString(path(file), text);
  }

  /** Replaces a part of a file, and says that it is saved. */
  void save(String file, String old, String fresh) throws IOException {
    String text = Files.readString(path(file));
    assertTrue(old, text.contains(old));
    write(file, text.replace(old, fresh));
    answer(adapter.saved(new GameProtocol.SavedFiles(List.of(file))));
  }

  /** Launches the game, with more arguments as names and values. */
  void launch(Object... more) {
    Map<String, Object> arguments =
        new HashMap<>(
            Map.of("project", game.toString(), "headless", true, "saves", getRoot() + "/saves"));
    for (int at = 0; at < more.length; at += 2) {
      arguments.put((String) more[at], more[at + 1]);
    }
    answer(adapter.launch(arguments));
    answer(adapter.configurationDone(new ConfigurationDoneArguments()));
  }

  org.eclipse.lsp4j.debug.Breakpoint breakAt(String file, int line, String condition, String hits) {
    SourceBreakpoint wanted = new SourceBreakpoint();
    wanted.setLine(line);
    wanted.setCondition(condition);
    wanted.setHitCondition(hits);
    return set(file, wanted)[0];
  }

  void breakAt(String file, int line) {
    breakAt(file, line, "", "");
  }

  org.eclipse.lsp4j.debug.Breakpoint[] set(String file, SourceBreakpoint... all) {
    SetBreakpointsArguments request = new SetBreakpointsArguments();
    request.setSource(new Source());
    request.getSource().setPath(path(file).toString());
    request.setBreakpoints(all);
    return answer(adapter.setBreakpoints(request)).getBreakpoints();
  }

  /** Waits for a stop, and returns the stack as "function:line", innermost first. */
  String stopped(String reason) throws InterruptedException {
    stop = stops.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    assertNotNull("no stop; the output is " + output, stop);
    assertEquals(stop.getText(), reason, stop.getReason());
    return Stream.of(answer(adapter.stackTrace(new StackTraceArguments())).getStackFrames())
        .map(frame -> frame.getName() + ":" + frame.getLine())
        .collect(Collectors.joining(" "));
  }

  void resume() {
    answer(adapter.continue_(new ContinueArguments()));
  }

  /** Pauses where the room's names are seen, which is not in a module's function for every tick. */
  void pauseInRoom() throws InterruptedException {
    while (pause().contains("repeatedly_execute_always")) {
      resume();
    }
  }

  String pause() throws InterruptedException {
    answer(adapter.pause(new PauseArguments()));
    return stopped("pause");
  }

  String into() throws InterruptedException {
    answer(adapter.stepIn(new StepInArguments()));
    return stopped("step");
  }

  String over() throws InterruptedException {
    answer(adapter.next(new NextArguments()));
    return stopped("step");
  }

  String out() throws InterruptedException {
    answer(adapter.stepOut(new StepOutArguments()));
    return stopped("step");
  }

  String value(String expression) {
    return value(expression, 1);
  }

  String value(String expression, int frame) {
    EvaluateArguments request = new EvaluateArguments();
    request.setExpression(expression);
    request.setFrameId(frame);
    return answer(adapter.evaluate(request)).getResult();
  }

  /** Returns the reference of a scope of the top frame, or of a value below it. */
  int reference(String scope, String... names) {
    ScopesArguments request = new ScopesArguments();
    request.setFrameId(1);
    int reference =
        Stream.of(answer(adapter.scopes(request)).getScopes())
            .filter(each -> each.getName().equals(scope))
            .findFirst()
            .orElseThrow()
            .getVariablesReference();
    for (String name : names) {
      reference =
          variables(reference)
              .filter(each -> each.getName().equals(name))
              .findFirst()
              .orElseThrow()
              .getVariablesReference();
    }
    return reference;
  }

  List<String> rows(String scope, String... names) {
    return variables(reference(scope, names))
        .map(each -> each.getName() + "=" + each.getValue())
        .toList();
  }

  /** Waits for output that has a text, and returns all up to there. */
  String heard(String text) throws InterruptedException {
    StringBuilder all = new StringBuilder();
    while (all.indexOf(text) < 0) {
      String next = output.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      assertNotNull("only heard: " + all, next);
      all.append(next);
    }
    return all.toString();
  }

  @Override
  public void stopped(StoppedEventArguments event) {
    stops.add(event);
  }

  @Override
  public void output(OutputEventArguments event) {
    output.add(event.getOutput());
  }

  @Override
  public void progressStart(ProgressStartEventArguments event) {
    progress.add("start " + event.getProgressId() + ": " + event.getTitle());
  }

  @Override
  public void progressEnd(ProgressEndEventArguments event) {
    progress.add("end " + event.getProgressId());
    started.complete(true);
  }

  @Override
  public void exited(ExitedEventArguments event) {
    exit.complete(event.getExitCode());
  }

  private Stream<Variable> variables(int reference) {
    VariablesArguments request = new VariablesArguments();
    request.setVariablesReference(reference);
    return Stream.of(answer(adapter.variables(request)).getVariables());
  }
}
