package org.questwright.model.validation;

import org.questwright.api.tools.GameView;
import org.questwright.api.tools.ValidationRule;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectView;

/** A built-in validation rule. Unlike a plug-in's, it works on the EMF model itself. */
interface ModelRule extends ValidationRule {
  void check(Project project, ValidationReport findings);

  @Override
  default void check(GameView game, ValidationRule.Report report) {
    check(((ProjectView) game).project(), (ValidationReport) report);
  }
}
