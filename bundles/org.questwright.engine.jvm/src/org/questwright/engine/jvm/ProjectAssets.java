package org.questwright.engine.jvm;

import org.questwright.engine.port.DecodedAssets;
import org.questwright.media.MediaException;
import org.questwright.media.Picture;
import org.questwright.media.audio.codec.SoundDecoders;
import org.questwright.media.awt.Images;
import org.questwright.media.codec.Png;
import org.questwright.model.project.ProjectFiles;

/** A game's files, decoded by ImageIO and the sound libraries. */
public final class ProjectAssets extends DecodedAssets {
  public ProjectAssets(ProjectFiles files) {
    super(files, ProjectAssets::decode, SoundDecoders.ofLibraries());
  }

  /** ImageIO takes longer to start than the usual pictures take to read. */
  private static Picture decode(byte[] file) throws MediaException {
    return Png.isUsual(file) ? Png.read(file) : Images.read(file);
  }
}
