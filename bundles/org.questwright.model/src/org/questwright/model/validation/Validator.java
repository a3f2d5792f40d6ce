package org.questwright.model.validation;

import java.util.List;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.project.Project;

/** Applies every rule to a project. */
public final class Validator {
  private static final List<ValidationRule> RULES =
      List.of(
          new NumbersAreUnique(),
          new NamesSuitScripts(),
          new ValuesAreInRange(),
          new PlayerHasRoom(),
          new SpritesExist(),
          new FilesExist());

  private Validator() {}

  public static List<Diagnostic> check(Project project) {
    Findings findings = new Findings();
    RULES.forEach(rule -> rule.check(project, findings));
    return findings.diagnostics();
  }
}
