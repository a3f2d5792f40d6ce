package org.questwright.export.jdk;

import java.net.URI;
import java.util.List;

/**
 * A JDK that can be downloaded.
 *
 * @param system and processor are named as in {@link Jdk}
 * @param sha256 the checksum that the download must have, in small letters
 */
public record JdkArchive(String system, String processor, URI address, String sha256) {
  /** Eclipse Temurin 17.0.19. A system's first entry is the one that goes into its packages. */
  public static final List<JdkArchive> PINNED =
      List.of(
          temurin(
              "Windows",
              "x86_64",
              "x64_windows",
              "b5b235c48adf6a081874b812c630b9f4b5f637b7a5ed18b9174d08a41ec4c235"),
          temurin(
              "Linux",
              "x86_64",
              "x64_linux",
              "d8afc263758141a66e0e3aafc321e783f7016696f4eaea067d340a269037d331"),
          temurin(
              "Linux",
              "aarch64",
              "aarch64_linux",
              "83a52172678ec8975164648654869cb2e71d7c748b47aca94b29bbfa10c18e81"),
          temurin(
              "Darwin",
              "aarch64",
              "aarch64_mac",
              "8fa1eff40bb637a33613b2ccb8b12c70dc3661cc22cf8e784943715769a05336"),
          temurin(
              "Darwin",
              "x86_64",
              "x64_mac",
              "03632d1fbf139ab3719a9f4b47dc206251449b87557143c822336dbf8c06560f"));

  private static JdkArchive temurin(String system, String processor, String build, String sha256) {
    return new JdkArchive(
        system,
        processor,
        URI.create(
            "https://github.com/adoptium/temurin17-binaries/releases/download/jdk-17.0.19%2B10/"
                + ("OpenJDK17U-jdk_" + build + "_hotspot_17.0.19_10")
                + (system.equals("Windows") ? ".zip" : ".tar.gz")),
        sha256);
  }
}
