package org.questwright.ui.build;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.questwright.edit.text.KnownScripts;
import org.questwright.lang.ide.GameAnalysis;
import org.questwright.model.diagnostic.InputException;
import org.questwright.ui.session.OpenGame;

/** Gives editors the result of a check that has been done anyway, if it holds for the draft. */
public final class CheckedScripts {
  private CheckedScripts() {}

  /** It may have to check, and so is not for the UI thread. */
  public static KnownScripts of(OpenGame game) throws InputException {
    if (!game.hasUnsavedSources()) {
      try {
        Optional<KnownScripts> built = GameBuilder.scripts(game.project());
        if (built.isPresent()) {
          return built.get();
        }
      } catch (CoreException e) {
        ILog.of(CheckedScripts.class).log(e.getStatus());
      }
    }
    GameAnalysis analysis = BackgroundCheck.analysis(game.project());
    return new KnownScripts(analysis.checked(), analysis.flow());
  }
}
