package org.questwright.lang.ide;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.compiler.IncrementalCompiler;
import org.questwright.compiler.bytecode.ClassGenerator;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.project.ProjectFiles;

/** Keeps the analysis of one game up with its files. Any thread may call it. */
public final class LanguageService {
  private final IncrementalCompiler compiler;
  private @Nullable Analysis last;

  public LanguageService(ProjectFiles files, PluginSet plugins) {
    compiler = new IncrementalCompiler(files, plugins, ClassGenerator.Purpose.PLAYING);
  }

  /** Notes that a file has another text, is new or is gone. This never waits. */
  public void changed(String path) {
    compiler.changed(path);
  }

  /**
   * Returns the game as it is now, and checks first what has changed.
   *
   * @throws InputException if there is no project, or it is of a newer format than we know
   */
  public synchronized Analysis analysis() throws InputException {
    IncrementalCompiler.Checked checked = compiler.check();
    Analysis known = last;
    if (known == null || known.checked() != checked.game()) {
      known = new Analysis(checked);
      last = known;
    }
    return known;
  }
}
