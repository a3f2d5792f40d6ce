package org.questwright.gameplay.audio;

import static org.junit.Assert.assertEquals;
import static org.questwright.gameplay.audio.AudioFixture.assertStopsScript;
import static org.questwright.gameplay.audio.AudioFixture.steady;

import java.util.List;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Test;
import org.questwright.engine.bindings.legacy.LegacyMusicApi;
import org.questwright.engine.bindings.legacy.LegacySoundApi;
import org.questwright.engine.bindings.room.RoomAudioApi;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.Room;

/** The numbered music and sounds. Samples of 255 are heard as their volume. */
public class LegacyAudioApiTest {
  private final AudioFixture audioFixture = new AudioFixture();
  private LegacyMusicApi music;
  private LegacySoundApi sound;

  @Before
  public void start() {
    audioFixture.add("aMusic1", audioFixture.music, steady(255, 100));
    audioFixture.add("aMusic2", audioFixture.music, steady(25_500, 100));
    audioFixture.add("aMusic3", audioFixture.music, AudioFixture.midi());
    audioFixture.add("aMusic4", audioFixture.music, AudioFixture.module());
    audioFixture.add("aSound1", audioFixture.effects, steady(255, 5));
    audioFixture.start();
    music = audioFixture.oldMusic;
    sound = audioFixture.oldSound;
  }

  @Test
  public void musicRepeatsAndIsNotRestarted() {
    assertEquals(-1, music.getCurrentMusic());
    music.playMusic(1);
    assertEquals(160, audioFixture.run(110));
    music.playMusic(1);
    assertEquals(
        List.of(1, 1, 200),
        List.of(music.getCurrentMusic(), music.isMusicPlaying(), music.musicMillis()));
    music.stopMusic();
    assertEquals(
        List.of(0, 0, -1),
        List.of(audioFixture.run(1), music.isMusicPlaying(), music.getCurrentMusic()));
  }

  @Test
  public void musicVolumeIsTheMasterPlusTheRooms() {
    music.playMusic(1);
    music.setMusicMasterVolume(50);
    assertEquals(110, audioFixture.run(1));
    music.setMusicVolume(-2);
    assertEquals(50, audioFixture.run(1));
    music.setMusicVolume(5);
    sound.setDigitalMasterVolume(20);
    assertEquals(51, audioFixture.run(1));
  }

