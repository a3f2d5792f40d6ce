package org.questwright.ui.text;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** The brackets whose partner the editor points out. */
public final class Brackets extends DefaultCharacterPairMatcher {
  public Brackets() {
    super("(){}[]".toCharArray());
  }
}
