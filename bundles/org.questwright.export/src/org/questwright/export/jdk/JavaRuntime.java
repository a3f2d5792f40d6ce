package org.questwright.export.jdk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.questwright.model.diagnostic.InputException;

/** The Java inside a package: a JDK that jlink has cut down to what games need. */
public record JavaRuntime(Path folder) {
  private static final String MODULES = "java.base,java.desktop,jdk.unsupported";

  /**
   * A Linux distribution's JDK uses these of the system's libraries, and others carry their own.
   */
  private static final Map<String, String> OPTIONAL_LIBRARIES =
      Map.of(
          "libjavajpeg.so",
          "libjpeg.so",
          "liblcms.so",
          "liblcms2.so",
          "libfontmanager.so",
          "libharfbuzz.so");

  /** Writes one into a folder that is not there yet. */
  public static JavaRuntime write(Jdk jdk, JdkSource source, Path folder, Consumer<String> steps)
      throws InputException, IOException {
    Jdk linker = source.linkerFor(jdk, steps);
    steps.accept("Trimming Java");
    List<String> command =
        new ArrayList<>(
            List.of(
                linker.linker().toString(),
                "-J-XX:+UseSerialGC",
                "-J-XX:TieredStopAtLevel=1",
                "--add-modules",
                MODULES,
                "--no-header-files",
                "--no-man-pages",
                "--strip-java-debug-attributes",
                "--output",
                folder.toString()));
    if (!linker.equals(jdk)) {
      command.addAll(List.of("--module-path", jdk.home().resolve("jmods").toString()));
    }
    Process linking = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (InputStream output = linking.getInputStream()) {
      String said = new String(output.readAllBytes(), Charset.defaultCharset());
      if (linking.onExit().join().exitValue() != 0) {
        throw jdk.refusal("jlink has failed: " + said.strip());
      }
    }
    return new JavaRuntime(folder);
  }

  /** Returns the libraries that it takes from its Linux distribution, which players may lack. */
  public List<String> borrowedLibraries() throws IOException {
    List<String> borrowed = new ArrayList<>();
    for (Map.Entry<String, String> library : new TreeMap<>(OPTIONAL_LIBRARIES).entrySet()) {
      Path user = folder.resolve("lib").resolve(library.getKey());
      // A program names the libraries that it needs in plain text, each with its version.
      if (Files.exists(user)
          && Files.readString(user, StandardCharsets.ISO_8859_1)
              .contains("\0" + library.getValue() + ".")) {
        borrowed.add(library.getValue());
      }
    }
    return borrowed;
  }
}
