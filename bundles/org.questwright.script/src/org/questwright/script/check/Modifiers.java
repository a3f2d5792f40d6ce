package org.questwright.script.check;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.questwright.script.symbol.Trait;
import org.questwright.script.syntax.Modifier;

/** Reads the words before a declaration's type. */
final class Modifiers {
  private Modifiers() {}

  /** Returns the words' traits, and reports those that do not suit what is declared. */
  static Set<Trait> read(FileScope file, List<Modifier> words, String declared, Trait... allowed) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    for (Modifier modifier : words) {
      String word = modifier.getWord();
      boolean tentative = word.equals("_tryimport");
      Trait trait = tentative ? Trait.IMPORT : Trait.valueOf(word.toUpperCase(Locale.ROOT));
      if (!List.of(allowed).contains(trait)) {
        file.error(modifier, "'%s' cannot be used for %s", word, declared);
        continue;
      }
      traits.add(trait);
      if (tentative) {
        traits.add(Trait.OPTIONAL);
      }
    }
    if (traits.contains(Trait.PROTECTED) && traits.contains(Trait.WRITEPROTECTED)) {
      file.error(words.get(0), "a member is either protected or writeprotected, not both");
    }
    return traits;
  }
}
