package org.questwright.edit;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.edit.dialog.DialogEdits;
import org.questwright.edit.naming.Renaming;
import org.questwright.edit.script.EventHandlers;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.model.game.RoomObject;
import org.questwright.model.project.ProjectLayout;

/** Undo and redo get along with what is typed in open editors, which the history does not know. */
public class TypingUndoTest {
  private static final int SEEDS = Integer.getInteger("questwright.seeds", 12);
  private static final int ROUNDS = 25;
  private static final String ROOM = "rooms/room2/room2.asc";
  private static final String DIALOG = "dialogs/dBarnaby.dialog";
  private static final Pattern DECLARATION = Pattern.compile("(?m)^(@\\d+|function \\w+)");
  private static final Pattern TYPED = Pattern.compile("typed\\d+\\.");

  @Rule public final StarterDraft starter = new StarterDraft();

  private Draft draft;
  private FakeEditors typist;

  @Before
  public void open() {
    draft = starter.draft;
    typist = new FakeEditors(draft);
  }

  @Test
  public void inAnyRunOfEditsAndTypingRedoRestoresAllAndNothingDoubles() throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      starter.root = starter.create("starter");
      starter.reopen();
      open();
      Random random = new Random(seed);
      for (int round = 0; round < ROUNDS; round++) {
        RandomEdits edits = new RandomEdits(draft, random);
        edits.makeOne();
        edits.makeOneInAScript();
        typeAnywhere(random);
        undoAndRedo("seed " + seed + ", round " + round, random);
      }
    }
  }

  @Test
  public void aFunctionThatWasTypedInIsNotAddedAgain() throws Exception {
    EventHandlers.ensureHandler(draft, starter.room(2), Literals.ROOM__ON_LEAVE);
    typist.replace(ROOM, "  \n", "  Wait(1);\n");
    String typed = starter.text(ROOM);
    draft.undo();
    assertEquals(typed, starter.text(ROOM));
    draft.redo();
    assertEquals(typed, starter.text(ROOM));
  }

  @Test
  public void redoAddsAFunctionBesideOthersButNotBesideItsNamesake() throws Exception {
    for (String name : List.of("Other", "room_Leave")) {
      EventHandlers.ensureHandler(draft, starter.room(2), Literals.ROOM__ON_LEAVE);
      draft.undo();
      typist.replace(ROOM, "// The lamp room", "function " + name + "() {}\n// The lamp room");
      draft.redo();
      assertEquals(name, 2, starter.text(ROOM).split("function room_Leave").length);
      draft.undo();
    }
  }

  @Test
  public void aNameGoesBackAlsoInALineThatWasTypedIn() throws Exception {
    Renaming.prepare(draft, starter.named(RoomObject.class, "oCan"), "oJug", Progress.UNSEEN)
        .apply();
    typist.replace(ROOM, "oJug.X", "1 + oJug.X");
    draft.undo();
    assertFalse(starter.text(ROOM).contains("oJug"));
    assertTrue(starter.text(ROOM).contains("1 + oCan.X"));
  }

  @Test
  public void aLineThatWasTypedOverIsNotLookedForElsewhere() throws Exception {
    DialogEdits edits = new DialogEdits(draft, starter.named(Dialog.class, "dBarnaby"));
    edits.end(edits.addOption("First"), "stop");
    edits.end(edits.addOption("Second"), "stop");
    typist.replace(DIALOG, "stop", "goto-previous");
    String typed = starter.text(DIALOG);
    draft.undo();
    assertEquals(typed, starter.text(DIALOG));
  }

  @Test
  public void typingFollowsARenamedFileBack() throws Exception {
    Renaming.prepare(draft, starter.named(Dialog.class, "dBarnaby"), "dKeeper", Progress.UNSEEN)
        .apply();
    typist.replace("dialogs/dKeeper.dialog", "\n", "\n// Mine\n");
    draft.undo();
    assertTrue(starter.text(DIALOG).endsWith("// Mine\n"));
  }

  private void undoAndRedo(String where, Random random) throws InputException {
    Map<String, String> before = scripts();
    boolean typing = random.nextInt(3) == 0;
    for (int count = random.nextInt(6); count >= 0; count--) {
      undoOrRedo(where, draft::undo);
      if (typing) {
        typeAnywhere(random);
      }
    }
    while (draft.redoLabel().isPresent()) {
      undoOrRedo(where, draft::redo);
    }
    if (!typing) {
      assertEquals(where, before, scripts());
    }
  }

  /** A turn declares nothing twice, and keeps what was typed in the files that it keeps. */
  private void undoOrRedo(String where, Edit turn) throws InputException {
    Map<String, String> before = scripts();
    turn.apply();
    for (Map.Entry<String, String> script : scripts().entrySet()) {
      List<String> declared = all(DECLARATION, script.getValue());
      assertEquals(where + ": " + script, declared.stream().distinct().toList(), declared);
      String old = before.getOrDefault(script.getKey(), "");
      List<String> lost = new ArrayList<>(all(TYPED, old));
      lost.removeAll(all(TYPED, script.getValue()));
      // Deleting an option again takes along what was in it the first time.
      if (!draft.undoLabel().orElse("").equals("Delete Option")) {
        assertEquals(where + ": " + script, List.of(), lost);
      }
    }
  }

  private void typeAnywhere(Random random) throws InputException {
    for (String path : scripts().keySet()) {
      if (random.nextBoolean()) {
        typist.comment(path, random);
      }
    }
  }

  private Map<String, String> scripts() throws InputException {
    Map<String, String> texts = new TreeMap<>();
    List<String> paths =
        Stream.of(
                draft.game().getRooms().stream().map(ProjectLayout::script),
                draft.game().getScripts().stream().map(ProjectLayout::script),
                draft.game().getDialogs().stream().map(ProjectLayout::script))
            .flatMap(each -> each)
            .filter(draft.files()::exists)
            .toList();
    for (String path : paths) {
      texts.put(path, starter.text(path));
    }
    return texts;
  }

  private static List<String> all(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }
}
