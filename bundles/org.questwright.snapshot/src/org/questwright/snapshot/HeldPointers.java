package org.questwright.snapshot;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.runtime.Struct;
import org.questwright.script.runtime.program.Scripts;
import org.questwright.script.runtime.state.GameTypes;
import org.questwright.script.runtime.state.ObjectType;
import org.questwright.script.runtime.state.ScriptVariables;
import org.questwright.script.runtime.state.StateField;
import org.questwright.script.runtime.state.ValueType;

/** Finds the objects of some types that scripts' variables point to. */
public final class HeldPointers {
  private final Supplier<Scripts> scripts;
  private final Set<Class<?>> wanted;
  private final Map<Class<?>, Boolean> holders = new HashMap<>();

  /** For each type, the indices of the fields that can lead to a wanted object. */
  private final Map<ObjectType, int[]> pointerFields = new HashMap<>();

  private final Set<Object> reached = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> waiting = new ArrayDeque<>();

  public HeldPointers(Supplier<Scripts> scripts, Set<Class<?>> wanted) {
    this.scripts = scripts;
    this.wanted = wanted;
  }

  /** Looks through the global variables as they are now. */
  public void search() {
    search(List.of());
  }

  /** Looks through the global variables, and the local ones in some frames. */
  public void search(List<Object> frames) {
    reached.clear();
    GameTypes types = scripts.get().types();
    for (int i = 0; i < frames.size(); i++) {
      reachFields(types.ofScriptClass(frames.get(i).getClass()), frames.get(i));
    }
    for (ScriptVariables variables : scripts.get().variables().values()) {
      reachFields(variables.type(), variables);
    }
    while (!waiting.isEmpty()) {
      Object value = waiting.remove();
      if (value instanceof Object[] elements) {
        for (Object element : elements) {
          reach(element);
        }
      } else if (value instanceof Struct) {
        reachFields(types.ofScriptClass(value.getClass()), value);
      }
    }
  }

  /** Returns what the last search came to, which includes the arrays and structs on the way. */
  public Set<Object> reached() {
    return reached;
  }

  private void reachFields(ObjectType type, Object holder) {
    int[] fields = pointerFields.get(type);
    if (fields == null) {
      fields =
          IntStream.range(0, type.fields().size())
              .filter(field -> mayHold(type.fields().get(field).type()))
              .toArray();
      pointerFields.put(type, fields);
    }
    for (int field : fields) {
      reach(type.get(holder, field));
    }
  }

  private void reach(@Nullable Object value) {
    if (value != null && reached.add(value)) {
      waiting.add(value);
    }
  }

  /**
   * Tells whether a variable of a type can lead to a wanted object, so that the others are passed
   * by.
   */
  private boolean mayHold(ValueType declared) {
    Class<?> type = declared.javaType();
    if (declared.isArray()) {
      return mayHold(declared.element());
    } else if (!Struct.class.isAssignableFrom(type)) {
      return wanted.contains(type);
    }
    // A struct that points to itself counts as a holder while it is being looked at.
    if (holders.putIfAbsent(type, true) == null) {
      List<StateField> fields = scripts.get().types().ofScriptClass(type).fields();
      holders.put(type, fields.stream().anyMatch(field -> mayHold(field.type())));
    }
    return Boolean.TRUE.equals(holders.get(type));
  }
}
