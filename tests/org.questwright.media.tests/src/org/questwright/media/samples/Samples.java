package org.questwright.media.samples;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The encoded files that lie beside this class. */
public final class Samples {
  private Samples() {}

  public static byte[] read(String name) {
    try (InputStream in = Samples.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
