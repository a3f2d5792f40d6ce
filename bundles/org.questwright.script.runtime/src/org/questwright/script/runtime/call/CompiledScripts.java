package org.questwright.script.runtime.call;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.questwright.model.project.ProjectLayout;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.script.runtime.program.Script;
import org.questwright.script.runtime.program.Scripts;
import org.questwright.script.runtime.state.ScriptVariables;

/** A game's compiled code, bound to one run of it. A subclass finds the members of its classes. */
public abstract class CompiledScripts implements Scripts {
  protected final CallDispatcher callDispatcher;

  private final Map<String, CompiledScript> all = new LinkedHashMap<>();
  private final List<Script> modules = new ArrayList<>();
  private final Map<Integer, Script> rooms = new HashMap<>();
  private final Map<Integer, DialogScript> dialogs = new HashMap<>();
  private final Set<String> used = new HashSet<>();

  /** Is empty until the variables are first asked for, which loads every script. */
  private Map<String, ScriptVariables> variables = Map.of();

  protected CompiledScripts(GameCode code) {
    callDispatcher = new CallDispatcher(code);
    for (GameCode.Unit unit : code.units()) {
      CompiledScript script = new CompiledScript(unit, this::link, callDispatcher);
      all.put(unit.file(), script);
      if (unit.kind() == GameCode.Kind.MODULE) {
        modules.add(script);
      } else if (unit.kind() == GameCode.Kind.ROOM) {
        rooms.put(unit.number(), script);
      } else if (unit.kind() == GameCode.Kind.DIALOG) {
        dialogs.put(unit.number(), script);
      }
    }
  }

  /** Returns the methods of a script's class, by their names. */
  protected abstract Map<String, CompiledFunction> functionsOf(GameCode.Unit unit);

  /** Describes a script's variables, and makes them if they do not exist yet. */
  protected abstract ScriptVariables variablesOf(GameCode.Unit unit);

  protected final CompiledScript script(String file) {
    return requireNonNull(all.get(file), file);
  }

  /** Notes that a script's variables may change from now on. */
  protected final void noteUse(String file) {
    used.add(file);
  }

  private Map<String, CompiledFunction> link(GameCode.Unit unit) {
    noteUse(unit.file());
    return functionsOf(unit);
  }

  /** Has the variables described anew when they are next asked for. */
  protected final void forgetVariables() {
    variables = Map.of();
  }

  @Override
  public final List<Script> modules() {
    return Collections.unmodifiableList(modules);
  }

  @Override
  public final Optional<Script> room(int number) {
    return Optional.ofNullable(rooms.get(number));
  }

  @Override
  public final Optional<DialogScript> dialog(int number) {
    return Optional.ofNullable(dialogs.get(number));
  }

  @Override
  public final Map<String, ScriptVariables> variables() {
    if (variables.isEmpty()) {
      all.keySet().forEach(this::noteUse);
      variables = variablesInUse();
    }
    return variables;
  }

  @Override
  public final Map<String, ScriptVariables> variablesInUse() {
    Map<String, ScriptVariables> found = new LinkedHashMap<>();
    for (CompiledScript script : all.values()) {
      GameCode.Unit unit = script.unit();
      boolean room = unit.kind() == GameCode.Kind.ROOM;
      // No other script can reach the variables of a room or a dialog.
      if (used.contains(unit.file()) || !room && unit.kind() != GameCode.Kind.DIALOG) {
        found.put(room ? ProjectLayout.roomScript(unit.number()) : unit.file(), variablesOf(unit));
      }
    }
    return Collections.unmodifiableMap(found);
  }

  @Override
  public final void reset() {
    all.values().forEach(Script::reset);
  }

  @Override
  public final void ticked() {
    callDispatcher.loops().ticked();
  }
}
