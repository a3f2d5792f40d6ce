package org.questwright.generate.state;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * A class, record or enum that is marked {@code @SavedType}.
 *
 * @param members an enum's constants in their order, or else the saved fields, with the inherited
 *     ones, in the order of their keys
 * @param constructor the one with which a restore makes objects, if it ever does
 */
record SavedClass(
    TypeElement type, String key, List<Member> members, Optional<ExecutableElement> constructor) {
  /** A field or constant that is marked {@code @Saved}. */
  record Member(VariableElement element, String key, boolean identity) {
    String name() {
      return element.getSimpleName().toString();
    }

    boolean isFinal() {
      return element.getModifiers().contains(Modifier.FINAL);
    }
  }

  static List<VariableElement> parametersOf(ExecutableElement constructor) {
    return List.copyOf(constructor.getParameters());
  }

  /** Returns the field whose saved value a constructor's parameter takes. */
  Optional<Member> fieldOf(VariableElement parameter) {
    return members.stream()
        .filter(member -> parameter.getSimpleName().contentEquals(member.name()))
        .findFirst();
  }
}
