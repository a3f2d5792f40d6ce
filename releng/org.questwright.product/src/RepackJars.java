package org.questwright.product;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Writes Eclipse's jars in a built product anew, without signatures and without compression. At
 * each start, Java would check the one and undo the other, and it shares no class of a signed jar.
 */
public final class RepackJars {
  private static final Pattern ECLIPSE_JAR = Pattern.compile("org\\.eclipse\\..*\\.jar");
  private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]*\\.(SF|RSA|DSA|EC)");

  private RepackJars() {}

  /** Takes the folder of the products. */
  public static void main(String[] arguments) throws IOException {
    for (Path jar : eclipseJars(Path.of(arguments[0]))) {
      Path draft = Path.of(jar + ".new");
      copy(jar, draft);
      Files.move(draft, jar, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private static List<Path> eclipseJars(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> ECLIPSE_JAR.matcher(String.valueOf(file.getFileName())).matches())
          .toList();
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    try (ZipFile jar = new ZipFile(from.toFile());
        ZipOutputStream out =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(to)))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (!SIGNATURE.matcher(entry.getName()).matches()) {
          try (InputStream in = jar.getInputStream(entry)) {
            byte[] content = in.readAllBytes();
            boolean manifest = entry.getName().equals(JarFile.MANIFEST_NAME);
            store(out, entry, manifest ? withoutDigests(content) : content);
          }
        }
      }
    }
  }

  /** Each entry's digest would still be parsed. */
  private static byte[] withoutDigests(byte[] manifest) {
    return new String(manifest, ISO_8859_1)
        .replaceFirst("(?s)(\r?\n)\r?\nName: .*", "$1")
        .getBytes(ISO_8859_1);
  }

  private static void store(ZipOutputStream out, ZipEntry original, byte[] content)
      throws IOException {
    CRC32 sum = new CRC32();
    sum.update(content);
    ZipEntry entry = new ZipEntry(original.getName());
    entry.setTime(original.getTime());
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(content.length);
    entry.setCrc(sum.getValue());
    out.putNextEntry(entry);
    out.write(content);
    out.closeEntry();
  }
}
