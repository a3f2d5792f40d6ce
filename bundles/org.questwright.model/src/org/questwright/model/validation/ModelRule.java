package org.questwright.model.validation;

import org.questwright.api.tools.GameView;
import org.questwright.api.tools.ValidationRule;
import org.questwright.model.extension.ProjectView;
import org.questwright.model.project.Project;

/** A rule of the product's own, which works on the model itself. */
interface ModelRule extends ValidationRule {
  void check(Project project, Findings findings);

  @Override
  default void check(GameView game, ValidationRule.Report report) {
    check(((ProjectView) game).project(), (Findings) report);
  }
}
