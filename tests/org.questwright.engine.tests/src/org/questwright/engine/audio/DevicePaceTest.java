package org.questwright.engine.audio;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.questwright.engine.audio.Studio.TICK;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Before;
import org.junit.Test;
import org.questwright.media.audio.codec.Sounds;
import org.questwright.model.game.AudioClip;

/** What is heard, and what scripts see, when the device and the ticks do not keep in step. */
public class DevicePaceTest {
  private static final int LENGTH = 20_000;

  private final Studio studio = new Studio();
  private final AudioClip ramp = studio.add("aRamp", studio.music, ramp());
  private final AudioClip click = studio.add("aClick", studio.effects, Studio.steady(1000, 1));

  @Before
  public void start() {
    studio.readsByItself = true;
    studio.start();
  }

  @Test
  public void musicSkipsAndRepeatsNoSampleWhateverThePace() {
    studio.play(ramp).track.repeats = true;
    studio.run(1);
    Random random = new Random(1);
    int frame = 0;
    for (int round = 0; round < 300; round++) {
      int count = 3 * TICK + random.nextInt(3 * TICK);
      assertArrayEquals(rampFrom(frame, count), studio.read(count));
      frame += count;
      studio.run(random.nextInt(6));
    }
  }

  @Test
  public void aSoundIsHeardSoonAfterABurstOfTicks() {
    studio.run(10);
    studio.play(click);
    studio.run(1);
    int[] heard = studio.read(4 * TICK);
    assertEquals(0, heard[Mixer.MAX_BACKLOG - 1]);
    assertEquals(1000, heard[Mixer.MAX_BACKLOG]);
  }

  @Test
  public void aSoundDoesNotWaitForATickThatIsLate() {
    studio.run(1);
    studio.play(ramp);
    studio.audio.announceChanges();
    assertArrayEquals(new int[TICK], studio.read(TICK));
    assertArrayEquals(rampFrom(0, 4 * TICK), studio.read(4 * TICK));
    studio.run(1);
    assertArrayEquals(rampFrom(4 * TICK, TICK), studio.read(TICK));
  }

  @Test
  public void aSoundThatStartsAndEndsWithinABurstIsHeardWhole() {
    studio.play(click);
    studio.run(8);
    assertEquals(TICK, IntStream.of(studio.read(8 * TICK)).filter(each -> each == 1000).count());
  }

  @Test
  public void aSoundThatHasRunAheadEndsOnceAndPlaysOnForScripts() {
    AudioChannel channel = studio.play(ramp);
    studio.run(1);
    assertEquals(LENGTH, studio.read(LENGTH + TICK)[LENGTH - 1]);
    studio.run(1);
    assertArrayEquals(new int[TICK], studio.read(TICK));
    assertEquals(2 * TICK, channel.track.frame());
  }

  @Test
  public void aStoppedSoundDoesNotGoOn() {
    AudioChannel channel = studio.play(ramp);
    studio.run(1);
    studio.read(5 * TICK);
    studio.channels.stop(channel);
    studio.run(1);
    assertArrayEquals(new int[3 * TICK], studio.read(3 * TICK));
  }

  @Test
  public void nothingGoesOnWhileACutsceneIsSkipped() {
    studio.play(ramp);
    studio.run(1);
    studio.audio.setSkipping(true);
    studio.run(1);
    assertArrayEquals(new int[3 * TICK], studio.read(3 * TICK));
  }

  @Test
  public void afterAStallOfTheDeviceTheSoundIsWhereTheGameIs() {
    AudioChannel channel = studio.play(ramp);
    studio.run(20);
    int[] heard = studio.read(Mixer.MAX_BACKLOG + TICK);
    assertEquals(channel.track.frame(), heard[heard.length - 1], 3 * TICK);
  }

  @Test
  public void aVideosSoundGoesBackToAPictureThatWasHeldUp() throws Exception {
    Soundtrack video = studio.audio.giveWayTo("intro.ogv", Optional.of(Sounds.open(ramp())));
    video.tick(Studio.SPEED);
    assertArrayEquals(rampFrom(0, 18 * TICK), studio.read(18 * TICK));
    video.tick(Studio.SPEED);
    assertArrayEquals(rampFrom(TICK, TICK), studio.read(TICK));
  }

  @Test
  public void scriptsSeeTheSameWithAnyDeviceOrNone() {
    List<Long> deaf = positions(false);
    assertTrue(deaf.contains(-1L) && deaf.contains((long) TICK));
    assertEquals(deaf, positions(true));
  }

  private static List<Long> positions(boolean listening) {
    Studio other = new Studio();
    AudioClip clip = other.add("aRamp", other.music, ramp());
    other.readsByItself = true;
    other.listening = listening;
    other.start();
    AudioChannel channel = other.play(clip);
    Random random = new Random(2);
    List<Long> positions = new ArrayList<>();
    for (int tick = 0; tick < 30; tick++) {
      other.run(1);
      if (listening) {
        other.read(random.nextInt(6 * TICK));
      }
      positions.add(channel.track == null ? -1 : channel.track.frame());
    }
    return positions;
  }

  private static byte[] ramp() {
    return Studio.wav(44_100, LENGTH, frame -> frame + 1);
  }

  private static int[] rampFrom(int first, int count) {
    return IntStream.range(first, first + count).map(frame -> frame % LENGTH + 1).toArray();
  }
}
