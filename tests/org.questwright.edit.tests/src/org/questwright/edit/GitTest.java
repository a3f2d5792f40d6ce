package org.questwright.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.edit.operation.ThingEdits;
import org.questwright.edit.room.AreaEdits;
import org.questwright.edit.room.RoomMask;
import org.questwright.edit.room.Stroke;
import org.questwright.edit.script.EventHandlers;
import org.questwright.edit.things.ThingLists;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.model.game.Room;
import org.questwright.model.game.RoomObject;
import org.questwright.model.project.MaskKind;
import org.questwright.pathfinding.Point;

/** Edits make small differences, which git merges. */
public class GitTest {
  @Rule public final StarterDraft starter = new StarterDraft();

  @Before
  public void commitTheGame() throws Exception {
    git("init", "--initial-branch=main");
    commit();
  }

  @Test
  public void movingAnObjectChangesTwoLines() throws Exception {
    move(starter.named(RoomObject.class, "oCan"));
    starter.draft.save();
    assertEquals("2\t2\trooms/room2/room2.qw", git("diff", "--numstat").strip());
  }

  @Test
  public void branchesThatEditDifferentRoomsMerge() throws Exception {
    git("switch", "--create", "other");
    furnish(2);
    git("switch", "main");
    starter.reopen();
    furnish(1);
    git("merge", "other", "--message", "Merge");
    starter.draft.refresh(git("diff", "--name-only", "HEAD^").lines().toList());
    for (Room room : starter.game().getRooms()) {
      assertTrue(
          room.getObjects().stream()
              .anyMatch(object -> object.getOnLook().equals("oObject1_Look")));
      assertEquals(1, RoomMask.of(starter.draft, room, MaskKind.REGIONS).mask().get(5, 5));
    }
    assertEquals(List.of(), starter.check());
  }

  private void furnish(int number) throws Exception {
    Draft draft = starter.draft;
    Room room = starter.room(number);
    move(room.getObjects().get(0));
    EventHandlers.ensureHandler(
        draft, ThingEdits.add(draft, room, Literals.ROOM_OBJECT), Literals.INTERACTIVE__ON_LOOK);
    RoomMask regions = RoomMask.of(draft, room, MaskKind.REGIONS);
    Stroke stroke =
        new Stroke(
            regions, ThingLists.number(AreaEdits.add(draft, regions)).orElseThrow(), new BitSet());
    stroke.rectangle(new Point(0, 0), new Point(9, 9));
    stroke.commit(draft, "Paint");
    draft.save();
    commit();
  }

  private void move(RoomObject object) throws InputException {
    starter.draft.edit(
        "Move",
        () -> {
          object.setX(object.getX() + 7);
          object.setY(object.getY() - 3);
        });
  }

  private void commit() throws Exception {
    git("add", "--all");
    git("commit", "--message", "Edit");
  }

  private String git(String... arguments) throws Exception {
    List<String> command =
        Stream.concat(
                Stream.of(
                    "git",
                    "-c",
                    "user.name=Test",
                    "-c",
                    "user.email=test@example.invalid",
                    "-c",
                    "commit.gpgSign=false"),
                Stream.of(arguments))
            .toList();
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(starter.root.toFile()).redirectErrorStream(true);
    // In a hook, these would point git at the checkout itself.
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    Process git = builder.start();
    String output = new String(git.getInputStream().readAllBytes(), UTF_8);
    assertEquals(output, 0, git.waitFor());
    return output;
  }
}
