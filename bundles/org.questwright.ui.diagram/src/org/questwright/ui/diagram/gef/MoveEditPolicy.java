package org.questwright.ui.diagram.gef;

import java.util.Optional;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.XYLayoutEditPolicy;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The layout edit policy that turns the dragging of a container's children into edits. */
public abstract class MoveEditPolicy extends XYLayoutEditPolicy {
  /** Returns the edit that gives a child other bounds, unless it cannot have them. */
  protected abstract Optional<EditCommand> place(EditPart child, Rectangle bounds);

  @Override
  @NonNullByDefault({})
  protected final Command createChangeConstraintCommand(EditPart child, Object constraint) {
    Optional<EditCommand> command = place(child, (Rectangle) constraint);
    return command.isPresent() ? command.get() : null;
  }

  @Override
  @NonNullByDefault({})
  protected Command createAddCommand(EditPart child, Object constraint) {
    return null;
  }

  @Override
  @NonNullByDefault({})
  protected Command getCreateCommand(CreateRequest request) {
    return null;
  }

  @Override
  @NonNullByDefault({})
  protected Dimension getMinimumSizeFor(GraphicalEditPart child) {
    return new Dimension(1, 1);
  }
}
