package org.questwright.engine.translation;

import java.util.Optional;
import java.util.stream.Collectors;
import org.questwright.engine.port.Assets;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.Variables;
import org.questwright.engine.world.World;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Game;
import org.questwright.model.game.Translation;
import org.questwright.model.project.ProjectLayout;
import org.questwright.model.translation.TranslationFile;
import org.questwright.model.translation.TranslationText;

/** Knows which translation is in use. That is the player's choice, so no saved game holds it. */
public final class Languages {
  private final Game game;
  private final Assets assets;
  private final World world;
  private final Translator translator;
  private final Frontend frontend;
  private TranslationFile file = TranslationFile.NONE;
  private String name = "";

  public Languages(
      Game game, Assets assets, World world, Translator translator, Frontend frontend) {
    this.game = game;
    this.assets = assets;
    this.world = world;
    this.translator = translator;
    this.frontend = frontend;
  }

  /** Returns the translation's name, or an empty one for the game's own language. */
  public String name() {
    return name;
  }

  /** Switches to a translation, or to the game's own language for an empty name. */
  public void use(String wanted) throws InputException {
    if (wanted.isEmpty()) {
      file = TranslationFile.NONE;
      name = "";
    } else {
      Translation translation = find(wanted).orElseThrow(() -> unknown(wanted));
      file =
          TranslationFile.parse(
              TranslationText.decode(
                      translation.getFile(),
                      assets.bytes(translation.getFile()),
                      game.getSettings())
                  .text());
      name = translation.getName();
    }
    translator.use(file.lines());
    translator.useWords(file.words());
    world.options.translatesPatterns = file.translatesPatterns();
    applySettings();
  }

  public void takeOverFrom(Languages earlier) {
    tryToUse(earlier.name);
  }

  /** Switches if it can, and tells whether it could. */
  public boolean tryToUse(String wanted) {
    try {
      use(wanted);
      return true;
    } catch (InputException unusable) {
      Diagnostic cause = unusable.diagnostic();
      frontend.log(Diagnostic.warning(cause.location(), cause.message()).toString());
      return false;
    }
  }

  /** Sets the fonts and the direction of text that the translation asks for. */
  public void applySettings() {
    file.font("NormalFont").filter(this::isFont).ifPresent(font -> world.options.normalFont = font);
    file.font("SpeechFont").filter(this::isFont).ifPresent(font -> world.options.speechFont = font);
    file.rightToLeft()
        .ifPresent(
            rightToLeft -> {
              world.options.rightToLeft = rightToLeft;
              world.options.alignOptions(game);
              world.variables.textAlign =
                  rightToLeft ? Variables.ALIGN_RIGHT : Variables.ALIGN_LEFT;
            });
  }

  private boolean isFont(int number) {
    return game.getFonts().stream().anyMatch(font -> font.getNumber() == number);
  }

  private Optional<Translation> find(String wanted) {
    String stem = wanted.replaceFirst("(?i)\\.tra$", "");
    return game.getTranslations().stream()
        .filter(each -> each.getName().equalsIgnoreCase(stem))
        .findFirst();
  }

  private InputException unknown(String wanted) {
    String file = ProjectLayout.translation(wanted);
    if (assets.exists(file)) {
      return new InputException(file, ProjectLayout.UNLISTED_TRANSLATION);
    }
    String known =
        game.getTranslations().stream().map(Translation::getName).collect(Collectors.joining(", "));
    return new InputException(
        ProjectLayout.GAME_FILE,
        "there is no translation \""
            + wanted
            + "\"; the game has "
            + (known.isEmpty() ? "none" : known));
  }
}
