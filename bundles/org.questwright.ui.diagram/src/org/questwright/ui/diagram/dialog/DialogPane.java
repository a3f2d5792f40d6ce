package org.questwright.ui.diagram.dialog;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.editparts.ScalableFreeformRootEditPart;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gef.ui.parts.GraphicalViewerKeyHandler;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.questwright.edit.DraftChange;
import org.questwright.edit.dialog.DialogEdits;
import org.questwright.edit.dialog.DialogGraph;
import org.questwright.edit.script.DialogText;
import org.questwright.edit.things.Titles;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.model.project.ProjectLayout;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.ui.Alerts;
import org.questwright.ui.Icon;
import org.questwright.ui.command.ThingCommands;
import org.questwright.ui.diagram.Diagram;
import org.questwright.ui.editor.Pane;
import org.questwright.ui.editor.PaneSite;
import org.questwright.ui.widget.Later;
import org.questwright.ui.widget.Prompts;
import org.questwright.ui.widget.Tools;

/**
 * Shows all of a game's dialogs as a diagram. It edits their text, and follows that text as it is
 * typed.
 */
public final class DialogPane implements Pane {
  private static final int TYPING_PAUSE_MILLISECONDS = 300;

  private final PaneSite site;
  private final Chart chart;
  private final Diagram diagram;
  private final ZoomManager zoom;
  private final Runnable reread = this::reread;

  public DialogPane(PaneSite site) {
    this.site = site;
    ScalableFreeformRootEditPart root = new ScalableFreeformRootEditPart();
    zoom = root.getZoomManager();
    zoom.setZoomLevels(new double[] {0.25, 0.35, 0.5, 0.65, 0.8, 1, 1.25, 1.5, 2});
    diagram = new Diagram(site.body(), site.game(), root, this::zoom);
    chart = new Chart(site.game(), diagram.canvas());
    chart.read();
    diagram
        .viewer()
        .setEditPartFactory(
            (context, model) ->
                model instanceof Dialog dialog
                    ? new TopicPart(chart, dialog)
                    : model instanceof Chart.Row row
                        ? new EntryPart(chart, row)
                        : new LinkPart(chart, (DialogGraph.Link) model));
    diagram.viewer().setContents(new ChartPart(chart));
    diagram.viewer().setKeyHandler(new GraphicalViewerKeyHandler(diagram.viewer()));
    diagram.viewer().addSelectionChangedListener(event -> site.select(diagram.selectedThings()));
    addTools(site.tools());
    Tools.contextMenu(diagram.canvas(), this::offer);
    site.commands().on(IWorkbenchCommandConstants.EDIT_DELETE, this::delete);
    site.commands().on(IWorkbenchCommandConstants.FILE_RENAME, this::rename);
    new Typing(
        site.game().project(),
        diagram.canvas(),
        () -> Display.getCurrent().timerExec(TYPING_PAUSE_MILLISECONDS, reread));
  }

  public Diagram diagram() {
    return diagram;
  }

  @Override
  public void changed(DraftChange change) {
    if (change.isStructural() || change.files().stream().anyMatch(ProjectLayout::isScript)) {
      chart.read();
    }
    refresh();
  }

  @Override
  public void reveal(EObject object) {
    Later.on(diagram.canvas(), () -> diagram.select(List.of(object)));
  }

  private void addTools(Tools tools) {
    tools.labelled(
        "New Dialog…", Icon.DIALOG, () -> new ThingCommands(site.game()).add(Literals.DIALOG, ""));
    tools.labelled("New Option…", Icon.ADD, this::addOption);
    tools.labelled("Open Text", Icon.SCRIPT, this::openText);
    tools.separator();
    tools.labelled("Arrange", Icon.LAYOUT, chart::arrange);
    diagram.offerZoom(
        tools,
        this::zoom,
        () -> {
          zoom.setZoomAsText(ZoomManager.FIT_ALL);
          zoom.setZoom(Math.min(1, zoom.getZoom()));
        });
  }

