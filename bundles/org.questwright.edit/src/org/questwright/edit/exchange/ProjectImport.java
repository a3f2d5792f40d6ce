package org.questwright.edit.exchange;

import java.nio.file.Path;
import java.util.List;
import org.questwright.ags.AgsImport;
import org.questwright.compiler.GameCompiler;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;

/** Imports a whole AGS project, with the compiler to find the lines that need native plug-ins. */
public final class ProjectImport {
  private ProjectImport() {}

  /** Converts a project, and returns the report. */
  public static List<Diagnostic> run(Path source, Path created) throws InputException {
    return AgsImport.run(source, created, project -> GameCompiler.compile(project).diagnostics());
  }
}
