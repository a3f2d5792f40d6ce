package org.questwright.compiler;

import java.util.List;
import java.util.Optional;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.script.runtime.program.GameCode;

/**
 * The result of compiling a game: its diagnostics, and its code unless one is an error.
 *
 * @param code present unless a diagnostic is an error
 */
public record BuildResult(List<Diagnostic> diagnostics, Optional<GameCode> code) {}
