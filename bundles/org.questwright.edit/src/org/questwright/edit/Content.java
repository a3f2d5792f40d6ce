package org.questwright.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import org.questwright.media.Mask;
import org.questwright.media.awt.Images;

/** What a file of a draft holds. */
sealed interface Content {
  Content NONE = new None();

  /** There is no such file. */
  record None() implements Content {}

  /** Bytes that never change. */
  record Bytes(byte[] bytes) implements Content {
    Bytes(String text) {
      this(text.getBytes(UTF_8));
    }
  }

  /** A mask that is painted on in place, and is encoded only when it is read. */
  record Painted(Mask mask) implements Content {}

  default Optional<byte[]> encoded() {
    if (this instanceof Painted painted) {
      return Optional.of(Images.toPng(painted.mask()));
    }
    return this instanceof Bytes plain ? Optional.of(plain.bytes()) : Optional.empty();
  }
}
