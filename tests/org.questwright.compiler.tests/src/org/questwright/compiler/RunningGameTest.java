package org.questwright.compiler;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.game.Cursor;
import org.questwright.model.game.GameFactory;
import org.questwright.model.project.MemoryFiles;
import org.questwright.model.project.Project;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.script.runtime.program.Scripts;
import org.questwright.script.runtime.state.ScriptVariables;

/** What the engine relies on in compiled code. */
public class RunningGameTest {
  private static final String COUNTER = "int count = 5; int Probe() { count++; return count; }";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void twoGamesShareNoVariables() {
    Case game = new Case(COUNTER);
    GameCode code = game.compile().code().orElseThrow();
    Scripts first = game.start(code);
    assertEquals(
        List.of("6", "7", "6"),
        List.of(Case.probe(first), Case.probe(first), Case.probe(game.start(code))));
  }

  @Test
  public void aResetRestoresInitialValues() {
    Scripts scripts = new Case(COUNTER).start();
    Case.probe(scripts);
    scripts.modules().get(0).reset();
    assertEquals("6", Case.probe(scripts));
  }

  @Test
  public void variablesAndFieldsAreFoundByName() throws Exception {
    Scripts scripts =
        new Case(
                "Door doors[2]; void Probe() { doors[1].key = \"brass\"; }\n"
                    + "// file: scripts/Main.ash\n"
                    + "struct Door { String key; };")
            .start();
    Case.probe(scripts);
    ScriptVariables variables = scripts.variables().get(Case.MAIN);
    Object door = ((Object[]) variables.get(variables.type().fieldKeys().indexOf("doors")))[1];
    assertEquals("struct.Door", door.getClass().getName());
    assertEquals("brass", door.getClass().getField("key").get(door));
  }

  @Test
  public void codeSurvivesItsFileAndDamageIsNoticed() throws Exception {
    Case game = new Case(COUNTER);
    Path file = folder.newFile().toPath();
    game.compile().code().orElseThrow().write(file);
    assertEquals("6", Case.probe(game.start(GameCode.read(file))));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 100));
    assertTrue(
        assertThrows(InputException.class, () -> GameCode.read(file))
            .getMessage()
            .contains("damaged or cut off"));
  }

  @Test
  public void anUnreadableHeaderIsTheOnlyComplaint() {
    BuildResult build =
        new Case("int Probe() { return coins; }\n// file: scripts/Main.ash\nint coins;\0")
            .compile();
    assertEquals(
        List.of(
            "scripts/Main.ash:1:11: error: this is not text, or it is UTF-16 without a byte-order"
                + " mark; save it as UTF-8"),
        build.diagnostics().stream().map(Object::toString).toList());
  }

  @Test
  public void aLinkedHandlerThatIsMissingIsAWarning() {
    BuildResult build =
        new Case("// link: onLook = cAnna_Look\nfunction cAnna_Lok() { }").compile();
    assertEquals(
        "[game.qw: warning: onLook is linked to the function cAnna_Look, which scripts/Main.asc"
            + " does not have; did you mean 'cAnna_Lok'?]",
        build.diagnostics().toString());
    assertTrue(build.code().isPresent());
  }

  @Test
  public void aHandlerRunsWhateverItsParametersAre() {
    Case game =
        new Case(
            "String Handle(int who, Dialog* other, float bits, int unpassed) {"
                + " return String.Format(\"%d %d %x %d\", who, other == null, bits, unpassed); }");
    Object anna = game.stage.getPlayer();
    assertEquals(
        "1 1 7 0",
        game.start().modules().get(0).function("Handle").orElseThrow().call(anna, anna, 7));
  }

  @Test
  public void aCursorIsKnownWithAndWithoutItsUnderscores() {
    Case game = new Case("int Probe() { return eModePick_up + eModePickup; }");
    Cursor cursor = GameFactory.eINSTANCE.createCursor();
    cursor.setName("Pick_ up");
    cursor.setNumber(4);
    game.game.getCursors().add(cursor);
    assertEquals("8", Case.probe(game.start()));
  }

  @Test
  public void aMissingScriptIsNamed() {
    BuildResult build =
        GameCompiler.compile(
            new Project(
                new Case("").game, new MemoryFiles().put("scripts/Main.ash", ""), PluginSet.NONE),
            FakeEngine.API);
    assertEquals("[scripts/Main.asc: error: the file is missing]", build.diagnostics().toString());
  }
}
