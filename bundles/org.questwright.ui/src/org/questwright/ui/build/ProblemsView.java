package org.questwright.ui.build;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.questwright.edit.things.Titles;
import org.questwright.model.diagnostic.Location;
import org.questwright.ui.Alerts;
import org.questwright.ui.Icon;
import org.questwright.ui.session.OpenGames;
import org.questwright.ui.session.PartCommands;
import org.questwright.ui.widget.ActionBuilder;
import org.questwright.ui.widget.TextClipboard;
import org.questwright.ui.widget.TreeContentProvider;
import org.questwright.ui.widget.UiThread;
import org.questwright.ui.workspace.CurrentGame;

/** Lists the errors and warnings of the current game. A double click shows a problem's place. */
public final class ProblemsView extends ViewPart {
  public static final String ID = "org.questwright.ui.problems";

  /** A marker as it was when it was listed. */
  private record Row(IMarker marker, boolean error, String message, Location place) {
    String where() {
      return place.file() + (place.line() > 0 ? ":" + place.line() : "");
    }

    /** Finds this problem in a later list, where it may have another marker and line. */
    Optional<Row> in(List<Row> later) {
      return later.stream()
          .filter(row -> row.message.equals(message) && row.place.file().equals(place.file()))
          .min(Comparator.comparingInt(row -> Math.abs(row.place.line() - place.line())));
    }
  }

  /** The list ends here, as a tree with more rows is slow to fill. */
  private static final int MOST = 1000;

  private Optional<IProject> game = Optional.empty();
  private @Nullable TreeViewer viewer;

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    TreeViewer list = new TreeViewer(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
    list.setUseHashlookup(true);
    viewer = list;
    Tree tree = list.getTree();
    list.setContentProvider(
        new TreeContentProvider(
            input -> input instanceof List<?> rows ? rows : List.of(), row -> Optional.empty()));
    new TreeViewerColumn(list, SWT.NONE)
        .setLabelProvider(
            ColumnLabelProvider.createTextImageProvider(
                row -> ((Row) row).message(),
                row -> (((Row) row).error() ? Icon.ERROR : Icon.WARNING).image()));
    new TreeViewerColumn(list, SWT.NONE)
        .setLabelProvider(ColumnLabelProvider.createTextProvider(row -> ((Row) row).where()));
    tree.setLinesVisible(true);
    tree.addListener(SWT.MenuDetect, event -> tree.setToolTipText(null));
    tree.addListener(
        SWT.MouseMove,
        event -> {
          TreeItem row = tree.getItem(new Point(event.x, event.y));
          tree.setToolTipText(row == null ? null : Alerts.literal(row.getText()));
        });
    tree.addListener(
        SWT.Resize,
        event -> {
          tree.getColumn(0).setWidth(tree.getClientArea().width * 66 / 100);
          tree.getColumn(1).setWidth(tree.getClientArea().width * 33 / 100);
        });
    list.addOpenListener(
        event ->
            selection()
                .findFirst()
                .map(Row::marker)
                .filter(IMarker::exists)
                .ifPresent(ProblemOpener::open));
    PartCommands keys = new PartCommands(getSite(), tree, () -> game.flatMap(OpenGames::ifRead));
    keys.on(ITextEditorActionDefinitionIds.QUICK_ASSIST, this::showFixes);
    keys.on(IWorkbenchCommandConstants.EDIT_COPY, this::copy);
    ActionBuilder.contextMenu(
        tree,
        menu -> {
          selection().findFirst().ifPresent(row -> offerFixes(menu, row.marker()));
          menu.separator();
          menu.add("Copy", null, this::copy)
              .setActionDefinitionId(IWorkbenchCommandConstants.EDIT_COPY);
        });
    UiThread refresh = new UiThread(tree, this::refresh);
    IResourceChangeListener listener = event -> refresh.request();
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    tree.addDisposeListener(
        event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
    CurrentGame.follow(
        getSite().getWorkbenchWindow(),
        tree,
        () -> {
          if (!CurrentGame.in(getSite().getPage()).equals(game)) {
            refresh.request();
          }
        });
    refresh.request();
  }

  @Override
  public void setFocus() {
    list().getControl().setFocus();
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    return type == IResource.class && game.isPresent()
        ? type.cast(game.get())
        : super.getAdapter(type);
  }

  private TreeViewer list() {
    return Objects.requireNonNull(viewer);
  }

  private Stream<Row> selection() {
    return Stream.of(list().getStructuredSelection().toArray()).map(Row.class::cast);
  }

  private void refresh() {
    game = CurrentGame.in(getSite().getPage());
    List<Row> all = game.map(ProblemsView::problemsOf).orElse(List.of());
    long errors = all.stream().filter(Row::error).count();
    setContentDescription(
        game.map(
                shown ->
                    shown.getName()
                        + ": "
                        + Titles.count(errors, "error")
                        + ", "
                        + Titles.count(all.size() - errors, "warning")
                        + (all.size() > MOST ? ", of which these are the first " + MOST : ""))
            .orElse("Select a game to see its problems."));
    List<Row> shown = all.stream().limit(MOST).toList();
    if (!shown.equals(list().getInput())) {
      List<Row> selected = selection().flatMap(row -> row.in(shown).stream()).toList();
      list().setInput(shown);
      list().setSelection(new StructuredSelection(selected));
    }
  }

  private static List<Row> problemsOf(IProject game) {
    try {
      return Stream.of(game.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
          .map(
              marker ->
                  new Row(
                      marker,
                      marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR,
                      marker.getAttribute(IMarker.MESSAGE, ""),
                      ProblemMarkers.locationOf(marker)))
          .sorted(
              Comparator.comparing((Row row) -> !row.error())
                  .thenComparing(row -> row.place().file())
                  .thenComparingInt(row -> row.place().line()))
          .toList();
    } catch (CoreException closedMeanwhile) {
      return List.of();
    }
  }

  private void copy() {
    TextClipboard.put(
        selection()
            .map(row -> row.where() + ": " + row.message())
            .collect(Collectors.joining("\n")));
  }

  private void showFixes() {
    Tree tree = list().getTree();
    selection()
        .findFirst()
        .ifPresent(
            row -> {
              Rectangle bounds = tree.getSelection()[0].getBounds();
              tree.getMenu().setLocation(tree.toDisplay(bounds.x, bounds.y));
              tree.getMenu().setVisible(true);
            });
  }

  private static void offerFixes(ActionBuilder menu, IMarker marker) {
    IMarkerResolution[] fixes = new QuickFixes().getResolutions(marker);
    Stream.of(fixes).forEach(fix -> menu.add(fix.getLabel(), null, () -> fix.run(marker)));
    if (fixes.length == 0) {
      menu.add("This problem has no quick fix", null, () -> {}).setEnabled(false);
    }
  }
}
