package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import java.util.HexFormat;
import org.junit.Before;
import org.junit.Test;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.AudioType;

/** The sounds that the engine starts by itself. */
public class SoundEffectTest {
  /** A MIDI file of one note that lasts 100 ticks. */
  private static final String NOTE =
      "4d546864000000060000000100014d54726b0000000c009045640480450000ff2f00";

  private final TestGame game = new TestGame();

  @Before
  public void addClip() {
    AudioType type = TestGame.named(TestGame.MAKE.createAudioType(), 1, "Sound");
    AudioClip clip = TestGame.named(TestGame.MAKE.createAudioClip(), 1, "aSound3");
    clip.setType(type);
    clip.setFile("audio/note.mid");
    game.game.getAudioTypes().add(type);
    game.game.getAudioClips().add(clip);
    game.files.put(clip.getFile(), HexFormat.of().parseHex(NOTE));
    game.module(
        "Ears",
        "import void Listen();",
        """
        void Listen() {
          int volume = -1;
          for (int i = 0; i < System.AudioChannelCount; i++) {
            if (System.AudioChannels[i].PlayingClip == aSound3) volume = System.AudioChannels[i].Volume;
          }
          Log("%d", volume);
          aSound3.Stop();
        }
        """);
  }

  @Test
  public void aFramePlaysItsClipWhenItAppears() {
    assertHeard(
        "-1, 100, -1",
        """
        ViewFrame* frame = Game.GetViewFrame(TALK, 0, 1);
        frame.LinkedAudio = aSound3; Expect(frame.LinkedAudio == aSound3, true); Expect(frame.Sound, 3);
        cEgo.LockView(TALK); cEgo.Animate(0, 4, eOnce, eNoBlock); Listen();
        while (cEgo.Frame == 0) Wait(1);
        Listen();
        frame.LinkedAudio = null; cEgo.Animate(0, 0); Listen();
        """);
  }

  @Test
  public void aSmallCharacterIsQuieterIfItsVolumeScales() {
    assertHeard(
        "100, 40",
        """
        SetFrameSound(TALK, 0, 1, 3);
        cEgo.ManualScaling = true; cEgo.Scaling = 40; cEgo.LockView(TALK);
        Expect(cEgo.ScaleVolume, false); cEgo.Animate(0, 0); Listen();
        cEgo.ScaleVolume = true; Expect(cEgo.ScaleVolume, true); cEgo.Animate(0, 0); Listen();
        """);
  }

  @Test
  public void onlyARisingScoreIsHeard() {
    assertHeard(
        "100, -1",
        "game.score_sound = 3; Expect(game.score_sound, 3); GiveScore(2); Listen(); GiveScore(-1);"
            + " Listen();");
  }

  private void assertHeard(String volumes, String statements) {
    try (Play play = game.onStart(statements).start()) {
      assertEquals(volumes, play.finish().log());
    }
  }
}
