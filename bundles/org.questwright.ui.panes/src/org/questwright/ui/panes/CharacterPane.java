package org.questwright.ui.panes;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.questwright.edit.DraftChange;
import org.questwright.edit.things.ThingLists;
import org.questwright.edit.things.Titles;
import org.questwright.model.game.Frame;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.model.game.View;
import org.questwright.ui.Alerts;
import org.questwright.ui.Icon;
import org.questwright.ui.command.FileCommands;
import org.questwright.ui.editor.EditorSubject;
import org.questwright.ui.editor.Editors;
import org.questwright.ui.editor.Pane;
import org.questwright.ui.editor.PaneSite;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.widget.LoopPlayer;
import org.questwright.ui.widget.SizedDialog;

/** Shows a character walking each way, and in its other views. */
final class CharacterPane implements Pane {
  private static final int WAYS = 4;
  private static final List<EReference> OTHER_VIEWS =
      List.of(
          Literals.GAME_CHARACTER__SPEECH_VIEW,
          Literals.GAME_CHARACTER__IDLE_VIEW,
          Literals.GAME_CHARACTER__THINK_VIEW,
          Literals.GAME_CHARACTER__BLINK_VIEW);

  private final OpenGame game;
  private final List<Runnable> updates = new ArrayList<>();

  CharacterPane(PaneSite site, GameCharacter character) {
    game = site.game();
    Composite page = new Composite(site.body(), SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(WAYS).equalWidth(true).spacing(8, 8).applyTo(page);
    for (int way = 0; way < WAYS; way++) {
      addCell(page, character, Literals.GAME_CHARACTER__NORMAL_VIEW, way);
    }
    OTHER_VIEWS.forEach(view -> addCell(page, character, view, 0));
    IAction player =
        site.tools()
            .labelled(
                "Make Player",
                Icon.WALK,
                () -> game.edit("Make Player", () -> game.model().setPlayer(character)));
    updates.add(() -> player.setEnabled(game.model().getPlayer() != character));
    site.tools()
        .labelled(
            "Show in Room",
            Icon.ROOM,
            () ->
                ThingLists.find(game.model().getRooms(), character.getRoom())
                    .ifPresentOrElse(
                        room ->
                            Editors.open(game, new EditorSubject.One(room))
                                .ifPresent(pane -> pane.reveal(character)),
                        () ->
                            Alerts.error(
                                "Show in Room", Titles.of(character) + " starts in no room.")));
    site.tools()
        .labelled("Export…", Icon.EXPORT, () -> new FileCommands(game).exportCharacter(character));
    updates.forEach(Runnable::run);
  }

  @Override
  public void changed(DraftChange change) {
    updates.forEach(Runnable::run);
  }

  private void addCell(Composite page, GameCharacter character, EReference reference, int loop) {
    Composite cell = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(cell);
    SizedDialog.grabSpace(cell);
    LoopPlayer player = new LoopPlayer(cell, game, 4);
    SizedDialog.grabSpace(player);
    Label caption = new Label(cell, SWT.CENTER);
    GridDataFactory.fillDefaults().hint(20, SWT.DEFAULT).applyTo(caption);
    player.setToolTipText("Double-click to edit the view");
    player.addListener(
        SWT.MouseDoubleClick,
        event -> {
          if (character.eGet(reference) instanceof View view) {
            Editors.show(game, view);
          }
        });
    boolean walks = reference == Literals.GAME_CHARACTER__NORMAL_VIEW;
    caption.setText(walks ? ViewPane.title(loop) : Titles.words(reference.getName()));
    updates.add(
        () ->
            player.play(
                () -> {
                  List<Frame> frames = LoopPlayer.framesOf((View) character.eGet(reference), loop);
                  // The first frame of a walk is the one for standing.
                  return walks && frames.size() > 1 ? frames.subList(1, frames.size()) : frames;
                },
                walks ? character.getAnimationDelay() : character.getSpeechDelay()));
  }
}
