package org.questwright.export.windows;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.Settings;

/**
 * Stamps a tiny program, and finds its resources again as Windows does. releng/wine runs a real
 * one.
 */
public class WindowsLauncherTest {
  private static final int PE = 0x40;
  private static final int SECTIONS = PE + 24 + 240;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void theProgramGetsIconsAVersionAndTheUtf8CodePage() throws Exception {
    ByteBuffer exe = launcher(program(), "Игра <1>\n" + "x".repeat(70_000));
    assertEquals("the code stays where it was", 0x1234_5678, exe.getInt(0x400));
    assertEquals("the image takes in the new section", 0x3000, exe.getInt(PE + 80));

    ByteBuffer group = resource(exe, ResourceTree.ICON_GROUP, 1);
    List<String> icons = new ArrayList<>();
    for (int i = 0; i < group.getShort(4); i++) {
      icons.add(
          group.get(6 + 14 * i)
              + ": "
              + UTF_8.decode(resource(exe, ResourceTree.ICON, group.getShort(18 + 14 * i))));
    }
    assertEquals(List.of("16: png 16", "32: png 32", "48: png 48", "0: png 256"), icons);

    ByteBuffer version = resource(exe, ResourceTree.VERSION, 1);
    assertEquals(version.limit(), version.getShort(0));
    assertEquals(List.of(0x2_000A, 0xFFFF_0000), List.of(version.getInt(48), version.getInt(52)));
    assertTrue(
        UTF_16LE.decode(version).toString().matches("(?s).*ProductName\0+Игра <1> x{246}\0.*"));
    assertTrue(
        UTF_8
            .decode(resource(exe, ResourceTree.MANIFEST, 1))
            .toString()
            .contains(">UTF-8</activeCodePage>"));
    assertTrue(
        Files.readString(folder.getRoot().toPath().resolve("app/Game.cfg")).contains("play.jar"));
  }

  @Test
  public void aDamagedLauncherIsNamed() {
    for (int length : new int[] {0, 0x50, 0x500}) {
      String message =
          assertThrows(InputException.class, () -> launcher(Arrays.copyOf(program(), length), ""))
              .getMessage();
      assertTrue(message, message.contains("jdk.jpackage.jmod") && message.contains("damaged"));
    }
  }

  private ByteBuffer launcher(byte[] template, String title) throws IOException, InputException {
    Path home = folder.getRoot().toPath();
    Path module = Files.createDirectories(home.resolve("jdk/jmods")).resolve("jdk.jpackage.jmod");
    try (OutputStream file = Files.newOutputStream(module);
        ZipOutputStream zip = new ZipOutputStream(file)) {
      file.write(new byte[] {'J', 'M', 1, 0});
      zip.putNextEntry(
          new ZipEntry("classes/jdk/jpackage/internal/resources/jpackageapplauncherw.exe"));
      zip.write(template);
    }
    Settings game = GameFactory.eINSTANCE.createSettings();
    game.setTitle(title);
    game.setVersion("v2.10 build 99999");
    WindowsLauncher.write(
        home.resolve("jdk"), home, "Game", game, size -> ("png " + size).getBytes(UTF_8));
    return ByteBuffer.wrap(Files.readAllBytes(home.resolve("Game.exe")))
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns headers with one section, which is at 0x400 in the file and at 0x1000 in memory. */
  private static byte[] program() {
    return Bytes.buffer(0x600)
        .putInt(0x3C, PE)
        .putInt(PE, 0x4550)
        .putShort(PE + 6, (short) 1)
        .putShort(PE + 20, (short) 240)
        .putShort(PE + 24, (short) 0x20B)
        .putInt(PE + 56, 0x1000)
        .putInt(PE + 60, 0x200)
        .putInt(PE + 84, 0x400)
        .putInt(SECTIONS + 8, 4)
        .putInt(SECTIONS + 12, 0x1000)
        .putInt(SECTIONS + 16, 0x200)
        .putInt(SECTIONS + 20, 0x400)
        .putInt(0x400, 0x1234_5678)
        .array();
  }

  private static ByteBuffer resource(ByteBuffer exe, int type, int number) {
    int address = exe.getInt(PE + 152);
    assertEquals(address, exe.getInt(SECTIONS + 40 + 12));
    int root = exe.getInt(SECTIONS + 40 + 20);
    int at = root;
    for (int id : new int[] {type, number, ResourceTree.US_ENGLISH}) {
      int first = at + 16;
      int entry =
          IntStream.range(0, exe.getShort(at + 14))
              .map(i -> first + 8 * i)
              .filter(place -> exe.getInt(place) == id)
              .findFirst()
              .orElseThrow();
      at = root + (exe.getInt(entry + 4) & Integer.MAX_VALUE);
    }
    return exe.slice(root + exe.getInt(at) - address, exe.getInt(at + 4))
        .order(ByteOrder.LITTLE_ENDIAN);
  }
}
