package org.questwright.engine.audio;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.questwright.model.game.AudioClip;

/** Pausing, speed, chosen channels and voices, as AGS has had them since 3.4. */
public class LaterAudioTest {
  private final Studio studio = new Studio();

  @Test
  public void aPausedSoundIsSilentAndKeepsItsPlace() {
    AudioClip clip = studio.add("aHum", studio.effects, Studio.steady(100, 10));
    studio.start();
    AudioChannel channel = studio.play(clip);
    studio.run(2);
    studio.channels.pause(channel);
    assertEquals(0, studio.run(20));
    assertTrue(studio.channels.getIsPlaying(channel));
    assertEquals(40, studio.channels.getPositionMs(channel));
    studio.channels.resume(channel);
    assertEquals(100, studio.run(1));
  }

  @Test
  public void fromAgs36APositionIsReadBeforeTheTicksSound() {
    studio.game.getSettings().setAgsVersion("3.6.0");
    AudioClip clip = studio.add("aHum", studio.effects, Studio.steady(100, 10));
    studio.start();
    AudioChannel channel = studio.play(clip);
    studio.run(1);
    assertEquals(0, studio.channels.getPositionMs(channel));
    studio.run(1);
    assertEquals(20, studio.channels.getPositionMs(channel));
    studio.channels.seekMs(channel, 100);
    assertEquals(100, studio.channels.getPositionMs(channel));
  }

  @Test
  public void aClipPlaysWithTheChannelAndVolumeOfAnotherType() {
    AudioClip clip = studio.add("aHum", studio.effects, Studio.steady(100, 10));
    studio.start();
    studio.gameApi.setAudioTypeVolume(2, 40, AudioEnums.VolumeChange.FUTURE);
    AudioChannel channel =
        studio.clips.playAsType(studio.script(clip), 2, Studio.USUAL, Studio.USUAL, Studio.USUAL);
    assertEquals(List.of(2, 2), List.of(channel.id, studio.channels.getPlayingType(channel)));
    assertEquals(
        List.of(40, -1),
        List.of(studio.gameApi.getAudioTypeVolume(2), studio.gameApi.getAudioTypeVolume(3)));
    assertEquals(40, studio.run(1));
    studio.gameApi.stopAudio(2);
    assertEquals(-1, studio.channels.getPlayingType(channel));
  }

  @Test
  public void aVoicePlaysAsAClipThatFadesAtItsTypesSpeed() {
    studio.files.put("speech/narr1.wav", Studio.steady(100, 10));
    studio.start();
    studio.gameApi.setAudioTypeCrossfadeSpeed(1, 25);
    assertEquals(25, studio.gameApi.getAudioTypeCrossfadeSpeed(1));
    assertEquals(
        5, studio.gameApi.playVoiceClipAsType(null, 1, 1, 5, Studio.USUAL, Studio.USUAL).id);
    assertTrue(studio.gameApi.isAudioPlaying(1));
    assertEquals(List.of(25, 50), List.of(studio.run(1), studio.run(1)));
  }

  @Test
  public void aNegativeSpeechDropMakesATypeLouder() {
    AudioClip clip = studio.add("aHum", studio.effects, Studio.steady(100, 10));
    studio.files.put("speech/narr1.wav", Studio.steady(0, 10));
    studio.start();
    studio.gameApi.setAudioTypeSpeechVolumeDrop(3, -30);
    assertEquals(-30, studio.gameApi.getAudioTypeSpeechVolumeDrop(3));
    studio.channels.setVolume(studio.play(clip), 50);
    studio.audio.voice().start(null, 1);
    assertEquals(80, studio.run(1));
  }

  @Test
  public void doubleSpeedPlaysEveryOtherSampleInHalfTheTime() {
    AudioClip clip =
        studio.add("aRise", studio.effects, Studio.wav(44_100, 4 * Studio.TICK, frame -> frame));
    studio.start();
    AudioChannel channel = studio.play(clip);
    studio.channels.setSpeed(channel, 2000);
    assertEquals(2 * (Studio.TICK - 1), studio.run(1));
    assertEquals(40, studio.channels.getPositionMs(channel));
    studio.run(1);
    assertFalse(studio.channels.getIsPlaying(channel));
  }

  @Test
  public void laterGamesHaveMoreChannelsToChooseFrom() {
    studio.game.getSettings().setAgsVersion("3.6.1");
    AudioClip clip = studio.add("aHum", studio.music, Studio.steady(100, 10));
    studio.start();
    assertEquals(
        15, studio.clips.playOnChannel(studio.script(clip), 15, Studio.USUAL, Studio.USUAL).id);
    Studio.assertStopsScript(
        "AudioClip.PlayOnChannel: the channel must be from 1 to 15, not 16",
        () -> studio.clips.playOnChannel(studio.script(clip), 16, Studio.USUAL, Studio.USUAL));
  }

  @Test
  public void aDetachedVoiceOutlastsSpeechAndFollowsThePack() {
    studio.game.getSettings().setFullVoiceNames(true);
    studio
        .files
        .put("speech/narrator.1.wav", Studio.steady(5, 10))
        .put("speech/german/narrator.1.wav", Studio.steady(9, 10));
    studio.start();
    studio.gameApi.playVoiceClip(null, 1, true);
    studio.audio.voice().stop();
    assertEquals(5, studio.run(1));
    assertTrue(studio.gameApi.changeSpeechVox("German"));
    studio.gameApi.playVoiceClip(null, 1, true);
    assertEquals(9, studio.run(1));
    assertFalse(studio.gameApi.changeSpeechVox("../audio"));
    assertEquals("", studio.gameApi.getSpeechVoxFilename());
  }
}
