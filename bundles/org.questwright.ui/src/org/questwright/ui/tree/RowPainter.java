package org.questwright.ui.tree;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TreeItem;
import org.questwright.model.game.Room;
import org.questwright.ui.Icon;
import org.questwright.ui.session.Thumbnails;

/** Paints the tree's rows. That of a room is taller, and starts with the room's picture. */
final class RowPainter extends DelegatingStyledCellLabelProvider {
  /** The row's icon, which is only its badge, lies over the picture's right end. */
  private static final int SHIFT = Thumbnails.ROW_WIDTH - Icon.SIZE + 2;

  RowPainter(RowLabelProvider labels) {
    super(labels);
  }

  static boolean hasPicture(Object row) {
    return row instanceof GameTreeRow.Item item && item.thing() instanceof Room;
  }

  @Override
  @NonNullByDefault({})
  protected void measure(Event event, Object row) {
    super.measure(event, row);
    if (hasPicture(row)) {
      event.width += SHIFT;
      event.height = Math.max(event.height, Thumbnails.ROW_HEIGHT + 2);
    }
  }

  @Override
  @NonNullByDefault({})
  protected void paint(Event event, Object row) {
    if (!(row instanceof GameTreeRow.Item item && item.thing() instanceof Room room)) {
      super.paint(event, row);
      return;
    }
    Rectangle icon = ((TreeItem) event.item).getImageBounds(0);
    item.game()
        .thumbnails()
        .wide(room, Thumbnails.ROW_WIDTH)
        .ifPresent(
            picture ->
                event.gc.drawImage(
                    picture, icon.x, icon.y + (icon.height - Thumbnails.ROW_WIDTH) / 2));
    Transform shifted = new Transform(event.display);
    event.gc.getTransform(shifted);
    shifted.translate(SHIFT, 0);
    event.gc.setTransform(shifted);
    super.paint(event, row);
    shifted.translate(-SHIFT, 0);
    event.gc.setTransform(shifted);
    shifted.dispose();
  }
}
