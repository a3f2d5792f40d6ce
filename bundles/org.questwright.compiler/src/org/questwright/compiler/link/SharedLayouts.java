package org.questwright.compiler.link;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.questwright.script.check.ImportChecker;
import org.questwright.script.symbol.ArrayType;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;

/**
 * The types that scripts declare apart, but use for the same memory by way of an import. AGS only
 * needs them to be laid out alike, so here they become one class, or an array of one length.
 */
public final class SharedLayouts {
  /** The struct of the definition that each struct of an import stands for. */
  private Map<StructType, StructType> structs = new HashMap<>();

  /** The managed structs that have the class of a struct with another layout. */
  private final Set<StructType> overlaid = new HashSet<>();

  /** The greatest length with which each array is imported, by its name. */
  private final Map<String, Integer> lengths = new HashMap<>();

  /** Joins the types of an import with those of its definition, and tells whether all are alike. */
  public boolean join(Symbol imported, Symbol defined) {
    if (imported instanceof Symbol.Variable a && defined instanceof Symbol.Variable b) {
      if (a.type() instanceof ArrayType x
          && b.type() instanceof ArrayType y
          && x.length() != y.length()
          && x.isAggregate()
          && y.isAggregate()) {
        lengths.merge(b.name(), x.length(), Math::max);
        attempt(x.element(), y.element());
        return false;
      }
      return attempt(a.type(), b.type());
    }
    Symbol.Function a = (Symbol.Function) imported;
    Symbol.Function b = (Symbol.Function) defined;
    boolean alike = a.parameters().size() == b.parameters().size();
    alike &=
        a.result() == Primitive.VOID
            || b.result() == Primitive.VOID
            || passed(a.result(), b.result());
    // One of the two may be static: modules give a static attribute ordinary extenders as
    // accessors.
    alike &= a.owner().isEmpty() || attempt(a.owner().get(), b.owner().orElseThrow());
    for (int i = 0; i < Math.min(a.parameters().size(), b.parameters().size()); i++) {
      alike &= passed(a.parameters().get(i).type(), b.parameters().get(i).type());
    }
    return alike;
  }

  /** Returns the struct whose class a struct's objects have. */
  public StructType shared(StructType struct) {
    StructType other = structs.get(struct);
    return other == null ? struct : shared(other);
  }

  /** Tells whether a struct's class has another layout, so that its fields go by their offsets. */
  public boolean isOverlaid(StructType struct) {
    StructType other = structs.get(struct);
    return other != null && (overlaid.contains(struct) || isOverlaid(other));
  }

  /** Returns the name that a struct's field has in that class. */
  public String nameOf(StructType struct, Symbol.Variable field) {
    for (StructType owner : structs.isEmpty() ? List.<StructType>of() : struct.withBaseTypes()) {
      int place = ByteLayout.fields(owner).indexOf(field);
      if (place >= 0) {
        return ByteLayout.fields(shared(owner)).get(place).name();
      }
    }
    return field.name();
  }

  /** Returns an exported variable's type, made as long as its longest import. */
  public Type typeOf(Symbol.Variable exported) {
    return exported.type() instanceof ArrayType array && array.isAggregate()
        ? new ArrayType(
            array.element(), Math.max(array.length(), lengths.getOrDefault(exported.name(), 0)))
        : exported.type();
  }

  /** Returns a value that is equal for equal layouts. */
  public Object key() {
    return List.of(structs, overlaid, lengths);
  }

  private boolean passed(Type imported, Type defined) {
    return ImportChecker.samePassed(imported, defined) || attempt(imported, defined);
  }

  private boolean attempt(Type imported, Type defined) {
    if (ImportChecker.sameType(imported, defined)) {
      return true;
    }
    Map<StructType, StructType> before = new HashMap<>(structs);
    boolean alike = alike(imported, defined);
    if (!alike) {
      structs = before;
      overlay(imported, defined);
    }
    return alike;
  }

  private boolean alike(Type imported, Type defined) {
    if (imported instanceof ArrayType a && defined instanceof ArrayType b) {
      return a.length() == b.length() && alike(a.element(), b.element());
    } else if (imported instanceof StructType a
        && defined instanceof StructType b
        && a.javaClass().isEmpty()
        && b.javaClass().isEmpty()) {
      return alikeStructs(shared(a), shared(b));
    }
    return ImportChecker.sameType(imported, defined);
  }

  /** The import's struct may lack fields at the end. */
  private boolean alikeStructs(StructType imported, StructType defined) {
    if (imported == defined) {
      return true;
    }
    List<Symbol.Variable> a = ByteLayout.fields(imported);
    List<Symbol.Variable> b = ByteLayout.fields(defined);
    // Joined first, since a field may point to its own struct.
    structs.put(imported, defined);
    return imported.isManaged() == defined.isManaged()
        && imported.withBaseTypes().size() == defined.withBaseTypes().size()
        && imported.base().stream().allMatch(base -> alike(base, defined.base().orElseThrow()))
        && a.size() <= b.size()
        && IntStream.range(0, a.size()).allMatch(i -> alike(a.get(i).type(), b.get(i).type()));
  }

  /**
   * Gives the smaller of two managed structs the class of the larger, if they are not related
   * already. Its fields are then found by their offsets.
   */
  private void overlay(Type imported, Type defined) {
    if (imported instanceof ArrayType a && defined instanceof ArrayType b) {
      overlay(a.element(), b.element());
    } else if (imported instanceof StructType a && defined instanceof StructType b) {
      boolean fits = ByteLayout.sizeOfObject(shared(a)) <= ByteLayout.sizeOfObject(shared(b));
      StructType smaller = shared(fits ? a : b);
      StructType larger = shared(fits ? b : a);
      if (Stream.of(smaller, larger).allMatch(it -> it.isManaged() && it.javaClass().isEmpty())
          && smaller.base().isEmpty()
          && larger.withBaseTypes().stream().map(this::shared).noneMatch(smaller::equals)) {
        structs.put(smaller, larger);
        overlaid.add(smaller);
      }
    }
  }
}