  private void offer(Tools menu) {
    if (dialog().isPresent()) {
      menu.add("Open Text", Icon.SCRIPT, this::openText);
      menu.add("New Option…", Icon.ADD, this::addOption);
      row()
          .ifPresent(
              row ->
                  menu.menu(
                      "Then",
                      Icon.LINK,
                      endings -> {
                        endings.add("Show the Options Again", null, () -> chart.end(row, "return"));
                        endings.add("Stop", null, () -> chart.end(row, "stop"));
                        endings.add(
                            "Go Back to the Previous Dialog",
                            null,
                            () -> chart.end(row, "goto-previous"));
                        endings.separator();
                        site.game()
                            .model()
                            .getDialogs()
                            .forEach(
                                target ->
                                    endings.add(
                                        "Go to " + Titles.of(target),
                                        null,
                                        () -> chart.end(row, DialogEdits.goTo(target))));
                      }));
      menu.add(
              row().filter(row -> !row.isStart()).isPresent() ? "Change Text…" : "Rename…",
              null,
              this::rename)
          .setActionDefinitionId(IWorkbenchCommandConstants.FILE_RENAME);
      menu.add("Delete", Icon.REMOVE, this::delete)
          .setActionDefinitionId(IWorkbenchCommandConstants.EDIT_DELETE);
      menu.separator();
    }
    menu.add(
        "New Dialog…", Icon.DIALOG, () -> new ThingCommands(site.game()).add(Literals.DIALOG, ""));
  }

  private void addOption() {
    dialog()
        .ifPresentOrElse(
            dialog ->
                Prompts.text(
                        "New Option",
                        "What the player says:",
                        "",
                        text -> text.isEmpty() ? Optional.of("Enter a text.") : Optional.empty())
                    .flatMap(text -> site.game().ask(() -> chart.edits(dialog).addOption(text)))
                    .ifPresent(number -> diagram.select(List.of(new Chart.Row(dialog, number)))),
            () -> Alerts.error("New Option", "Select a dialog first."));
  }

  private void openText() {
    row()
        .or(() -> dialog().map(dialog -> new Chart.Row(dialog, DialogScript.STARTUP)))
        .ifPresent(chart::open);
  }

  private void rename() {
    row()
        .filter(row -> !row.isStart())
        .ifPresentOrElse(
            row ->
                chart
                    .entry(row)
                    .map(DialogText.Entry::option)
                    .ifPresent(
                        option ->
                            Prompts.text(
                                    "Change Text",
                                    "What the player says:",
                                    option.text(),
                                    text -> Optional.empty())
                                .ifPresent(
                                    text ->
                                        chart.set(
                                            row,
                                            new DialogScript.Option(
                                                option.number(),
                                                text,
                                                option.shown(),
                                                option.said())))),
            () -> dialog().ifPresent(new ThingCommands(site.game())::rename));
  }

  private void delete() {
    List<DialogGraph.Link> links =
        diagram.selected(LinkPart.class).stream().map(LinkPart::link).toList();
    List<Chart.Row> rows =
        diagram.selected(EntryPart.class).stream()
            .map(EntryPart::row)
            .filter(row -> !row.isStart())
            .toList();
    List<EObject> dialogs =
        diagram.selected(TopicPart.class).stream().map(TopicPart::thing).toList();
    if (!dialogs.isEmpty()) {
      new ThingCommands(site.game()).delete(dialogs);
      return;
    }
    site.game()
        .edit(
            "Delete",
            () -> {
              for (DialogGraph.Link link : links) {
                chart.edits(link.from()).replaceCommand(link.line(), "return");
              }
              for (Chart.Row row : rows) {
                chart.edits(row.dialog()).removeOption(row.number());
              }
            });
  }

  private Optional<Chart.Row> row() {
    return diagram.selected(EntryPart.class).stream().findFirst().map(EntryPart::row);
  }

  /** Returns the selected dialog, or else the only one. */
  private Optional<Dialog> dialog() {
    List<Dialog> all = site.game().model().getDialogs();
    return diagram.selectedThings().stream()
        .findFirst()
        .map(Dialog.class::cast)
        .or(() -> all.stream().findFirst().filter(only -> all.size() == 1));
  }

  private void zoom(int steps, Point around) {
    zoom.setZoom(steps > 0 ? zoom.getNextZoomLevel() : zoom.getPreviousZoomLevel());
  }

  private void reread() {
    if (!diagram.canvas().isDisposed()) {
      chart.read();
      refresh();
    }
  }

  private void refresh() {
    chart.place();
    Diagram.refresh(diagram.viewer().getContents());
    diagram.canvas().redraw();
  }
}
