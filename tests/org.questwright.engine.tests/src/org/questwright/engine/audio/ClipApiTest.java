package org.questwright.engine.audio;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;
import static org.questwright.engine.audio.Studio.USUAL;
import static org.questwright.engine.audio.Studio.assertStopsScript;
import static org.questwright.engine.audio.Studio.steady;
import static org.questwright.engine.audio.Studio.wav;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.questwright.model.game.AudioClip;

/** Clips, channels, types and priorities, as scripts see them. */
public class ClipApiTest {
  private final Studio studio = new Studio();
  private final AudioClip wind = studio.add("aWind", studio.ambience, steady(1000, 50));
  private final AudioClip theme = studio.add("aTheme", studio.music, steady(100, 50));
  private final AudioClip finale = studio.add("aFinale", studio.music, steady(200, 50));
  private final AudioClip step = studio.add("aStep", studio.effects, steady(10, 5));

  @Test
  public void typesPlayOnTheirReservedChannelsAndTheRestShare() {
    studio.start();
    List<Integer> ids =
        Stream.of(theme, wind, step, step).map(studio::play).map(studio.channels::getId).toList();
    assertEquals(List.of(2, 1, 3, 4), ids);
    assertEquals(8, studio.system.getAudioChannelCount());
    assertSame(studio.script(theme), playingOn(2));
    assertNull(playingOn(5));
    assertEquals(2, studio.clips.getType(studio.script(theme)));
  }

  @Test
  public void typesThatReserveAllChannelsGetMore() {
    studio.music.setMaxChannels(9);
    studio.start();
    assertEquals(11, studio.channels.getId(studio.play(step)));
  }

  @Test
  public void playReplacesTheLowestPriorityThatIsNotAboveItsOwn() {
    studio.start();
    ScriptClip clip = studio.script(step);
    IntStream.of(50, 30, 20, 75, 20).forEach(priority -> studio.clips.play(clip, priority, USUAL));
    assertNull(studio.clips.play(clip, 19, USUAL));
    assertEquals(5, studio.channels.getId(studio.clips.play(clip, 20, USUAL)));
    assertEquals(5, studio.channels.getId(studio.clips.play(clip, 100, USUAL)));
    assertEquals(7, studio.channels.getId(studio.play(step)));
  }

  @Test
  public void playQueuedReplacesOnlyALowerPriorityAndTenCanWait() {
    studio.start();
    studio.play(theme);
    assertNotNull(studio.clips.playQueued(studio.script(finale), 51, USUAL));
    for (int i = 0; i < 12; i++) {
      assertNull(studio.clips.playQueued(studio.script(theme), 51, USUAL));
    }
    assertEquals(200, studio.run(50));
    assertEquals(100, studio.run(500));
    assertEquals(0, studio.run(1));
  }

  @Test
  public void playAndStopAudioDropTheQueue() {
    studio.start();
    for (Runnable cancel :
        List.<Runnable>of(
            () -> studio.play(theme),
            () -> studio.gameApi.stopAudio(2),
            () -> studio.gameApi.stopAudio(USUAL))) {
      studio.play(theme);
      studio.clips.playQueued(studio.script(finale), USUAL, 1);
      cancel.run();
      assertEquals(0, studio.run(51));
    }
  }

  @Test
  public void repeatArgumentOverridesTheClipsOwn() {
    step.setRepeat(true);
    studio.start();
    studio.clips.play(studio.script(step), USUAL, 0);
    studio.clips.play(studio.script(theme), USUAL, 1);
    assertEquals(100, studio.run(120));
  }

