package org.questwright.compiler;

import java.util.List;
import java.util.Optional;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.script.runtime.program.GameCode;

/**
 * What came of compiling a game.
 *
 * @param code present unless a diagnostic is an error
 */
public record Build(List<Diagnostic> diagnostics, Optional<GameCode> code) {}
