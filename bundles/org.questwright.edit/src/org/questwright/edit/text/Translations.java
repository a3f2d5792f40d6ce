package org.questwright.edit.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.questwright.edit.Draft;
import org.questwright.edit.Edit;
import org.questwright.edit.Progress;
import org.questwright.edit.operation.ThingEdits;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.Translation;
import org.questwright.model.project.ProjectLayout;
import org.questwright.model.translation.TranslationFile;
import org.questwright.model.translation.TranslationText;

/**
 * Keeps a translation's file in step with the game's texts, and exchanges it with translators'
 * tools.
 */
public record Translations(Draft draft, Translation translation) {
  private static final String PREAMBLE =
      """
      // Each line of the game is followed by its translation, or by an empty line.
      // Keep the %s and %d in a text, and the &12 that names its voice file.
      //#NormalFont=DEFAULT
      //#SpeechFont=DEFAULT
      //#TextDirection=DEFAULT
      """;

  /** How many of the game's texts have a translation. */
  public record Coverage(long translated, long total) {}

  /**
   * Returns the edit that adds a language, with all of the game's texts. A file of that name is
   * taken up.
   */
  public static Edit create(Draft draft, String name, Progress progress) throws InputException {
    Translation translation = GameFactory.eINSTANCE.createTranslation();
    translation.setFile(ProjectLayout.translation(name));
    Edit update = new Translations(draft, translation).update(progress);
    return () ->
        draft.edit(
            "New Translation",
            () -> {
              ThingEdits.add(draft, draft.game(), translation, name);
              update.apply();
            });
  }

  /** Returns the texts of a game as its player reads them. */
  public static Set<String> gameTexts(Draft draft) throws InputException {
    return GameText.all(draft, Progress.UNSEEN).stream()
        .map(GameText::plain)
        .collect(Collectors.toSet());
  }

  /** Returns the edit that adds the game's new texts to the file. Nothing is taken out of it. */
  public Edit update(Progress progress) throws InputException {
    TrsText file = read();
    GameText.all(draft, progress).forEach(gameText -> file.put(gameText.text(), ""));
    return () -> write("Update " + translation.getName(), file);
  }

  public Coverage coverage(Progress progress) throws InputException {
    TrsText file = read();
    List<String> texts =
        GameText.all(draft, progress).stream().map(GameText::text).distinct().toList();
    return new Coverage(
        texts.stream().filter(text -> !file.translation(text).isEmpty()).count(), texts.size());
  }

  /** Returns the game's texts and their translations as a gettext PO file. */
  public String toPo(Progress progress) throws InputException {
    TrsText file = read();
    Map<String, List<GameText>> texts =
        GameText.all(draft, progress).stream()
            .collect(
                Collectors.groupingBy(GameText::plain, LinkedHashMap::new, Collectors.toList()));
    return PoFile.write(
        texts.entrySet().stream()
            .map(
                text ->
                    new PoFile.Entry(
                        text.getKey(),
                        TranslationFile.unescaped(file.translation(text.getValue().get(0).text())),
                        text.getValue().stream().map(GameText::origin).distinct().toList()))
            .toList());
  }

  /** Takes over the translations of a PO file, as one edit, and returns how many it has. */
  public int takePo(String name, byte[] bytes) throws InputException {
    TrsText file = read();
    Map<String, String> translated = PoFile.read(name, bytes);
    translated.forEach(
        (original, text) -> file.put(GameText.escaped(original), GameText.escaped(text)));
    write("Import PO File", file);
    return translated.size();
  }

  TrsText read() throws InputException {
    return new TrsText(
        draft.files().exists(translation.getFile())
            ? TranslationText.decode(
                    translation.getFile(),
                    draft.files().read(translation.getFile()),
                    draft.game().getSettings())
                .text()
            : PREAMBLE);
  }

  void write(String label, TrsText file) throws InputException {
    draft.edit(label, () -> draft.write(translation.getFile(), file.text()));
  }
}
