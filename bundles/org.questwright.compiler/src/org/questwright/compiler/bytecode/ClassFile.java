package org.questwright.compiler.bytecode;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.questwright.model.diagnostic.Location;

/** A JVM class that is being written with ASM. */
final class ClassFile extends ClassWriter {
  private final String name;
  private final JvmNames names;
  private final Map<String, List<Location>> sites = new LinkedHashMap<>();

  ClassFile(String name, String base, JvmNames names) {
    super(COMPUTE_FRAMES);
    this.name = name;
    this.names = names;
    visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER, name, null, base, null);
  }

  String name() {
    return name;
  }

  String binaryName() {
    return name.replace('/', '.');
  }

  /** Returns the places that each method's line numbers stand for. */
  Map<String, List<Location>> sites() {
    return sites;
  }

  void field(int access, String field, String descriptor) {
    visitField(access, field, descriptor, null, null).visitEnd();
  }

  boolean hasMethod(String method) {
    return sites.containsKey(binaryName() + "." + method);
  }

  InstructionWriter method(int access, String method, String descriptor) {
    List<Location> places = new ArrayList<>();
    sites.put(binaryName() + "." + method, places);
    return new InstructionWriter(
        visitMethod(access, method, descriptor, null, null), names, places);
  }

  /** Starts a constructor without parameters, as far as the call of the base class's. */
  InstructionWriter constructor(String base) {
    InstructionWriter code = method(Opcodes.ACC_PUBLIC, "<init>", "()V");
    code.newSlot();
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, base, "<init>", "()V", false);
    return code;
  }

  /** Values are cast to their variable's type, so two types meet only in a slot that is dead. */
  @Override
  protected String getCommonSuperClass(@Nullable String first, @Nullable String second) {
    return JvmNames.OBJECT;
  }
}
