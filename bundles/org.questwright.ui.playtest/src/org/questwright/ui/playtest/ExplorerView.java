package org.questwright.ui.playtest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.questwright.edit.things.Titles;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.project.ProjectFolder;
import org.questwright.playtest.drive.TraceableGame;
import org.questwright.playtest.explore.ExplorationReport;
import org.questwright.playtest.explore.Explorer;
import org.questwright.playtest.explore.SearchOptions;
import org.questwright.playthrough.PlayThrough;
import org.questwright.ui.Alerts;
import org.questwright.ui.Icon;
import org.questwright.ui.map.RoomMap;
import org.questwright.ui.playtest.ResultTree.Row;
import org.questwright.ui.session.InstalledPlugins;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.widget.ActionBuilder;
import org.questwright.ui.widget.UiThread;
import org.questwright.ui.workspace.Navigation;

/** Shows the map of the rooms that the explorer has reached, beside all that it has found. */
public final class ExplorerView extends ViewPart {
  private static final String ID = "org.questwright.ui.playtest.explorer";
  private static final int SENTENCE_WIDTH = 60;

  private @Nullable ResultTree results;
  private @Nullable RoomMap map;
  private Optional<Job> running = Optional.empty();

  static void explore(OpenGame game, SearchOptions search) {
    Navigation.view(ID, IWorkbenchPage.VIEW_ACTIVATE)
        .map(ExplorerView.class::cast)
        .ifPresent(view -> view.start(game, search));
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    map = new RoomMap(halves, () -> {});
    results = new ResultTree(halves, row -> {});
    halves.setWeights(5, 4);
    new ActionBuilder(getViewSite().getActionBars().getToolBarManager())
        .add("Stop Exploring", Icon.STOP, () -> running.ifPresent(Job::cancel));
  }

  @Override
  public void setFocus() {
    requireNonNull(results).control().setFocus();
  }

  @Override
  public void dispose() {
    running.ifPresent(Job::cancel);
    super.dispose();
  }

  private void start(OpenGame game, SearchOptions search) {
    running.ifPresent(Job::cancel);
    Control control = requireNonNull(results).control();
    ProjectFolder folder = game.draft().files().folder();
    setContentDescription("Exploring…");
    ICoreRunnable exploring =
        monitor -> {
          Job own = Job.getJobManager().currentJob();
          Consumer<Runnable> show =
              update ->
                  UiThread.on(
                      control,
                      () -> {
                        if (running.equals(Optional.of(own))) {
                          update.run();
                        }
                      });
          try {
            ExplorationReport report =
                Explorer.explore(
                    TraceableGame.of(folder, InstalledPlugins.get()),
                    search,
                    (ticks, states, rooms) -> {
                      show.accept(
                          () ->
                              setContentDescription(
                                  "Exploring: "
                                      + ticks * 100 / search.ticks()
                                      + "% of the ticks, "
                                      + Titles.count(states, "state")
                                      + " in "
                                      + Titles.count(rooms, "room")));
                      return !monitor.isCanceled();
                    });
            report.writeTo(folder, PlayThrough.FOUND);
            show.accept(() -> present(game, report));
          } catch (InputException e) {
            show.accept(() -> setContentDescription(Alerts.reason(e)));
          }
        };
    running = Optional.of(Job.create("Exploring " + game.project().getName(), exploring));
    running.get().schedule();
  }

  private void present(OpenGame game, ExplorationReport report) {
    setContentDescription(
        report.summary().get(0)
            + (report.cutShortBy().isPresent()
                ? " The search was cut short."
                : " The search is complete."));
    List<Row> rows = new ArrayList<>();
    for (ExplorationReport.Finding finding : report.findings()) {
      String file = PlayThrough.FOUND + "/" + finding.file();
      Icon icon =
          report.errors().contains(finding)
              ? Icon.ERROR
              : report.deadEnds().contains(finding) ? Icon.WARNING : Icon.CHECKED;
      Row row =
          new Row(finding.description().get(0), Optional.of(icon), Optional.of(Location.of(file)));
      finding.description().stream().skip(1).map(Row::of).forEach(row.parts::add);
      PlayThrough.parse(file, report.print(finding))
          .lines()
          .forEach(
              line ->
                  row.parts.add(
                      new Row(
                          line.step().toString(),
                          Optional.empty(),
                          Optional.of(new Location(file, line.number(), 0, 0)))));
      row.open = icon == Icon.CHECKED;
      rows.add(row);
    }
    Row about = new Row("About this search", Optional.of(Icon.INFO), Optional.empty());
    report
        .summary()
        .forEach(
            sentence ->
                Pattern.compile("\\S.{0," + SENTENCE_WIDTH + "}(?= |$)|\\S+")
                    .matcher(sentence)
                    .results()
                    .forEach(line -> about.parts.add(Row.of(line.group()))));
    about.open = rows.isEmpty();
    rows.add(about);
    requireNonNull(results).show(game, rows);
    List<RoomMap.Way> ways =
        report.passages().stream()
            .map(way -> new RoomMap.Way(way.from(), way.to(), way.step().toString()))
            .toList();
    requireNonNull(map).show(game, ways, Set.copyOf(report.rooms()));
  }
}
