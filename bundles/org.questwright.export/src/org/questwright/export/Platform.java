package org.questwright.export;

import java.util.List;
import java.util.Locale;

/** The built-in export targets. */
enum Platform {
  LINUX("Linux", "linux.amd64", "linux.aarch64"),
  WINDOWS("Windows", "windows.amd64"),
  MACOS("Darwin", "macosx.universal"),
  PORTABLE("", "linux.amd64", "linux.aarch64", "windows.amd64", "macosx.universal");

  /** What a JDK's file {@code release} calls the system. */
  final String system;

  /** JOGL's names for its native libraries. */
  final List<String> natives;

  Platform(String system, String... natives) {
    this.system = system;
    this.natives = List.of(natives);
  }

  static Platform host() {
    String name = System.getProperty("os.name", "");
    return name.startsWith("Windows")
        ? WINDOWS
        : name.startsWith("Mac") ? MACOS : name.equals("Linux") ? LINUX : PORTABLE;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
