package org.questwright.compiler.bytecode;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.questwright.compiler.link.Linker;
import org.questwright.compiler.link.Unit;
import org.questwright.engine.script.GameCode;
import org.questwright.engine.script.runtime.Struct;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.tree.CheckedScript;

/** Writes the classes of a game whose scripts have no errors. */
public final class ClassGenerator {
  private final JvmNames names = new JvmNames();
  private final Map<String, byte[]> classes = new LinkedHashMap<>();
  private final Map<String, List<Location>> sites = new LinkedHashMap<>();

  private ClassGenerator() {}

  /**
   * Returns the code.
   *
   * @throws InputException if a script is beyond what a class file holds
   */
  public static GameCode generate(List<CheckedScript> headers, List<Unit> units, Linker linker)
      throws InputException {
    return new ClassGenerator().write(headers, units, linker);
  }

  private GameCode write(List<CheckedScript> headers, List<Unit> units, Linker linker)
      throws InputException {
    headers.forEach(header -> header.structs().forEach(struct -> names.add(struct, "struct/")));
    for (Unit unit : units) {
      names.add(unit);
      unit.script().structs().forEach(struct -> names.add(struct, names.of(unit) + "$"));
    }
    for (CheckedScript script :
        Stream.concat(headers.stream(), units.stream().map(Unit::script)).toList()) {
      for (StructType struct : script.structs()) {
        add(struct(struct), script);
      }
    }
    List<GameCode.Unit> written = new ArrayList<>();
    for (Unit unit : units) {
      List<ClassFile> files = UnitClass.write(unit, names, linker);
      for (ClassFile file : files) {
        add(file, unit.script());
      }
      written.add(
          new GameCode.Unit(
              unit.kind(),
              unit.number(),
              unit.script().file(),
              files.get(0).binaryName(),
              unit.options()));
    }
    return new GameCode(written, classes, sites, Map.of());
  }

  private ClassFile struct(StructType struct) {
    String base = struct.base().map(names::of).orElse(JvmNames.of(Struct.class));
    ClassFile file = new ClassFile(names.of(struct), base, names);
    Code code = file.constructor(base);
    for (Symbol member : struct.members().values()) {
      if (member instanceof Symbol.Variable field) {
        String descriptor = names.descriptor(field.type());
        file.field(Opcodes.ACC_PUBLIC, field.name(), descriptor);
        if (field.type().isAggregate()) {
          code.visitVarInsn(Opcodes.ALOAD, 0);
          code.pushFresh(field.type());
          code.visitFieldInsn(Opcodes.PUTFIELD, file.name(), field.name(), descriptor);
        }
      }
    }
    code.leave(Primitive.VOID);
    code.finish();
    return file;
  }

  private void add(ClassFile file, CheckedScript script) throws InputException {
    try {
      classes.put(file.binaryName(), file.toByteArray());
    } catch (MethodTooLargeException e) {
      List<Location> places =
          file.sites().getOrDefault(file.binaryName() + "." + e.getMethodName(), List.of());
      throw places.isEmpty()
          ? new InputException(script.file(), "a struct has too many arrays; split it")
          : new InputException(places.get(0), "this statement is too large; split it into several");
    } catch (ClassTooLargeException e) {
      throw new InputException(
          script.file(),
          "this script has too many different names, texts and numbers; split it into modules");
    }
    file.sites()
        .forEach(
            (method, places) -> {
              if (!places.isEmpty()) {
                sites.put(method, places);
              }
            });
  }
}
