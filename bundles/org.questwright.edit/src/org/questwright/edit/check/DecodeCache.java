package org.questwright.edit.check;

import java.io.File;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.questwright.media.MediaException;
import org.questwright.media.Picture;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.ProjectFolder;

/**
 * Remembers which file contents have been decoded without an error, so that a check decodes only
 * what is new. One file in the user's cache folder serves all projects, and losing it costs only
 * time.
 */
public final class DecodeCache {
  /** A picture's size. Other files have none. */
  record Size(int width, int height) {
    static final Size NONE = new Size(0, 0);
  }

  /** Decodes a whole file. */
  interface Decoder {
    Size decode(byte[] content) throws MediaException;
  }

  private static final int MAX_ENTRIES = 100_000;
  private static final int DIGEST_BYTES = 16;
  private static final int ENTRY_BYTES = DIGEST_BYTES + 2 * Integer.BYTES;
  private static final String FILE = "readable-files";

  private final ProjectFolder cache;
  private final String decoders = buildOfDecoders();
  private final Map<ByteBuffer, Size> known = new LinkedHashMap<>();
  private final Map<ByteBuffer, Size> used = new LinkedHashMap<>();

  public DecodeCache(Path cacheFolder) {
    cache = new ProjectFolder(cacheFolder);
    byte[] stored;
    try {
      stored = cache.read(FILE);
    } catch (InputException noneYet) {
      stored = new byte[0];
    }
    for (ByteBuffer in = ByteBuffer.wrap(stored); in.remaining() >= ENTRY_BYTES; ) {
      byte[] digest = new byte[DIGEST_BYTES];
      in.get(digest);
      known.put(ByteBuffer.wrap(digest), new Size(in.getInt(), in.getInt()));
    }
  }

  /** Returns the folder where this system keeps a user's caches of Questwright. */
  public static Path usualFolder() {
    String system = System.getProperty("os.name", "");
    Path home = Path.of(System.getProperty("user.home", "."));
    String chosen = System.getenv(system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    return home.resolve(
            chosen != null && !chosen.isEmpty()
                ? chosen
                : system.startsWith("Mac") ? "Library/Caches" : ".cache")
        .resolve("questwright");
  }

  /** Decodes a content, unless it is known to be readable as this kind of file. */
  Size decode(String kind, byte[] content, Decoder decoder) throws MediaException {
    ByteBuffer digest = digest(kind, content);
    Size size = known.get(digest);
    if (size == null) {
      size = decoder.decode(content);
    }
    used.put(digest, size);
    return size;
  }

  /**
   * Stores what is known, with the contents that were asked for first, and tells whether it could.
   */
  boolean store() {
    if (known.keySet().containsAll(used.keySet())) {
      return true;
    }
    Map<ByteBuffer, Size> all = new LinkedHashMap<>(used);
    known.forEach(all::putIfAbsent);
    ByteBuffer out = ByteBuffer.allocate(ENTRY_BYTES * Math.min(all.size(), MAX_ENTRIES));
    all.entrySet().stream()
        .limit(MAX_ENTRIES)
        .forEach(
            entry ->
                out.put(entry.getKey().array())
                    .putInt(entry.getValue().width())
                    .putInt(entry.getValue().height()));
    try {
      cache.write(FILE, out.array());
      return true;
    } catch (InputException readOnly) {
      return false;
    }
  }

  private ByteBuffer digest(String kind, byte[] content) {
    try {
      MessageDigest hash = MessageDigest.getInstance("SHA-256");
      hash.update((decoders + kind).getBytes(StandardCharsets.UTF_8));
      return ByteBuffer.wrap(Arrays.copyOf(hash.digest(content), DIGEST_BYTES));
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
  }

  /** Another build of the decoders may judge the same content differently. */
  private static String buildOfDecoders() {
    URL jar = Picture.class.getProtectionDomain().getCodeSource().getLocation();
    return jar + " " + new File(jar.getPath()).lastModified() + " ";
  }
}
