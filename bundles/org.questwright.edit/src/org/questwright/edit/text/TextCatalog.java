package org.questwright.edit.text;

import java.util.List;
import java.util.Optional;
import org.questwright.edit.Draft;
import org.questwright.edit.Progress;
import org.questwright.engine.audio.Voice;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.ProjectLayout;

/**
 * Keeps a game's texts and spoken lines for its editors, until something changes that bears on
 * them.
 */
public final class TextCatalog {
  private final Draft draft;
  private volatile Optional<List<SourceText>> texts = Optional.empty();
  private volatile Optional<List<VoiceLine>> lines = Optional.empty();

  /** It hears of changes before any listener that is added later. */
  public TextCatalog(Draft draft) {
    this.draft = draft;
    draft.listen(
        change -> {
          if (change.isReload()
              || !change.objects().isEmpty()
              || change.files().stream().anyMatch(ProjectLayout::isScript)) {
            texts = Optional.empty();
            lines = Optional.empty();
          } else if (change.files().stream()
              .anyMatch(
                  path ->
                      path.startsWith(Voice.FOLDER)
                          || path.equals(RecordedTexts.FILE)
                          || path.equals(Spelling.FILE))) {
            lines = Optional.empty();
          }
        });
  }

  /** Returns the texts if they need not be looked for again. */
  public Optional<List<SourceText>> knownTexts() {
    return texts;
  }

  public Optional<List<VoiceLine>> knownLines() {
    return lines;
  }

  public List<SourceText> findTexts(Progress progress) throws InputException {
    List<SourceText> found = SourceText.all(draft, progress);
    texts = Optional.of(found);
    return found;
  }

  public List<VoiceLine> findLines(KnownScripts scripts, Progress progress) throws InputException {
    List<VoiceLine> found = VoiceLines.of(draft, scripts, progress);
    lines = Optional.of(found);
    return found;
  }
}
