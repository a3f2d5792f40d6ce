package org.questwright.script.symbol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A struct of a script or of the engine. A managed one is always used through a pointer. */
public final class StructType implements Type {
  private final String name;
  private final Set<SymbolFlag> flags;
  private final Optional<String> javaClass;
  private final Map<String, Symbol> members = new LinkedHashMap<>();
  private Optional<StructType> base = Optional.empty();
  private Optional<StructType> plainForm = Optional.empty();
  private long fieldsSize = 1;
  private boolean complete;
  private boolean creatable;

  /**
   * Makes a struct that has no members yet.
   *
   * @param javaClass the JVM's internal name of the class of its objects, if they are the engine's
   */
  public StructType(String name, Set<SymbolFlag> flags, Optional<String> javaClass) {
    this.name = name;
    this.flags = EnumSet.noneOf(SymbolFlag.class);
    this.flags.addAll(flags);
    this.javaClass = javaClass;
  }

  public String name() {
    return name;
  }

  public boolean has(SymbolFlag flag) {
    return flags.contains(flag);
  }

  public boolean isManaged() {
    return has(SymbolFlag.MANAGED);
  }

  /** Tells whether {@code new} makes its objects. */
  public boolean isCreatable() {
    return isManaged() && (!has(SymbolFlag.BUILTIN) || creatable);
  }

  /** Lets {@code new} make objects of this type of the engine's. */
  public void allowCreation() {
    creatable = true;
  }

  public Optional<String> javaClass() {
    return javaClass;
  }

  public Optional<StructType> base() {
    return base;
  }

  /** Tells whether its members are known, which they are not after {@code managed struct X;}. */
  public boolean isComplete() {
    return complete;
  }

  /** Returns the members that it declares itself, by name and in order. */
  public Map<String, Symbol> members() {
    return Collections.unmodifiableMap(members);
  }

  /** Returns itself and its base types, nearest first. */
  public List<StructType> withBaseTypes() {
    List<StructType> all = new ArrayList<>();
    for (Optional<StructType> next = Optional.of(this); next.isPresent(); next = next.get().base) {
      all.add(next.get());
    }
    return all;
  }

  /** Returns the struct that declares a field: this one, or one that it extends. */
  public StructType ownerOf(Symbol.Variable field) {
    return field.equals(members.get(field.name())) || base.isEmpty()
        ? this
        : base.get().ownerOf(field);
  }

  public boolean isKindOf(StructType other) {
    return this == other || withBaseTypes().contains(other);
  }

  /**
   * Tells whether its objects are another struct's too while the game runs. They are not those of
   * an engine type that a script's struct extends.
   */
  public boolean sharesClassWith(StructType other) {
    return isKindOf(other) && javaClass.isPresent() == other.javaClass.isPresent();
  }

  /** Takes on what a further declaration says. A struct is managed if any of them says so. */
  public void addFlags(Set<SymbolFlag> more) {
    flags.addAll(more);
  }

  /** Returns the type of a variable that is declared with this engine type, but without a star. */
  public Optional<StructType> plainForm() {
    return plainForm;
  }

  public void setPlainForm(StructType plain) {
    plainForm = Optional.of(plain);
  }

  public void extend(StructType parent) {
    base = Optional.of(parent);
    fieldsSize += parent.fieldsSize;
  }

  public void add(Symbol member) {
    members.put(member.name(), member);
    if (member instanceof Symbol.Variable field) {
      fieldsSize += Math.min(field.type().size(), Integer.MAX_VALUE);
    }
  }

  public void complete() {
    complete = true;
  }

  long fieldsSize() {
    return fieldsSize;
  }

  @Override
  public String toString() {
    return isManaged() && !has(SymbolFlag.AUTOPTR) ? name + "*" : name;
  }
}
