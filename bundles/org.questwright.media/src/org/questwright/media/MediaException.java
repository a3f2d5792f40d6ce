package org.questwright.media;

import java.io.IOException;

/**
 * Says why some bytes are not the picture or font that they should be. The caller adds the file.
 */
public final class MediaException extends IOException {
  public MediaException(String reason) {
    super(reason);
  }
}
