package org.questwright.ui.app;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.questwright.edit.exchange.SourceFile;
import org.questwright.edit.text.SpeechNumbers;
import org.questwright.edit.text.Statistics;
import org.questwright.edit.things.Titles;
import org.questwright.model.diagnostic.Location;
import org.questwright.ui.Alerts;
import org.questwright.ui.build.ProblemsView;
import org.questwright.ui.command.BrowserPreview;
import org.questwright.ui.command.FileCommands;
import org.questwright.ui.command.ProjectCommands;
import org.questwright.ui.editor.EditorSubject;
import org.questwright.ui.editor.Editors;
import org.questwright.ui.editor.GameEditor;
import org.questwright.ui.map.RoomMapDialog;
import org.questwright.ui.search.GoToDialog;
import org.questwright.ui.search.SearchView;
import org.questwright.ui.session.InstalledPlugins;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.session.OpenGames;
import org.questwright.ui.session.StatusLine;
import org.questwright.ui.widget.Prompts;
import org.questwright.ui.widget.SizedDialog;
import org.questwright.ui.wizard.ExportWizard;
import org.questwright.ui.wizard.UserTemplates;
import org.questwright.ui.workspace.CurrentGame;
import org.questwright.ui.workspace.Navigation;

/** Handles the commands of the main menu that work on a whole game. The command's id says which. */
public final class GameMenuHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    String name = event.getCommand().getId().substring("org.questwright.ui.".length());
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    finishTyping(page);
    Optional<OpenGame> game = CurrentGame.in(page).flatMap(OpenGames::ifRead);
    if (name.equals("saveAll") || name.equals("save") && game.isEmpty()) {
      OpenGames.all().forEach(OpenGame::save);
      page.saveAllEditors(false);
    } else if (name.equals("welcome")) {
      WelcomePage.open();
    } else if (game.isEmpty()) {
      Alerts.error("No Game", "Select a game in the Games view first.");
    } else {
      switch (name) {
        case "save" -> game.get().save();
        case "check" -> check(game.get());
        case "globalScript" ->
            game.get().model().getScripts().stream()
                .reduce((earlier, later) -> later)
                .ifPresent(module -> Editors.show(game.get(), module));
        case "export" -> ExportWizard.open(game.get());
        case "playInBrowser" -> BrowserPreview.play(game.get());
        case "makeTemplate" -> UserTemplates.make(game.get());
        case "goTo" -> GoToDialog.ask(game.get());
        case "find" -> SearchView.begin(game.get());
        case "roomMap" -> RoomMapDialog.show(game.get());
        case "renumber" -> new ProjectCommands(game.get()).renumber();
        case "updateArt" -> new ProjectCommands(game.get()).updateArt();
        case "upgrade" -> upgrade(game.get());
        case "plugins" -> new PluginsDialog(game.get()).open();
        case "importAssets" ->
            new FileCommands(game.get())
                    .importAssets(
                        Prompts.files("Import Assets", SourceFile.endings(InstalledPlugins.get())),
                        "")
                    .stream()
                    .reduce((earlier, later) -> later)
                    .ifPresent(last -> Editors.show(game.get(), last));
        case "voiceLines" -> Editors.open(game.get(), new EditorSubject.Speech());
        case "numberSpeech" -> numberSpeech(game.get());
        case "statistics" ->
            game.get()
                .work("Game Statistics", progress -> Statistics.of(game.get().draft(), progress))
                .ifPresent(figures -> new StatisticsDialog(figures).open());
        default -> throw new ExecutionException("There is no command " + name);
      }
    }
    return null;
  }

  /** Has a cell take the value that is still being typed in it. */
  public static void finishTyping(IWorkbenchPage page) {
    if (page.getWorkbenchWindow().getShell().getDisplay().getFocusControl() instanceof Text field
        && field.getParent() instanceof Table table) {
      table.forceFocus();
    }
  }

  /** Saving is what starts the builder. */
  private static void check(OpenGame game) {
    if (game.save()) {
      // Under a room, the view shows only its tab until it is used.
      boolean folded =
          Navigation.page().getActiveEditor() instanceof GameEditor editor && editor.showsRoom();
      Navigation.view(
          ProblemsView.ID, folded ? IWorkbenchPage.VIEW_ACTIVATE : IWorkbenchPage.VIEW_VISIBLE);
    }
  }

  private static void upgrade(OpenGame game) {
    if (new ProjectCommands(game).upgrade()) {
      StatusLine.say(game.project().getName() + " has the newest format");
    }
  }

  private static void numberSpeech(OpenGame game) {
    String title = "Number Speech";
    game.work(title, progress -> new SpeechNumbers(game.draft(), progress))
        .filter(
            numbers ->
                Prompts.confirm(
                    title,
                    "This gives a voice number to %s, and lists all speech in %s. Lines that have a number keep it.%s"
                        .formatted(
                            Titles.count(numbers.added(), "line"),
                            SpeechNumbers.VOICE_SCRIPT,
                            numbers.skipped() == 0
                                ? ""
                                : " The list ends with "
                                    + Titles.count(numbers.skipped(), "line")
                                    + " that it cannot number."),
                    "Number"))
        .filter(numbers -> game.attempt(numbers::apply) && game.save())
        .ifPresent(numbers -> game.show(Location.of(SpeechNumbers.VOICE_SCRIPT)));
  }

  /** Shows the counts of what a game has. */
  private static final class StatisticsDialog extends SizedDialog {
    private final Map<String, Long> figures;

    StatisticsDialog(Map<String, Long> figures) {
      super("Game Statistics", 340, 0);
      this.figures = figures;
    }

    @Override
    protected void fill(Composite area) {
      ((GridLayout) area.getLayout()).numColumns = 2;
      figures.forEach(
          (name, count) -> {
            new Label(area, SWT.NONE).setText(name);
            Label figure = new Label(area, SWT.RIGHT);
            figure.setText(String.format(Locale.ROOT, "%,d", count));
            GridDataFactory.fillDefaults().grab(true, false).applyTo(figure);
          });
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
      createButton(parent, OK, "Close", true);
    }
  }
}
