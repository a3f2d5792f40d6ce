package org.questwright.ags.convert;

import java.util.Optional;
import org.questwright.ags.binary.IconFile;
import org.questwright.ags.source.AgfElement;
import org.questwright.media.MediaException;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;

/**
 * Converts what players meet before the game: the default setup, the icon and the first picture.
 */
final class SetupImport {
  static final String CONFIG_FILE = "acsetup.cfg";

  private SetupImport() {}

  static void run(ImportContext context) throws InputException {
    setup(context);
    Optional<String> icon = context.source().find("user.ico");
    if (icon.isPresent()) {
      try {
        context
            .target()
            .write("icon.png", Images.toPng(IconFile.read(context.readBinary(icon.get()))));
      } catch (InputException e) {
        context.warn(
            Location.of(icon.get()),
            e.diagnostic().message() + "; save the game's icon as icon.png");
      }
    }
    for (String file : context.source().filesIn("")) {
      if (file.matches("(?i)preload\\.(pcx|bmp|png)")) {
        try {
          context
              .target()
              .write(
                  "splash.png",
                  Images.toPng(Images.readFrames(context.source().read(file)).get(0)));
        } catch (MediaException e) {
          context.warn(Location.of(file), e.getMessage() + "; save the picture as splash.png");
        }
      }
    }
  }

  private static void setup(ImportContext context) throws InputException {
    AgfElement xml = context.section("RuntimeSetup");
    StringBuilder lines = new StringBuilder();
    boolean windowed = xml.flag("Windowed", true);
    if (!windowed) {
      lines.append("display = fullscreen\n");
    }
    String inWindow = xml.text("GameScaling");
    String onScreen = xml.text("FullscreenGameScaling");
    if ((windowed || onScreen.isEmpty() ? inWindow : onScreen).endsWith("Integer")) {
      lines.append("scaling = integer\n");
    }
    if (xml.text("GraphicsFilter").equalsIgnoreCase("linear")) {
      lines.append("smoothing = on\n");
    }
    if (xml.text("GraphicsDriver").equals("Software")) {
      lines.append("renderer = software\n");
    }
    String translation = oneLine(xml.text("Translation"));
    if (!translation.isEmpty()) {
      lines.append("translation = ").append(translation).append('\n');
    }
    if (!lines.isEmpty()) {
      context.target().write("settings.ini", lines.toString());
    }
  }

  /** Writes the default setup for scripts to read, as AGS does beside each game that it builds. */
  static void writeConfig(ImportContext context) throws InputException {
    AgfElement xml = context.section("RuntimeSetup");
    context
        .target()
        .write(
            "data/" + CONFIG_FILE,
            """
            [graphics]
            windowed=%d
            filter=%s
            vsync=%d
            [sound]
            usespeech=%d
            [language]
            translation=%s
            """
                .formatted(
                    xml.flag("Windowed", true) ? 1 : 0,
                    oneLine(xml.text("GraphicsFilter")),
                    xml.flag("VSync") ? 1 : 0,
                    xml.flag("UseVoicePack", true) ? 1 : 0,
                    oneLine(xml.text("Translation"))));
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\s+", " ").strip();
  }
}
