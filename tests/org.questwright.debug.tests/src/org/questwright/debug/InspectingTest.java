package org.questwright.debug;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.questwright.debug.DapClient.ROOM;
import static org.questwright.debug.DapClient.answer;
import static org.questwright.debug.DapClient.refusal;

import java.util.List;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** Looking at a stopped game, and changing its values. */
public class InspectingTest {
  @Rule public final DapClient game = new DapClient();

  @Before
  public void stop() throws Exception {
    game.write(
        ROOM,
"""
struct Door { int width; String name; float tilt[2]; };
Door doors[2];
int Inner(int depth, Character* who) {
  int scores[] = new int[3];
  CursorMode mode = eModeLookat;
  { int gone = 1; }
  scores[1] = depth;
  return scores[1];
}
function room_Load() {
  int depth = 9;
  doors[1].name = "a \\"b\\"";
  doors[0].width = Inner(2, cBarnaby);
  Wait(1);
}
""");
    game.breakAt(ROOM, 8);
    game.launch();
    game.stopped("breakpoint");
  }

  @Test
  public void localsGlobalsAndThingsHaveTheirParts() {
    assertEquals(
        List.of("depth=2", "who=cBarnaby", "scores=int[3]", "mode=eModeLookat"),
        game.rows("Locals"));
    assertEquals(List.of("[0]=0", "[1]=2", "[2]=0"), game.rows("Locals", "scores"));
    assertEquals(List.of("doors=Door[2]", "lampIsLit=false"), game.rows("Globals"));
    assertEquals(
        List.of("name=\"a \\\"b\\\"\"", "tilt=float[2]", "width=0"),
        game.rows("Globals", "doors", "[1]"));
    assertTrue(
        game.rows("Locals", "who")
            .containsAll(List.of("x=266", "Name=\"Barnaby\"", "Solid=false")));
    assertTrue(game.rows("Game", "oGull").contains("Graphic=102"));
  }

  @Test
  public void expressionsSeeTheirOwnFrame() {
    assertEquals("268", game.value("who.x + depth"));
    assertEquals("9", game.value("depth", 2));
    assertEquals("5", game.value("Inner(5, null)"));
    assertEquals("\"2!\"", game.value("String.Format(\"%d!\", depth)"));
  }

  @Test
  public void aFaultyExpressionLeavesTheGameStopped() throws Exception {
    assertEquals("'gone' is not declared", refusal(() -> game.value("gone")));
    assertTrue(refusal(() -> game.value("scores[7]")).contains("7"));
    assertTrue(refusal(() -> game.value("Wait(1)")).contains("must not block"));
    assertEquals("room_Load:13", game.out());
    assertEquals("room_Load:14", game.over());
  }

  @Test
  public void aChangedValueIsWhatTheScriptGoesOnWith() throws Exception {
    assertEquals("40", set("[1]", "depth * 20", "Locals", "scores"));
    assertEquals("100", set("x", "100", "Locals", "who"));
    assertTrue(refusal(() -> set("depth", "\"text\"", "Locals")).contains("int"));
    game.out();
    game.over();
    assertEquals("140", game.value("doors[0].width + cBarnaby.x"));
  }

  private String set(String name, String value, String scope, String... parents) {
    SetVariableArguments request = new SetVariableArguments();
    request.setVariablesReference(game.reference(scope, parents));
    request.setName(name);
    request.setValue(value);
    return answer(game.adapter.setVariable(request)).getValue();
  }
}
