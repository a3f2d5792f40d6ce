package org.questwright.debug;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.BreakpointEventArgumentsReason;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.ProgressEndEventArguments;
import org.eclipse.lsp4j.debug.ProgressStartEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.questwright.debug.trace.Breakpoint;
import org.questwright.debug.trace.Stepper;

/**
 * Sends the events of the Debug Adapter Protocol: what the adapter tells its client without being
 * asked.
 */
final class ClientEvents {
  /** The id of a game's one thread. */
  static final int THREAD = 1;

  private static final String START = "start";

  private final IDebugProtocolClient client;
  private boolean starting;

  ClientEvents(IDebugProtocolClient client) {
    this.client = client;
  }

  void initialized() {
    client.initialized();
  }

  /** Begins a report of progress, which ends when the game has shown a frame, stopped or ended. */
  void starting() {
    starting = true;
    ProgressStartEventArguments event = new ProgressStartEventArguments();
    event.setProgressId(START);
    event.setTitle("Starting the game");
    client.progressStart(event);
  }

  void started() {
    if (starting) {
      starting = false;
      ProgressEndEventArguments event = new ProgressEndEventArguments();
      event.setProgressId(START);
      client.progressEnd(event);
    }
  }

  /** Writes a line of the adapter's own. */
  void news(String line) {
    output(OutputEventArgumentsCategory.CONSOLE, line + "\n");
  }

  void error(String line) {
    output(OutputEventArgumentsCategory.STDERR, line + "\n");
  }

  /** Returns a writer whose text becomes output of a category when it is flushed. */
  PrintWriter writer(String category) {
    return new PrintWriter(
        new StringWriter() {
          @Override
          public void flush() {
            if (getBuffer().length() > 0) {
              output(category, toString());
              getBuffer().setLength(0);
            }
          }
        },
        true);
  }

  void stopped(Stepper.Cause cause, Optional<String> text) {
    started();
    StoppedEventArguments event = new StoppedEventArguments();
    event.setReason(cause.name().toLowerCase(Locale.ROOT));
    event.setThreadId(THREAD);
    event.setAllThreadsStopped(true);
    text.ifPresent(event::setText);
    client.stopped(event);
  }

  void moved(Breakpoint breakpoint) {
    BreakpointEventArguments event = new BreakpointEventArguments();
    event.setReason(BreakpointEventArgumentsReason.CHANGED);
    event.setBreakpoint(describe(breakpoint));
    client.breakpoint(event);
  }

  void ended(int status) {
    started();
    ExitedEventArguments event = new ExitedEventArguments();
    event.setExitCode(status);
    client.exited(event);
    client.terminated(new TerminatedEventArguments());
  }

  static org.eclipse.lsp4j.debug.Breakpoint describe(Breakpoint breakpoint) {
    org.eclipse.lsp4j.debug.Breakpoint described = new org.eclipse.lsp4j.debug.Breakpoint();
    described.setId(breakpoint.id());
    described.setVerified(breakpoint.line().isPresent());
    described.setLine(breakpoint.line().orElse(breakpoint.request().line()));
    if (breakpoint.line().isEmpty()) {
      described.setMessage(breakpoint.fault());
    }
    return described;
  }

  private void output(String category, String text) {
    OutputEventArguments event = new OutputEventArguments();
    event.setCategory(category);
    event.setOutput(text);
    client.output(event);
  }
}
