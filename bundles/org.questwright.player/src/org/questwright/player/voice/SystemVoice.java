package org.questwright.player.voice;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.questwright.aids.Synthesizer;

/**
 * Reads each text by running a speech program, on a thread that starts with the first text. A
 * program that is missing or fails gives way to the next.
 */
public final class SystemVoice implements Synthesizer, AutoCloseable {
  /** If the game talks faster than the voice, the oldest texts beyond these are dropped. */
  private static final int MOST_WAITING = 32;

  private static final int STOP_SECONDS = 2;

  private final List<SpeechProgram> programs;
  private final Consumer<String> warnings;
  private final Deque<String> waiting = new ArrayDeque<>();
  private final List<String> faults = new ArrayList<>();
  private Optional<Process> running = Optional.empty();
  private Optional<String> failure = Optional.empty();

  /** The thread that reads, for as long as there is something to read. */
  private Optional<Thread> reader = Optional.empty();

  /** Whether the text that the thread has taken is no longer wanted. */
  private boolean stopped;

  public SystemVoice(List<SpeechProgram> programs, Consumer<String> warnings) {
    this.programs = List.copyOf(programs);
    this.warnings = warnings;
  }

  @Override
  public synchronized void say(String text) {
    if (failure.isPresent()) {
      return;
    }
    if (waiting.size() == MOST_WAITING) {
      waiting.remove();
    }
    waiting.add(text);
    if (reader.isEmpty()) {
      Thread thread = new Thread(this::readAll, "Reading aloud");
      thread.setDaemon(true);
      reader = Optional.of(thread);
      thread.start();
    }
  }

  @Override
  public synchronized void stop() {
    waiting.clear();
    stopped = true;
    running.ifPresent(process -> process.toHandle().destroy());
  }

  @Override
  public synchronized boolean isSpeaking() {
    return reader.isPresent();
  }

  @Override
  public synchronized Optional<String> failure() {
    return failure;
  }

  /** Stops, and waits until the voice is silent, so that it does not outlast the game. */
  @Override
  public void close() {
    Optional<Thread> last;
    synchronized (this) {
      stop();
      last = reader;
    }
    try {
      if (last.isPresent()) {
        TimeUnit.SECONDS.timedJoin(last.get(), STOP_SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void readAll() {
    for (Optional<String> text = next(); text.isPresent(); text = next()) {
      boolean read = false;
      while (!read && faults.size() < programs.size()) {
        read = read(programs.get(faults.size()), text.get());
      }
      if (!read) {
        giveUp();
      }
    }
  }

  private synchronized Optional<String> next() {
    stopped = false;
    if (waiting.isEmpty()) {
      reader = Optional.empty();
      return Optional.empty();
    }
    return Optional.of(waiting.remove());
  }

  /** Tells whether a program has read a text or was stopped, and otherwise notes its fault. */
  private boolean read(SpeechProgram program, String text) {
    try {
      Process process = start(program.command());
      if (track(Optional.of(process))) {
        process.destroy();
      }
      send(process, text);
      int status = process.waitFor();
      if (track(Optional.empty())) {
        if (!program.stopCommand().isEmpty()) {
          Process stopping = start(program.stopCommand());
          stopping.waitFor(STOP_SECONDS, TimeUnit.SECONDS);
          stopping.destroy();
        }
        return true;
      } else if (status == 0) {
        return true;
      }
      faults.add(program.name() + " ended with status " + status);
    } catch (IOException e) {
      faults.add(program.name() + " was not found");
    } catch (InterruptedException e) {
      stop();
      return true;
    }
    return false;
  }

  /** Notes which program runs, and tells whether its text is no longer wanted. */
  private synchronized boolean track(Optional<Process> process) {
    running = process;
    return stopped;
  }

  private static void send(Process process, String text) {
    try (OutputStream input = process.getOutputStream()) {
      input.write(SpeechProgram.inputFor(text));
    } catch (IOException ended) {
      // The program's exit status tells why it did not take the text.
    }
  }

  private static Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command)
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD)
        .start();
  }

  private synchronized void giveUp() {
    waiting.clear();
    String message = "There is no voice to read aloud: " + String.join(", ", faults) + ".";
    failure = Optional.of(message);
    warnings.accept(message);
  }
}
