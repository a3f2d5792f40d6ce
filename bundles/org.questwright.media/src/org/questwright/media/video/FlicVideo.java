package org.questwright.media.video;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.questwright.media.Bitmap;
import org.questwright.media.FileBytes;
import org.questwright.media.MediaException;
import org.questwright.media.audio.Sound;

/** An Autodesk Animator FLI or FLC file: 256 colours, each frame a change to the one before. */
public final class FlicVideo implements Video {
  private static final int FLI = 0xAF11;
  private static final int FLC = 0xAF12;
  private static final int FRAME = 0xF1FA;
  private static final int HEADER_BYTES = 128;
  private static final int FRAME_HEADER_BYTES = 16;
  private static final int CHUNK_HEADER_BYTES = 6;
  private static final double FLI_TICKS_PER_SECOND = 70;
  private static final double MAX_SECONDS_PER_FRAME = 60;

  private final FileBytes file;
  private final int width;
  private final int height;
  private final double secondsPerFrame;
  private final List<Integer> frameStarts = new ArrayList<>();
  private final FlicCanvas canvas;
  private int decoded;

  public FlicVideo(FileBytes file) throws MediaException {
    this.file = file;
    width = file.u16(8);
    height = file.u16(10);
    if (width == 0 || height == 0 || (long) width * height > MAX_PIXELS) {
      throw new MediaException("its size of " + width + "x" + height + " is not possible");
    }
    if (file.u16(12) != 8 && file.u16(12) != 0) {
      throw new MediaException("FLIC files of " + file.u16(12) + " bits are not supported");
    }
    double stated =
        file.u16(4) == FLI ? file.u16(16) / FLI_TICKS_PER_SECOND : file.u32(16) / 1000.0;
    if (stated > MAX_SECONDS_PER_FRAME) {
      throw new MediaException("its frames claim to last more than a minute each");
    }
    secondsPerFrame = stated == 0 ? 1 / FLI_TICKS_PER_SECOND : stated;
    findFrames(file.u16(6));
    canvas = new FlicCanvas(file, width, height);
  }

  public static boolean recognises(FileBytes file) throws MediaException {
    return file.length() >= HEADER_BYTES && (file.u16(4) == FLI || file.u16(4) == FLC);
  }

  /** Finds the stated number of frames. One more follows them, which only leads to the first. */
  private void findFrames(int count) throws MediaException {
    int at = HEADER_BYTES;
    while (frameStarts.size() < count && at + FRAME_HEADER_BYTES <= file.length()) {
      if (file.u16(at + 4) == FRAME) {
        frameStarts.add(at);
      }
      at += Math.max(CHUNK_HEADER_BYTES, file.size32(at));
    }
    if (frameStarts.isEmpty()) {
      throw new MediaException("it has no frames");
    }
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public int frameCount() {
    return frameStarts.size();
  }

  @Override
  public double secondsPerFrame() {
    return secondsPerFrame;
  }

  @Override
  public Optional<Sound> sound() {
    return Optional.empty();
  }

  @Override
  public void draw(int frame, Bitmap into) throws MediaException {
    while (decoded <= frame) {
      int start = frameStarts.get(decoded++);
      int end = start + file.size32(start);
      int at = start + FRAME_HEADER_BYTES;
      for (int i = file.u16(start + 6); i > 0 && at < end; i--) {
        canvas.apply(file.u16(at + 4), at + CHUNK_HEADER_BYTES);
        at += Math.max(CHUNK_HEADER_BYTES, file.size32(at));
      }
    }
    canvas.copyTo(into);
  }
}
