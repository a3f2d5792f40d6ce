package org.questwright.engine.text;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;
import org.questwright.model.game.ColorDepth;
import org.questwright.model.game.Font;
import org.questwright.model.game.GameFactory;
import org.questwright.script.runtime.version.AgsVersion;
import org.questwright.script.runtime.version.Compatibility;

/** Where the letters of TrueType fonts stand in games for each version of AGS. */
public class NominalFaceTest {
  private final Font font = GameFactory.eINSTANCE.createFont();
  private final List<String> warnings = new ArrayList<>();

  @Test
  public void olderGamesHaveLinesOfTheNominalSizeWithTheBaselineARowHigher() {
    for (NominalFace old : List.of(in("3.2.1", false), in("3.1.2", true), in("3.4.1", true))) {
      assertEquals(List.of(10, 9, 2), List.of(old.height(), old.ascent(), old.glyph('A').top()));
      assertEquals(3, old.overhang());
    }
  }

  @Test
  public void smoothTextOfSomeVersionsKeepsTheFontsOwnAscent() {
    assertEquals(
        List.of(10, 3), List.of(in("3.2.1", true).height(), in("3.3.5", true).glyph('A').top()));
  }

  @Test
  public void newGamesChooseTheirMetrics() {
    assertEquals(List.of(15, 10), metrics(in("3.6.2", false)));
    font.setFitAscent(true);
    assertEquals(List.of(14, 9), metrics(in("3.6.2", false)));
    font.setNominalHeight(true);
    assertEquals(List.of(10, 9), metrics(in("3.6.2", false)));
  }

  @Test
  public void extentReachesFromTheHighestGlyphToTheLowest() {
    font.setNominalHeight(true);
    assertEquals(19, in("3.6.0", false).extent());
  }

  @Test
  public void sixteenBitGamesAreSmoothOnlyBefore36() {
    assertEquals(List.of(ColorDepth.HIGH_COLOR, ColorDepth.TRUE_COLOR), smoothDepths("3.5.1"));
    assertEquals(List.of(ColorDepth.TRUE_COLOR), smoothDepths("3.6.0"));
  }

  @Test
  public void missingCharacterIsTakenFromItsPlaceInTheFontsCodePages() {
    assertEquals(1, in("3.2.1", false).glyph('Ж').advance());
    font.setCodePages("windows-1252 ?! no-such-page windows-1251");
    NominalFace face = in("3.2.1", false);
    assertEquals(
        List.of(0xC6, 0xE9, 0x80, 1),
        "Жé€中".chars().mapToObj(letter -> face.glyph(letter).advance()).toList());
  }

  @Test
  public void damagedGlyphIsReportedOnce() {
    in("3.2.1", false).width("a~b~");
    assertEquals(List.of("damaged"), warnings);
  }

  private NominalFace in(String version, boolean smooth) {
    return new NominalFace(new StubFace(smooth), font, compatibility(version), warnings::add);
  }

  private static Compatibility compatibility(String version) {
    return new Compatibility(AgsVersion.of(version), AgsVersion.of(version));
  }

  private static List<Integer> metrics(NominalFace face) {
    return List.of(face.height(), face.ascent());
  }

  private static List<ColorDepth> smoothDepths(String version) {
    return Stream.of(ColorDepth.values())
        .filter(depth -> FontLoader.canSmooth(depth, compatibility(version)))
        .toList();
  }
}
