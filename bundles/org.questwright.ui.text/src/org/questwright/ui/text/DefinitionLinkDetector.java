package org.questwright.ui.text;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * Makes each word of a script a hyperlink to its definition, which is looked up after the click.
 */
public final class DefinitionLinkDetector extends AbstractHyperlinkDetector {
  @Override
  @NonNullByDefault({})
  public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion place, boolean several) {
    IRegion word = WordHover.wordAt(viewer.getDocument(), place.getOffset());
    ITextEditor editor = getAdapter(ITextEditor.class);
    Optional<OpenScript> script = OpenScript.in(editor).filter(open -> word.getLength() > 0);
    return script.isEmpty()
        ? null
        : new IHyperlink[] {new Link(new ScriptActions(editor, script.get()), word)};
  }

  private record Link(ScriptActions actions, IRegion word) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return word;
    }

    @Override
    public String getTypeLabel() {
      return "Definition";
    }

    @Override
    public String getHyperlinkText() {
      return "Go to Definition";
    }

    @Override
    public void open() {
      actions.goToDefinition(word.getOffset());
    }
  }
}