  @Test
  public void stoppingIsByClipTypeOrAll() {
    studio.start();
    Stream.of(wind, theme, step, step).forEach(studio::play);
    studio.clips.stop(studio.script(step));
    assertEquals(1100, studio.run(1));
    assertFalse(studio.gameApi.isAudioPlaying(3));
    studio.gameApi.stopAudio(1);
    assertEquals(100, studio.run(1));
    assertTrue(studio.gameApi.isAudioPlaying(2) && studio.gameApi.isAudioPlaying(USUAL));
    studio.gameApi.stopAudio(USUAL);
    assertEquals(0, studio.run(1));
    assertFalse(studio.gameApi.isAudioPlaying(USUAL));
  }

  @Test
  public void typeVolumeChangesPlayingClipsLaterOnesOrBoth() {
    studio.start();
    studio.play(theme);
    studio.gameApi.setAudioTypeVolume(2, 50, AudioEnums.VolumeChange.EXISTING);
    assertEquals(50, studio.run(1));
    studio.play(theme);
    studio.gameApi.setAudioTypeVolume(2, 20, AudioEnums.VolumeChange.FUTURE);
    assertEquals(100, studio.run(1));
    studio.play(theme);
    assertEquals(20, studio.run(1));
    studio.clips.playQueued(studio.script(finale), USUAL, USUAL);
    studio.gameApi.setAudioTypeVolume(2, 70, AudioEnums.VolumeChange.BOTH);
    assertEquals(70, studio.run(1));
    assertEquals(140, studio.run(50));
  }

  @Test
  public void wavPositionsAreSamples() {
    AudioClip ramp = studio.add("aRamp", studio.effects, wav(22_050, 22_050, i -> i));
    studio.start();
    AudioChannel channel = studio.clips.playFrom(studio.script(ramp), 11_025, USUAL, USUAL);
    studio.run(1);
    assertEquals(11_025, studio.left(0));
    assertEquals(List.of(11_466, 520, 1000), positions(channel));
    studio.channels.seek(channel, 7);
    assertEquals(7, studio.channels.getPosition(channel));
    studio.run(1);
    assertEquals(7, studio.left(0));
    studio.channels.seek(channel, 99_999);
    assertEquals(0, studio.run(1));
    assertEquals(List.of(0, 0, 0), positions(channel));
  }

  @Test
  public void midiPositionsAreBeatsAndModulePositionsArePatterns() {
    AudioClip song = studio.add("aSong", studio.music, Studio.midi());
    AudioClip module = studio.add("aModule", studio.effects, Studio.module());
    studio.start();
    AudioChannel first = studio.clips.playFrom(studio.script(song), 1, USUAL, USUAL);
    AudioChannel second = studio.clips.playFrom(studio.script(module), 2, USUAL, USUAL);
    studio.run(25);
    assertEquals(List.of(2, 0, 2000), positions(first));
    assertEquals(List.of(2, 15_860, 23_040), positions(second));
    assertEquals(
        List.of(3, 5, 6),
        Stream.of(step, song, module).map(studio::script).map(studio.clips::getFileType).toList());
  }

  @Test
  public void secondMidiSongEndsTheFirst() {
    AudioClip song = studio.add("aSong", studio.effects, Studio.midi());
    studio.start();
    AudioChannel first = studio.play(song);
    assertTrue(studio.channels.getIsPlaying(studio.play(song)));
    assertFalse(studio.channels.getIsPlaying(first));
  }

  @Test
  public void fileThatCannotBePlayedWarnsOnceAndIsASilentSecond() {
    AudioClip missing = studio.add("aMissing", studio.music, null);
    AudioClip cut = studio.add("aCut", studio.music, Arrays.copyOf(steady(1, 1), 30));
    studio.start();
    for (AudioClip clip : List.of(missing, cut, missing, cut)) {
      AudioChannel channel = studio.play(clip);
      assertEquals(1000, studio.channels.getLengthMs(channel));
      assertEquals(0, studio.run(Studio.SPEED - 1));
      assertEquals(studio.script(clip), studio.channels.getPlayingClip(channel));
      studio.run(1);
      assertFalse(studio.channels.getIsPlaying(channel));
    }
    assertEquals(
        List.of(
            "audio/aMissing.wav: warning: not played: the file is missing",
            "audio/aCut.wav: warning: not played: it has no data chunk"),
        studio.log);
    assertFalse(studio.clips.getIsAvailable(studio.script(missing)));
    assertTrue(studio.clips.getIsAvailable(studio.script(theme)));
  }

