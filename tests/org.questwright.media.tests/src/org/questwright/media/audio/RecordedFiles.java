package org.questwright.media.audio;

import java.util.Arrays;
import org.questwright.media.samples.FileBuilder;

/** Makes WAV and VOC files. */
final class RecordedFiles {
  private RecordedFiles() {}

  /** Makes a WAV file, with a chunk of odd length ahead of its samples. */
  static byte[] wav(int encoding, int channels, int rate, int bits, int... data) {
    int frame = channels * bits / 8;
    FileBuilder file = new FileBuilder().text("RIFF").longs(48 + data.length).text("WAVEfmt ");
    file.longs(16).words(encoding, channels).longs(rate, rate * frame).words(frame, bits);
    file.text("note").longs(3).text("odd\0");
    return file.text("data").longs(data.length).bytes(data).build();
  }

  /** Makes a VOC file of blocks, each given as its type and then its content. */
  static byte[] voc(int[]... blocks) {
    FileBuilder file = new FileBuilder().text("Creative Voice File\032").words(26, 0x10A, 0x1129);
    for (int[] block : blocks) {
      file.longs(block[0] | block.length - 1 << 8)
          .bytes(Arrays.copyOfRange(block, 1, block.length));
    }
    return file.bytes(0).build();
  }
}
