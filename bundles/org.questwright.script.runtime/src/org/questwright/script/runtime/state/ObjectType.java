package org.questwright.script.runtime.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The description of a class in a game's state: its saved fields, and how to read, write and make
 * its objects. The build writes those of the engine's classes. Those of scripts and plug-ins are
 * made when a game runs.
 */
public final class ObjectType implements StateType, ObjectAccess {

  private final String key;
  private final Class<?> javaType;
  private final List<StateField> fields;
  private final List<String> fieldKeys;
  private final Optional<List<StateField>> parameters;
  private final ObjectAccess access;
  private final int identity;

  /**
   * Describes a class.
   *
   * @param fields in the order in which they are saved, with the inherited ones
   * @param parameters those of the constructor that restores it, if it has one
   */
  public ObjectType(
      String key,
      Class<?> javaType,
      List<StateField> fields,
      Optional<List<StateField>> parameters,
      ObjectAccess access) {
    this.key = key;
    this.javaType = javaType;
    this.fields = fields;
    this.parameters = parameters;
    this.access = access;
    List<String> keys = new ArrayList<>();
    int identityField = -1;
    for (StateField field : fields) {
      if (field.kind() == StateField.Kind.IDENTITY) {
        identityField = keys.size();
      }
      keys.add(field.key());
    }
    fieldKeys = List.copyOf(keys);
    identity = identityField;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public Class<?> javaType() {
    return javaType;
  }

  public List<StateField> fields() {
    return fields;
  }

  /** Returns the keys of the fields, in their order. */
  public List<String> fieldKeys() {
    return fieldKeys;
  }

  /** Returns the index of the field that tells which thing an object stands for, or -1. */
  public int identityField() {
    return identity;
  }

  /**
   * Returns what is needed to make an object, unless a restore never makes one. A parameter whose
   * key is no field's asks for a service.
   */
  public Optional<List<StateField>> parameters() {
    return parameters;
  }

  @Override
  public @Nullable Object get(Object holder, int field) {
    return access.get(holder, field);
  }

  @Override
  public void set(Object holder, int field, @Nullable Object value) {
    access.set(holder, field, value);
  }

  @Override
  public Object create(@Nullable Object... arguments) {
    return access.create(arguments);
  }
}
