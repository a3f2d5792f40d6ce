package org.questwright.lang.ide.assist;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.questwright.lang.ide.EngineCallbacks;
import org.questwright.lang.ide.ScriptDocument;

/**
 * The statements and declarations that completion offers whole. Their lines are indented by tabs.
 */
final class CodeTemplates {
  /** A statement or declaration that completion inserts whole. */
  private record Template(String name, String description, String text) {}

  private static final String BLOCK = "\n{\n\t${0:}\n}";

  private static final List<Template> STATEMENTS =
      List.of(
          new Template("if", "if (…) { }", "if (${1:condition})" + BLOCK),
          new Template(
              "ifelse", "if (…) { } else { }", "if (${1:condition})" + BLOCK + "\nelse\n{\n\t\n}"),
          new Template("while", "while (…) { }", "while (${1:condition})" + BLOCK),
          new Template(
              "for", "Counts up", "for (int ${1:i} = 0; ${1:i} < ${2:count}; ${1:i}++)" + BLOCK),
          new Template(
              "switch",
              "switch (…) { case … }",
              "switch (${1:value})\n{\n\tcase ${2:1}:\n\t\t${0:}\n\t\tbreak;\n}"),
          new Template(
              "once", "Runs only the first time", "if (Game.DoOnceOnly(\"${1:name}\"))" + BLOCK),
          new Template(
              "cutscene",
              "Lets the player skip",
              "StartCutscene(eSkipESCOnly);\n${0:}\nEndCutscene();"));

  private static final List<Template> DECLARATIONS =
      List.of(
          new Template("function", "A new function", "function ${1:Name}(${2:})" + BLOCK),
          new Template("struct", "A new struct", "struct ${1:Name}" + BLOCK + ";"),
          new Template("enum", "A new enum", "enum ${1:Name}" + BLOCK + ";"));

  private CodeTemplates() {}

  static void propose(ScriptDocument document, boolean inFunction, ProposalCollector proposals) {
    List<Template> all = new ArrayList<>(inFunction ? STATEMENTS : DECLARATIONS);
    if (!inFunction) {
      EngineCallbacks.PARAMETERS.forEach(
          (name, parameters) -> {
            if (!document.script().definitions().functions().containsKey(name)) {
              all.add(
                  new Template(
                      name,
                      "Called by the engine",
                      "function " + name + "(" + parameters + ")" + BLOCK));
            }
          });
    }
    all.forEach(
        template ->
            proposals
                .add(
                    template.name(),
                    ContentAssistEntry.KIND_SNIPPET,
                    template.description(),
                    ProposalCollector.Rank.OF_THE_GAME)
                .setProposal(template.text()));
  }
}
