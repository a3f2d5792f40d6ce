package org.questwright.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import org.questwright.media.Mask;
import org.questwright.media.awt.Images;

/** The unsaved content of one file of a draft. */
sealed interface FileContent {
  FileContent NONE = new None();

  /** The content of a file that is deleted, or was never there. */
  record None() implements FileContent {}

  /** A file's content as bytes that never change. */
  record Bytes(byte[] bytes) implements FileContent {
    Bytes(String text) {
      this(text.getBytes(UTF_8));
    }
  }

  /** A mask that is painted on in place, and is encoded only when it is read. */
  record Painted(Mask mask) implements FileContent {}

  default Optional<byte[]> encoded() {
    if (this instanceof Painted painted) {
      return Optional.of(Images.toPng(painted.mask()));
    }
    return this instanceof Bytes plain ? Optional.of(plain.bytes()) : Optional.empty();
  }
}
