package org.questwright.gameplay.audio;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static org.questwright.gameplay.audio.AudioFixture.TICK;
import static org.questwright.gameplay.audio.AudioFixture.USUAL;
import static org.questwright.gameplay.audio.AudioFixture.steady;
import static org.questwright.gameplay.audio.AudioFixture.wav;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.Test;
import org.questwright.engine.audio.AudioChannel;
import org.questwright.engine.audio.ScriptClip;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.Crossfade;

/** What comes out of the speakers. */
public class MixerTest {
  private final AudioFixture audioFixture = new AudioFixture();
  private final AudioClip hum = audioFixture.add("aHum", audioFixture.effects, steady(10_000, 200));

  @Test
  public void tracksAddUpAndClipAtFullScale() {
    audioFixture.start();
    assertEquals(0, audioFixture.run(1));
    for (int expected : new int[] {10_000, 20_000, 30_000, 32_767}) {
      audioFixture.play(hum);
      assertEquals(expected, audioFixture.run(1));
    }
  }

  @Test
  public void clipChannelAndMasterVolumesScaleTheSamples() {
    hum.setVolume(80);
    audioFixture.start();
    AudioChannel channel = audioFixture.play(hum);
    assertEquals(8000, audioFixture.run(1));
    audioFixture.channels.setVolume(channel, 40);
    audioFixture.system.setVolume(50);
    assertEquals(2000, audioFixture.run(1));
    assertEquals(40, audioFixture.channels.getVolume(channel));
    assertEquals(50, audioFixture.system.getVolume());
    assertTrue("a change of volume does not jump", audioFixture.left(0) > 7900);
  }

  @Test
  public void panningTurnsTheOtherSpeakerDown() {
    audioFixture.start();
    AudioChannel channel = audioFixture.play(hum);
    audioFixture.channels.setPanning(channel, -100);
    assertEquals(List.of(10_000, 0), List.of(audioFixture.run(1), audioFixture.right()));
    audioFixture.channels.setPanning(channel, 25);
    assertEquals(List.of(7500, 10_000), List.of(audioFixture.run(1), audioFixture.right()));
    assertEquals(25, audioFixture.channels.getPanning(channel));
  }

  @Test
  public void soundWithAPlaceFadesWithThePlayersDistance() {
    audioFixture.start();
    AudioChannel channel = audioFixture.play(hum);
    audioFixture.channels.setRoomLocation(channel, 225, 100, 0);
    int[][] placesAndSamples = {{210, 90, 10_000}, {100, 100, 5000}, {225, 175, 7500}, {0, 0, 0}};
    for (int[] place : placesAndSamples) {
      audioFixture.audio.hearFrom(place[0], place[1], 320);
      assertEquals(place[2], audioFixture.run(1));
    }
    assertEquals(100, audioFixture.channels.getVolume(channel));
    audioFixture.channels.setRoomLocation(channel, 0, 0, 0);
    assertEquals(10_000, audioFixture.run(1));
  }

  @Test
  public void loopHasNoGapEvenWithinATick() {
    AudioClip saw = audioFixture.add("aSaw", audioFixture.effects, wav(44_100, 100, i -> i + 1));
    saw.setRepeat(true);
    audioFixture.start();
    audioFixture.play(saw);
    audioFixture.run(2);
    for (int i = 0; i < TICK; i++) {
      assertEquals((TICK + i) % 100 + 1, audioFixture.left(i));
    }
  }

  @Test
  public void queuedClipFollowsWithoutAGap() {
    AudioClip intro = audioFixture.add("aIntro", audioFixture.music, wav(44_100, 300, i -> 1));
    AudioClip theme = audioFixture.add("aTheme", audioFixture.music, steady(2, 5));
    audioFixture.start();
    audioFixture.play(intro);
    assertNull(audioFixture.clips.playQueued(audioFixture.script(theme), USUAL, USUAL));
    audioFixture.run(1);
    assertEquals(List.of(1, 2), List.of(audioFixture.left(299), audioFixture.left(300)));
  }

