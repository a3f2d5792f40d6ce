package org.questwright.ui.debug.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.debug.core.IBreakpointManagerListener;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IMemoryBlock;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.questwright.debug.GameProtocol;
import org.questwright.ui.Alerts;
import org.questwright.ui.workspace.GameProjects;

/** The debug target of a game. It sends the workspace's breakpoints to the debug adapter. */
public final class GameTarget extends ControllableElement
    implements IDebugTarget, IBreakpointManagerListener {
  private final IProcess process;
  private final IProject game;
  private final Path root;
  private final GameProtocol adapter;
  private final ScriptThread thread = new ScriptThread(this);
  private final CompletableFuture<Boolean> end = new CompletableFuture<>();
  private final IBreakpointManager breakpoints = DebugPlugin.getDefault().getBreakpointManager();

  public GameTarget(IProcess process, IProject game, GameProtocol adapter) {
    super(null);
    this.process = process;
    this.game = game;
    root = GameProjects.folder(game).root();
    this.adapter = adapter;
  }

  /** Returns the games that are being debugged. */
  public static List<GameTarget> all() {
    return Stream.of(DebugPlugin.getDefault().getLaunchManager().getDebugTargets())
        .filter(GameTarget.class::isInstance)
        .map(GameTarget.class::cast)
        .filter(target -> !target.isTerminated())
        .toList();
  }

  /** Joins its launch, and sends the breakpoints. */
  public void begin() {
    getLaunch()
        .setSourceLocator(
            frame ->
                frame instanceof ScriptFrame call && call.file().isPresent()
                    ? call.file().get()
                    : null);
    getLaunch().addDebugTarget(this);
    breakpoints.addBreakpointListener(this);
    breakpoints.addBreakpointManagerListener(this);
    breakpointManagerEnablementChanged(breakpoints.isEnabled());
    fireCreationEvent();
    thread.fireCreationEvent();
  }

  /** Notes that the process is gone, for whatever reason. */
  public void ended() {
    breakpoints.removeBreakpointListener(this);
    breakpoints.removeBreakpointManagerListener(this);
    end.complete(true);
    thread.fireTerminateEvent();
    fireTerminateEvent();
  }

  public IProject game() {
    return game;
  }

  public ScriptThread thread() {
    return thread;
  }

  GameProtocol adapter() {
    return adapter;
  }

  CompletableFuture<Boolean> end() {
    return end;
  }

  /** Waits for an answer. A refusal becomes the exception's message. */
  <T> T await(CompletableFuture<T> request) throws DebugException {
    try {
      CompletableFuture.anyOf(request, end).join();
      if (request.isDone()) {
        return request.join();
      }
    } catch (CompletionException e) {
      throw failure(Alerts.reason(Objects.requireNonNullElse(e.getCause(), e)));
    }
    throw failure("the game has ended");
  }

  static DebugException failure(String reason) {
    return new DebugException(
        new Status(
            IStatus.ERROR, GameTarget.class, DebugException.TARGET_REQUEST_FAILED, reason, null));
  }

  @Override
  public IDebugTarget getDebugTarget() {
    return this;
  }

  @Override
  public ILaunch getLaunch() {
    return process.getLaunch();
  }

  @Override
  public IProcess getProcess() {
    return process;
  }

  @Override
  public String getName() {
    return game.getName();
  }

  @Override
  @NonNullByDefault({})
  public IThread[] getThreads() {
    return isTerminated() ? new IThread[0] : new IThread[] {thread};
  }

  @Override
  public boolean hasThreads() {
    return !isTerminated();
  }

  @Override
  @NonNullByDefault({})
  public boolean supportsBreakpoint(IBreakpoint breakpoint) {
    return breakpoint instanceof ScriptBreakpoint
        && breakpoint.getMarker() != null
        && game.equals(breakpoint.getMarker().getResource().getProject());
  }

  @Override
  @NonNullByDefault({})
  public void breakpointAdded(IBreakpoint breakpoint) {
    breakpointChanged(breakpoint, null);
  }

  @Override
  @NonNullByDefault({})
  public void breakpointRemoved(IBreakpoint breakpoint, IMarkerDelta delta) {
    breakpointChanged(breakpoint, delta);
  }

  @Override
  @NonNullByDefault({})
  public void breakpointChanged(IBreakpoint breakpoint, IMarkerDelta delta) {
    if (supportsBreakpoint(breakpoint)) {
      send(breakpoint.getMarker().getResource());
    }
  }

  @Override
  public void breakpointManagerEnablementChanged(boolean enabled) {
    Stream.of(breakpoints.getBreakpoints(MODEL))
        .filter(this::supportsBreakpoint)
        .map(breakpoint -> breakpoint.getMarker().getResource())
        .distinct()
        .forEach(this::send);
  }

  @Override
  public boolean canDisconnect() {
    return false;
  }

  @Override
  public void disconnect() throws DebugException {
    throw failure("a game ends with its debugger");
  }

  @Override
  public boolean isDisconnected() {
    return false;
  }

  @Override
  public boolean supportsStorageRetrieval() {
    return false;
  }

  @Override
  public IMemoryBlock getMemoryBlock(long start, long length) throws DebugException {
    throw failure("scripts have no addresses");
  }

  /** The workspace also reports from its own thread, whose older list must not arrive last. */
  private synchronized void send(IResource file) {
    SetBreakpointsArguments request = new SetBreakpointsArguments();
    request.setSource(new Source());
    request.getSource().setPath(root.resolve(file.getProjectRelativePath().toString()).toString());
    request.setBreakpoints(
        ScriptBreakpoint.in(file)
            .filter(
                breakpoint ->
                    breakpoints.isEnabled()
                        && breakpoint.getMarker().getAttribute(IBreakpoint.ENABLED, false))
            .map(
                breakpoint -> {
                  SourceBreakpoint wanted = new SourceBreakpoint();
                  wanted.setLine(breakpoint.line());
                  wanted.setCondition(breakpoint.condition());
                  wanted.setHitCondition(breakpoint.hits());
                  return wanted;
                })
            .toArray(SourceBreakpoint[]::new));
    if (!isTerminated()) {
      adapter.setBreakpoints(request);
    }
  }
}
