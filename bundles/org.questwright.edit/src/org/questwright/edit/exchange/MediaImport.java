package org.questwright.edit.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.questwright.ags.binary.BinaryReader;
import org.questwright.ags.binary.WfnFont;
import org.questwright.ags.source.CodePage;
import org.questwright.api.tools.Asset;
import org.questwright.edit.Draft;
import org.questwright.edit.art.ExternalFiles;
import org.questwright.edit.naming.NameRules;
import org.questwright.edit.operation.ThingEdits;
import org.questwright.edit.things.ThingLists;
import org.questwright.media.MediaException;
import org.questwright.media.codec.Bdf;
import org.questwright.media.codec.Fonts;
import org.questwright.media.font.BitmapFont;
import org.questwright.media.font.RenderOptions;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.Font;
import org.questwright.model.game.Game;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.model.project.ProjectLayout;

/** Copies sound and font files into a game, once they have proved readable. */
public final class MediaImport {
  public static final List<String> SOUND_ENDINGS =
      List.of("ogg", "mp3", "wav", "voc", "mid", "mod", "xm", "s3m", "it");
  public static final List<String> FONT_ENDINGS = List.of("ttf", "otf", "bdf", "wfn");

  private static final int FONT_SIZE = 12;

  private MediaImport() {}

  /** Adds a clip to a folder, within an edit. */
  static AudioClip addClip(Draft draft, Asset.Sound sound, String folder) throws InputException {
    Game game = draft.game();
    AudioClip clip = GameFactory.eINSTANCE.createAudioClip();
    clip.setName(NameRules.free(game, clip, "a" + ExternalFiles.word(sound.name())));
    clip.setNumber(ThingLists.nextNumber(game, Literals.GAME__AUDIO_CLIPS));
    clip.setFolder(folder);
    // It is most likely of the same type as its neighbours, or else a sound, whose type comes last.
    game.getAudioTypes().forEach(clip::setType);
    game.getAudioClips().stream()
        .filter(other -> other.getFolder().equals(folder))
        .findFirst()
        .ifPresent(other -> clip.setType(other.getType()));
    clip.setFile(
        store(
            draft,
            "audio/" + clip.getName(),
            SOUND_ENDINGS.contains(sound.ending()) ? sound.ending() : "snd",
            sound.file()));
    game.getAudioClips().add(clip);
    return clip;
  }

  /** Gives a font another file, and adds the font to the game if it is new, as one edit. */
  public static void font(Draft draft, Font font, Path file) throws InputException {
    boolean fromAgs = file.toString().toLowerCase(Locale.ROOT).endsWith(".wfn");
    byte[] original = ExternalFiles.read(file);
    byte[] bytes =
        fromAgs
            ? Bdf.write(
                ExternalFiles.word(file),
                WfnFont.read(new BinaryReader(file.toString(), original), CodePage.WESTERN, 1))
            : original;
    boolean scalable;
    try {
      scalable = !(Fonts.read(bytes, RenderOptions.plain(FONT_SIZE)) instanceof BitmapFont);
    } catch (MediaException e) {
      throw new InputException(file.toString(), e);
    }
    draft.edit(
        "Import Font",
        () -> {
          if (font.eContainer() == null) {
            ThingEdits.add(
                draft,
                draft.game(),
                font,
                NameRules.free(
                    draft.game(),
                    font,
                    ExternalFiles.word(file).replaceFirst("^(?![A-Z])", "Font")));
          }
          font.setFile(
              store(draft, "fonts/" + ProjectLayout.stem(font), scalable ? "ttf" : "bdf", bytes));
          font.setSize(!scalable ? 0 : font.getSize() > 0 ? font.getSize() : FONT_SIZE);
        });
  }

  private static String store(Draft draft, String stem, String ending, byte[] bytes)
      throws InputException {
    String path = stem + "." + ending;
    for (int number = 2; draft.files().exists(path); number++) {
      path = stem + "-" + number + "." + ending;
    }
    draft.write(path, bytes);
    return path;
  }
}
