package org.questwright.engine.script.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.questwright.engine.Engine;
import org.questwright.engine.script.DialogScript;
import org.questwright.engine.script.EntryPoint;
import org.questwright.engine.script.GameCode;
import org.questwright.engine.script.Script;
import org.questwright.engine.script.ScriptError;
import org.questwright.engine.script.ScriptHost;
import org.questwright.engine.script.Scripts;
import org.questwright.model.diagnostic.Location;

/** A game's compiled code, bound to one run of it. */
public final class LinkedScripts implements Scripts {
  private final Calls calls;
  private final Map<String, LinkedScript> all = new LinkedHashMap<>();
  private final List<Script> modules = new ArrayList<>();
  private final Map<Integer, Script> rooms = new HashMap<>();
  private final Map<Integer, DialogScript> dialogs = new HashMap<>();
  private ScriptLoader loader;

  public LinkedScripts(GameCode code, ScriptHost host, ClassLoader api) {
    calls = new Calls(code);
    loader = new ScriptLoader(code, host, api, calls.loops());
    for (GameCode.Unit unit : code.units()) {
      LinkedScript script = new LinkedScript(unit, loader, calls);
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

  public static LinkedScripts of(Engine engine) {
    return (LinkedScripts) engine.part(Scripts.class);
  }

  /** Returns how many calls from the engine are running, or waiting in a blocking call. */
  public int depth() {
    return calls.depth();
  }

  /** Returns the class of one script, as {@link #variables} does. */
  public Class<?> classOf(String file) {
    return requireNonNull(all.get(file), file).compiled();
  }

  /** Runs a later version of the same scripts from now on. Variables keep their values by name. */
  public void replace(GameCode next) {
    if (depth() > 0) {
      throw new IllegalStateException("a script is running");
    }
    ScriptLoader successor = loader.successor(next);
    Carrier carrier = new Carrier();
    for (GameCode.Unit unit : next.units()) {
      if (!successor.keeps(unit.className())) {
        carrier.carry(classOf(unit.file()), successor.compiled(unit.className()));
      }
    }
    loader = successor;
    calls.use(next);
    next.units().forEach(unit -> requireNonNull(all.get(unit.file())).replace(unit, successor));
  }

  /** Defines a class that sees what a script sees, and returns its one method. */
  public EntryPoint defineBeside(String file, byte[] classFile) {
    Class<?> guest = new GuestLoader(classOf(file)).define(classFile);
    return new LinkedFunction(guest.getDeclaredMethods()[0], calls);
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
    all.forEach((file, script) -> holders.put(file, script.initialised()));
    return holders;
  }

  @Override
  public void reset() {
    all.values().forEach(Script::reset);
  }

  @Override
  public void ticked() {
    calls.loops().ticked();
  }

  @Override
  public Optional<Location> caller() {
    return calls.failures().calls(new Throwable().getStackTrace()).stream()
        .map(ScriptError.Call::location)
        .findFirst();
  }
}
