package org.questwright.model.validation;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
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

  /** Says what a number must be, as in "must be from 0 to 255", if a property cannot have it. */
  public static Optional<String> rangeFault(EAttribute property, int value) {
    return ValuesAreInRange.fault(property, value);
  }
}
