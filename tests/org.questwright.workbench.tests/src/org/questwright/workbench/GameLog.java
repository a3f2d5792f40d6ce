package org.questwright.workbench;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.ui.console.TextConsole;

/** The console of a game that was run. */
record GameLog(IProcess process, TextConsole console) {
  /** Waits for a game's process that is not among the known ones. */
  static GameLog next(GameLog... known) {
    return Ui.await(
        "a game's console",
        () ->
            processes().stream()
                .filter(process -> Stream.of(known).noneMatch(log -> log.process == process))
                .flatMap(
                    process ->
                        DebugUITools.getConsole(process) instanceof TextConsole console
                            ? Stream.of(new GameLog(process, console))
                            : Stream.empty())
                .findFirst());
  }

  static List<IProcess> processes() {
    return List.of(DebugPlugin.getDefault().getLaunchManager().getProcesses());
  }

  /** Waits for a text, and returns its offset. */
  int await(String text) {
    try {
      Ui.until(text, () -> console.getDocument().get().contains(text));
    } catch (AssertionError e) {
      throw new AssertionError("The console shows: " + text(), e);
    }
    return text().indexOf(text);
  }

  /** Waits until the last line has a text. */
  void awaitLast(String text) {
    try {
      Ui.until(text, () -> last().contains(text));
    } catch (AssertionError e) {
      throw new AssertionError("The console shows: " + text(), e);
    }
  }

  String last() {
    return text().lines().reduce("", (earlier, later) -> later);
  }

  String text() {
    return Ui.get(() -> console.getDocument().get());
  }

  void click(String link) {
    int offset = await(link);
    Ui.run(
        Ui.await("the link " + link, () -> Optional.ofNullable(console.getHyperlink(offset)))
            ::linkActivated);
  }

  int exitStatus() throws DebugException {
    Ui.until("the game to end", process::isTerminated);
    return process.getExitValue();
  }
}
