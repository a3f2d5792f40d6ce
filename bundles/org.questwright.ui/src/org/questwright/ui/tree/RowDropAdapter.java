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
import org.questwright.ui.widget.PictureTransfer;
import org.questwright.ui.widget.UiThread;

/**
 * Handles drops on the game tree: it moves things and folders into a folder, and imports dropped
 * pictures and sounds.
 */
final class RowDropAdapter extends ViewerDropAdapter {
  private final TreeViewer tree;

  private RowDropAdapter(TreeViewer tree) {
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
        new RowDropAdapter(tree));
  }

  @Override
  @NonNullByDefault({})
  public boolean validateDrop(Object target, int operation, TransferData type) {
    if (!(target instanceof GameTreeRow.Group group)) {
      return false;
    }
    if (FileTransfer.getInstance().isSupportedType(type)) {
      // A move would have the file manager delete the originals.
      overrideOperation(DND.DROP_COPY);
      return group.kind() == ThingKind.SPRITES || group.kind() == ThingKind.AUDIO;
    }
    return group.kind().folders().isPresent()
        && dragged()
            .filter(
                rows ->
                    rows.game() == group.game()
                        && rows.folder()
                            .map(GameTreeRow.Group::kind)
                            .or(() -> rows.things().stream().findFirst().flatMap(ThingKind::of))
                            .equals(Optional.of(group.kind())))
            .isPresent();
  }

  @Override
  @NonNullByDefault({})
  public boolean performDrop(Object data) {
    GameTreeRow.Group group = (GameTreeRow.Group) getCurrentTarget();
    OpenGame game = group.game();
    if (data instanceof String[] names) {
      List<Path> files = Stream.of(names).map(Path::of).toList();
      UiThread.on(
          tree.getControl(),
          () -> {
            if (group.kind() == ThingKind.AUDIO) {
              new FileCommands(game).importAssets(files, group.folder());
            } else {
              SpriteCommands.add(game, PictureTransfer.read(game, files), group.folder());
            }
          });
      return true;
    }
    return dragged()
        .filter(
            rows ->
                game.attempt(
                    () -> {
                      Optional<String> folder = rows.folder().map(GameTreeRow.Group::folder);
                      if (folder.isPresent()) {
                        group
                            .folders()
                            .move(
                                folder.get(),
                                Folders.join(group.folder(), Folders.name(folder.get())));
                      } else {
                        group.folders().file(rows.things(), group.folder());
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
