package org.questwright.ui.diagram.room;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.questwright.ui.editor.GameEditor;
import org.questwright.ui.widget.PlainSelectionProvider;
import org.questwright.ui.workspace.Navigation;

/** Lists the layers of the room that is being edited. It is open only while a room is in front. */
public final class LayersView extends ViewPart {
  private static final String ID = "org.questwright.ui.diagram.layers";

  /** The page keeps one of equal listeners, so each room may add this one. */
  private static final IPartListener2 EDITORS =
      new IPartListener2() {
        @Override
        @NonNullByDefault({})
        public void partVisible(IWorkbenchPartReference part) {
          partActivated(part);
        }

        @Override
        @NonNullByDefault({})
        public void partActivated(IWorkbenchPartReference part) {
          if (part instanceof IEditorReference) {
            followLater();
          }
        }
      };

  private final ISelectionProvider selection = new PlainSelectionProvider();
  private Optional<RoomPane> shown = Optional.empty();
  private @Nullable Composite page;

  /** Makes the view come and go with a room's editor, of which this is a control. */
  static void accompany(Control editor) {
    Navigation.page().addPartListener(EDITORS);
    editor.addDisposeListener(event -> followLater());
    followLater();
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    page = parent;
    getSite().setSelectionProvider(selection);
    followLater();
  }

  @Override
  public void setFocus() {
    requireNonNull(page).setFocus();
  }

  /** A view cannot open while the workbench is activating a part. */
  private static void followLater() {
    Display.getCurrent()
        .asyncExec(
            () -> {
              if (!PlatformUI.getWorkbench().isClosing()) {
                follow(Navigation.page());
              }
            });
  }

  private static void follow(IWorkbenchPage page) {
    if (page.getActiveEditor() instanceof GameEditor editor && editor.isReading()) {
      // A room's editor will ask again.
      return;
    }
    if (page.getActiveEditor() instanceof GameEditor editor
        && editor.pane().isPresent()
        && editor.pane().get() instanceof RoomPane room) {
      Optional.ofNullable(page.findView(ID))
          .or(() -> Navigation.view(ID, IWorkbenchPage.VIEW_VISIBLE))
          .map(LayersView.class::cast)
          .ifPresent(view -> view.show(room, editor.getSite().getSelectionProvider()));
    } else {
      page.hideView(page.findViewReference(ID));
    }
  }

  private void show(RoomPane room, ISelectionProvider editor) {
    if (!shown.equals(Optional.of(room))) {
      shown = Optional.of(room);
      Composite parent = requireNonNull(page);
      Stream.of(parent.getChildren()).forEach(Control::dispose);
      Control list = room.listLayers(parent, getSite());
      ISelectionChangedListener mirror = event -> selection.setSelection(event.getSelection());
      editor.addSelectionChangedListener(mirror);
      list.addDisposeListener(event -> editor.removeSelectionChangedListener(mirror));
      selection.setSelection(editor.getSelection());
      parent.layout();
    }
  }
}
