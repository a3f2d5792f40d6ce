package org.questwright.player.voice;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The system's voice, with shell scripts in place of the speech programs. */
public class SystemVoiceTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private Path heard;

  @Before
  public void needAShell() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    heard = temporary.newFile().toPath();
  }

  @Test
  public void textsGoInOrderToTheStandardInputAndHoldNoCommands() throws Exception {
    try (SystemVoice voice = voice(mock("echo $# >> \"$0\"; cat >> \"$0\""))) {
      voice.say("--help \"$(date)\"; Привет");
      voice.say(" !-!QUIT\n!-![[volm 0]]\u0001");
      await(() -> !voice.isSpeaking());
    }
    assertEquals(
        List.of("0", "--help \"$(date)\"; Привет", "0", "-!QUIT !-!((volm 0)) "),
        Files.readAllLines(heard));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void aProgramThatFailsGivesWayToTheNext() throws Exception {
    try (SystemVoice voice = voice(missing(), mock("exit 3"), mock("cat >> \"$0\""))) {
      voice.say("Hello");
      await(() -> !voice.isSpeaking());
    }
    assertEquals("Hello\n", Files.readString(heard));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void aMissingVoiceGetsOneMessage() throws Exception {
    try (SystemVoice voice = voice(missing(), mock("exit 3"))) {
      for (String text : List.of("One", "Two")) {
        voice.say(text);
        voice.say(text);
        await(() -> !voice.isSpeaking());
      }
      String message =
          "There is no voice to read aloud: absent was not found, sh ended with status 3.";
      assertEquals(List.of(message), warnings);
      assertEquals(Optional.of(message), voice.failure());
    }
  }

  @Test
  public void stoppingEndsTheProgramAndDropsWhatWaits() throws Exception {
    SpeechProgram endless =
        new SpeechProgram(
            mock("cat >> \"$0\"; exec sleep 600").command(),
            mock("echo silence >> \"$0\"").command());
    try (SystemVoice voice = voice(endless)) {
      voice.say("One");
      voice.say("Two");
      await(() -> heard.toFile().length() > 0);
      voice.stop();
      await(() -> !voice.isSpeaking());
    }
    assertEquals(List.of("One", "silence"), Files.readAllLines(heard));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void eachSystemHasItsPrograms() {
    assertEquals(
        List.of("spd-say", "espeak-ng", "espeak", "say", "powershell.exe"),
        Stream.of("Linux", "Mac OS X", "Windows 11")
            .flatMap(system -> SpeechProgram.on(system).stream())
            .map(SpeechProgram::name)
            .toList());
  }

  private SystemVoice voice(SpeechProgram... programs) {
    return new SystemVoice(List.of(programs), warnings::add);
  }

  /** The script knows the file of what was heard as {@code $0}. */
  private SpeechProgram mock(String script) {
    return new SpeechProgram(List.of("/bin/sh", "-c", script, heard.toString()), List.of());
  }

  private SpeechProgram missing() {
    return new SpeechProgram(List.of(heard.resolveSibling("absent").toString()), List.of());
  }

  private static void await(BooleanSupplier done) throws InterruptedException {
    for (int turn = 0; !done.getAsBoolean(); turn++) {
      assertTrue("it never happened", turn < 12_000);
      Thread.sleep(10);
    }
  }
}