  @Test
  public void crossfadeMovesByItsSpeedEachTick() {
    audioFixture.music.setCrossfade(Crossfade.FAST);
    AudioClip old = audioFixture.add("aOld", audioFixture.music, steady(10_000, 200));
    AudioClip next = audioFixture.add("aNext", audioFixture.music, steady(100, 200));
    audioFixture.start();
    audioFixture.play(old);
    assertEquals(400, audioFixture.run(1));
    assertEquals(10_000, audioFixture.run(24));
    AudioChannel channel = audioFixture.play(next);
    assertEquals(6000 + 40, audioFixture.run(10));
    assertEquals(100, audioFixture.run(15));
    audioFixture.channels.stop(channel);
    assertFalse(audioFixture.channels.getIsPlaying(channel));
    assertEquals(80, audioFixture.run(5));
    assertEquals(0, audioFixture.run(20));
  }

  @Test
  public void otherRatesAreResampledAndKeepTheirLength() {
    AudioClip slow = audioFixture.add("aSlow", audioFixture.effects, wav(11_025, 441, i -> 8 * i));
    audioFixture.start();
    AudioChannel channel = audioFixture.play(slow);
    audioFixture.run(1);
    assertEquals(List.of(200, 202), List.of(audioFixture.left(100), audioFixture.left(101)));
    assertTrue(audioFixture.channels.getIsPlaying(channel));
    audioFixture.run(1);
    assertFalse(audioFixture.channels.getIsPlaying(channel));
  }

  @Test
  public void aSecondOfTicksIsASecondOfSoundAtAnySpeed() {
    audioFixture.start();
    for (int speed : new int[] {10, 40, 61, 1000}) {
      int frames = 0;
      for (int i = 0; i < speed; i++) {
        audioFixture.audio.tick(speed);
        frames += audioFixture.heard.length / 2;
      }
      assertEquals(44_100, frames);
    }
  }

  @Test
  public void stateIsTheSameWhetherOrNotAnyoneListens() {
    for (int seed = 0; seed < 10; seed++) {
      assertEquals(randomPlay(seed, true), randomPlay(seed, false));
    }
  }

  @Test
  public void listenerWhoComesLateHearsTheRightPlace() {
    AudioClip ramp = audioFixture.add("aRamp", audioFixture.effects, wav(44_100, 9000, i -> i));
    audioFixture.start();
    audioFixture.play(ramp);
    audioFixture.run(1);
    audioFixture.listening = false;
    audioFixture.run(2);
    audioFixture.listening = true;
    assertEquals(4 * TICK - 1, audioFixture.run(1));
  }

  @Test
  public void emptyLoopEndsAtOnce() {
    AudioClip empty = audioFixture.add("aEmpty", audioFixture.effects, steady(1, 0));
    audioFixture.start();
    AudioChannel channel = audioFixture.clips.play(audioFixture.script(empty), USUAL, 1);
    assertEquals(0, audioFixture.run(1));
    assertFalse(audioFixture.channels.getIsPlaying(channel));
  }

  private static List<Integer> randomPlay(int seed, boolean listening) {
    AudioFixture played = new AudioFixture();
    played.listening = listening;
    played.music.setCrossfade(Crossfade.MEDIUM);
    played.add("aA", played.music, AudioFixture.midi());
    played.add("aB", played.music, wav(8000, 1234, i -> i));
    played.add("aC", played.effects, wav(48_000, 7777, i -> i));
    played.start();
    SplittableRandom random = new SplittableRandom(seed);
    List<Integer> states = new ArrayList<>();
    for (int step = 0; step < 60; step++) {
      ScriptClip clip = played.script(played.game.getAudioClips().get(random.nextInt(3)));
      switch (random.nextInt(4)) {
        case 0 -> played.clips.playFrom(clip, random.nextInt(3), random.nextInt(100), step % 2);
        case 1 -> played.clips.playQueued(clip, random.nextInt(100), 0);
        case 2 -> played.clips.stop(clip);
        default -> played.run(1 + random.nextInt(6));
      }
      for (int id = 0; id < played.system.getAudioChannelCount(); id++) {
        states.add(played.channels.getPosition(played.system.getAudioChannels(id)));
      }
    }
    assertTrue(states.stream().anyMatch(position -> position > 100));
    return states;
  }
}
