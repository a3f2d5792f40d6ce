package org.questwright.export.jdk;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.questwright.model.diagnostic.InputException;

/**
 * Where the Java of an export's packages comes from.
 *
 * @param named the folders of the JDKs that the author has named, which come first
 * @param downloads what may be fetched, which is nothing unless the author has asked for it
 */
public record JdkSource(List<Path> named, List<JdkArchive> downloads, JdkCache cache) {
  private static final int OLDEST = 17;

  /** Refuses a named JDK that none of the packages could use, as that is surely a slip. */
  public void requireFit(Map<String, String> systemOfTarget) throws InputException {
    for (Path folder : named) {
      Jdk jdk = Jdk.in(folder);
      if (!systemOfTarget.containsValue(jdk.system())) {
        throw jdk.refusal(
            "this JDK is for "
                + jdk.system()
                + ", not for "
                + String.join(" or ", systemOfTarget.keySet()));
      }
    }
  }

  /** Returns the JDK for a system: a named one, else a fetched one, else this process's own. */
  public Optional<Jdk> find(String system, Consumer<String> steps) throws InputException {
    for (Path folder : named) {
      Jdk jdk = Jdk.in(folder);
      if (jdk.system().equals(system)) {
        if (jdk.version() < OLDEST) {
          throw jdk.refusal(
              "this is Java " + jdk.version() + ", and games need " + OLDEST + " or later");
        }
        return Optional.of(jdk);
      }
    }
    for (JdkArchive archive : downloads) {
      if (archive.system().equals(system)) {
        return Optional.of(cache.get(archive, steps));
      }
    }
    return Optional.of(Jdk.own())
        .filter(own -> own.system().equals(system) && Files.exists(own.linker()));
  }

  /** Returns a JDK whose jlink runs here and can trim another: it must have the same version. */
  Jdk linkerFor(Jdk jdk, Consumer<String> steps) throws InputException {
    Jdk own = Jdk.own();
    if (jdk.runsBeside(own)) {
      return withLinker(jdk);
    } else if (!Files.isDirectory(jdk.home().resolve("jmods"))) {
      throw jdk.refusal("this JDK has no folder jmods");
    }
    Jdk linker = own;
    if (own.version() != jdk.version() || !Files.exists(own.linker())) {
      for (JdkArchive archive : downloads) {
        if (archive.system().equals(own.system()) && archive.processor().equals(own.processor())) {
          linker = cache.get(archive, steps);
        }
      }
    }
    if (linker.version() != jdk.version()) {
      throw jdk.refusal(
          "a JDK for another system must have the version that Questwright runs on, which is "
              + own.version()
              + " and not "
              + jdk.version());
    }
    return withLinker(linker);
  }

  private static Jdk withLinker(Jdk jdk) throws InputException {
    if (!Files.exists(jdk.linker())) {
      throw jdk.refusal("a whole JDK is needed, and there is no " + jdk.linker());
    }
    return jdk;
  }
}
