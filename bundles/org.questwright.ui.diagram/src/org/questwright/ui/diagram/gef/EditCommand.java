package org.questwright.ui.diagram.gef;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.commands.CompoundCommand;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.edit.Edit;
import org.questwright.ui.session.OpenGame;

/**
 * Wraps an edit of the draft as a GEF command, for edit policies to return. The draft undoes it,
 * not GEF.
 */
public final class EditCommand extends Command {
  private final Edit edit;

  public EditCommand(String label, Edit edit) {
    super(label);
    this.edit = edit;
  }

  /** Returns a stack that makes each command, or compound of commands, one edit of a game. */
  static CommandStack stack(OpenGame game) {
    return new CommandStack() {
      @Override
      public void execute(@Nullable Command command) {
        List<EditCommand> edits =
            command != null && command.canExecute() ? within(command).toList() : List.of();
        if (!edits.isEmpty()) {
          game.edit(
              edits.get(0).getLabel(),
              () -> {
                for (EditCommand each : edits) {
                  each.edit.apply();
                }
              });
        }
      }
    };
  }

  private static Stream<EditCommand> within(Object command) {
    return command instanceof CompoundCommand compound
        ? Stream.of(compound.getChildren()).flatMap(EditCommand::within)
        : command instanceof EditCommand edit ? Stream.of(edit) : Stream.empty();
  }
}
