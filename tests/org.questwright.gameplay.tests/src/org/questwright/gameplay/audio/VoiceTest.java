package org.questwright.gameplay.audio;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.questwright.gameplay.audio.AudioFixture.steady;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.Before;
import org.junit.Test;
import org.questwright.engine.audio.AudioChannel;
import org.questwright.engine.audio.Voice;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.LipSync;
import org.questwright.model.game.LipSyncFrame;

/** Voice files, what gives way to them, and their Pamela cues. */
public class VoiceTest {
  private final AudioFixture audioFixture = new AudioFixture();

  @Before
  public void record() {
    audioFixture.files.put("speech/davi7.wav", steady(10_200, 100));
    audioFixture.files.put("speech/narr1.ogg", steady(5, 10));
  }

  @Test
  public void fileIsNamedByFourLettersOfTheSpeaker() {
    audioFixture.start();
    Voice voice = audioFixture.audio.voice();
    assertTrue(voice.start("cDavid", 7));
    audioFixture.global.setSpeechVolume(51);
    assertEquals(2040, audioFixture.run(1));
    assertTrue(voice.start(null, 1));
    assertEquals(1, audioFixture.run(9));
    assertTrue(voice.isPlaying());
    audioFixture.run(1);
    assertFalse(voice.isPlaying());
  }

  @Test
  public void missingLineWarnsOnceButAMissingPackIsNoFault() {
    audioFixture.start();
    assertEquals(1, audioFixture.global.isSpeechVoxAvailable());
    assertFalse(
        audioFixture.audio.voice().start("cEgo", 3) || audioFixture.audio.voice().start("cEgo", 3));
    assertEquals(
        List.of("speech/ego3: warning: not played: there is no such .wav, .ogg or .mp3 file"),
        audioFixture.log);
    AudioFixture mute = new AudioFixture();
    mute.start();
    assertFalse(mute.audio.voice().start("cEgo", 3));
    assertEquals(0, mute.global.isVoxAvailable());
    assertEquals(List.of(), mute.log);
  }

  @Test
  public void voiceModeChoosesSoundTextOrBoth() {
    audioFixture.start();
    Voice voice = audioFixture.audio.voice();
    for (int mode = 0; mode <= 2; mode++) {
      audioFixture.global.setVoiceMode(mode);
      assertEquals(mode != 0, voice.start("cDavid", 7));
      assertEquals(mode != 2, voice.showsText());
    }
    audioFixture.audio.setSkipping(true);
    assertFalse(voice.isPlaying() || voice.start("cDavid", 7));
  }

  @Test
  public void musicGivesWayToAVoiceAndComesBackALittleLater() {
    audioFixture.music.setSpeechDucking(30);
    AudioClip theme = audioFixture.add("aTheme", audioFixture.music, steady(100, 200));
    audioFixture.start();
    AudioChannel channel = audioFixture.play(theme);
    audioFixture.audio.voice().start("cDavid", 7);
    assertEquals(10_270, audioFixture.run(1));
    assertEquals(100, audioFixture.channels.getVolume(channel));
    audioFixture.gameApi.setAudioTypeSpeechVolumeDrop(2, 90);
    audioFixture.audio.voice().stop();
    assertEquals(10, audioFixture.run(20));
    assertEquals(100, audioFixture.run(1));
  }

  @Test
  public void oldMusicDropsByOrToTheGameVariable() {
    audioFixture.add("aMusic1", audioFixture.music, steady(255, 200));
    audioFixture.start();
    audioFixture.oldMusic.playMusic(1);
    audioFixture.audio.voice().start("cDavid", 7);
    assertEquals(10_300, audioFixture.run(1));
    audioFixture.audio.state.volumes.speechMusicDrop = -7;
    assertEquals(10_207, audioFixture.run(1));
  }

  @Test
  public void pamelaCuesChooseTheTalkingFrame() {
    listPhonemes();
    audioFixture.files.put(
        "speech/davi7.pam",
        "1:M\r\n"
            + "[Speech]\r\n"
            + "180:AY0\r\n"
            + "90:B\r\n"
            + "99999999999:M\r\n"
            + "x:\r\n"
            + "270:AY1\r\n"
            + "[Preferences]\r\n"
            + "0:M");
    audioFixture.start();
    Voice voice = audioFixture.audio.voice();
    voice.start("cDavid", 7);
    List<Integer> frames = new ArrayList<>();
    for (int ticks : new int[] {12, 1, 12, 62, 1}) {
      audioFixture.run(ticks);
      frames.add(voice.lipSyncFrame());
    }
    assertEquals(List.of(9, 1, 2, 2, 9), frames);
    voice.start(null, 1);
    assertEquals(Voice.NO_LIP_SYNC, voice.lipSyncFrame());
  }

  @Test
  public void pamelaFileMayHaveAByteOrderMark() {
    listPhonemes();
    audioFixture.start();
    Voice voice = audioFixture.audio.voice();
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      audioFixture.files.put("speech/davi7.pam", "\uFEFF[Speech]\n0:AY0".getBytes(charset));
      voice.start("cDavid", 7);
      assertEquals(charset.name(), 2, voice.lipSyncFrame());
    }
  }

  @Test
  public void pamelaFileThatIsNotTextIsNamedInAWarning() {
    listPhonemes();
    audioFixture.files.put("speech/davi7.pam", "[Speech]\n0:AY0".getBytes(UTF_16LE));
    audioFixture.start();
    Voice voice = audioFixture.audio.voice();
    assertTrue(voice.start("cDavid", 7));
    assertEquals(Voice.NO_LIP_SYNC, voice.lipSyncFrame());
    String log = String.join("\n", audioFixture.log);
    assertTrue(log, log.contains("speech/davi7.pam") && log.contains("UTF-16"));
  }

  private void listPhonemes() {
    LipSync lipSync = GameFactory.eINSTANCE.createLipSync();
    lipSync.setDefaultFrame(9);
    for (String letters : List.of("M/B", "ay0/AY1")) {
      LipSyncFrame frame = GameFactory.eINSTANCE.createLipSyncFrame();
      frame.setNumber(lipSync.getFrames().size() + 1);
      frame.setLetters(letters);
      lipSync.getFrames().add(frame);
    }
    audioFixture.game.setLipSync(lipSync);
  }
}
