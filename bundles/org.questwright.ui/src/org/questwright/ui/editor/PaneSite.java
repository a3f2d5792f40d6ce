package org.questwright.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.session.PartCommands;
import org.questwright.ui.widget.ActionBuilder;

/**
 * What an editor gives to its pane.
 *
 * @param body an empty area with a fill layout
 * @param tools the editor's tool bar
 * @param selection is told which things the Properties view is to show
 */
public record PaneSite(
    OpenGame game,
    Composite body,
    ActionBuilder tools,
    PartCommands commands,
    Consumer<List<EObject>> selection) {
  public void select(List<? extends EObject> things) {
    selection.accept(List.copyOf(things));
  }
}
