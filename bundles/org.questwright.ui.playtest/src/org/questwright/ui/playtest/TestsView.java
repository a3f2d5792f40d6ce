package org.questwright.ui.playtest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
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
import org.questwright.playtest.run.CoverageGaps;
import org.questwright.playtest.run.TestResult;
import org.questwright.playtest.run.TestRun;
import org.questwright.playthrough.PlayThrough;
import org.questwright.ui.Alerts;
import org.questwright.ui.Icon;
import org.questwright.ui.playtest.ResultTree.Row;
import org.questwright.ui.session.InstalledPlugins;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.widget.PictureCanvas;
import org.questwright.ui.widget.UiThread;
import org.questwright.ui.workspace.Navigation;

/** Shows how the play-throughs have gone, and the screen at a failure. */
public final class TestsView extends ViewPart {
  private static final String ID = "org.questwright.ui.playtest.tests";

  private @Nullable ResultTree results;
  private Optional<Job> running = Optional.empty();

  static void run(OpenGame game) {
    Navigation.view(ID, IWorkbenchPage.VIEW_VISIBLE)
        .map(TestsView.class::cast)
        .ifPresent(view -> view.start(game));
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    PictureCanvas screen = new PictureCanvas(halves, 2);
    ResultTree rows =
        new ResultTree(
            halves,
            row -> {
              row.picture.ifPresent(picture -> screen.show(() -> picture));
              halves.setMaximizedControl(row.picture.isPresent() ? null : halves.getChildren()[0]);
            });
    rows.control().moveAbove(screen);
    results = rows;
    halves.setWeights(7, 3);
    halves.setMaximizedControl(rows.control());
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

  private void start(OpenGame game) {
    running.ifPresent(Job::cancel);
    setContentDescription("Running…");
    ResultTree shown = requireNonNull(results);
    shown.show(game, List.of());
    Control control = shown.control();
    ICoreRunnable testing =
        monitor -> {
          List<Row> rows = new ArrayList<>();
          String summary = test(game.draft().files().folder(), rows, monitor);
          UiThread.on(
              control,
              () -> {
                if (!monitor.isCanceled()) {
                  setContentDescription(summary);
                  shown.show(game, rows);
                }
              });
        };
    running = Optional.of(Job.create("Running play-throughs", testing));
    running.get().schedule();
  }

  private static String test(
      ProjectFolder folder, List<Row> rows, @Nullable IProgressMonitor monitor) {
    try {
      List<String> files = PlayThrough.in(folder);
      if (files.isEmpty()) {
        return "The game has no play-throughs yet. Record one with Game > Test > Record.";
      }
      SubMonitor progress = SubMonitor.convert(monitor, files.size());
      TraceableGame game = TraceableGame.of(folder, InstalledPlugins.get());
      List<TestResult> outcomes = new ArrayList<>();
      for (String file : files) {
        progress.split(1);
        outcomes.add(
            TestRun.of(
                game,
                PlayThrough.parse(file, folder.readText(file)),
                folder.root().resolve(PlayThrough.FOLDER),
                TestRun.Options.PLAIN));
      }
      outcomes.stream()
          .sorted(Comparator.comparing(outcome -> outcome.fault().isEmpty()))
          .map(TestsView::rowOf)
          .forEach(rows::add);
      CoverageGaps.of(game, outcomes)
          .byTitle()
          .forEach(
              (title, lines) -> {
                Row group =
                    new Row(title + ": " + lines.size(), Optional.of(Icon.INFO), Optional.empty());
                lines.stream().map(Row::of).forEach(group.parts::add);
                rows.add(group);
              });
      return Titles.count(outcomes.size(), "play-through")
          + ", "
          + outcomes.stream().filter(outcome -> outcome.fault().isPresent()).count()
          + " failed.";
    } catch (InputException e) {
      return Alerts.reason(e);
    }
  }

  private static Row rowOf(TestResult outcome) {
    if (outcome.fault().isEmpty()) {
      return new Row(
          outcome.file(), Optional.of(Icon.CHECKED), Optional.of(Location.of(outcome.file())));
    }
    TestResult.Fault fault = outcome.fault().get();
    Row row =
        new Row(
            fault.report().get(0).replaceFirst("error: ", ""),
            Optional.of(Icon.ERROR),
            Optional.of(fault.place()));
    fault.report().stream().skip(1).map(Row::of).forEach(row.parts::add);
    Stream.concat(Stream.of(row), row.parts.stream())
        .forEach(each -> each.picture = fault.screenshot());
    row.open = true;
    return row;
  }
}
