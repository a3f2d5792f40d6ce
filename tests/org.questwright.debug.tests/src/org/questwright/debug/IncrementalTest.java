package org.questwright.debug;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.compiler.BuildResult;
import org.questwright.compiler.IncrementalCompiler;
import org.questwright.compiler.bytecode.ClassGenerator;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.ProjectFolder;
import org.questwright.plugins.PluginLoader;
import org.questwright.script.check.CheckedScript;
import org.questwright.templates.Templates;

/** Redoing only what has changed gives what a fresh build gives. */
public class IncrementalTest {
  private static final List<String> FILES =
      List.of(
          "scripts/Verbs.ash",
          "scripts/Verbs.asc",
          "scripts/GlobalScript.ash",
          "scripts/GlobalScript.asc",
          "rooms/room1/room1.asc",
          "dialogs/dBarnaby.dialog",
          "characters/cBarnaby.qw");
  private static final List<String> LINES =
      List.of(
          "",
          "// a",
          "  int extra;",
          "#define Refuse Decline",
          "import int useSprite;",
          "export useSprite;",
          "managed struct Late;",
          "managed struct Late { int a; };",
          "}",
          "#ifdef X",
          "function repeatedly_execute_always() { Refuse(); }");

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private ProjectFolder game;

  @Before
  public void create() throws InputException {
    game = new ProjectFolder(temporary.getRoot().toPath());
    Templates.create(PluginLoader.load(), "starter", game.root(), "Test");
  }

  @Test
  public void afterAnyEdits() throws InputException {
    Map<String, String> originals = new HashMap<>();
    IncrementalCompiler kept =
        new IncrementalCompiler(game, PluginLoader.load(), ClassGenerator.Purpose.PLAYING);
    Random random = new Random(6);
    int compiled = 0;
    for (int round = 0; round < 80; round++) {
      String file = FILES.get(random.nextInt(FILES.size()));
      originals.putIfAbsent(file, game.readText(file));
      List<String> lines = new ArrayList<>(originals.get(file).lines().toList());
      lines.add(
          random.nextBoolean() ? 0 : random.nextInt(lines.size() + 1),
          LINES.get(random.nextInt(LINES.size())));
      game.write(file, String.join("\n", lines));
      kept.changed(file);
      BuildResult again = kept.build().build();
      BuildResult fresh =
          new IncrementalCompiler(game, PluginLoader.load(), ClassGenerator.Purpose.PLAYING)
              .build()
              .build();
      assertEquals(fresh.diagnostics(), again.diagnostics());
      assertEquals(classes(fresh), classes(again));
      compiled += again.code().isPresent() ? 1 : 0;
      if (again.code().isEmpty()) {
        game.write(file, originals.get(file));
        kept.changed(file);
      }
    }
    assertTrue(compiled > 10);
  }

  @Test
  public void onlyTheChangedRoomIsCheckedAgain() throws InputException {
    IncrementalCompiler compiler =
        new IncrementalCompiler(game, PluginLoader.load(), ClassGenerator.Purpose.PLAYING);
    List<CheckedScript> before = compiler.check().game().scripts().toList();
    game.write("rooms/room2/room2.asc", "int changed;");
    compiler.changed("rooms/room2/room2.asc");
    assertEquals(
        List.of("rooms/room2/room2.asc"),
        compiler
            .check()
            .game()
            .scripts()
            .filter(script -> before.stream().noneMatch(old -> old == script))
            .map(CheckedScript::file)
            .toList());
  }

  @Test
  public void codeForPlayingHasNothingOfTheDebugger() throws InputException {
    assertTrue(
        classes(
                new IncrementalCompiler(game, PluginLoader.load(), ClassGenerator.Purpose.DEBUGGING)
                    .build()
                    .build())
            .toString()
            .contains("Tracer"));
    assertFalse(
        classes(
                new IncrementalCompiler(game, PluginLoader.load(), ClassGenerator.Purpose.PLAYING)
                    .build()
                    .build())
            .toString()
            .contains("Tracer"));
  }

  private static Map<String, String> classes(BuildResult build) {
    Map<String, String> classes = new TreeMap<>();
    build
        .code()
        .ifPresent(
            code ->
                code.classes()
                    .forEach(
                        (name, bytes) ->
                            classes.put(name, new String(bytes, StandardCharsets.ISO_8859_1))));
    return classes;
  }
}
