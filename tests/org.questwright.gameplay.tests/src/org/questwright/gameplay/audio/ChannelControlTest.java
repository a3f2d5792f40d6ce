package org.questwright.gameplay.audio;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.questwright.engine.audio.AudioChannel;
import org.questwright.engine.audio.AudioEnums;
import org.questwright.model.game.AudioClip;

/** Pausing, speed, chosen channels and voices, as AGS has had them since 3.4. */
public class ChannelControlTest {
  private final AudioFixture audioFixture = new AudioFixture();

  @Test
  public void aPausedSoundIsSilentAndKeepsItsPlace() {
    AudioClip clip = audioFixture.add("aHum", audioFixture.effects, AudioFixture.steady(100, 10));
    audioFixture.start();
    AudioChannel channel = audioFixture.play(clip);
    audioFixture.run(2);
    audioFixture.channels.pause(channel);
    assertEquals(0, audioFixture.run(20));
    assertTrue(audioFixture.channels.getIsPlaying(channel));
    assertEquals(40, audioFixture.channels.getPositionMs(channel));
    audioFixture.channels.resume(channel);
    assertEquals(100, audioFixture.run(1));
  }

  @Test
  public void fromAgs36APositionIsReadBeforeTheTicksSound() {
    audioFixture.game.getSettings().setAgsVersion("3.6.0");
    AudioClip clip = audioFixture.add("aHum", audioFixture.effects, AudioFixture.steady(100, 10));
    audioFixture.start();
    AudioChannel channel = audioFixture.play(clip);
    audioFixture.run(1);
    assertEquals(0, audioFixture.channels.getPositionMs(channel));
    audioFixture.run(1);
    assertEquals(20, audioFixture.channels.getPositionMs(channel));
    audioFixture.channels.seekMs(channel, 100);
    assertEquals(100, audioFixture.channels.getPositionMs(channel));
  }

  @Test
  public void aClipPlaysWithTheChannelAndVolumeOfAnotherType() {
    AudioClip clip = audioFixture.add("aHum", audioFixture.effects, AudioFixture.steady(100, 10));
    audioFixture.start();
    audioFixture.gameApi.setAudioTypeVolume(2, 40, AudioEnums.VolumeChange.FUTURE);
    AudioChannel channel =
        audioFixture.clips.playAsType(
            audioFixture.script(clip),
            2,
            AudioFixture.USUAL,
            AudioFixture.USUAL,
            AudioFixture.USUAL);
    assertEquals(List.of(2, 2), List.of(channel.id, audioFixture.channels.getPlayingType(channel)));
    assertEquals(
        List.of(40, -1),
        List.of(
            audioFixture.gameApi.getAudioTypeVolume(2),
            audioFixture.gameApi.getAudioTypeVolume(3)));
    assertEquals(40, audioFixture.run(1));
    audioFixture.gameApi.stopAudio(2);
    assertEquals(-1, audioFixture.channels.getPlayingType(channel));
  }

  @Test
  public void aVoicePlaysAsAClipThatFadesAtItsTypesSpeed() {
    audioFixture.files.put("speech/narr1.wav", AudioFixture.steady(100, 10));
    audioFixture.start();
    audioFixture.gameApi.setAudioTypeCrossfadeSpeed(1, 25);
    assertEquals(25, audioFixture.gameApi.getAudioTypeCrossfadeSpeed(1));
    assertEquals(
        5,
        audioFixture.gameApi.playVoiceClipAsType(
                null, 1, 1, 5, AudioFixture.USUAL, AudioFixture.USUAL)
            .id);
    assertTrue(audioFixture.gameApi.isAudioPlaying(1));
    assertEquals(List.of(25, 50), List.of(audioFixture.run(1), audioFixture.run(1)));
  }

  @Test
  public void aNegativeSpeechDropMakesATypeLouder() {
    AudioClip clip = audioFixture.add("aHum", audioFixture.effects, AudioFixture.steady(100, 10));
    audioFixture.files.put("speech/narr1.wav", AudioFixture.steady(0, 10));
    audioFixture.start();
    audioFixture.gameApi.setAudioTypeSpeechVolumeDrop(3, -30);
    assertEquals(-30, audioFixture.gameApi.getAudioTypeSpeechVolumeDrop(3));
    audioFixture.channels.setVolume(audioFixture.play(clip), 50);
    audioFixture.audio.voice().start(null, 1);
    assertEquals(80, audioFixture.run(1));
  }

  @Test
  public void doubleSpeedPlaysEveryOtherSampleInHalfTheTime() {
    AudioClip clip =
        audioFixture.add(
            "aRise",
            audioFixture.effects,
            AudioFixture.wav(44_100, 4 * AudioFixture.TICK, frame -> frame));
    audioFixture.start();
    AudioChannel channel = audioFixture.play(clip);
    audioFixture.channels.setSpeed(channel, 2000);
    assertEquals(2 * (AudioFixture.TICK - 1), audioFixture.run(1));
    assertEquals(40, audioFixture.channels.getPositionMs(channel));
    audioFixture.run(1);
    assertFalse(audioFixture.channels.getIsPlaying(channel));
  }

  @Test
  public void laterGamesHaveMoreChannelsToChooseFrom() {
    audioFixture.game.getSettings().setAgsVersion("3.6.1");
    AudioClip clip = audioFixture.add("aHum", audioFixture.music, AudioFixture.steady(100, 10));
    audioFixture.start();
    assertEquals(
        15,
        audioFixture.clips.playOnChannel(
                audioFixture.script(clip), 15, AudioFixture.USUAL, AudioFixture.USUAL)
            .id);
    AudioFixture.assertStopsScript(
        "AudioClip.PlayOnChannel: the channel must be from 1 to 15, not 16",
        () ->
            audioFixture.clips.playOnChannel(
                audioFixture.script(clip), 16, AudioFixture.USUAL, AudioFixture.USUAL));
  }

  @Test
  public void aDetachedVoiceOutlastsSpeechAndFollowsThePack() {
    audioFixture.game.getSettings().setFullVoiceNames(true);
    audioFixture
        .files
        .put("speech/narrator.1.wav", AudioFixture.steady(5, 10))
        .put("speech/german/narrator.1.wav", AudioFixture.steady(9, 10));
    audioFixture.start();
    audioFixture.gameApi.playVoiceClip(null, 1, true);
    audioFixture.audio.voice().stop();
    assertEquals(5, audioFixture.run(1));
    assertTrue(audioFixture.gameApi.changeSpeechVox("German"));
    audioFixture.gameApi.playVoiceClip(null, 1, true);
    assertEquals(9, audioFixture.run(1));
    assertFalse(audioFixture.gameApi.changeSpeechVox("../audio"));
    assertEquals("", audioFixture.gameApi.getSpeechVoxFilename());
  }
}
