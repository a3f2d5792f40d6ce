package org.questwright.engine.speech;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.script.Scripts;
import org.questwright.engine.script.runtime.Struct;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.World;

/**
 * Takes an overlay off the screen once no script variable points to it, as games expect. The local
 * variables of a waiting script cannot be seen, so an overlay that only they may hold stays.
 */
public final class DroppedOverlays {
  private final World world;
  private final Supplier<Scripts> scripts;
  private final ScriptRunner runner;
  private final Map<Class<?>, Boolean> holders = new HashMap<>();
  private final Map<Class<?>, Field[]> pointerFields = new HashMap<>();
  private final Set<Object> reached = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> waiting = new ArrayDeque<>();

  public DroppedOverlays(World world, Supplier<Scripts> scripts, ScriptRunner runner) {
    this.world = world;
    this.scripts = scripts;
    this.runner = runner;
  }

  /** Has an overlay last for as long as it is pointed to. */
  public OverlayState watch(OverlayState overlay) {
    overlay.held = true;
    overlay.heldLocally = runner.mayBlock();
    return overlay;
  }

  public void sweep() {
    boolean searched = false;
    for (int i = world.overlays.size() - 1; i >= 0; i--) {
      OverlayState overlay = world.overlays.get(i);
      if (overlay.held) {
        if (!searched) {
          search();
          searched = true;
        }
        overlay.heldLocally &= runner.isBusy() && !reached.contains(overlay);
        if (!overlay.heldLocally && !reached.contains(overlay)) {
          world.overlays.remove(i);
        }
      }
    }
  }

  private void search() {
    reached.clear();
    for (Class<?> variables : scripts.get().variables().values()) {
      reachFields(variables, null);
    }
    while (!waiting.isEmpty()) {
      Object value = waiting.remove();
      if (value instanceof Object[] elements) {
        for (Object element : elements) {
          reach(element);
        }
      } else if (value instanceof Struct) {
        reachFields(value.getClass(), value);
      }
    }
  }

  private void reachFields(Class<?> type, @Nullable Object owner) {
    Field[] fields = pointerFields.get(type);
    if (fields == null) {
      fields =
          Stream.of(type.getFields())
              .filter(field -> mayHold(field.getType()))
              .toArray(Field[]::new);
      pointerFields.put(type, fields);
    }
    try {
      for (Field field : fields) {
        reach(field.get(owner));
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private void reach(@Nullable Object value) {
    if (value != null && reached.add(value)) {
      waiting.add(value);
    }
  }

  /**
   * Tells whether a variable of a type can lead to an overlay, so that the others are passed by.
   */
  private boolean mayHold(Class<?> type) {
    Class<?> element = type.getComponentType();
    if (element != null) {
      return mayHold(element);
    }
    if (!Struct.class.isAssignableFrom(type)) {
      return type == OverlayState.class;
    }
    // A struct that points to itself counts as a holder while it is being looked at.
    if (holders.putIfAbsent(type, true) == null) {
      holders.put(type, Stream.of(type.getFields()).anyMatch(field -> mayHold(field.getType())));
    }
    return Boolean.TRUE.equals(holders.get(type));
  }
}
