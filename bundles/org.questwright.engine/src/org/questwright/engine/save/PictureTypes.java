package org.questwright.engine.save;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Palette;
import org.questwright.script.runtime.state.ObjectAccess;
import org.questwright.script.runtime.state.ObjectType;
import org.questwright.script.runtime.state.StateField;
import org.questwright.script.runtime.state.StateType;
import org.questwright.script.runtime.state.ValueType;

/**
 * Describes the pictures that saved state holds, as {@code media} cannot carry the engine's
 * annotations. All their fields are final, and are the parameters of their constructors.
 */
final class PictureTypes {
  private static final ValueType INT = ValueType.of(int.class);
  private static final ValueType INTS = ValueType.array(int[].class, INT, int[]::new);
  private static final ValueType BYTES =
      ValueType.array(byte[].class, ValueType.of(byte.class), byte[]::new);

  /** A field, with the method that returns its value. */
  private record Property<T>(String key, ValueType type, Function<T, Object> getter) {}

  /** Reads an object through its methods, and makes one through its constructor. */
  private record FinalFields<T>(
      Class<T> type, List<Property<T>> properties, Function<@Nullable Object[], Object> factory)
      implements ObjectAccess {
    @Override
    public Object get(Object holder, int field) {
      return properties.get(field).getter().apply(requireNonNull(type.cast(holder)));
    }

    @Override
    public void set(Object holder, int field, @Nullable Object value) {}

    @Override
    public Object create(@Nullable Object... arguments) {
      return factory.apply(arguments);
    }
  }

  private PictureTypes() {}

  static List<StateType> describe() {
    return List.of(
        describe(
            "Bitmap",
            Bitmap.class,
            List.of(
                new Property<>("height", INT, Bitmap::height),
                new Property<>("pixels", INTS, Bitmap::pixels),
                new Property<>("width", INT, Bitmap::width)),
            saved -> new Bitmap((int) at(saved, 2), (int) at(saved, 0), (int[]) at(saved, 1))),
        describe(
            "Mask",
            Mask.class,
            List.of(
                new Property<>("height", INT, Mask::height),
                new Property<>("values", BYTES, Mask::values),
                new Property<>("width", INT, Mask::width)),
            saved -> new Mask((int) at(saved, 2), (int) at(saved, 0), (byte[]) at(saved, 1))),
        describe(
            "Palette",
            Palette.class,
            List.of(new Property<>("colors", INTS, Palette::toArray)),
            saved -> new Palette((int[]) at(saved, 0))),
        describe(
            "IndexedBitmap",
            IndexedBitmap.class,
            List.of(
                new Property<>("indices", ValueType.of(Mask.class), IndexedBitmap::indices),
                new Property<>("palette", ValueType.of(Palette.class), IndexedBitmap::palette)),
            saved -> new IndexedBitmap((Mask) at(saved, 0), (Palette) at(saved, 1))));
  }

  private static <T> StateType describe(
      String key,
      Class<T> type,
      List<Property<T>> properties,
      Function<@Nullable Object[], Object> factory) {
    List<StateField> fields =
        properties.stream()
            .map(property -> new StateField(property.key(), property.type(), StateField.Kind.FINAL))
            .toList();
    return new ObjectType(
        key, type, fields, Optional.of(fields), new FinalFields<>(type, properties, factory));
  }

  private static Object at(@Nullable Object[] values, int index) {
    return requireNonNull(values[index]);
  }
}
