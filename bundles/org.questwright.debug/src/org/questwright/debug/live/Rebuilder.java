package org.questwright.debug.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.questwright.compiler.IncrementalCompiler;
import org.questwright.engine.jvm.ProjectAssets;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.FolderWatcher;
import org.questwright.model.project.ProjectFolder;

/** Builds a project again whenever its files are saved, on a thread of its own. */
public final class Rebuilder implements AutoCloseable {
  /** Hears how a build has turned out. */
  public interface Listener {
    void built(Revision revision);

    void refused(List<Diagnostic> errors);
  }

  /** An editor may write several files for one save, or one file in several steps. */
  private static final int SETTLING_MILLISECONDS = 40;

  /** The files that a game can use. Editors keep others beside them, such as backups. */
  private static final Pattern USED =
      Pattern.compile(
          "(?i)game\\.qw|(?!tests/)([^./][^/]*/)+[^./#][^/]*\\.(?!unsaved|tmp|bak|orig)\\w+");

  private final ProjectFolder folder;
  private final IncrementalCompiler compiler;
  private final Listener listener;
  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "Rebuilding");
            thread.setDaemon(true);
            return thread;
          });
  private final Set<String> noticed = ConcurrentHashMap.newKeySet();
  private final AtomicLong notices = new AtomicLong();
  private final Map<String, List<?>> stamps = new HashMap<>();
  private final SortedSet<String> unbuilt = new TreeSet<>();
  private final CompletableFuture<FolderWatcher> watch = new CompletableFuture<>();

  /**
   * Starts to watch a project, in the background, as listing its folders would hold up the game.
   *
   * @param ignored tells which files are not the game's, such as saved games kept in its folder
   */
  public Rebuilder(
      ProjectFolder folder,
      IncrementalCompiler compiler,
      Predicate<Path> ignored,
      Listener listener) {
    this.folder = folder;
    this.compiler = compiler;
    this.listener = listener;
    Consumer<Path> written =
        file -> {
          if (!ignored.test(file)) {
            notice(
                List.of(folder.root().relativize(file).toString().replace('\\', '/')),
                SETTLING_MILLISECONDS);
          }
        };
    worker.execute(
        () -> {
          try {
            watch.complete(new FolderWatcher(folder.root(), written));
          } catch (IOException | UncheckedIOException e) {
            watch.completeExceptionally(e);
          }
        });
  }

  /** Completes once every change on disk is noticed, or with the reason why none will be. */
  public CompletableFuture<?> watching() {
    return watch.copy();
  }

  /** Builds once in the background, so that the first change is as quick as any other. */
  public void warmUp() {
    worker.execute(this::attempt);
  }

  /** Builds at once for files that have been saved, where watching may take the system seconds. */
  public void saved(List<String> files) {
    notice(files, 0);
  }

  @Override
  public void close() throws IOException {
    try {
      watch.join().close();
    } catch (CompletionException neverStarted) {
      // The client has been told.
    } finally {
      worker.shutdownNow();
    }
  }

  private void notice(List<String> files, int delay) {
    List<String> used = files.stream().filter(USED.asMatchPredicate()).toList();
    if (!used.isEmpty() && !worker.isShutdown()) {
      noticed.addAll(used);
      long mine = notices.incrementAndGet();
      worker.schedule(
          () -> {
            if (delay == 0 || notices.get() == mine) {
              rebuild();
            }
          },
          delay,
          TimeUnit.MILLISECONDS);
    }
  }

  private void rebuild() {
    boolean any = false;
    for (String file : noticed) {
      noticed.remove(file);
      List<?> stamp = stampOf(file);
      if (!stamp.equals(stamps.put(file, stamp))) {
        compiler.changed(file);
        unbuilt.add(file);
        any = true;
      }
    }
    if (any) {
      Outcome outcome = attempt();
      if (outcome.errors().isEmpty()) {
        listener.built(new Revision(outcome.built().orElseThrow(), new TreeSet<>(unbuilt)));
        unbuilt.clear();
      } else {
        listener.refused(outcome.errors());
      }
    }
  }

  private record Outcome(Optional<IncrementalCompiler.Built> built, List<Diagnostic> errors) {}

  private Outcome attempt() {
    try {
      for (String file : unbuilt) {
        if (file.endsWith(".png") && folder.exists(file)) {
          new ProjectAssets(folder).picture(file);
        }
      }
      IncrementalCompiler.Built built = compiler.build();
      return new Outcome(
          Optional.of(built),
          built.build().diagnostics().stream().filter(Diagnostic::isError).toList());
    } catch (InputException e) {
      return new Outcome(Optional.empty(), List.of(e.diagnostic()));
    }
  }

  /** Tells one version of a file from another, as each save is heard of more than once. */
  private List<?> stampOf(String file) {
    try {
      BasicFileAttributes attributes =
          Files.readAttributes(folder.resolve(file), BasicFileAttributes.class);
      return Arrays.asList(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey());
    } catch (IOException | InputException missing) {
      return List.of();
    }
  }
}
