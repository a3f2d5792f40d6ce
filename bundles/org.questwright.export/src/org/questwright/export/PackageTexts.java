package org.questwright.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.questwright.model.extension.Extension;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.game.Game;
import org.questwright.model.game.Settings;
import org.questwright.player.UserFolders;

/**
 * Writes a package's start scripts and the texts for its players, from this package's resources. No
 * script holds any text of the author's.
 *
 * @param build tells this set of libraries from any other
 * @param program what starts the game on Windows
 */
record PackageTexts(Game game, PluginSet plugins, String build, boolean hasJava, String program) {
  void write(Platform platform, Path top, Path home) throws IOException {
    Settings about = game.getSettings();
    Map<String, String> script = Map.of("NAME", new UserFolders(about).name(), "BUILD", build);
    if (platform != Platform.WINDOWS) {
      put(home.resolve("play"), fill("play.sh", script));
      put(
          top.resolve(platform == Platform.MACOS ? "setup.command" : "setup"),
          "#!/bin/sh\nexec \"$(dirname \"$0\")/"
              + top.relativize(home.resolve("play")).toString().replace('\\', '/')
              + "\" --setup \"$@\"\n");
    }
    if (platform == Platform.WINDOWS || platform == Platform.PORTABLE) {
      put(home.resolve("play.cmd"), fill("play.cmd", script).replace("\n", "\r\n"));
      put(home.resolve("setup.cmd"), "@call \"%~dp0play.cmd\" --setup %*\r\n");
    }
    if (platform == Platform.MACOS) {
      put(
          home.resolveSibling("MacOS/play"),
          "#!/bin/sh\nexec \"${0%/*}/../Resources/play\" \"$@\"\n");
      put(
          home.resolveSibling("Info.plist"),
          fill(
              "Info.plist",
              Map.of(
                  "NAME",
                  new UserFolders(about).name(),
                  "TITLE",
                  xml(about.getTitle()),
                  "VERSION",
                  xml(about.getVersion()),
                  "AUTHOR",
                  xml(about.getDeveloper()))));
    }
    put(
        top.resolve("README.txt"),
        fill(
            "README.txt",
            Map.of(
                "ABOUT",
                heading(about),
                "START",
                start(platform),
                "JAVA",
                hasJava
                    ? "Nothing needs to be installed."
                    : "It needs Java 17 or later, on the PATH or in JAVA_HOME.")));
    put(
        top.resolve("NOTICES.txt"),
        fill(
            "NOTICES.txt",
            Map.of(
                "MORE",
                (hasJava ? fill("java-notice.txt", Map.of()) : "")
                    + plugins.usedBy(game).stream()
                        .map(Extension::plugin)
                        .distinct()
                        .map(plugin -> "\n" + plugin.notice() + "\n")
                        .collect(Collectors.joining()))));
  }

  private static String heading(Settings about) {
    return Stream.of(
            (about.getTitle() + " " + about.getVersion()).strip(),
            about.getDeveloper().isBlank() ? "" : "by " + about.getDeveloper(),
            about.getWebsite(),
            about.getSummary())
        .filter(line -> !line.isBlank())
        .collect(Collectors.joining("\n"));
  }

  private String start(Platform platform) {
    return switch (platform) {
      case LINUX -> "Start play to play, or setup to choose the settings.";
      case WINDOWS -> "Start " + program + " to play, or setup.cmd to choose the settings.";
      case MACOS -> "Open the application to play, or setup.command to choose the settings.";
      case PORTABLE ->
          "Start play to play, or setup to choose the settings. On Windows, start play.cmd or"
              + " setup.cmd.";
    };
  }

  private static String fill(String resource, Map<String, String> values) throws IOException {
    try (InputStream in = requireNonNull(PackageTexts.class.getResourceAsStream(resource))) {
      return Pattern.compile("@([A-Z]+)@")
          .matcher(new String(in.readAllBytes(), UTF_8).replace("\r", ""))
          .replaceAll(key -> Matcher.quoteReplacement(values.get(key.group(1))));
    }
  }

  private static String xml(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("\\p{Cntrl}", " ");
  }

  private static void put(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    if (text.startsWith("#!")) {
      file.toFile().setExecutable(true, false);
    }
  }
}
