package org.questwright.debug.trace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.compiler.CheckedGame;

/**
 * The debugger's breakpoints. They may be set at any time, also before it is known which game will
 * run.
 */
public final class Breakpoints {
  private final Map<Path, List<Breakpoint>> requested = new HashMap<>();
  private Path project = Path.of("");
  private @Nullable CheckedGame game;
  private volatile Map<String, List<Breakpoint>> active = Map.of();
  private int lastId;

  /** Replaces those of one file. One that stays as it was keeps its count of hits. */
  public synchronized List<Breakpoint> set(Path file, List<Breakpoint.Request> requests) {
    List<Breakpoint> earlier = requested.getOrDefault(real(file), List.of());
    List<Breakpoint> all = new ArrayList<>();
    for (Breakpoint.Request request : requests) {
      all.add(
          earlier.stream()
              .filter(it -> it.request().equals(request))
              .findFirst()
              .orElseGet(() -> new Breakpoint(++lastId, request)));
    }
    requested.put(real(file), all);
    place();
    return all;
  }

  /** Places all in the code that runs from now on, and returns those that have moved. */
  public synchronized List<Breakpoint> placeIn(Path folder, CheckedGame running) {
    project = real(folder);
    game = running;
    return place();
  }

  List<Breakpoint> in(String file) {
    return active.getOrDefault(file, List.of());
  }

  private List<Breakpoint> place() {
    CheckedGame running = game;
    List<Breakpoint> moved = new ArrayList<>();
    Map<String, List<Breakpoint>> placed = new HashMap<>();
    requested.forEach(
        (path, all) -> {
          if (running != null && path.startsWith(project)) {
            String file = project.relativize(path).toString().replace('\\', '/');
            all.stream()
                .filter(breakpoint -> breakpoint.placeIn(running, file))
                .forEach(moved::add);
            placed.put(file, all);
          }
        });
    active = placed;
    return moved;
  }

  /** An editor may know the project by another path, through a symbolic link. */
  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path.toAbsolutePath().normalize();
    }
  }
}
