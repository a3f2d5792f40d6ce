package org.questwright.engine.audio;

import static org.junit.Assert.assertEquals;
import static org.questwright.engine.audio.Studio.assertStopsScript;
import static org.questwright.engine.audio.Studio.steady;

import java.util.List;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Test;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.Room;

/** The numbered music and sounds. Samples of 255 are heard as their volume. */
public class OldApiTest {
  private final Studio studio = new Studio();
  private OldMusicApi music;
  private OldSoundApi sound;

  @Before
  public void start() {
    studio.add("aMusic1", studio.music, steady(255, 100));
    studio.add("aMusic2", studio.music, steady(25_500, 100));
    studio.add("aMusic3", studio.music, Studio.midi());
    studio.add("aMusic4", studio.music, Studio.module());
    studio.add("aSound1", studio.effects, steady(255, 5));
    studio.start();
    music = studio.oldMusic;
    sound = studio.oldSound;
  }

  @Test
  public void musicRepeatsAndIsNotRestarted() {
    assertEquals(-1, music.getCurrentMusic());
    music.playMusic(1);
    assertEquals(160, studio.run(110));
    music.playMusic(1);
    assertEquals(
        List.of(1, 1, 200),
        List.of(music.getCurrentMusic(), music.isMusicPlaying(), music.musicMillis()));
    music.stopMusic();
    assertEquals(
        List.of(0, 0, -1), List.of(studio.run(1), music.isMusicPlaying(), music.getCurrentMusic()));
  }

  @Test
  public void musicVolumeIsTheMasterPlusTheRooms() {
    music.playMusic(1);
    music.setMusicMasterVolume(50);
    assertEquals(110, studio.run(1));
    music.setMusicVolume(-2);
    assertEquals(50, studio.run(1));
    music.setMusicVolume(5);
    sound.setDigitalMasterVolume(20);
    assertEquals(51, studio.run(1));
  }

  @Test
  public void aMasterVolumeBelowZeroSilencesTheMusic() {
    music.playMusic(1);
    music.setMusicMasterVolume(-60);
    assertEquals(0, studio.run(1));
  }

  @Test
  public void queuedMusicPlaysInTurnAndNothingFollowsARepeat() {
    music.setMusicRepeat(0);
    assertEquals(0, music.playMusicQueued(1));
    music.setMusicRepeat(1);
    assertEquals(1, music.playMusicQueued(2));
    assertEquals(0, music.playMusicQueued(1));
    assertEquals(
        List.of("warning: PlayMusicQueued: no music can follow one that is queued to repeat"),
        studio.log);
    assertEquals(160, studio.run(100));
    assertEquals(16_000, studio.run(150));
    assertEquals(0, music.playMusicQueued(-1));
  }

  @Test
  public void crossfadeToQueuedMusicStartsBeforeTheEnd() {
    studio.audio.setMusicCrossfade(4);
    music.setMusicRepeat(0);
    music.playMusic(1);
    music.playMusicQueued(2);
    assertEquals(160, studio.run(60));
    assertEquals(80 + 8000, studio.run(21));
    assertEquals(2, music.getCurrentMusic());
    assertEquals(16_000, studio.run(20));
  }

  @Test
  public void positionsBelongToTheirFormats() {
    assertEquals(List.of(-1, -1), List.of(music.midiPosition(), studio.gameApi.modulePattern()));
    music.playMusic(3);
    music.seekMidiPosition(2);
    music.seekModulePattern(1);
    assertEquals(List.of(2, -1), List.of(music.midiPosition(), studio.gameApi.modulePattern()));
    music.playMusic(4);
    music.seekModulePattern(1);
    assertEquals(List.of(-1, 1), List.of(music.midiPosition(), studio.gameApi.modulePattern()));
    music.playMusic(1);
    music.seekMusicMillis(750);
    assertEquals(750, music.musicMillis());
  }

  @Test
  public void silentMidiKeepsTimeBesideOtherMusic() {
    music.playMusic(1);
    music.playSilentMidi(3);
    assertEquals(160, studio.run(30));
    assertEquals(1, music.midiPosition());
  }

  @Test
  public void fileIsPlayedByANameInAnyCaseButNotFromOutside() {
    studio.files.put("audio/Tune.ogg", steady(510, 5));
    music.playMp3File("TUNE.OGG");
    assertEquals(List.of(320, 1000), List.of(studio.run(1), music.getCurrentMusic()));
    music.playMp3File("..\\audio\\Tune.ogg");
    assertEquals(
        List.of("..\\audio\\Tune.ogg: warning: not played: the file is missing"), studio.log);
  }

  @Test
  public void soundsFillTheFreeChannelsAndThenReplaceTheFirst() {
    assertEquals(
        List.of(3, 4, 5, 6, 7, 3), Stream.generate(() -> sound.playSound(1)).limit(6).toList());
    sound.stopChannel(4);
    sound.setChannelVolume(5, 5);
    sound.playSoundEx(-1, 6);
    assertEquals(515, studio.run(1));
    assertEquals(
        List.of(1, 0, 1),
        List.of(sound.isChannelPlaying(3), sound.isChannelPlaying(4), sound.isSoundPlaying()));
    sound.playSound(-1);
    assertEquals(
        List.of(0, 0, -1), List.of(studio.run(1), sound.isSoundPlaying(), sound.playSound(9)));
    assertStopsScript(
        "PlaySoundEx: the channel must be from 3 to 7, not 2", () -> sound.playSoundEx(1, 2));
  }

  @Test
  public void soundVolumeScalesEffectsAndAmbience() {
    sound.playAmbientSound(1, 1, 200, 0, 0);
    assertEquals(200, studio.run(12));
    sound.setSoundVolume(51);
    sound.playSoundEx(1, 7);
    assertEquals(40 + 51, studio.run(1));
    studio.gameApi.stopSound(false);
    assertEquals(40, studio.run(1));
    studio.gameApi.stopSound(true);
    assertEquals(0, studio.run(1));
  }

  @Test
  public void ambienceHasAPlaceAndEndsWithTheRoomUnlessItPersists() {
    studio.audio.hearFrom(100, 100, 320);
    sound.playAmbientSound(1, 1, 200, 225, 100);
    assertEquals(100, studio.run(1));
    studio.audio.leaveRoom();
    assertEquals(0, studio.run(1));
    sound.playAmbientSound(4, 1, 200, 0, 0);
    studio.audio.ambientSoundsPersist = 1;
    studio.audio.leaveRoom();
    assertEquals(200, studio.run(1));
    sound.stopAmbientSound(4);
    assertEquals(0, studio.run(1));
  }

  @Test
  public void roomStartsItsMusicAtItsVolume() {
    Room room = GameFactory.eINSTANCE.createRoom();
    room.setMusic(studio.game.getAudioClips().get(0));
    room.setMusicVolume(1);
    studio.audio.enterRoom(room);
    assertEquals(190, studio.run(1));
    assertEquals(1, new RoomAudioApi(studio.audio).getMusicOnLoad());
    studio.audio.enterRoom(GameFactory.eINSTANCE.createRoom());
    assertEquals(160, studio.run(1));
  }

  @Test
  public void scriptsThatWaitForSoundDoNotWaitInASkippedCutscene() {
    studio.audio.setSkipping(true);
    music.playMusic(3);
    assertEquals(
        List.of(0, 99_999, 999_999, -1),
        List.of(
            music.isMusicPlaying(), music.midiPosition(), music.musicMillis(), sound.playSound(1)));
    studio.audio.setSkipping(false);
    assertEquals(1, music.isMusicPlaying());
  }
}
