package org.questwright.media;

import java.util.List;

/**
 * Recognises the unsupported files that are often found where a picture, sound or font should be,
 * so that messages can name them.
 */
public final class ForeignFiles {
  /** A format that is not read, by the text at a place in its files. */
  private record Format(int offset, String signature, String name) {}

  private static final String LFS_POINTER = "version https://git-lfs.github.com/spec/";
  private static final List<Format> FORMATS =
      List.of(
          new Format(8, "WEBP", "a WebP picture; save it as PNG"),
          new Format(4, "ftypavif", "an AVIF picture; save it as PNG"),
          new Format(4, "ftyphei", "a HEIC picture; save it as PNG"),
          new Format(0, "8BPS", "a Photoshop document; export it as PNG"),
          new Format(0, "gimp xcf", "a GIMP document; export it as PNG"),
          new Format(0, "fLaC", "a FLAC sound; convert it to Ogg Vorbis or WAV"),
          new Format(28, "OpusHead", "an Opus sound; convert it to Ogg Vorbis"),
          new Format(4, "ftyp", "an MPEG-4 file; convert it to Ogg"),
          new Format(0, "wOF", "a web font; use its TrueType file"));

  private ForeignFiles() {}

  /** Refuses an empty file, a Git LFS pointer, and the common formats that are not read. */
  public static void refuse(byte[] content) throws MediaException {
    if (content.length == 0) {
      throw new MediaException("the file is empty");
    }
    refusePointer(content);
    FileBytes file = new FileBytes(content);
    for (Format format : FORMATS) {
      if (file.has(format.offset(), format.signature())) {
        throw new MediaException("this is " + format.name());
      }
    }
  }

  /** Refuses the text that Git leaves in place of a large file where Git LFS is not installed. */
  public static void refusePointer(byte[] content) throws MediaException {
    if (new FileBytes(content).has(0, LFS_POINTER)) {
      throw new MediaException(
          "this is a Git LFS pointer, and not the file itself; install Git LFS and run git lfs"
              + " pull");
    }
  }
}
