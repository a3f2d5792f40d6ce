package org.questwright.debug;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.compiler.IncrementalCompiler;
import org.questwright.compiler.bytecode.ClassGenerator;
import org.questwright.debug.live.Rebuilder;
import org.questwright.debug.live.Revision;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.project.ProjectFolder;
import org.questwright.plugins.PluginLoader;
import org.questwright.templates.Templates;

/** A project whose folder cannot be watched is still built when the client tells of a save. */
public class UnwatchedFolderTest implements Rebuilder.Listener {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private final CompletableFuture<String> outcome = new CompletableFuture<>();

  @Test(timeout = 120_000)
  public void theCauseIsKnownAndASaveStillBuilds() throws Exception {
    Path root = temporary.getRoot().toPath().resolve("game");
    ProjectFolder folder = new ProjectFolder(root);
    IncrementalCompiler compiler =
        new IncrementalCompiler(folder, PluginLoader.load(), ClassGenerator.Purpose.PLAYING);
    try (Rebuilder rebuilder = new Rebuilder(folder, compiler, file -> false, this)) {
      ExecutionException refusal =
          assertThrows(ExecutionException.class, () -> rebuilder.watching().get());
      assertEquals(NoSuchFileException.class, refusal.getCause().getClass());

      Templates.create(PluginLoader.load(), "empty", root, "Late");
      rebuilder.saved(List.of("game.qw"));
      assertEquals("built", outcome.get());
    }
  }

  @Override
  public void built(Revision revision) {
    outcome.complete("built");
  }

  @Override
  public void refused(List<Diagnostic> errors) {
    outcome.complete(errors.toString());
  }
}
