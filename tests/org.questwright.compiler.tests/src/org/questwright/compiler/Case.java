package org.questwright.compiler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.questwright.engine.jvm.LinkedScripts;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.Game;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.GlobalVariable;
import org.questwright.model.game.Room;
import org.questwright.model.game.ScriptModule;
import org.questwright.model.project.MemoryFiles;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectLayout;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.script.runtime.program.Script;
import org.questwright.script.runtime.program.Scripts;

/**
 * A game that is written as one text. Lines that start with these words set it up:
 *
 * <ul>
 *   <li>{@code // file: PATH} starts a script, header or dialog; the first is scripts/Main.asc
 *   <li>{@code // setting: NAME = VALUE} changes one of the game's settings
 *   <li>{@code // character: NAME} adds a character to cAnna and cBob
 *   <li>{@code // global: TYPE NAME = VALUE} adds a global variable; NAME[SIZE] is an array
 *   <li>{@code // link: EVENT = FUNCTION} links one of cAnna's events
 * </ul>
 */
final class Case {
  static final String MAIN = "scripts/Main.asc";

  private static final GameFactory MAKE = GameFactory.eINSTANCE;
  private static final Pattern SET_UP =
      Pattern.compile("// (file|setting|character|global|link): (.*?)(?: = (.*))?");

  final Game game = MAKE.createGame();
  final Map<String, List<String>> files = new LinkedHashMap<>();
  final FakeEngine stage = new FakeEngine();

  Case(String text) {
    game.setSettings(MAKE.createSettings());
    addCharacter("cAnna");
    addCharacter("cBob");
    String file = MAIN;
    for (String line : text.split("\n", -1)) {
      Matcher setUp = SET_UP.matcher(line);
      if (!setUp.matches()) {
        files.computeIfAbsent(file, key -> new ArrayList<>()).add(line);
      } else if (setUp.group(1).equals("file")) {
        file = setUp.group(2);
        files.put(file, new ArrayList<>());
      } else {
        setUp(setUp.group(1), setUp.group(2), setUp.group(3));
      }
    }
    // As the global script does, the main one comes last.
    List<String> main = files.remove(MAIN);
    files.put(MAIN, main == null ? List.of() : main);
    List.copyOf(files.keySet()).forEach(this::addFile);
  }

  BuildResult compile() {
    MemoryFiles stored = new MemoryFiles();
    files.forEach((path, lines) -> stored.put(path, String.join("\n", lines)));
    return GameCompiler.compile(new Project(game, stored, PluginSet.NONE), FakeEngine.API);
  }

  /** Compiles a game that has no errors, and starts it. */
  Scripts start() {
    BuildResult build = compile();
    return start(build.code().orElseThrow(() -> new AssertionError(build.diagnostics())));
  }

  Scripts start(GameCode code) {
    Scripts scripts = new LinkedScripts(code, stage, FakeEngine.class.getClassLoader());
    stage.onWait = scripts::ticked;
    return scripts;
  }

  /** Calls the function Probe of the first room, or else of the main script. */
  static String probe(Scripts scripts) {
    Script script = scripts.room(1).orElse(scripts.modules().get(scripts.modules().size() - 1));
    return String.valueOf(script.function("Probe").orElseThrow().call());
  }

  private void setUp(String kind, String name, String value) {
    switch (kind) {
      case "setting" -> set(game.getSettings(), name, value);
      case "link" -> set(game.getCharacters().get(0), name, value);
      case "character" -> addCharacter(name);
      default -> {
        GlobalVariable variable = MAKE.createGlobalVariable();
        variable.setType(name.split(" ")[0]);
        String[] parts = name.split("[ \\[\\]]");
        variable.setName(parts[1]);
        variable.setArraySize(parts.length > 2 ? Integer.parseInt(parts[2]) : 0);
        variable.setInitialValue(value == null ? "" : value);
        game.getGlobalVariables().add(variable);
      }
    }
  }

  private static void set(EObject object, String name, String value) {
    EAttribute attribute = (EAttribute) object.eClass().getEStructuralFeature(name);
    object.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), value));
  }

  private void addCharacter(String name) {
    GameCharacter character = MAKE.createGameCharacter();
    character.setName(name);
    character.setNumber(game.getCharacters().size());
    game.getCharacters().add(character);
  }

  private void addFile(String path) {
    String name = path.replaceAll(".*/|\\..*", "");
    if (path.startsWith("dialogs/")) {
      Dialog dialog = MAKE.createDialog();
      dialog.setName(name);
      dialog.setNumber(game.getDialogs().size());
      game.getDialogs().add(dialog);
    } else if (path.startsWith("rooms/")) {
      Room room = MAKE.createRoom();
      room.setNumber(Integer.parseInt(name.substring("room".length())));
      game.getRooms().add(room);
    } else if (path.endsWith(".asc")) {
      ScriptModule module = MAKE.createScriptModule();
      module.setName(name);
      game.getScripts().add(module);
      files.putIfAbsent(ProjectLayout.header(module), List.of());
    }
  }
}
