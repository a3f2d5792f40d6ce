package org.questwright.media.audio.codec;

import java.io.InputStream;
import java.util.Optional;
import java.util.stream.IntStream;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;
import org.questwright.media.FileBytes;
import org.questwright.media.MediaException;
import org.questwright.media.audio.BlockStream;
import org.questwright.media.audio.Sound;
import org.questwright.media.audio.SoundFormat;
import org.questwright.media.audio.SoundStream;

/**
 * MPEG audio, decoded by JLayer. The headers alone give the length and an index for seeking.
 *
 * @param offsets where each MPEG frame starts
 * @param delay the samples that encoder and decoder put ahead of the sound
 */
record Mp3Sound(byte[] data, MpegHeader first, int[] offsets, int delay, long frames)
    implements Sound {
  private static final int MAX_LEADING_JUNK = 8192;
  private static final int DECODER_DELAY = 529;

  /** A frame may keep its data in up to this many bytes of the frames before it. */
  private static final int RESERVOIR_BYTES = 1024;

  /** Looks for MPEG audio in a part of a file. */
  static Optional<Sound> find(FileBytes file, int from, int end) throws MediaException {
    int start = from;
    while (start < end && file.has(start, "ID3")) {
      int size = 0;
      for (int i = 6; i < 10; i++) {
        size = size << 7 | file.u8(start + i) & 0x7F;
      }
      start += 10 + size;
    }
    while (start < end && file.u8(start) == 0) {
      start++;
    }
    for (int at = start; at < Math.min(end, start + MAX_LEADING_JUNK); at++) {
      if (startsRun(file.data(), at, end)) {
        return Optional.of(index(file, at, end));
      }
    }
    return Optional.empty();
  }

  /** Tells whether frames follow each other here, as chance seldom makes them do. */
  private static boolean startsRun(byte[] data, int start, int end) {
    MpegHeader first = MpegHeader.at(data, start, end);
    int at = start;
    for (int i = 0; i < 4 && at != end; i++) {
      MpegHeader header = MpegHeader.at(data, at, end);
      if (!header.continues(first)) {
        return false;
      }
      at += header.bytes();
    }
    return true;
  }

  private static Sound index(FileBytes file, int start, int end) throws MediaException {
    byte[] data = file.data();
    MpegHeader first = MpegHeader.at(data, start, end);
    int tag = start + first.tagOffset();
    boolean tagged = file.has(tag, "Xing") || file.has(tag, "Info");
    IntStream.Builder found = IntStream.builder();
    boolean inStep = true;
    for (int at = tagged ? start + first.bytes() : start; at < end; ) {
      MpegHeader header = MpegHeader.at(data, at, end);
      inStep =
          header.continues(first)
              && header.bytes() <= end - at
              && (inStep || startsRun(data, at, end));
      if (inStep) {
        found.add(at);
      }
      at += inStep ? header.bytes() : 1;
    }
    int[] offsets = found.build().toArray();
    long samples = (long) offsets.length * first.samples();
    if (tagged && (file.has(tag + 120, "LAME") || file.has(tag + 120, "Lav"))) {
      // These encoders say how much they added, so that a loop can be played without a gap.
      int ahead = file.u16BigEndian(tag + 141) >> 4;
      int behind = file.u16BigEndian(tag + 142) & 0xFFF;
      long length = Math.max(0, samples - ahead - Math.max(behind, DECODER_DELAY));
      return new Mp3Sound(data, first, offsets, ahead + DECODER_DELAY, length);
    }
    return new Mp3Sound(data, first, offsets, 0, samples);
  }

  @Override
  public SoundFormat format() {
    return SoundFormat.MP3;
  }

  @Override
  public int rate() {
    return first.rate();
  }

  @Override
  public SoundStream stream(long frame) {
    long wanted = Math.min(frame, frames) + delay;
    int overlapping = (int) Math.max(0, Math.min(wanted / first.samples(), offsets.length) - 2);
    int start = overlapping;
    while (start > 0 && offsets[overlapping] - offsets[start] < RESERVOIR_BYTES) {
      start--;
    }
    return new Decoding(start, wanted - (long) start * first.samples());
  }

  /** Decodes from one of the indexed frames on. */
  private final class Decoding extends BlockStream {
    private int next;
    private Decoder decoder = new Decoder();
    private Bitstream bits;

    Decoding(int start, long framesToDrop) {
      super(framesToDrop);
      next = start;
      bits = new Bitstream(new FrameInput(start));
    }

    @Override
    protected int decodeBlock() {
      if (next >= offsets.length) {
        return END;
      }
      next++;
      float[] stereo = block(first.samples());
      try {
        Header header = bits.readFrame();
        if (header != null) {
          copy((SampleBuffer) decoder.decodeFrame(header, bits), stereo);
        }
        bits.closeFrame();
      } catch (JavaLayerException | RuntimeException damaged) {
        // JLayer trusts its input, and is in no state to go on. This frame stays silent.
        decoder = new Decoder();
        bits = new Bitstream(new FrameInput(next));
      }
      return first.samples();
    }

    private void copy(SampleBuffer decoded, float[] stereo) {
      short[] samples = decoded.getBuffer();
      int shift = first.isMono() ? 1 : 0;
      int count = Math.min(decoded.getBufferLength() << shift, 2 * first.samples());
      for (int i = 0; i < count; i++) {
        stereo[i] = samples[i >> shift] / 32768f;
      }
    }
  }

  /** The indexed frames without what lies between them, so that JLayer counts as the index does. */
  private final class FrameInput extends InputStream {
    private int next;
    private int at;
    private int end;

    FrameInput(int start) {
      next = start;
    }

    @Override
    public int read() {
      if (at == end) {
        if (next >= offsets.length) {
          return -1;
        }
        at = offsets[next++];
        end = at + MpegHeader.at(data, at, data.length).bytes();
      }
      return data[at++] & 0xFF;
    }
  }
}
