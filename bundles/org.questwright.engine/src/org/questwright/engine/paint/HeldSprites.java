package org.questwright.engine.paint;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.script.Scripts;
import org.questwright.engine.script.runtime.Struct;
import org.questwright.engine.world.DynamicSpriteState;
import org.questwright.engine.world.SurfaceState;

/** Finds the dynamic sprites that scripts' variables still point to. */
final class HeldSprites {
  private final Set<Object> reached = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> waiting = new ArrayDeque<>();

  HeldSprites(Scripts scripts) {
    scripts.variables().values().forEach(holder -> reachFields(holder, null));
    while (!waiting.isEmpty()) {
      Object value = waiting.remove();
      if (value instanceof Object[] elements) {
        Arrays.stream(elements).forEach(this::reach);
      } else if (value instanceof SurfaceState surface) {
        reach(surface.sprite);
      } else if (value instanceof Struct) {
        reachFields(value.getClass(), value);
      }
    }
  }

  boolean contains(DynamicSpriteState sprite) {
    return reached.contains(sprite);
  }

  private void reachFields(Class<?> type, @Nullable Object owner) {
    try {
      for (Field field : type.getFields()) {
        if (!field.getType().isPrimitive()
            && (owner == null) == Modifier.isStatic(field.getModifiers())) {
          reach(field.get(owner));
        }
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private void reach(@Nullable Object value) {
    if (value != null && !(value instanceof String) && reached.add(value)) {
      waiting.add(value);
    }
  }
}
