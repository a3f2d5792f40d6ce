package org.questwright.engine.audio;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static org.questwright.engine.audio.Studio.TICK;
import static org.questwright.engine.audio.Studio.USUAL;
import static org.questwright.engine.audio.Studio.steady;
import static org.questwright.engine.audio.Studio.wav;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.Test;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.Crossfade;

/** What comes out of the speakers. */
public class MixerTest {
  private final Studio studio = new Studio();
  private final AudioClip hum = studio.add("aHum", studio.effects, steady(10_000, 200));

  @Test
  public void tracksAddUpAndClipAtFullScale() {
    studio.start();
    assertEquals(0, studio.run(1));
    for (int expected : new int[] {10_000, 20_000, 30_000, 32_767}) {
      studio.play(hum);
      assertEquals(expected, studio.run(1));
    }
  }

  @Test
  public void clipChannelAndMasterVolumesScaleTheSamples() {
    hum.setVolume(80);
    studio.start();
    AudioChannel channel = studio.play(hum);
    assertEquals(8000, studio.run(1));
    studio.channels.setVolume(channel, 40);
    studio.system.setVolume(50);
    assertEquals(2000, studio.run(1));
    assertEquals(40, studio.channels.getVolume(channel));
    assertEquals(50, studio.system.getVolume());
    assertTrue("a change of volume does not jump", studio.left(0) > 7900);
  }

  @Test
  public void panningTurnsTheOtherSpeakerDown() {
    studio.start();
    AudioChannel channel = studio.play(hum);
    studio.channels.setPanning(channel, -100);
    assertEquals(List.of(10_000, 0), List.of(studio.run(1), studio.right()));
    studio.channels.setPanning(channel, 25);
    assertEquals(List.of(7500, 10_000), List.of(studio.run(1), studio.right()));
    assertEquals(25, studio.channels.getPanning(channel));
  }

  @Test
  public void soundWithAPlaceFadesWithThePlayersDistance() {
    studio.start();
    AudioChannel channel = studio.play(hum);
    studio.channels.setRoomLocation(channel, 225, 100, 0);
    int[][] placesAndSamples = {{210, 90, 10_000}, {100, 100, 5000}, {225, 175, 7500}, {0, 0, 0}};
    for (int[] place : placesAndSamples) {
      studio.audio.hearFrom(place[0], place[1], 320);
      assertEquals(place[2], studio.run(1));
    }
    assertEquals(100, studio.channels.getVolume(channel));
    studio.channels.setRoomLocation(channel, 0, 0, 0);
    assertEquals(10_000, studio.run(1));
  }

  @Test
  public void loopHasNoGapEvenWithinATick() {
    AudioClip saw = studio.add("aSaw", studio.effects, wav(44_100, 100, i -> i + 1));
    saw.setRepeat(true);
    studio.start();
    studio.play(saw);
    studio.run(2);
    for (int i = 0; i < TICK; i++) {
      assertEquals((TICK + i) % 100 + 1, studio.left(i));
    }
  }

  @Test
  public void queuedClipFollowsWithoutAGap() {
    AudioClip intro = studio.add("aIntro", studio.music, wav(44_100, 300, i -> 1));
    AudioClip theme = studio.add("aTheme", studio.music, steady(2, 5));
    studio.start();
    studio.play(intro);
    assertNull(studio.clips.playQueued(studio.script(theme), USUAL, USUAL));
    studio.run(1);
    assertEquals(List.of(1, 2), List.of(studio.left(299), studio.left(300)));
  }

  @Test
  public void crossfadeMovesByItsSpeedEachTick() {
    studio.music.setCrossfade(Crossfade.FAST);
    AudioClip old = studio.add("aOld", studio.music, steady(10_000, 200));
    AudioClip next = studio.add("aNext", studio.music, steady(100, 200));
    studio.start();
    studio.play(old);
    assertEquals(400, studio.run(1));
    assertEquals(10_000, studio.run(24));
    AudioChannel channel = studio.play(next);
    assertEquals(6000 + 40, studio.run(10));
    assertEquals(100, studio.run(15));
    studio.channels.stop(channel);
    assertFalse(studio.channels.getIsPlaying(channel));
    assertEquals(80, studio.run(5));
    assertEquals(0, studio.run(20));
  }

  @Test
  public void otherRatesAreResampledAndKeepTheirLength() {
    AudioClip slow = studio.add("aSlow", studio.effects, wav(11_025, 441, i -> 8 * i));
    studio.start();
    AudioChannel channel = studio.play(slow);
    studio.run(1);
    assertEquals(List.of(200, 202), List.of(studio.left(100), studio.left(101)));
    assertTrue(studio.channels.getIsPlaying(channel));
    studio.run(1);
    assertFalse(studio.channels.getIsPlaying(channel));
  }

  @Test
  public void aSecondOfTicksIsASecondOfSoundAtAnySpeed() {
    studio.start();
    for (int speed : new int[] {10, 40, 61, 1000}) {
      int frames = 0;
      for (int i = 0; i < speed; i++) {
        studio.audio.tick(speed);
        frames += studio.heard.length / 2;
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
    AudioClip ramp = studio.add("aRamp", studio.effects, wav(44_100, 9000, i -> i));
    studio.start();
    studio.play(ramp);
    studio.run(1);
    studio.listening = false;
    studio.run(2);
    studio.listening = true;
    assertEquals(4 * TICK - 1, studio.run(1));
  }

  @Test
  public void emptyLoopEndsAtOnce() {
    AudioClip empty = studio.add("aEmpty", studio.effects, steady(1, 0));
    studio.start();
    AudioChannel channel = studio.clips.play(studio.script(empty), USUAL, 1);
    assertEquals(0, studio.run(1));
    assertFalse(studio.channels.getIsPlaying(channel));
  }

  private static List<Integer> randomPlay(int seed, boolean listening) {
    Studio played = new Studio();
    played.listening = listening;
    played.music.setCrossfade(Crossfade.MEDIUM);
    played.add("aA", played.music, Studio.midi());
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
