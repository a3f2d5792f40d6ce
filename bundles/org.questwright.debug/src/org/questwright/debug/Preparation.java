package org.questwright.debug;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.questwright.compiler.IncrementalCompiler;
import org.questwright.compiler.bytecode.ClassGenerator;
import org.questwright.compiler.cache.FolderDigest;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.ProjectFolder;
import org.questwright.player.Player;
import org.questwright.plugins.PluginLoader;

/**
 * Does the work of a launch before it comes: starts OpenGL, compiles the project, and plays a game
 * of the product's own for some ticks, which loads the engine. None of the project's scripts runs.
 */
final class Preparation {
  private static final int COMPARISONS = 5;

  /** A compiler, and the project's files as they were before it read them. */
  private record Compiled(Path root, FolderDigest files, IncrementalCompiler compiler) {}

  private Optional<Compiled> compiled = Optional.empty();

  /** Stops early if the launch has come. */
  void run(Path project, BooleanSupplier launched) {
    Player.warmUpOpenGl();
    compile(project, launched);
  }

  /** Does all that needs no display. */
  void compile(Path project, BooleanSupplier launched) {
    ProjectFolder folder = new ProjectFolder(project);
    compiled =
        FolderDigest.of(folder.root(), FolderDigest.SOURCES)
            .map(files -> new Compiled(folder.root(), files, newCompiler(folder, true)));
    try {
      if (compiled.isPresent()) {
        compiled.get().compiler().readModel();
      }
      if (!launched.getAsBoolean()) {
        Rehearsal.play(launched);
      }
      if (!launched.getAsBoolean() && compiled.isPresent()) {
        compiled.get().compiler().build();
        // The launch compares the files too, and is quicker once Java has compiled that code.
        for (int round = 0; round < COMPARISONS; round++) {
          FolderDigest.of(folder.root(), FolderDigest.SOURCES)
              .ifPresent(compiled.get().files()::changedSince);
        }
      }
    } catch (InputException | IOException reportedByTheLaunch) {
      compiled = Optional.empty();
    }
    if (!launched.getAsBoolean()) {
      // Gives the compiler's garbage back to the system for the wait.
      System.gc();
    }
  }

  /** Returns a compiler for a launch, which knows what has changed since the preparation. */
  IncrementalCompiler compilerFor(LaunchArguments launch) {
    Optional<Compiled> known = compiled.filter(each -> each.root().equals(launch.folder().root()));
    Optional<FolderDigest> now =
        known.flatMap(each -> FolderDigest.of(each.root(), FolderDigest.SOURCES));
    if (now.isEmpty()) {
      return newCompiler(launch.folder(), launch.debugging());
    }
    IncrementalCompiler compiler = known.orElseThrow().compiler();
    now.get().changedSince(known.orElseThrow().files()).forEach(compiler::changed);
    if (!launch.debugging()) {
      compiler.generateFor(ClassGenerator.Purpose.PLAYING);
    }
    return compiler;
  }

  private static IncrementalCompiler newCompiler(ProjectFolder folder, boolean debugging) {
    return new IncrementalCompiler(
        folder,
        PluginLoader.load(),
        debugging ? ClassGenerator.Purpose.DEBUGGING : ClassGenerator.Purpose.PLAYING);
  }
}
