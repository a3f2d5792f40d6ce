package org.questwright.ui.build;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;

/** Marks a project as a game, and gives it the builder. */
public final class GameNature implements IProjectNature {
  private @Nullable IProject project;

  @Override
  public void configure() throws CoreException {
    setBuilder(true);
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilder(false);
  }

  @Override
  public @Nullable IProject getProject() {
    return project;
  }

  @Override
  public void setProject(@Nullable IProject project) {
    this.project = project;
  }

  private void setBuilder(boolean wanted) throws CoreException {
    IProject game = requireNonNull(project);
    IProjectDescription description = game.getDescription();
    List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
    commands.removeIf(command -> command.getBuilderName().equals(GameBuilder.ID));
    if (wanted) {
      ICommand command = description.newCommand();
      command.setBuilderName(GameBuilder.ID);
      commands.add(command);
    }
    description.setBuildSpec(commands.toArray(ICommand[]::new));
    game.setDescription(description, null);
  }
}
