package org.questwright.playtest.live;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.ProjectFiles;
import org.questwright.player.PlayOptions;
import org.questwright.player.Supervisor;
import org.questwright.playtest.drive.Mark;
import org.questwright.playtest.drive.TestGame;
import org.questwright.playtest.run.Outcome;
import org.questwright.playtest.run.TestRun;
import org.questwright.playtest.text.PlayThrough;
import picocli.CommandLine.Option;

/** The flags that join a play-through to a game that the author plays. */
public final class LiveOptions {
  @Option(
      names = "--record",
      paramLabel = "F.play",
      description = "Writes what you do as a play-through, in place of any such file.")
  @Nullable
  Path record;

  @Option(
      names = "--play",
      paramLabel = "F.play",
      description = "Plays a play-through unseen, and then gives you the controls.")
  @Nullable
  Path play;

  @Option(
      names = "--until",
      paramLabel = "LINE",
      description = "Ends that play-through after this line.")
  int until = Integer.MAX_VALUE;

  /**
   * Plays the play-through if there is one, and returns who looks after the game from there.
   *
   * @param options gets a seed if a recording needs one
   * @throws InputException if the play-through fails
   */
  public Supervisor prepare(ProjectFiles project, PlayOptions options, PrintWriter err)
      throws InputException {
    Path played = play;
    Path recorded = record;
    if (played == null && recorded == null) {
      return Supervisor.NOBODY;
    }
    if (recorded != null && options.startsElsewhere()) {
      throw new InputException(
          recorded.toString(),
          "a play-through begins where the game does, so it cannot be recorded from another room");
    }
    PlayThrough start = new PlayThrough("", options.seed().orElse(0), List.of(), List.of());
    Mark mark = Mark.START;
    if (played != null) {
      PlayThrough whole = PlayThrough.read(played);
      start =
          new PlayThrough(
              whole.file(),
              whole.seed(),
              whole.lines().stream().filter(line -> line.number() <= until).toList(),
              whole.faults().stream().filter(fault -> fault.location().line() <= until).toList());
      Outcome outcome =
          TestRun.of(
              TestGame.of(project),
              start,
              played.toAbsolutePath().resolveSibling(""),
              TestRun.Options.PLAIN);
      if (outcome.fault().isPresent()) {
        Outcome.Fault fault = outcome.fault().get();
        throw new InputException(
            fault.place(), String.join("\n", fault.report()).replaceFirst("^.*?: error: ", ""));
      }
      mark = outcome.end();
    }
    options.useSeed(start.seed());
    return new Takeover(
        mark, start, recorded == null ? Optional.empty() : Optional.of(recorded), err);
  }
}
