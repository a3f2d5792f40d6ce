package org.questwright.ui.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.questwright.ui.Alerts;
import org.questwright.ui.Icon;
import org.questwright.ui.workspace.Places;

/** Shows the workspace's games, and opens their things in editors. */
public final class GameTreeView extends ViewPart {
  public static final String ID = "org.questwright.ui.games";

  private final List<Node> roots = new ArrayList<>();
  private final Outlines outlines = new Outlines(this::outlinesRead);
  private @Nullable TreeViewer viewer;
  private Optional<IProject> wanted = Optional.empty();

  /** Selects a game in the tree and opens its first script. Any thread may call this. */
  public static void present(IProject game) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .asyncExec(
            () -> {
              try {
                IWorkbenchPage page = workbench.getWorkbenchWindows()[0].getActivePage();
                GameTreeView view = (GameTreeView) page.showView(ID);
                view.wanted = Optional.of(game);
                view.outlines.update();
              } catch (PartInitException e) {
                Alerts.failure("Cannot Show the Game", e);
              }
            });
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    TreeViewer tree = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
    viewer = tree;
    tree.setUseHashlookup(true);
    tree.setContentProvider(new NodeContent());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new NodeLabels()));
    tree.setInput(roots);
    tree.addOpenListener(event -> open(tree));
    getSite().setSelectionProvider(tree);

    MenuManager menu = new MenuManager();
    menu.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
    getSite().registerContextMenu(menu, tree);
    outlines.start();
  }

  @Override
  public void setFocus() {
    requireNonNull(viewer).getControl().setFocus();
  }

  @Override
  public void dispose() {
    outlines.stop();
    super.dispose();
  }

  private void open(TreeViewer tree) {
    if (tree.getStructuredSelection().getFirstElement() instanceof Node node) {
      node.target()
          .ifPresentOrElse(
              place -> Places.show(getSite().getPage(), node.game(), place),
              () -> tree.setExpandedState(node, !tree.getExpandedState(node)));
    }
  }

  private void outlinesRead(List<Node> games) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(() -> show(games));
    }
  }

  private void show(List<Node> games) {
    TreeViewer tree = requireNonNull(viewer);
    if (tree.getControl().isDisposed()) {
      return;
    }
    boolean wasEmpty = roots.isEmpty();
    roots.clear();
    roots.addAll(games);
    tree.refresh();
    // The selected row may stand for a changed thing now, or its picture may have changed.
    tree.setSelection(tree.getSelection());
    for (Node root : games) {
      if (wanted.equals(Optional.of(root.game()))) {
        wanted = Optional.empty();
        reveal(tree, root);
      } else if (wasEmpty && games.size() == 1) {
        tree.expandToLevel(root, 1);
      }
    }
  }

  private void reveal(TreeViewer tree, Node root) {
    tree.collapseAll();
    tree.expandToLevel(root, 1);
    tree.setSelection(new StructuredSelection(root));
    firstRoom(root)
        .ifPresent(
            room -> {
              tree.expandToLevel(requireNonNull(room.parent()), 1);
              room.target()
                  .ifPresent(place -> Places.show(getSite().getPage(), root.game(), place));
            });
    tree.getTree().setTopItem(tree.getTree().getSelection()[0]);
  }

  private static Optional<Node> firstRoom(Node node) {
    return node.icon() == Icon.ROOM && node.target().isPresent()
        ? Optional.of(node)
        : node.children().stream().flatMap(child -> firstRoom(child).stream()).findFirst();
  }
}
