package org.questwright.lang.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.questwright.analysis.flow.GameFlow;
import org.questwright.analysis.things.GameThings;
import org.questwright.compiler.CheckedGame;
import org.questwright.compiler.IncrementalCompiler;
import org.questwright.compiler.NameTargets;
import org.questwright.languages.resource.FurtherChecks;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.game.Game;
import org.questwright.model.project.ProjectFiles;

/**
 * An immutable snapshot of a game's model and checked scripts, from which editors' requests are
 * answered.
 */
public final class GameAnalysis {
  private final IncrementalCompiler.Checked checked;
  private final NameTargets targets;
  private final GameThings things;
  private final FurtherChecks further;

  GameAnalysis(IncrementalCompiler.Checked checked, FurtherChecks further) {
    this.checked = checked;
    this.further = further;
    things = new GameThings(model());
    targets = new NameTargets(model(), checked.game());
  }

  public Game model() {
    return checked.project().game();
  }

  public PluginSet plugins() {
    return checked.project().plugins();
  }

  public ProjectFiles files() {
    return checked.project().files();
  }

  public CheckedGame checked() {
    return checked.game();
  }

  /**
   * Returns what the compiler finds in the model, the scripts and the dialogs, which has all
   * errors.
   */
  public List<Diagnostic> compilerDiagnostics() {
    return checked.diagnostics();
  }

  /**
   * Returns those, and then the further warnings. The first call runs the checks that know the
   * game, and those of plug-ins.
   */
  public List<Diagnostic> diagnostics() {
    return further.diagnostics(checked);
  }

  public GameFlow flow() {
    return further.flow(checked);
  }

  GameThings things() {
    return things;
  }

  /** Returns a script, header or dialog, if the game uses that file. */
  public Optional<ScriptDocument> document(String file) {
    return targets
        .ownerOf(file)
        .flatMap(
            owner -> checked().script(file).map(script -> new ScriptDocument(this, owner, script)));
  }

  public Stream<ScriptDocument> documents() {
    return targets.files().stream().flatMap(file -> document(file).stream());
  }

  NameTargets targets() {
    return targets;
  }
}
