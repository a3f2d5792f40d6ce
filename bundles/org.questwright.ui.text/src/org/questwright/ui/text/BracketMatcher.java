package org.questwright.ui.text;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Finds the partner of the bracket at the caret, for the editor to point out. */
public final class BracketMatcher extends DefaultCharacterPairMatcher {
  public BracketMatcher() {
    super("(){}[]".toCharArray());
  }
}
