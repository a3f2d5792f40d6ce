package org.questwright.playtest.live;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.questwright.engine.Engine;
import org.questwright.engine.GameFamily;
import org.questwright.engine.input.Input;
import org.questwright.engine.loop.Rewinder;
import org.questwright.engine.script.ScriptError;
import org.questwright.engine.snapshot.SaveException;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.ProjectFolder;
import org.questwright.player.Supervisor;
import org.questwright.playtest.drive.Mark;
import org.questwright.playtest.text.PlayThrough;
import org.questwright.playtest.text.Step;

/** Brings a game to where a play-through has ended, and then records if that is wanted. */
final class Takeover implements Supervisor {
  private final PlayThrough start;
  private final Optional<Path> file;
  private final PrintWriter err;
  private final Deque<Mark.Turn> turns;
  private final List<Step> steps;
  private Optional<Mark.Anchor> anchor;
  private Optional<GameFamily> game = Optional.empty();
  private Optional<Rewinder> rewinder = Optional.empty();
  private Optional<Engine> recorded = Optional.empty();
  private Optional<Recorder> recorder = Optional.empty();

  private int writtenSteps = -1;
  private boolean between;

  Takeover(Mark mark, PlayThrough start, Optional<Path> file, PrintWriter err) {
    this.start = start;
    this.file = file;
    this.err = err;
    anchor = mark.anchor();
    turns = new ArrayDeque<>(mark.turns());
    steps = new ArrayList<>(start.steps());
  }

  @Override
  public void attach(GameFamily family, Window window) {
    game = Optional.of(family);
    rewinder =
        family
            .outerEngine()
            .filter(engine -> anchor.isPresent())
            .map(engine -> engine.part(Rewinder.class));
  }

  @Override
  public void betweenTicks() {
    between = true;
    if (anchor.isPresent()) {
      try {
        rewinder.orElseThrow().rewind(anchor.get().snapshot());
      } catch (SaveException e) {
        throw new ScriptError("the game cannot take over from the play-through: " + e.getMessage());
      }
      anchor = Optional.empty();
    }
  }

  @Override
  public void beforeTick() {
    game.flatMap(GameFamily::outerEngine)
        .filter(engine -> anchor.isEmpty())
        .ifPresent(
            engine -> {
              if (!turns.isEmpty()) {
                turns.remove().input().forEach(engine.part(Input.class)::receive);
              } else if (file.isPresent() && engine.part(Input.class).isQuiet()
                  || recorder.isPresent()) {
                record(engine);
              }
            });
    between = false;
  }

  /** Writes after each step, as a game may be stopped at any time. */
  private void record(Engine engine) {
    if (!recorded.equals(Optional.of(engine))) {
      recorded = Optional.of(engine);
      recorder = Optional.of(new Recorder(engine, steps));
    }
    recorder.orElseThrow().ticked(between);
    if (steps.size() != writtenSteps) {
      write();
    }
  }

  @Override
  public void ended() {
    recorder.ifPresent(Recorder::flush);
    write();
  }

  private void write() {
    writtenSteps = steps.size();
    file.map(Path::toAbsolutePath)
        .ifPresent(
            path -> {
              try {
                new ProjectFolder(path.resolveSibling(""))
                    .write(
                        path.getFileName().toString(), PlayThrough.print("", start.seed(), steps));
              } catch (InputException e) {
                err.println(path + ": error: " + e.diagnostic().message());
              }
            });
  }
}
