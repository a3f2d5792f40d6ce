package org.questwright.export.windows;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Settings;

/**
 * Writes a game's .exe. It is the launcher that a Windows JDK has for jpackage, which opens no
 * console and loads Java into its own process. It gets the game's icon and version, and a manifest
 * that makes its code page UTF-8, without which Java does not start from most foreign folders.
 */
public final class WindowsLauncher {
  /** The folder beside the .exe in which it looks for its settings. */
  public static final String FOLDER = "app";

  private static final String MODULE = "jmods/jdk.jpackage.jmod";
  private static final String TEMPLATE =
      "classes/jdk/jpackage/internal/resources/jpackageapplauncherw.exe";
  private static final List<Integer> ICON_SIZES = List.of(16, 32, 48, 256);

  private WindowsLauncher() {}

  /** Tells whether a JDK has the launcher. Some that are made for servers do not. */
  public static boolean isIn(Path jdk) {
    return Files.isRegularFile(jdk.resolve(MODULE));
  }

  /**
   * Writes {@code NAME.exe} and its settings into a package that has {@code runtime} and {@code
   * lib}.
   *
   * @param icon gives the game's icon as a PNG file, for a width in pixels
   */
  public static void write(
      Path jdk, Path home, String name, Settings game, IntFunction<byte[]> icon)
      throws InputException, IOException {
    ResourceTree resources = new ResourceTree();
    addIcons(resources, icon);
    resources.add(ResourceTree.VERSION, 1, VersionResource.of(game, name + ".exe"));
    resources.add(ResourceTree.MANIFEST, 1, resource("launcher.manifest"));
    Files.write(home.resolve(name + ".exe"), stamp(jdk.resolve(MODULE), resources));
    Files.write(
        Files.createDirectories(home.resolve(FOLDER)).resolve(name + ".cfg"),
        resource("launcher.cfg"));
  }

  private static byte[] stamp(Path module, ResourceTree resources) throws InputException {
    // A module file is a ZIP archive behind four bytes of its own.
    try (ZipFile zip = new ZipFile(module.toFile())) {
      ZipEntry template = zip.getEntry(TEMPLATE);
      if (template == null) {
        throw new InputException(module.toString(), "this holds no launcher for Windows");
      }
      return PortableExecutable.withResources(
          zip.getInputStream(template).readAllBytes(), resources);
    } catch (IOException e) {
      throw new InputException(module.toString(), e);
    }
  }

  /** Each size is a resource, and a group lists them. A width of 256 is written as 0. */
  private static void addIcons(ResourceTree resources, IntFunction<byte[]> icon) {
    ByteBuffer group = Bytes.buffer(6 + 14 * ICON_SIZES.size());
    group.putShort((short) 0).putShort((short) 1).putShort((short) ICON_SIZES.size());
    int number = 0;
    for (int size : ICON_SIZES) {
      byte[] png = icon.apply(size);
      resources.add(ResourceTree.ICON, ++number, png);
      group.put((byte) size).put((byte) size).putShort((short) 0);
      // One plane, of 32 bits a pixel.
      group.putShort((short) 1).putShort((short) 32).putInt(png.length).putShort((short) number);
    }
    resources.add(ResourceTree.ICON_GROUP, 1, group.array());
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = requireNonNull(WindowsLauncher.class.getResourceAsStream(name))) {
      return in.readAllBytes();
    }
  }
}
