package org.questwright.ui.tree;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerDropAdapter;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;
import org.questwright.edit.things.Folders;
import org.questwright.edit.things.ThingKind;
import org.questwright.ui.command.FileCommands;
import org.questwright.ui.command.SpriteCommands;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.widget.Incoming;
import org.questwright.ui.widget.Later;

/**
 * Files things and folders by dragging them onto a folder, and imports the pictures and sounds that
 * are dropped on theirs.
 */
final class RowDrop extends ViewerDropAdapter {
  private final TreeViewer tree;

  private RowDrop(TreeViewer tree) {
    super(tree);
    this.tree = tree;
    setFeedbackEnabled(false);
  }

  static void install(TreeViewer tree) {
    LocalSelectionTransfer rows = LocalSelectionTransfer.getTransfer();
    tree.addDragSupport(
        DND.DROP_MOVE,
        new Transfer[] {rows},
        new DragSourceAdapter() {
          @Override
          @NonNullByDefault({})
          public void dragStart(DragSourceEvent event) {
            event.doit =
                RowCommands.of(tree.getStructuredSelection())
                    .filter(RowCommands::canChange)
                    .isPresent();
            rows.setSelection(tree.getSelection());
          }
        });
    tree.addDropSupport(
        DND.DROP_MOVE | DND.DROP_COPY,
        new Transfer[] {rows, FileTransfer.getInstance()},
        new RowDrop(tree));
  }

  @Override
  @NonNullByDefault({})
  public boolean validateDrop(Object target, int operation, TransferData type) {
    if (!(target instanceof Row.Shelf shelf)) {
      return false;
    }
    if (FileTransfer.getInstance().isSupportedType(type)) {
      // A move would have the file manager delete the originals.
      overrideOperation(DND.DROP_COPY);
      return shelf.kind() == ThingKind.SPRITES || shelf.kind() == ThingKind.AUDIO;
    }
    return shelf.kind().folders().isPresent()
        && dragged()
            .filter(
                rows ->
                    rows.game() == shelf.game()
                        && rows.folder()
                            .map(Row.Shelf::kind)
                            .or(() -> rows.things().stream().findFirst().flatMap(ThingKind::of))
                            .equals(Optional.of(shelf.kind())))
            .isPresent();
  }

  @Override
  @NonNullByDefault({})
  public boolean performDrop(Object data) {
    Row.Shelf shelf = (Row.Shelf) getCurrentTarget();
    OpenGame game = shelf.game();
    if (data instanceof String[] names) {
      List<Path> files = Stream.of(names).map(Path::of).toList();
      Later.on(
          tree.getControl(),
          () -> {
            if (shelf.kind() == ThingKind.AUDIO) {
              new FileCommands(game).importAssets(files, shelf.folder());
            } else {
              SpriteCommands.add(game, Incoming.read(game, files), shelf.folder());
            }
          });
      return true;
    }
    return dragged()
        .filter(
            rows ->
                game.attempt(
                    () -> {
                      Optional<String> folder = rows.folder().map(Row.Shelf::folder);
                      if (folder.isPresent()) {
                        shelf
                            .folders()
                            .move(
                                folder.get(),
                                Folders.join(shelf.folder(), Folders.name(folder.get())));
                      } else {
                        shelf.folders().file(rows.things(), shelf.folder());
                      }
                    }))
        .isPresent();
  }

  private static Optional<RowCommands> dragged() {
    return LocalSelectionTransfer.getTransfer().getSelection() instanceof IStructuredSelection rows
        ? RowCommands.of(rows)
        : Optional.empty();
  }
}
