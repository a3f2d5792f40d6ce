package org.questwright.export;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.model.diagnostic.InputException;

/** Has jlink cut a JDK down to what games need. */
record JavaRuntime(Path home, String system, String processor, int version) {
  private static final String MODULES = "java.base,java.desktop,jdk.unsupported";

  /** Writes a runtime if there is a JDK for the platform, and tells whether there is. */
  static boolean write(ExportJob job, Platform platform, Path folder)
      throws InputException, IOException {
    Path own = Path.of(System.getProperty("java.home"));
    if (platform == Platform.PORTABLE
        || job.jdk().isEmpty() && (platform != Platform.host() || !Files.exists(linkerIn(own)))) {
      return false;
    }
    JavaRuntime jdk = read(job.jdk().orElse(own));
    if (!jdk.system.equals(platform.system)) {
      throw jdk.refusal("this JDK is for " + jdk.system + ", not for " + platform.id());
    }
    if (jdk.version < 17) {
      throw jdk.refusal("this is Java " + jdk.version + ", and games need 17 or later");
    }
    job.steps().accept("Trimming Java");
    jdk.link(read(own), folder);
    return true;
  }

  private static JavaRuntime read(Path folder) throws InputException, IOException {
    Path home =
        Files.isDirectory(folder.resolve("Contents/Home"))
            ? folder.resolve("Contents/Home")
            : folder;
    if (!Files.isRegularFile(home.resolve("release"))) {
      throw new InputException(
          folder.toString(), "this is not an unpacked JDK, as it has no file named release");
    }
    String release = Files.readString(home.resolve("release"), StandardCharsets.ISO_8859_1);
    return new JavaRuntime(
        home,
        find(release, "OS_NAME=\"(\\w+)"),
        find(release, "OS_ARCH=\"(\\w+)"),
        Integer.parseInt("0" + find(release, "JAVA_VERSION=\"(?:1\\.)?(\\d{1,4})")));
  }

  private void link(JavaRuntime own, Path folder) throws InputException, IOException {
    boolean runsHere = system.equals(own.system) && processor.equals(own.processor);
    Path linker = linkerIn(runsHere ? home : own.home);
    if (!Files.exists(linker) || !runsHere && !Files.isDirectory(home.resolve("jmods"))) {
      throw refusal(
          Files.exists(linker)
              ? "this JDK has no folder jmods"
              : "a whole JDK is needed, and there is no " + linker);
    }
    if (!runsHere && version != own.version) {
      throw refusal(
          "a JDK for another system must have the version that Questwright runs on, which is "
              + own.version
              + " and not "
              + version);
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                linker.toString(),
                "-J-XX:+UseSerialGC",
                "-J-XX:TieredStopAtLevel=1",
                "--add-modules",
                MODULES,
                "--no-header-files",
                "--no-man-pages",
                "--strip-java-debug-attributes",
                "--output",
                folder.toString()));
    if (!runsHere) {
      command.addAll(List.of("--module-path", home.resolve("jmods").toString()));
    }
    Process linking = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (InputStream output = linking.getInputStream()) {
      String said = new String(output.readAllBytes(), Charset.defaultCharset());
      if (linking.onExit().join().exitValue() != 0) {
        throw refusal("jlink has failed: " + said.strip());
      }
    }
  }

  private InputException refusal(String reason) {
    return new InputException(home.toString(), reason);
  }

  private static Path linkerIn(Path jdk) {
    return jdk.resolve(Platform.host() == Platform.WINDOWS ? "bin/jlink.exe" : "bin/jlink");
  }

  private static String find(String text, String regex) {
    Matcher found = Pattern.compile("(?m)^" + regex).matcher(text);
    return found.find() ? found.group(1) : "";
  }
}
