package org.questwright.ui.debug;

import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.IPatternMatchListenerDelegate;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;
import org.questwright.model.diagnostic.Location;
import org.questwright.ui.workspace.Navigation;

/**
 * Turns each {@code file:line} in a game's log into a link. The pattern is in {@code plugin.xml}.
 */
public final class ConsoleLinks implements IPatternMatchListenerDelegate {
  private @Nullable TextConsole console;

  @Override
  public void connect(@Nullable TextConsole connected) {
    console = connected;
  }

  @Override
  public void disconnect() {
    console = null;
  }

  @Override
  @NonNullByDefault({})
  public void matchFound(PatternMatchEvent match) {
    TextConsole log = console;
    if (log == null
        || !(log.getAttribute(IDebugUIConstants.ATTR_CONSOLE_PROCESS)
            instanceof IProcess process)) {
      return;
    }
    try {
      String[] parts = log.getDocument().get(match.getOffset(), match.getLength()).split(":");
      int column = parts.length > 2 ? Integer.parseInt(parts[2]) : 0;
      Location place = new Location(parts[0], Integer.parseInt(parts[1]), column, 0);
      Optional<IProject> game = PlayerProcess.gameOf(process);
      if (game.isPresent() && Navigation.file(game.get(), place.file()).isPresent()) {
        log.addHyperlink(new Link(game.get(), place), match.getOffset(), match.getLength());
      }
    } catch (BadLocationException cleared) {
      // The console has dropped the text meanwhile, so there is nothing left to link.
    }
  }

  private record Link(IProject game, Location place) implements IHyperlink {
    @Override
    public void linkActivated() {
      Navigation.show(
          PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage(), game, place);
    }

    @Override
    public void linkEntered() {}

    @Override
    public void linkExited() {}
  }
}
