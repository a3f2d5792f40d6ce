package org.questwright.player.voice;

import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * A program that reads its standard input aloud, in UTF-8, and ends when it has done so.
 *
 * @param stopCommand silences it, if ending the program does not, and otherwise is empty
 */
public record SpeechProgram(List<String> command, List<String> stopCommand) {
  private static final String POWERSHELL_SCRIPT =
      "$ErrorActionPreference = 'Stop'; Add-Type -AssemblyName System.Speech;"
          + " $in = [IO.StreamReader]::new([Console]::OpenStandardInput(), [Text.Encoding]::UTF8);"
          + " [Speech.Synthesis.SpeechSynthesizer]::new().Speak($in.ReadToEnd())";

  /** Returns the programs to try on a system, by its {@code os.name}, with the best first. */
  public static List<SpeechProgram> on(String system) {
    if (system.startsWith("Windows")) {
      // By its bare name, Windows would look for it in the game's folder first.
      String shell =
          System.getenv().getOrDefault("SystemRoot", "C:\\Windows")
              + "\\System32\\WindowsPowerShell\\v1.0\\powershell.exe";
      return List.of(of(shell, "-NoProfile", "-NonInteractive", "-Command", POWERSHELL_SCRIPT));
    } else if (system.startsWith("Mac")) {
      return List.of(of("/usr/bin/say", "-f", "-"));
    }
    return List.of(
        new SpeechProgram(
            List.of("spd-say", "--pipe-mode", "--wait"), List.of("spd-say", "--stop")),
        of("espeak-ng", "-b", "1", "--stdin"),
        of("espeak", "-b", "1", "--stdin"));
  }

  /**
   * Returns the input for a text, without what a program would take for a command: say and espeak
   * read those in square brackets or after a control character, and spd-say in a line that starts
   * with an exclamation mark.
   */
  static byte[] inputFor(String text) {
    String plain =
        text.replaceAll("\\p{Cc}", " ")
            .replace('[', '(')
            .replace(']', ')')
            .replaceFirst("^[!\\s]+", "");
    return (plain + "\n").getBytes(StandardCharsets.UTF_8);
  }

  /** Returns the name of the program's file, for messages. */
  String name() {
    return command.get(0).replaceFirst(".*[/\\\\]", "");
  }

  private static SpeechProgram of(String... command) {
    return new SpeechProgram(List.of(command), List.of());
  }
}
