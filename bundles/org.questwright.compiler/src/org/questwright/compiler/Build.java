package org.questwright.compiler;

import java.util.List;
import java.util.Optional;
import org.questwright.engine.script.GameCode;
import org.questwright.model.diagnostic.Diagnostic;

/**
 * What came of compiling a game.
 *
 * @param code present unless a diagnostic is an error
 */
public record Build(List<Diagnostic> diagnostics, Optional<GameCode> code) {}