  @Test
  public void aMasterVolumeBelowZeroSilencesTheMusic() {
    music.playMusic(1);
    music.setMusicMasterVolume(-60);
    assertEquals(0, audioFixture.run(1));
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
        audioFixture.log);
    assertEquals(160, audioFixture.run(100));
    assertEquals(16_000, audioFixture.run(150));
    assertEquals(0, music.playMusicQueued(-1));
  }

  @Test
  public void crossfadeToQueuedMusicStartsBeforeTheEnd() {
    audioFixture.audio.setMusicCrossfade(4);
    music.setMusicRepeat(0);
    music.playMusic(1);
    music.playMusicQueued(2);
    assertEquals(160, audioFixture.run(60));
    assertEquals(80 + 8000, audioFixture.run(21));
    assertEquals(2, music.getCurrentMusic());
    assertEquals(16_000, audioFixture.run(20));
  }

  @Test
  public void positionsBelongToTheirFormats() {
    assertEquals(
        List.of(-1, -1), List.of(music.midiPosition(), audioFixture.gameApi.modulePattern()));
    music.playMusic(3);
    music.seekMidiPosition(2);
    music.seekModulePattern(1);
    assertEquals(
        List.of(2, -1), List.of(music.midiPosition(), audioFixture.gameApi.modulePattern()));
    music.playMusic(4);
    music.seekModulePattern(1);
    assertEquals(
        List.of(-1, 1), List.of(music.midiPosition(), audioFixture.gameApi.modulePattern()));
    music.playMusic(1);
    music.seekMusicMillis(750);
    assertEquals(750, music.musicMillis());
  }

  @Test
  public void silentMidiKeepsTimeBesideOtherMusic() {
    music.playMusic(1);
    music.playSilentMidi(3);
    assertEquals(160, audioFixture.run(30));
    assertEquals(1, music.midiPosition());
  }

  @Test
  public void fileIsPlayedByANameInAnyCaseButNotFromOutside() {
    audioFixture.files.put("audio/Tune.ogg", steady(510, 5));
    music.playMp3File("TUNE.OGG");
    assertEquals(List.of(320, 1000), List.of(audioFixture.run(1), music.getCurrentMusic()));
    music.playMp3File("..\\audio\\Tune.ogg");
    assertEquals(
        List.of("..\\audio\\Tune.ogg: warning: not played: the file is missing"), audioFixture.log);
  }

  @Test
  public void soundsFillTheFreeChannelsAndThenReplaceTheFirst() {
    assertEquals(
        List.of(3, 4, 5, 6, 7, 3), Stream.generate(() -> sound.playSound(1)).limit(6).toList());
    sound.stopChannel(4);
    sound.setChannelVolume(5, 5);
    sound.playSoundEx(-1, 6);
    assertEquals(515, audioFixture.run(1));
    assertEquals(
        List.of(1, 0, 1),
        List.of(sound.isChannelPlaying(3), sound.isChannelPlaying(4), sound.isSoundPlaying()));
    sound.playSound(-1);
    assertEquals(
        List.of(0, 0, -1),
        List.of(audioFixture.run(1), sound.isSoundPlaying(), sound.playSound(9)));
    assertStopsScript(
        "PlaySoundEx: the channel must be from 3 to 7, not 2", () -> sound.playSoundEx(1, 2));
  }

  @Test
  public void soundVolumeScalesEffectsAndAmbience() {
    sound.playAmbientSound(1, 1, 200, 0, 0);
    assertEquals(200, audioFixture.run(12));
    sound.setSoundVolume(51);
    sound.playSoundEx(1, 7);
    assertEquals(40 + 51, audioFixture.run(1));
    audioFixture.gameApi.stopSound(false);
    assertEquals(40, audioFixture.run(1));
    audioFixture.gameApi.stopSound(true);
    assertEquals(0, audioFixture.run(1));
  }

  @Test
  public void ambienceHasAPlaceAndEndsWithTheRoomUnlessItPersists() {
    audioFixture.audio.hearFrom(100, 100, 320);
    sound.playAmbientSound(1, 1, 200, 225, 100);
    assertEquals(100, audioFixture.run(1));
    audioFixture.audio.leaveRoom();
    assertEquals(0, audioFixture.run(1));
    sound.playAmbientSound(4, 1, 200, 0, 0);
    audioFixture.audio.state.ambientSoundsPersist = 1;
    audioFixture.audio.leaveRoom();
    assertEquals(200, audioFixture.run(1));
    sound.stopAmbientSound(4);
    assertEquals(0, audioFixture.run(1));
  }

  @Test
  public void roomStartsItsMusicAtItsVolume() {
    Room room = GameFactory.eINSTANCE.createRoom();
    room.setMusic(audioFixture.game.getAudioClips().get(0));
    room.setMusicVolume(1);
    audioFixture.audio.enterRoom(room);
    assertEquals(190, audioFixture.run(1));
    assertEquals(1, new RoomAudioApi(audioFixture.audio).getMusicOnLoad());
    audioFixture.audio.enterRoom(GameFactory.eINSTANCE.createRoom());
    assertEquals(160, audioFixture.run(1));
  }

  @Test
  public void scriptsThatWaitForSoundDoNotWaitInASkippedCutscene() {
    audioFixture.audio.setSkipping(true);
    music.playMusic(3);
    assertEquals(
        List.of(0, 99_999, 999_999, -1),
        List.of(
            music.isMusicPlaying(), music.midiPosition(), music.musicMillis(), sound.playSound(1)));
    audioFixture.audio.setSkipping(false);
    assertEquals(1, music.isMusicPlaying());
  }
}
