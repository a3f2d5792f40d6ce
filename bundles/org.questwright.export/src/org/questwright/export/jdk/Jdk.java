package org.questwright.export.jdk;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.model.diagnostic.InputException;

/**
 * An unpacked JDK, as its file {@code release} describes it.
 *
 * @param system Linux, Windows or Darwin
 * @param version the major version, such as 17
 */
public record Jdk(Path home, String system, String processor, int version) {
  /** Returns the Java that this process runs on, which may lack a JDK's tools. */
  public static Jdk own() throws InputException {
    return in(Path.of(System.getProperty("java.home")));
  }

  public static Jdk in(Path folder) throws InputException {
    Path bundled = folder.resolve("Contents/Home");
    Path home = Files.isDirectory(bundled) ? bundled : folder;
    if (!Files.isRegularFile(home.resolve("release"))) {
      throw new InputException(
          folder.toString(), "this is not an unpacked JDK, as it has no file named release");
    }
    try {
      String release = Files.readString(home.resolve("release"), StandardCharsets.ISO_8859_1);
      return new Jdk(
          home,
          find(release, "OS_NAME=\"(\\w+)"),
          find(release, "OS_ARCH=\"(\\w+)").replace("amd64", "x86_64"),
          Integer.parseInt("0" + find(release, "JAVA_VERSION=\"(?:1\\.)?(\\d{1,4})")));
    } catch (IOException e) {
      throw new InputException(folder.toString(), e);
    }
  }

  /** Returns where its program jlink would be. */
  Path linker() {
    return home.resolve(system.equals("Windows") ? "bin/jlink.exe" : "bin/jlink");
  }

  boolean runsBeside(Jdk other) {
    return system.equals(other.system) && processor.equals(other.processor);
  }

  InputException refusal(String reason) {
    return new InputException(home.toString(), reason);
  }

  private static String find(String text, String regex) {
    Matcher found = Pattern.compile("(?m)^" + regex).matcher(text);
    return found.find() ? found.group(1) : "";
  }
}
