package org.questwright.script.check;

import java.util.List;
import java.util.Set;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.script.environment.GlobalScope;
import org.questwright.script.source.Macro;
import org.questwright.script.source.Source;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.StructType;
import org.questwright.script.tree.Definitions;
import org.questwright.script.tree.Reference;

/**
 * All that is known about one script, header or dialog. It can be compiled if no file of the game
 * has an error, and serves editors either way.
 *
 * @param structs the structs that the file itself declares
 * @param references every name in the file that was resolved
 * @param inactive the text that an #ifdef or #ifver leaves out
 * @param unread the words of what was left out for its syntax errors
 */
public record CheckedScript(
    Source source,
    GlobalScope scope,
    Definitions definitions,
    List<StructType> structs,
    List<Reference> references,
    List<Macro.Use> macroUses,
    List<Span> inactive,
    Set<String> unread,
    List<Diagnostic> diagnostics) {
  public String file() {
    return source.file();
  }

  public CheckedScript with(List<Diagnostic> others) {
    return new CheckedScript(
        source, scope, definitions, structs, references, macroUses, inactive, unread, others);
  }
}
