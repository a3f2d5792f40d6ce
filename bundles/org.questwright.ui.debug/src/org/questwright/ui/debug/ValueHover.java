package org.questwright.ui.debug;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.questwright.lang.ide.OperandResolver;
import org.questwright.lang.ide.ScriptDocument;
import org.questwright.script.tree.FunctionDefinition;
import org.questwright.ui.debug.model.GameTarget;
import org.questwright.ui.debug.model.ScriptFrame;
import org.questwright.ui.text.OpenScript;
import org.questwright.ui.text.WordHover;

/** Shows the value of the name under the mouse while a game is stopped. */
public final class ValueHover extends WordHover {
  private static final int MOST_PARTS = 12;

  /**
   * The selected call is asked if the name is in its function, and else the innermost that it is
   * in.
   */
  @Override
  protected Optional<Content> contentAt(
      OpenScript script, ScriptDocument scriptDocument, int offset) {
    List<ScriptFrame> frames =
        GameTarget.all().stream()
            .filter(target -> target.game().equals(script.project()))
            .flatMap(target -> target.thread().frames().stream())
            .toList();
    Optional<String> expression =
        frames.isEmpty()
            ? Optional.empty()
            : new OperandResolver(scriptDocument).plainValueAt(offset);
    Optional<FunctionDefinition> function = scriptDocument.contextAt(offset).function();
    Optional<ScriptFrame> within =
        frames.stream()
            .filter(
                frame ->
                    frame.file().equals(Optional.of(script.file()))
                        && function
                            .filter(
                                it ->
                                    it.body().span().line() <= frame.getLineNumber()
                                        && frame.getLineNumber() <= it.body().span().after().line())
                            .isPresent())
            .min(Comparator.comparing(frame -> frame != DebugViews.selected()));
    return expression.flatMap(
        text ->
            within
                .or(
                    () ->
                        frames.stream()
                            .findFirst()
                            .filter(
                                top ->
                                    scriptDocument.contextAt(offset).locals().stream()
                                        .noneMatch(
                                            local ->
                                                text.matches(
                                                    "(?s).*\\b" + local.name() + "\\b.*"))))
                .flatMap(frame -> card(frame, text)));
  }

  private static Optional<Content> card(ScriptFrame frame, String expression) {
    try {
      IValue value = frame.evaluate(expression);
      IVariable[] parts = value.getVariables();
      StringJoiner lines = new StringJoiner("\n");
      for (IVariable part : List.of(parts).subList(0, Math.min(parts.length, MOST_PARTS))) {
        lines.add(part.getName() + " = " + part.getValue().getValueString());
      }
      return Optional.of(
          new Content(
              expression + " = " + value.getValueString(),
              lines + (parts.length > MOST_PARTS ? "\n…" : ""),
              Optional.empty()));
    } catch (DebugException notKnownThere) {
      return Optional.empty();
    }
  }
}
