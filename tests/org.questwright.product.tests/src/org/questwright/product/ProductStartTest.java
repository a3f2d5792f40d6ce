package org.questwright.product;

import static org.junit.Assert.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The finished product starts by itself, as its script starts it. */
public class ProductStartTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private final List<Process> started = new ArrayList<>();

  @After
  public void endProcesses() throws InterruptedException {
    for (Process process : started) {
      process.destroyForcibly().waitFor();
    }
  }

  @Test(timeout = 300_000)
  public void opensTheNamedGameAndKeepsItsWorkspaceToItself() throws Exception {
    Path game = temporary.newFolder("a game").toPath();
    Files.writeString(game.resolve("game.qw"), "questwright 1\nGame {\n}\n");
    Path workspace = temporary.newFolder("workspace").toPath();
    Path output = temporary.newFile().toPath();
    started.add(Product.start(output, "-data", workspace, "-consoleLog", "--open", game));
    await(game.resolve(".project"), "org.questwright.ui.builder", output);

    Path secondOutput = temporary.newFile().toPath();
    started.add(Product.start(secondOutput, "-data", workspace));
    await(secondOutput, "is open in another Questwright", secondOutput);

    assertFalse(Files.exists(workspace.resolve("starter")));
    assertFalse(Files.readString(output), Files.readString(output).contains("!ENTRY"));
  }

  private void await(Path file, String text, Path output) throws Exception {
    Process latest = started.get(started.size() - 1);
    while (!Files.exists(file) || !Files.readString(file).contains(text)) {
      assertFalse(Files.readString(output), latest.waitFor(100, TimeUnit.MILLISECONDS));
    }
  }
}
