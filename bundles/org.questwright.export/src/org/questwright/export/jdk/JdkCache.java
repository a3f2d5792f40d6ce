package org.questwright.export.jdk;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.TemporaryPath;

/**
 * The JDKs that were downloaded, each unpacked in a folder that is named by its checksum. A folder
 * appears only when it is whole, so processes can share them.
 */
public record JdkCache(Path folder) {
  private static final int PATIENCE_MILLISECONDS = 60_000;
  private static final int MEGABYTE = 1 << 20;

  /** No JDK comes near it. It keeps an endless answer from filling the disk. */
  private static final long MOST_BYTES = 1L << 30;

  /** Returns a JDK, which is downloaded and checked unless the cache has it. */
  Jdk get(JdkArchive archive, Consumer<String> steps) throws InputException {
    Path home = folder.resolve(archive.sha256());
    if (Files.isDirectory(home)) {
      return Jdk.in(home);
    }
    TemporaryPath.deleteAbandoned(folder);
    try (TemporaryPath download = new TemporaryPath(folder);
        TemporaryPath unpacked = new TemporaryPath(folder)) {
      Files.createDirectories(folder);
      if (!fetch(archive, download.path(), steps).equals(archive.sha256())) {
        throw new InputException(
            archive.address().toString(),
            "the download is cut off or has been changed, as its checksum is wrong; it was not"
                + " used");
      }
      steps.accept("Unpacking Java");
      unpack(download.path(), archive.address().getPath().endsWith(".zip"), unpacked.path());
      Files.move(unpacked.path(), home, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // Another process may have been quicker.
      if (!Files.isDirectory(home)) {
        throw new InputException(folder.toString(), e);
      }
    }
    return Jdk.in(home);
  }

  /** Downloads to a file, and returns its checksum. */
  private static String fetch(JdkArchive archive, Path file, Consumer<String> steps)
      throws InputException, IOException {
    String step = "Fetching Java for " + archive.system().replace("Darwin", "macOS");
    steps.accept(step);
    MessageDigest digest = DigestUtils.getSha256Digest();
    OutputStream out = Files.newOutputStream(file);
    try (out;
        InputStream in = open(archive)) {
      long total = 0;
      for (byte[] block; total < MOST_BYTES && (block = in.readNBytes(MEGABYTE)).length > 0; ) {
        out.write(block);
        digest.update(block);
        total += block.length;
        if (total % (20 * MEGABYTE) == 0) {
          steps.accept(step + ": " + total / MEGABYTE + " MB");
        }
      }
    } catch (IOException e) {
      throw new InputException(
          archive.address().toString(),
          "Java could not be fetched: "
              + (e instanceof UnknownHostException ? "the server was not found" : e.getMessage())
              + ". Try again, or download and unpack this file, and name its folder as the JDK");
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static InputStream open(JdkArchive archive) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) archive.address().toURL().openConnection();
    connection.setConnectTimeout(PATIENCE_MILLISECONDS);
    connection.setReadTimeout(PATIENCE_MILLISECONDS);
    if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
      throw new IOException("the server answered with status " + connection.getResponseCode());
    }
    return connection.getInputStream();
  }

  /** Leaves out the archive's one top folder, and links, which only repeat licence texts. */
  private static void unpack(Path file, boolean isZip, Path target) throws IOException {
    try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file));
        ArchiveInputStream<? extends ArchiveEntry> in =
            isZip
                ? new ZipArchiveInputStream(bytes)
                : new TarArchiveInputStream(new GZIPInputStream(bytes))) {
      for (ArchiveEntry entry; (entry = in.getNextEntry()) != null; ) {
        if (entry.isDirectory()
            || entry instanceof TarArchiveEntry tar && (tar.isSymbolicLink() || tar.isLink())) {
          continue;
        }
        Path place = target.resolve(entry.getName().replaceFirst("^(\\./)?[^/]+/", "")).normalize();
        if (!place.startsWith(target.normalize())) {
          throw new IOException(entry.getName() + " lies outside the archive's folder");
        }
        Files.createDirectories(place.getParent());
        Files.copy(in, place);
        if (entry instanceof TarArchiveEntry tar && (tar.getMode() & 0100) != 0) {
          place.toFile().setExecutable(true, false);
        }
      }
    }
  }
}
