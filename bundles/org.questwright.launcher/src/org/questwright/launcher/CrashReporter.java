package org.questwright.launcher;

import java.awt.AWTError;
import java.awt.HeadlessException;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.Settings;
import org.questwright.model.project.ProjectFolder;
import org.questwright.player.PlayOptions;
import org.questwright.player.UserFolders;

/** Tells a player plainly that an exported game has failed, and writes a report for its author. */
final class CrashReporter {
  private final PlayOptions options;
  private final PrintWriter err;
  private final StringWriter said = new StringWriter();
  private Settings game = GameFactory.eINSTANCE.createSettings();

  CrashReporter(PlayOptions options, PrintWriter err) {
    this.options = options;
    this.err = err;
  }

  void isAbout(Settings settings) {
    game = settings;
  }

  /** Returns a stream for errors that also keeps them. */
  PrintWriter listening() {
    return new PrintWriter(
        new FilterWriter(err) {
          @Override
          @NonNullByDefault({})
          public void write(String text, int start, int length) throws IOException {
            said.write(text, start, length);
            super.write(text, start, length);
          }
        },
        true);
  }

  /**
   * Deals with an error that the game has told of. One about a file of the player's needs no
   * report.
   */
  void ended() {
    String message = said.toString().strip();
    if (options.resumed().filter(file -> message.contains(file + ": error: ")).isPresent()) {
      show(message);
    } else {
      report(message);
    }
  }

  void crashed(Throwable failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    report(said + trace.toString());
  }

  /** Shows a message in a window, if someone is there to close it. */
  void show(String message) {
    if (!options.isAttended()) {
      return;
    }
    try {
      LauncherTheme.apply();
      // A text area, since a label would take the text for HTML.
      JTextArea text = new JTextArea(message, 0, 46);
      text.setLineWrap(true);
      text.setWrapStyleWord(true);
      text.setEditable(false);
      text.setOpaque(false);
      text.setFont(new JLabel().getFont());
      text.setSize(text.getPreferredSize().width, 1);
      JOptionPane.showMessageDialog(null, text, game.getTitle(), JOptionPane.ERROR_MESSAGE);
    } catch (HeadlessException | AWTError | LinkageError noDisplay) {
      // It is on standard error too.
    }
  }

  private void report(String details) {
    String text =
        "%s %s%n%s%n%s %s %s, Java %s%n%n%s%n%s%n"
            .formatted(
                game.getTitle(),
                game.getVersion(),
                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                System.getProperty("os.name"),
                System.getProperty("os.version"),
                System.getProperty("os.arch"),
                Runtime.version(),
                options.preferences().print(),
                details);
    Path file =
        options
            .saveFolder()
            .orElseGet(new UserFolders(game)::data)
            .resolve("crash-" + Instant.now().getEpochSecond() + ".txt");
    String advice;
    try {
      new ProjectFolder(file.resolveSibling("")).write(file.getFileName().toString(), text);
      advice =
          "To help mend it, please send this report to "
              + (game.getDeveloper().isBlank() ? "the game's author" : game.getDeveloper())
              + (game.getWebsite().isBlank() ? "" : " (" + game.getWebsite() + ")")
              + ":\n"
              + file;
    } catch (InputException unwritable) {
      advice = details;
    }
    String message =
        "Sorry: the game has met an error, and had to stop. Your saved games are safe.\n\n"
            + advice;
    err.println(message);
    show(message);
  }
}
