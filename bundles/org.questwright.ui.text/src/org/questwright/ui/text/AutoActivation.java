package org.questwright.ui.text;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.IWidgetTokenKeeper;
import org.eclipse.jface.text.IWidgetTokenOwner;
import org.eclipse.jface.text.IWidgetTokenOwnerExtension;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.ISourceViewerExtension4;
import org.eclipse.swt.SWT;

/**
 * Knows whether an editor's completion list has opened by itself, and then closes it when the name
 * ends. Otherwise a list that is still being computed would swallow the next Return.
 */
final class AutoActivation implements ICompletionListener {
  private final ITextViewer viewer;
  private volatile boolean active;

  AutoActivation(ITextViewer viewer) {
    this.viewer = viewer;
    ((ISourceViewerExtension4) viewer).getContentAssistantFacade().addCompletionListener(this);
    viewer.getTextWidget().addListener(SWT.KeyDown, event -> typed(event.character));
  }

  /** Any thread may call this. */
  boolean isActive() {
    return active;
  }

  @Override
  public void assistSessionStarted(@Nullable ContentAssistEvent event) {
    active = event != null && event.isAutoActivated;
  }

  /** The state stays, as the list also ends and starts again when Backspace passes its start. */
  @Override
  public void assistSessionEnded(@Nullable ContentAssistEvent event) {}

  @Override
  public void selectionChanged(@Nullable ICompletionProposal proposal, boolean toggled) {}

  /** After a dot the editor replaces the list itself. */
  private void typed(char letter) {
    if (active && letter >= ' ' && letter != '.' && !Character.isJavaIdentifierPart(letter)) {
      active = false;
      // A viewer has one popup at a time, and the list closes for one that matters more.
      IWidgetTokenKeeper nothing = owner -> true;
      ((IWidgetTokenOwnerExtension) viewer).requestWidgetToken(nothing, Integer.MAX_VALUE);
      ((IWidgetTokenOwner) viewer).releaseWidgetToken(nothing);
    }
  }
}
