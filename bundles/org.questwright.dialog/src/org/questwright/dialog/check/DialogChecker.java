package org.questwright.dialog.check;

import java.util.List;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.game.Game;
import org.questwright.script.check.CheckedScript;
import org.questwright.script.check.ScriptChecker;
import org.questwright.script.environment.Environment;
import org.questwright.script.source.Limits;
import org.questwright.script.source.Problems;
import org.questwright.script.source.Source;
import org.questwright.script.symbol.Symbol;

/** Checks the dialogs of one game. Call it on {@link Limits#withDeepStack}. */
public final class DialogChecker {
  private final Environment environment;
  private final NameLookup lookup;

  /** Prepares for dialogs that see an environment. */
  public DialogChecker(Game game, Environment environment) {
    this.environment = environment;
    this.lookup = new NameLookup(game);
  }

  /**
   * Checks a dialog.
   *
   * @param self what {@code this} stands for
   */
  public CheckedDialog check(Symbol self, Source source, ScriptChecker checker) {
    Problems problems = new Problems();
    List<DialogLine> lines = DialogLine.parse(source, problems);
    EntryPoints entries = new EntryPoints(lines, problems);
    Source script =
        new DialogTranslator(
                entries,
                new CommandTranslator(lookup, entries, environment.settings(), problems),
                problems)
            .translate(source.file(), lines, environment.symbols().containsKey("entryPoint"));
    CheckedScript checked = checker.script(script, environment, DialogNames.of(self, environment));
    // The script has one line more, which ends the last function.
    Location end = new Location(source.file(), lines.size(), 1, 0);
    for (Diagnostic each : checked.diagnostics()) {
      problems.add(each.location().line() > lines.size() ? each.at(end) : each);
    }
    return new CheckedDialog(entries.options(), checked.with(problems.list()));
  }
}
