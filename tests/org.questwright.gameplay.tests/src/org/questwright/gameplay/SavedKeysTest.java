package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.Test;
import org.questwright.engine.save.CurrentFormat;
import org.questwright.script.runtime.state.EnumeratedType;
import org.questwright.script.runtime.state.ObjectType;
import org.questwright.script.runtime.state.StateType;
import org.questwright.script.runtime.state.ValueType;

/**
 * The keys that the latest version of the format has stored stay as they are, and no field goes
 * without one.
 */
public class SavedKeysTest {
  private static final Path LIST =
      Path.of(
          "samples/save-format-" + CurrentFormat.FORMAT.migrations().latestVersion(), "names.txt");

  private final Map<Class<?>, StateType> types =
      CurrentFormat.FORMAT.types().stream()
          .collect(Collectors.toMap(StateType::javaType, type -> type));

  @Test
  public void noKeyIsGoneOrHasAnotherType() throws IOException {
    List<String> lost = new ArrayList<>(Files.readAllLines(LIST));
    lost.removeAll(keys());
    assertEquals("older saves need a migration for these", List.of(), lost);
  }

  @Test
  public void everyKeyIsListed() throws IOException {
    List<String> unlisted = keys();
    unlisted.removeAll(Files.readAllLines(LIST));
    assertEquals("add these to names.txt", List.of(), unlisted);
  }

  /** The build checks the engine's own classes, but not those that it describes by hand. */
  @Test
  public void everyFieldOfASavedClassIsDescribed() {
    for (ObjectType type : objectTypes()) {
      long fields =
          Stream.<Class<?>>iterate(type.javaType(), Objects::nonNull, Class::getSuperclass)
              .flatMap(each -> Stream.of(each.getDeclaredFields()))
              .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0)
              .count();
      assertEquals("the fields of " + type.javaType(), fields, type.fields().size());
    }
  }

  @Test
  public void allThatASavedFieldCanHoldIsDescribed() {
    objectTypes().forEach(type -> type.fields().forEach(field -> assertDescribed(field.type())));
  }

  private void assertDescribed(ValueType declared) {
    Class<?> type = declared.javaType();
    declared.arguments().forEach(this::assertDescribed);
    if (type.isSealed()) {
      Stream.of(type.getPermittedSubclasses()).map(ValueType::of).forEach(this::assertDescribed);
    } else if (type.getName().startsWith("org.questwright.")
        && !EObject.class.isAssignableFrom(type)) {
      assertTrue(type + " needs a description", types.containsKey(type));
    }
  }

  private List<ObjectType> objectTypes() {
    return types.values().stream()
        .filter(ObjectType.class::isInstance)
        .map(ObjectType.class::cast)
        .toList();
  }

  private List<String> keys() {
    List<String> keys = new ArrayList<>();
    for (StateType type : CurrentFormat.FORMAT.types()) {
      if (type instanceof EnumeratedType constants) {
        constants.keys().forEach(key -> keys.add(type.key() + "." + key));
      } else if (type instanceof ObjectType object
          && !Modifier.isAbstract(type.javaType().getModifiers())) {
        object
            .fields()
            .forEach(
                field -> keys.add(type.key() + "." + field.key() + ": " + spell(field.type())));
      }
    }
    return keys;
  }

  private String spell(ValueType declared) {
    if (declared.isArray()) {
      return spell(declared.element()) + "[]";
    }
    StateType described = types.get(declared.javaType());
    String name = described == null ? declared.javaType().getSimpleName() : described.key();
    return declared.arguments().isEmpty()
        ? name
        : declared.arguments().stream()
            .map(this::spell)
            .collect(Collectors.joining(", ", name + "<", ">"));
  }
}
