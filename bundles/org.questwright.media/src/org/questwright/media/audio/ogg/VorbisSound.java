package org.questwright.media.audio.ogg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.jcraft.jogg.Packet;
import com.jcraft.jorbis.Block;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.MediaException;
import org.questwright.media.audio.BlockStream;
import org.questwright.media.audio.Downmix;
import org.questwright.media.audio.Sound;
import org.questwright.media.audio.SoundFormat;
import org.questwright.media.audio.SoundStream;

/** Vorbis, decoded by JOrbis. The packets' block sizes give an exact index for seeking. */
public final class VorbisSound implements Sound {
  private static final int HEADERS = 3;

  /** Stands in for the file's comments, whose lengths JOrbis would allocate unchecked. */
  private static final String NO_COMMENTS = "\3vorbis\0\0\0\0\0\0\0\0\1";

  private final Info info = new Info();
  private final List<OggPacket> packets = new ArrayList<>();

  /** How many frames have come out once each packet is decoded. */
  private final long[] ends;

  private final long frames;

  private VorbisSound(OggStream stream) throws MediaException {
    List<OggPacket> all = stream.packets();
    readHeaders(all);
    Sound.checkRate(info.rate);
    long[] found = new long[all.size()];
    long total = 0;
    int previous = 0;
    for (OggPacket packet : all.subList(HEADERS, all.size())) {
      int size = blockSize(packet);
      if (size > 0) {
        total += previous == 0 ? 0 : (previous + size) / 4;
        previous = size;
        found[packets.size()] = total;
        packets.add(packet);
      }
    }
    ends = Arrays.copyOf(found, packets.size());
    frames = stream.lastGranule() > 0 ? Math.min(total, stream.lastGranule()) : total;
  }

  public static boolean isIn(OggFile file) {
    return file.stream(1, "vorbis").isPresent();
  }

  public static Sound read(OggFile file) throws MediaException {
    return new VorbisSound(
        file.stream(1, "vorbis")
            .orElseThrow(() -> new MediaException("it is an Ogg file without Vorbis sound")));
  }

  private void readHeaders(List<OggPacket> all) throws MediaException {
    Comment comment = new Comment();
    info.init();
    comment.init();
    byte[] blank = NO_COMMENTS.getBytes(ISO_8859_1);
    boolean understood;
    try {
      understood =
          all.size() >= HEADERS
              && info.synthesis_headerin(comment, wrap(all.get(0))) == 0
              && info.synthesis_headerin(comment, wrap(new OggPacket(blank, 0, blank.length))) == 0
              && all.get(2).isHeader(5, "vorbis")
              && readSetup(comment, all.get(2));
    } catch (RuntimeException damaged) {
      understood = false;
    }
    if (!understood) {
      throw new MediaException("its Vorbis headers are cut off or damaged");
    }
  }

  private boolean readSetup(Comment comment, OggPacket setup) throws MediaException {
    int channels = info.channels;
    info.channels = SurroundSetup.paddedChannels(channels);
    OggPacket readable = info.channels == channels ? setup : SurroundSetup.padded(setup, channels);
    boolean understood = info.synthesis_headerin(comment, wrap(readable)) == 0;
    info.channels = channels;
    return understood;
  }

  /** Returns the packet's block size, which is not above 0 if it holds no sound. */
  private int blockSize(OggPacket packet) {
    try {
      return packet.length() == 0 ? 0 : info.blocksize(wrap(packet));
    } catch (RuntimeException damaged) {
      return 0;
    }
  }

  private static Packet wrap(OggPacket packet) {
    Packet wrapped = new Packet();
    wrapped.packet_base = packet.data();
    wrapped.packet = packet.start();
    wrapped.bytes = packet.length();
    wrapped.b_o_s = 1;
    wrapped.granulepos = -1;
    return wrapped;
  }

  @Override
  public SoundFormat format() {
    return SoundFormat.OGG;
  }

  @Override
  public int rate() {
    return info.rate;
  }

  @Override
  public long frames() {
    return frames;
  }

  @Override
  public SoundStream stream(long frame) {
    int found = Arrays.binarySearch(ends, frame);
    int start = Math.max(0, found >= 0 ? found : -found - 2);
    return new Decoding(start, ends.length == 0 ? 0 : frame - ends[start]);
  }

  /** Decodes what follows a packet, which itself only primes the overlap. */
  private final class Decoding extends BlockStream {
    private final DspState state = new DspState();
    private final float[][][] channels = new float[1][][];
    private final int[] starts = new int[info.channels];
    private final float[] samples = new float[info.channels];
    private final Downmix speakers = Downmix.ofVorbis(info.channels);
    private @Nullable Block block;
    private int next;

    Decoding(int primer, long framesToDrop) {
      super(framesToDrop);
      next = primer + 1;
    }

    @Override
    protected int decodeBlock() {
      if (next >= ends.length) {
        return END;
      }
      int count = (int) (ends[next] - ends[next - 1]);
      float[] stereo = block(count);
      try {
        Block current = block;
        if (current == null) {
          state.synthesis_init(info);
          current = new Block(state);
          block = current;
          decode(current, next - 1, stereo, 0);
        }
        decode(current, next++, stereo, count);
      } catch (RuntimeException damaged) {
        // JOrbis trusts its input, and is in no state to go on.
        return END;
      }
      return count;
    }

    private void decode(Block into, int packet, float[] stereo, int count) {
      if (into.synthesis(wrap(packets.get(packet))) == 0) {
        state.synthesis_blockin(into);
      }
      int ready = state.synthesis_pcmout(channels, starts);
      for (int i = 0; i < Math.min(ready, count); i++) {
        for (int channel = 0; channel < samples.length; channel++) {
          samples[channel] = channels[0][channel][starts[channel] + i];
        }
        speakers.mix(samples, stereo, i);
      }
      state.synthesis_read(ready);
    }
  }
}
