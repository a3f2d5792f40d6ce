package org.questwright.ui.panes;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.questwright.edit.DraftChange;
import org.questwright.edit.text.Spelling;
import org.questwright.edit.text.VoiceLine;
import org.questwright.edit.text.VoiceLines;
import org.questwright.edit.text.VoiceScript;
import org.questwright.ui.Icon;
import org.questwright.ui.build.CheckedScripts;
import org.questwright.ui.editor.Pane;
import org.questwright.ui.editor.PaneSite;
import org.questwright.ui.panes.RowTable.Column;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.widget.ActionBuilder;
import org.questwright.ui.widget.PictureCanvas;
import org.questwright.ui.widget.Prompts;
import org.questwright.ui.widget.SoundPreview;
import org.questwright.ui.widget.UiThread;

/**
 * Lists the spoken lines with the state of their recordings, plays those, and writes scripts for
 * actors.
 */
final class VoicePane implements Pane {
  private final OpenGame game;
  private final RowTable<VoiceLine> rows;
  private final Composite sound;
  private List<VoiceLine> lines = List.of();
  private boolean stale;

  VoicePane(PaneSite site) {
    game = site.game();
    SashForm halves = new SashForm(site.body(), SWT.VERTICAL);
    rows =
        new RowTable<>(
            halves,
            List.of(
                new Column<>("State", 14, line -> RowTable.nameOf(line.state())),
                new Column<>("File", 11, VoiceLine::name),
                new Column<>("Speaker", 12, VoiceLine::speaker),
                new Column<>("Line", 37, VoiceLine::text),
                new Column<>("Spelling", 12, line -> String.join(", ", line.unknownWords())),
                new Column<>("Scene", 14, VoiceLine::scene)),
            Stream.concat(
                    RowTable.byState(VoiceLine.State.values(), VoiceLine::state),
                    Stream.of(
                        new RowTable.Filter<VoiceLine>(
                            "Spelling", line -> !line.unknownWords().isEmpty())))
                .toList());
    sound = new Composite(halves, SWT.NONE);
    sound.setLayout(new FillLayout());
    halves.setWeights(74, 26);
    UiThread loading = new UiThread(halves, this::load);
    rows.table.addListener(
        SWT.Paint,
        event -> {
          if (stale) {
            loading.request();
          }
        });
    rows.table.addListener(SWT.Selection, event -> showSound());
    rows.table.addListener(SWT.DefaultSelection, event -> goToSource());
    ActionBuilder tools = site.tools();
    tools.labelled("Go to Source", Icon.SCRIPT, this::goToSource);
    tools.labelled(
        "Mark as Current",
        Icon.CHECKED,
        () -> game.attempt(() -> VoiceLines.markCurrent(game.draft(), rows.selection())));
    tools.labelled("Accept Words", Icon.ADD, this::acceptWords);
    String title = game.model().getSettings().getTitle();
    tools.labelled(
        "HTML…",
        Icon.EXPORT,
        () -> export("voice-script.html", all -> VoiceScript.html(title, all)));
    tools.labelled("CSV…", Icon.EXPORT, () -> export("voice-script.csv", VoiceScript::csv));
    load();
  }

  @Override
  public void changed(DraftChange change) {
    if (game.catalog().knownLines().isEmpty()) {
      // Looking for the lines takes time, so it waits until the editor is seen.
      stale = true;
      rows.table.redraw();
    }
  }

  private void load() {
    stale = false;
    lines =
        game.catalog()
            .knownLines()
            .or(
                () ->
                    game.work(
                        "Reading the Lines",
                        progress -> game.catalog().findLines(CheckedScripts.of(game), progress)))
            .orElse(List.of());
    if (!rows.isDisposed()) {
      String counts =
          lines.stream()
              .collect(Collectors.groupingBy(VoiceLine::state, TreeMap::new, Collectors.counting()))
              .entrySet()
              .stream()
              .map(
                  each ->
                      each.getValue()
                          + " "
                          + RowTable.nameOf(each.getKey()).toLowerCase(Locale.ROOT))
              .collect(Collectors.joining(", "));
      rows.show(lines, line -> List.of(line.speaker(), line.name(), line.text()), counts);
      showSound();
    }
  }

  private void showSound() {
    Stream.of(sound.getChildren()).forEach(Control::dispose);
    Optional<VoiceLine> line = rows.selection().stream().findFirst();
    Optional<String> file = line.flatMap(VoiceLine::recording);
    if (file.isPresent()) {
      new SoundPreview(sound, game, file.get());
    } else {
      new PictureCanvas(sound, 1)
          .say(
              line.map(
                      each ->
                          each.name().isEmpty()
                              ? "Game > Number Speech gives it a number."
                              : "Put its recording into the folder speech, as "
                                  + each.name()
                                  + ".ogg, .wav or .mp3.")
                  .orElse("Select a line to hear it."));
    }
    sound.layout();
  }

  private void acceptWords() {
    List<String> words =
        rows.selection().stream().flatMap(line -> line.unknownWords().stream()).toList();
    if (!words.isEmpty()) {
      game.attempt(() -> Spelling.accept(game.draft(), words));
    }
  }

  private void goToSource() {
    rows.selection().stream()
        .filter(line -> line.state() != VoiceLine.State.LEFT_OVER)
        .findFirst()
        .ifPresent(line -> game.show(line.place()));
  }

  private void export(String name, Function<List<VoiceLine>, String> writer) {
    List<VoiceLine> all = lines;
    if (Prompts.export(
        game,
        "Export Voice Script",
        name,
        progress -> writer.apply(all).getBytes(StandardCharsets.UTF_8))) {
      game.attempt(() -> VoiceLines.handOut(game.draft(), all));
    }
  }
}
