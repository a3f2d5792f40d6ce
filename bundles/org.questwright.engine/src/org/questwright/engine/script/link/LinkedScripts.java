package org.questwright.engine.script.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.questwright.engine.script.DialogScript;
import org.questwright.engine.script.GameCode;
import org.questwright.engine.script.Script;
import org.questwright.engine.script.ScriptHost;
import org.questwright.engine.script.Scripts;

/** A game's compiled code, bound to one run of it. */
public final class LinkedScripts implements Scripts {
  private final ScriptLoader loader;
  private final List<GameCode.Unit> units;
  private final List<Script> all = new ArrayList<>();
  private final List<Script> modules = new ArrayList<>();
  private final Map<Integer, Script> rooms = new HashMap<>();
  private final Map<Integer, DialogScript> dialogs = new HashMap<>();

  public LinkedScripts(GameCode code, ScriptHost host, ClassLoader api) {
    loader = new ScriptLoader(code, host, api);
    units = code.units();
    Failures failures = new Failures(code);
    for (GameCode.Unit unit : code.units()) {
      LinkedScript script = new LinkedScript(unit, loader, failures);
      all.add(script);
      if (unit.kind() == GameCode.Kind.MODULE) {
        modules.add(script);
      } else if (unit.kind() == GameCode.Kind.ROOM) {
        rooms.put(unit.number(), script);
      } else if (unit.kind() == GameCode.Kind.DIALOG) {
        dialogs.put(unit.number(), new LinkedDialog(unit.options(), script));
      }
    }
  }

  @Override
  public List<Script> modules() {
    return Collections.unmodifiableList(modules);
  }

  @Override
  public Optional<Script> room(int number) {
    return Optional.ofNullable(rooms.get(number));
  }

  @Override
  public Optional<DialogScript> dialog(int number) {
    return Optional.ofNullable(dialogs.get(number));
  }

  @Override
  public Map<String, Class<?>> variables() {
    Map<String, Class<?>> holders = new LinkedHashMap<>();
    units.forEach(unit -> holders.put(unit.file(), loader.compiled(unit.className())));
    return holders;
  }

  @Override
  public void reset() {
    all.forEach(Script::reset);
  }

  @Override
  public void ticked() {
    loader.loops().ticked();
  }
}
