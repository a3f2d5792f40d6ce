package org.questwright.debug;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.questwright.debug.trace.Breakpoint;
import org.questwright.debug.trace.Breakpoints;
import org.questwright.debug.trace.Stepper;

/**
 * Answers the requests of the debug adapter's client. It runs on the thread that reads them, and
 * passes work on to the game's thread.
 */
@NonNullByDefault({})
final class RequestHandler implements GameProtocol {
  final CompletableFuture<LaunchArguments> launch = new CompletableFuture<>();
  final CompletableFuture<DebuggedGame> run = new CompletableFuture<>();
  final CompletableFuture<Void> configured = new CompletableFuture<>();
  final CompletableFuture<Void> ending = new CompletableFuture<>();
  final CompletableFuture<Void> disconnected = new CompletableFuture<>();

  volatile boolean showsProgress;

  private final GameThread thread;
  private final Breakpoints breakpoints;
  private final Runnable initialized;
  private final Queue<Runnable> afterAnswer = new ArrayDeque<>();

  RequestHandler(GameThread thread, Breakpoints breakpoints, Runnable initialized) {
    this.thread = thread;
    this.breakpoints = breakpoints;
    this.initialized = initialized;
  }

  /** Does what must follow the last answer, as the events that it leads to may not come first. */
  void answered() {
    while (!afterAnswer.isEmpty()) {
      afterAnswer.remove().run();
    }
  }

  @Override
  public CompletableFuture<Capabilities> initialize(InitializeRequestArguments arguments) {
    if (Boolean.FALSE.equals(arguments.getLinesStartAt1())
        || "uri".equals(arguments.getPathFormat())) {
      throw ErrorResponses.of(
          "this adapter needs lines that start at 1, and paths rather than URIs");
    }
    showsProgress = Boolean.TRUE.equals(arguments.getSupportsProgressReporting());
    Capabilities capabilities = new Capabilities();
    capabilities.setSupportsConfigurationDoneRequest(true);
    capabilities.setSupportsConditionalBreakpoints(true);
    capabilities.setSupportsHitConditionalBreakpoints(true);
    capabilities.setSupportsEvaluateForHovers(true);
    capabilities.setSupportsSetVariable(true);
    capabilities.setSupportsTerminateRequest(true);
    afterAnswer.add(initialized);
    return completedFuture(capabilities);
  }

  @Override
  public CompletableFuture<Void> launch(Map<String, Object> arguments) {
    if (launch.isDone()) {
      throw ErrorResponses.of("this adapter runs one game; start another adapter");
    }
    LaunchArguments wanted = LaunchArguments.of(arguments == null ? Map.of() : arguments);
    afterAnswer.add(() -> launch.complete(wanted));
    return run.thenCompose(DebuggedGame::watching).thenAccept(watched -> {});
  }

  @Override
  public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments arguments) {
    return then(() -> configured.complete(null));
  }

  @Override
  public CompletableFuture<SetBreakpointsResponse> setBreakpoints(
      SetBreakpointsArguments arguments) {
    if (arguments.getSource() == null || arguments.getSource().getPath() == null) {
      throw ErrorResponses.of("breakpoints need a source with a path");
    }
    List<Breakpoint.Request> wanted =
        Stream.ofNullable(arguments.getBreakpoints())
            .flatMap(Stream::of)
            .map(
                each ->
                    new Breakpoint.Request(
                        each.getLine(),
                        Objects.toString(each.getCondition(), ""),
                        Objects.toString(each.getHitCondition(), "")))
            .toList();
    SetBreakpointsResponse response = new SetBreakpointsResponse();
    response.setBreakpoints(
        breakpoints.set(Path.of(arguments.getSource().getPath()), wanted).stream()
            .map(ClientEvents::describe)
            .toArray(org.eclipse.lsp4j.debug.Breakpoint[]::new));
    return completedFuture(response);
  }

  /** A game always stops at an error, so there is nothing to set. */
  @Override
  public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
      SetExceptionBreakpointsArguments arguments) {
    return completedFuture(new SetExceptionBreakpointsResponse());
  }

  @Override
  public CompletableFuture<ThreadsResponse> threads() {
    org.eclipse.lsp4j.debug.Thread only = new org.eclipse.lsp4j.debug.Thread();
    only.setId(ClientEvents.THREAD);
    only.setName("Game");
    ThreadsResponse response = new ThreadsResponse();
    response.setThreads(new org.eclipse.lsp4j.debug.Thread[] {only});
    return completedFuture(response);
  }

  @Override
  public CompletableFuture<ContinueResponse> continue_(ContinueArguments arguments) {
    return resume(Stepper.Step.CONTINUE).thenApply(done -> new ContinueResponse());
  }

  @Override
  public CompletableFuture<Void> next(NextArguments arguments) {
    return resume(Stepper.Step.OVER);
  }

  @Override
  public CompletableFuture<Void> stepIn(StepInArguments arguments) {
    return resume(Stepper.Step.INTO);
  }

  @Override
  public CompletableFuture<Void> stepOut(StepOutArguments arguments) {
    return resume(Stepper.Step.OUT);
  }

  @Override
  public CompletableFuture<Void> pause(PauseArguments arguments) {
    if (!running().isDebugged()) {
      throw ErrorResponses.of("the game was launched without debugging");
    }
    return then(running()::pause);
  }

  @Override
  public CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments arguments) {
    return look(stop -> stop.frames(arguments));
  }

  @Override
  public CompletableFuture<ScopesResponse> scopes(ScopesArguments arguments) {
    return look(stop -> stop.scopes(arguments.getFrameId()));
  }

  @Override
  public CompletableFuture<VariablesResponse> variables(VariablesArguments arguments) {
    return look(stop -> stop.variables(arguments));
  }

  @Override
  public CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments arguments) {
    return look(stop -> stop.set(arguments));
  }

  @Override
  public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments arguments) {
    return look(stop -> stop.evaluate(arguments));
  }

  @Override
  public @NonNull CompletableFuture<@Nullable Void> saved(GameProtocol.@NonNull SavedFiles files) {
    running().saved(files.files());
    return completedFuture(null);
  }

  @Override
  public CompletableFuture<Void> terminate(TerminateArguments arguments) {
    return then(() -> ending.complete(null));
  }

  @Override
  public CompletableFuture<Void> disconnect(DisconnectArguments arguments) {
    return then(() -> disconnected.complete(null));
  }

  private CompletableFuture<Void> resume(Stepper.Step step) {
    return then(() -> thread.resume(step));
  }

  private CompletableFuture<Void> then(Runnable action) {
    afterAnswer.add(action);
    return completedFuture(null);
  }

  private <T> CompletableFuture<T> look(Function<StoppedGame, T> question) {
    DebuggedGame game = running();
    return thread.submit(() -> question.apply(game.view()));
  }

  private DebuggedGame running() {
    if (!run.isDone() || run.isCompletedExceptionally()) {
      throw ErrorResponses.of("no game has been launched");
    }
    return run.join();
  }
}
