package org.questwright.ui.text;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.questwright.lang.ide.ScriptDocument;
import org.questwright.media.Bitmap;
import org.questwright.model.diagnostic.InputException;

/**
 * A hover over a word, which shows a heading, a text and a picture. The editor asks for it in the
 * background.
 */
public abstract class WordHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  /** The heading, text and picture that a hover shows. Its texts are plain. */
  public record Content(String heading, String text, Optional<Bitmap> picture) {}

  /** Returns what there is to say about a place in a script. */
  protected abstract Optional<Content> contentAt(
      OpenScript script, ScriptDocument scriptDocument, int offset) throws InputException;

  /** Returns the word at an offset, which is empty if there is none. */
  static IRegion wordAt(IDocument document, int offset) {
    String text = document.get();
    int start = Math.min(offset, text.length());
    int end = start;
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return new Region(start, end - start);
  }

  @Override
  @NonNullByDefault({})
  public final IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return wordAt(viewer.getDocument(), offset);
  }

  @Override
  @NonNullByDefault({})
  public final Object getHoverInfo2(ITextViewer viewer, IRegion word) {
    Optional<Content> content =
        OpenScript.of(viewer.getDocument())
            .filter(script -> word.getLength() > 0)
            .flatMap(
                script ->
                    script.answer(
                        scriptDocument -> contentAt(script, scriptDocument, word.getOffset())));
    return content.isPresent() ? content.get() : null;
  }

  @Override
  @NonNullByDefault({})
  @Deprecated
  public final String getHoverInfo(ITextViewer viewer, IRegion word) {
    return getHoverInfo2(viewer, word) instanceof Content content ? content.heading() : null;
  }

  @Override
  public final IInformationControlCreator getHoverControlCreator() {
    return parent -> new HoverControl(parent, 800, 500);
  }
}
