package org.questwright.media.audio.ogg;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The packets of one codec in an Ogg file. */
public final class OggStream {
  private final List<OggPacket> packets = new ArrayList<>();
  private final ByteArrayOutputStream unfinished = new ByteArrayOutputStream(0);
  private long lastGranule = -1;

  OggStream() {}

  public List<OggPacket> packets() {
    return Collections.unmodifiableList(packets);
  }

  /** Returns the codec's time stamp of the end, or -1 if there is none. */
  long lastGranule() {
    return lastGranule;
  }

  void startPage(boolean continuesPacket, long granule) {
    if (!continuesPacket) {
      unfinished.reset();
    }
    if (granule >= 0) {
      lastGranule = granule;
    }
  }

  /** Takes a packet, or a part of one. Only a packet that spans pages is copied. */
  void add(byte[] data, int start, int length, boolean endsPacket) {
    if (endsPacket && unfinished.size() == 0) {
      packets.add(new OggPacket(data, start, length));
      return;
    }
    unfinished.write(data, start, length);
    if (endsPacket) {
      packets.add(new OggPacket(unfinished.toByteArray(), 0, unfinished.size()));
      unfinished.reset();
    }
  }
}