  @Test
  public void recentFilesAreKeptUpToABound() {
    byte[] large = Arrays.copyOf(steady(1, 1), 9 << 20);
    AudioClip first = studio.add("aFirst", studio.music, large);
    AudioClip second = studio.add("aSecond", studio.music, large);
    studio.start();
    Stream.of(first, first).forEach(studio::play);
    assertEquals(1, studio.reads);
    Stream.of(second, first).forEach(studio::play);
    assertEquals(3, studio.reads);
  }

  @Test
  public void skippedCutsceneIsSilentAndLeavesItsMusicPlaying() {
    studio.start();
    studio.audio.setSkipping(true);
    AudioChannel channel = studio.play(theme);
    studio.play(step);
    assertEquals(0, studio.run(1));
    assertFalse(studio.channels.getIsPlaying(channel) || studio.gameApi.isAudioPlaying(USUAL));
    assertEquals(List.of(999_999_999, 999_999_999, 1000), positions(channel));
    studio.audio.setSkipping(false);
    assertEquals(100, studio.run(1));
  }

  @Test
  public void frameAndScoreSoundsPlay() {
    studio.game.getSettings().setScoreSound(step);
    studio.start();
    studio.audio.playFrameSound(wind, 60, 0, 1000);
    studio.audio.playScoreSound();
    assertEquals(610, studio.run(1));
  }

  @Test
  public void soundPackIsAvailableOnlyWithItsFilesAndThereIsNoCdDrive() {
    studio.add("aExtra", studio.music, null).setSeparatePack(true);
    studio.start();
    assertEquals(0, studio.global.isMusicVoxAvailable());
    studio.files.put("audio/aExtra.wav", steady(1, 1));
    assertEquals(1, studio.global.isMusicVoxAvailable());
    IntStream.range(0, 10).forEach(command -> assertEquals(0, studio.global.cdAudio(command, 1)));
  }

  @Test
  public void numbersOutOfRangeStopTheScript() {
    studio.start();
    AudioChannel channel = studio.play(step);
    assertStopsScript(
        "AudioChannel.Volume must be from 0 to 100, not 101",
        () -> studio.channels.setVolume(channel, 101));
    assertStopsScript(
        "AudioChannel.Panning must be from -100 to 100, not -101",
        () -> studio.channels.setPanning(channel, -101));
    assertStopsScript(
        "System.Volume must be from 0 to 100, not -1", () -> studio.system.setVolume(-1));
    assertStopsScript(
        "System.AudioChannels: the index must be from 0 to 7, not 8",
        () -> studio.system.getAudioChannels(8));
  }

  @Test
  public void aWrongAudioTypeOrTypeVolumeIsAWarning() {
    studio.start();
    AudioChannel channel = studio.play(theme);
    studio.channels.setVolume(channel, 10);
    studio.gameApi.stopAudio(4);
    studio.gameApi.setAudioTypeVolume(2, 120, AudioEnums.VolumeChange.BOTH);
    assertEquals(100, studio.channels.getVolume(channel));
    assertEquals(
        List.of(
            "warning: Game.StopAudio: there is no audio type 4",
            "warning: Game.SetAudioTypeVolume: the volume must be from 0 to 100, not 120"),
        studio.log);
  }

  private ScriptClip playingOn(int id) {
    return studio.channels.getPlayingClip(studio.system.getAudioChannels(id));
  }

  private List<Integer> positions(AudioChannel channel) {
    AudioChannelApi api = studio.channels;
    return List.of(api.getPosition(channel), api.getPositionMs(channel), api.getLengthMs(channel));
  }
}
