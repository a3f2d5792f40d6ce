package org.questwright.model.validation;

import org.questwright.model.project.Project;

/** One thing that must hold for a game to run as its author means it to. */
interface ValidationRule {
  void check(Project project, Findings findings);
}
