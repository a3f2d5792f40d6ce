package org.questwright.ags;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.ags.binary.BinaryReader;
import org.questwright.ags.binary.IconFile;
import org.questwright.media.Bitmap;
import org.questwright.media.MediaException;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Button;
import org.questwright.model.game.Game;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.Panel;
import org.questwright.model.game.Settings;
import org.questwright.model.store.StoredModel;

/** What AGS 3.3 to 3.6 added to a project arrives in the new one. */
public class Ags33To36ImportTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();
  private SampleProject sample;

  @Before
  public void layOut() throws IOException {
    sample = new SampleProject(temporary.getRoot().toPath());
  }

  /** Adds children, each written as Tag=value, before a text of Game.agf. */
  private void add(String before, String... children) throws IOException {
    for (String child : children) {
      sample.editGame(
          before,
          Matcher.quoteReplacement(child.replaceFirst("(\\w+)=(.*)", "<$1>$2</$1>")) + "$0");
    }
  }

  @Test
  public void settingsArrive() throws InputException, IOException {
    sample.editGame(
        "<Resolution>R320x200</Resolution>", "<CustomResolution>427,240</CustomResolution>");
    add(
        "<UniqueID>",
        "ScriptAPIVersion=v36026",
        "ScriptCompatLevel=Highest",
        "UseOldKeyboardHandling=False",
        "UseOldCustomDialogOptionsAPI=False",
        "GameFPS=60",
        "ClipGUIControls=True",
        "UseOldVoiceClipNaming=False",
        "DialogScriptSayFunction=Chat");
    assertEquals(List.of(), sample.runImport());
    Settings settings = sample.game().getSettings();
    assertEquals(
        List.of(427, "3.6.0.26", "", 60, "Chat"),
        List.of(
            settings.getWidth(),
            settings.getApiLevel(),
            settings.getCompatibilityLevel(),
            settings.getGameSpeed(),
            settings.getDialogSayFunction()));
    assertFalse(settings.isOldKeyboard() || settings.isOldDialogOptions());
    assertTrue(settings.isClipControls() && settings.isFullVoiceNames());
  }

  @Test
  public void whatAgs363AddedArrives() throws InputException, IOException {
    add(
        "<UniqueID>",
        "GUIHandleOnlyLeftMouseButton=True",
        "TextBoxKeyClaimStyle=TextOnly",
        "TurnOrderPriority=FaceDown",
        "DisplaySingleDialogOption=True");
    add("<StartX>", "Baseline=70", "Transparency=30", "BlockingRectangle=-1,2,30,8");
    add("<Name>Normal", "CharacterSpacing=2", "HeightDefinedBy=CustomValue", "CustomHeightValue=9");
    add(
        "<ClickAction>",
        "BackgroundColor=4",
        "BorderWidth=3",
        "PaddingX=2",
        "SolidBackground=False",
        "ColorStyle=DynamicFlat",
        "PushedTextColor=12",
        "TextOutlineColor=5");
    assertEquals(List.of(), sample.runImport());
    String stored = String.join("", StoredModel.print(sample.game()).values());
    Stream.of(
            "leftButtonOnly = true",
            "textBoxKeys = text",
            "turnOrder = faceDown",
            "showSingleOption = true",
            "centerItemCursors = false",
            "baseline = 70",
            "transparency = 30",
            "blockingX = -1",
            "blockingY = 2",
            "blockingWidth = 30",
            "blockingHeight = 8",
            "letterSpacing = 2",
            "customHeight = 9",
            "backgroundColor = 4",
            "borderWidth = 3",
            "paddingX = 5",
            "solidBackground = false",
            "colorStyle = flat",
            "pushedTextColor = 12",
            "outlineColor = 5")
        .forEach(line -> assertTrue(line, stored.contains(line + "\n")));
  }

  @Test
  public void aScriptThatNamesTheConfigFileFindsTheDefaultSetup()
      throws InputException, IOException {
    sample.editGame("<Settings>", "<RuntimeSetup><Windowed>False</Windowed></RuntimeSetup>$0");
    sample.writeText("GlobalScript.asc", "bool f() { return File.Exists(\"acsetup.cfg\"); }");
    sample.runImport();
    assertTrue(
        Files.readAllLines(sample.created().resolve("data/acsetup.cfg")).contains("windowed=0"));
  }

  @Test
  public void propertiesOfThingsArrive() throws InputException, IOException {
    add("<StartX>", "IdleDelay=3", "IdleAnimationDelay=7");
    add("<Event Index=\"0\">", "ScriptModule=Tools.asc");
    add("<Visibility>", "ScriptModule=GlobalScript.asc");
    add("<ClickAction>", "WrapText=True", "TextPaddingHorizontal=5", "PaddingY=3");
    add("<Name>Normal", "LineSpacing=12", "SizeMultiplier=2");
    add("<Name>met", "ArrayType=Array", "ArraySize=4");
    assertEquals(List.of(), sample.runImport());
    Game game = sample.game();
    GameCharacter zoe = game.getPlayer();
    assertEquals(
        List.of(3, 7, "Tools"),
        List.of(zoe.getIdleDelay(), zoe.getIdleAnimationDelay(), zoe.getHandlerScript()));
    Panel menu =
        (Panel) game.getGuis().stream().filter(Panel.class::isInstance).findFirst().orElseThrow();
    Button button = (Button) menu.getControls().get(0);
    assertEquals(
        List.of("", true, 5, 4),
        List.of(
            menu.getHandlerScript(),
            button.isWrapText(),
            button.getPaddingX(),
            button.getPaddingY()));
    assertEquals(12, game.getFonts().get(0).getLineSpacing());
    assertEquals(2, game.getFonts().get(0).getSizeMultiplier());
    assertEquals(4, game.getGlobalVariables().get(0).getArraySize());
  }

  @Test
  public void defaultSetupBecomesSettingsAndTheRestGetsAdvice() throws InputException, IOException {
    add(
        "<LipSync>",
        "RuntimeSetup=<Windowed>False</Windowed><FullscreenGameScaling>MaxInteger</FullscreenGameScaling><Translation>Deutsch</Translation><ShowFPS>True</ShowFPS>");
    String line =
        "Game.agf:9: warning: RuntimeSetup.ShowFPS = True was not carried over; call Debug(4, 1) in"
            + " game_start";
    assertEquals(List.of(line), sample.runImport());
    assertEquals(line + "\n", sample.folder().readText("import-report.txt"));
    assertEquals(
        "display = fullscreen\nscaling = integer\ntranslation = Deutsch\n",
        sample.folder().readText("settings.ini"));
  }

  @Test
  public void soundIsFoundWhereverTheProjectHasIt() throws InputException, IOException {
    for (String place :
        List.of("sounds/STEP.ogg", "step.ogg", "Audio/step.ogg", "AudioCache/au000007.wav")) {
      sample = new SampleProject(temporary.newFolder().toPath());
      Files.delete(sample.source().resolve("audiocache/AU000007.OGG"));
      Files.delete(sample.source().resolve("audiocache"));
      sample.write(place, new byte[] {3});
      assertEquals(place, List.of(), sample.runImport());
      assertArrayEquals(new byte[] {3}, sample.folder().read("audio/aStep.ogg"));
    }
  }

  @Test
  public void filesThatScriptsOpenAreCopied() throws InputException, IOException {
    add("<UniqueID>", "CustomDataDir=levels, ..\\outside");
    sample.writeText("Tools.asc", "// \"$INSTALLDIR$/WORDS.txt\"\n// \"intro.avi\"\n");
    for (String file :
        List.of(
            "Levels/1/map.bin",
            "Compiled/Data/words.txt",
            "Compiled/End.ogv",
            "Speech/French/EGO1.ogg",
            "notes.txt",
            "../outside/a.txt")) {
      sample.write(file, new byte[] {1});
    }
    assertEquals(
        List.of(
            "Game.agf:7: warning: the data folder ..\\outside is empty or not in the project; copy"
                + " it into data/",
            "scripts/Tools.asc:2: warning: intro.avi cannot be played; convert it to Ogg Theora, as"
                + " video/intro.ogv"),
        sample.runImport());
    assertEquals(List.of("Levels", "words.txt"), sample.folder().list("data"));
    for (String file :
        List.of("data/Levels/1/map.bin", "video/end.ogv", "speech/french/ego1.ogg")) {
      assertTrue(file, sample.folder().exists(file));
    }
  }

  /** Two pixels of one bit each, of which the mask hides the second. */
  private static byte[] icon() {
    BinaryBuilder head =
        new BinaryBuilder()
            .i16(0, 1, 1)
            .i8(2, 1, 2, 0)
            .i16(1, 1)
            .i32(56, 22)
            .i32(40, 2, 2)
            .i16(1, 1);
    return head.i32(0, 0, 0, 0, 0, 0)
        .i32(0, 0x336699)
        .i8(0xC0, 0, 0, 0)
        .i8(0x40, 0, 0, 0)
        .toBytes();
  }

  @Test
  public void iconAndPreloadPictureBecomePngFiles()
      throws InputException, IOException, MediaException {
    sample.write("USER.ICO", icon());
    sample.write("Preload.png", Images.toPng(new Bitmap(3, 1)));
    assertEquals(List.of(), sample.runImport());
    assertArrayEquals(
        new int[] {0xFF336699, 0},
        Images.read(sample.folder().read("icon.png")).toBitmap().pixels());
    assertEquals(3, Images.read(sample.folder().read("splash.png")).width());
  }

  @Test
  public void damagedIconIsRefusedByName() {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 2000; i++) {
      byte[] bytes = icon();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try {
        IconFile.read(
            new BinaryReader(
                "user.ico",
                Arrays.copyOf(bytes, bytes.length - i % 2 * random.nextInt(bytes.length))));
      } catch (InputException e) {
        assertEquals("user.ico", e.diagnostic().location().file());
        refused++;
      }
    }
    assertTrue(refused > 1000);
  }

  @Test
  public void aSpriteThatIsListedTwiceIsNamed() throws InputException, IOException {
    sample.editGame("<Sprite Slot=\"1\"", "<Sprite Slot=\"1\" Resolution=\"Real\"/>\n$0");
    assertEquals(
        List.of(
            "Game.agf:51: warning: sprite 1 is listed twice, here and at line 50; it has one"
                + " picture, and takes the settings that stand here"),
        sample.runImport());
    assertTrue(sample.game().getSprites().get(1).isAlphaChannel());
  }

  @Test
  public void compiledGameIsRefusedByName() throws IOException {
    for (String name : List.of("Quest.exe", "quest.ags")) {
      Path game = Files.write(temporary.newFolder().toPath().resolve(name), new byte[] {1});
      for (Path named : List.of(game, game.getParent())) {
        InputException refusal =
            assertThrows(InputException.class, () -> AgsImport.run(named, sample.created()));
        assertTrue(refusal.diagnostic().message().startsWith("this is a compiled game"));
      }
    }
  }
}
