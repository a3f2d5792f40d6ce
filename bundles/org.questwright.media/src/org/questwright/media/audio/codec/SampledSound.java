package org.questwright.media.audio.codec;

import org.questwright.media.audio.BlockStream;
import org.questwright.media.audio.Sound;
import org.questwright.media.audio.SoundFormat;
import org.questwright.media.audio.SoundStream;

/** The samples of a WAV or VOC file: {@code length} bytes of {@code data} from {@code start}. */
record SampledSound(
    SoundFormat format, int rate, SampleCoding coding, byte[] data, int start, int length)
    implements Sound {
  @Override
  public long frames() {
    int blockBytes = coding.blockBytes();
    return (long) (length / blockBytes) * blockFrames() + coding.framesIn(length % blockBytes);
  }

  @Override
  public long positionAt(long frame) {
    return frame;
  }

  @Override
  public long frameAt(int position) {
    return position;
  }

  @Override
  public SoundStream stream(long frame) {
    return new BlockStream(frame % blockFrames()) {
      private long offset = frame / blockFrames() * coding.blockBytes();

      @Override
      protected int decodeBlock() {
        if (offset >= length) {
          return END;
        }
        int bytes = (int) Math.min(coding.blockBytes(), length - offset);
        int frames = coding.framesIn(bytes);
        coding.decode(data, start + (int) offset, bytes, block(frames));
        offset += bytes;
        return frames;
      }
    };
  }

  private int blockFrames() {
    return coding.framesIn(coding.blockBytes());
  }
}
