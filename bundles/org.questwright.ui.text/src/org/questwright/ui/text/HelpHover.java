package org.questwright.ui.text;

import java.util.Optional;
import org.questwright.lang.ide.ScriptDocument;
import org.questwright.lang.ide.assist.Hover;
import org.questwright.media.Bitmap;
import org.questwright.model.diagnostic.InputException;
import org.questwright.ui.session.OpenGame;

/** Shows a name's declaration and help, and the picture of a thing. */
public final class HelpHover extends WordHover {
  @Override
  protected Optional<Content> contentAt(
      OpenScript script, ScriptDocument scriptDocument, int offset) {
    return Hover.at(scriptDocument, offset)
        .map(
            hover ->
                new Content(
                    hover.heading(),
                    hover.help(),
                    hover
                        .picture()
                        .flatMap(path -> script.game().flatMap(game -> picture(game, path)))));
  }

  private static Optional<Bitmap> picture(OpenGame game, String path) {
    try {
      return Optional.of(game.pictures().shown(path));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }
}
