package org.questwright.compiler.bytecode;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.questwright.plugins.ApiReader;
import org.questwright.script.runtime.ByteAccess;
import org.questwright.script.runtime.Casts;
import org.questwright.script.runtime.Checks;
import org.questwright.script.runtime.Linkage;
import org.questwright.script.runtime.LiveFrames;
import org.questwright.script.runtime.LoopGuard;
import org.questwright.script.runtime.TextBuffer;
import org.questwright.script.runtime.Tracer;
import org.questwright.script.runtime.catalog.JavaMethod;

/**
 * The methods of the script runtime that compiled code calls, besides the script API and the game's
 * own functions.
 */
enum RuntimeMethod {
  PRESENT(Checks.class, "present", Object.class, String.class),
  LENGTH(Checks.class, "length", int.class),
  NOT_NULL(Checks.class, "notNull", Object.class),
  DIVIDE(Checks.class, "divide", int.class, int.class),
  DIVIDE_FLOATS(Checks.class, "divide", float.class, float.class),
  REMAINDER(Checks.class, "remainder", int.class, int.class),
  SAME_TEXT(Checks.class, "sameText", String.class, String.class),
  FAIL(Checks.class, "fail", String.class),
  TURN(LoopGuard.class, "turn"),
  TURN_OF_DO(LoopGuard.class, "turnOfDo"),
  SUSPEND(LoopGuard.class, "suspend"),
  ENTER(LoopGuard.class, "enter"),
  RESUME(LoopGuard.class, "resume", long.class),
  LINKAGE("Linkages", "of", MethodType.methodType(Linkage.class, Class.class)),
  API(Linkage.class, "api", Class.class),
  THING(Linkage.class, "thing", String.class, int.class, int.class),
  LOOPS(Linkage.class, "loops"),
  PLUGIN(
      "PluginCalls",
      "link",
      MethodType.methodType(
          CallSite.class,
          MethodHandles.Lookup.class,
          String.class,
          MethodType.class,
          String.class,
          MethodHandle.class)),
  TRACE_ENTER(Tracer.class, "enter", Object.class, String.class, String.class),
  TRACE_REACH(Tracer.class, "reach", int.class, int.class),
  TRACE_LEAVE(Tracer.class, "leave"),
  FRAME_ENTER(LiveFrames.class, "enter", Object.class),
  FRAME_LEAVE(LiveFrames.class, "leave", Object.class),
  BUFFER_OVER(TextBuffer.class, "over", char[].class),
  BUFFER_TEXT(TextBuffer.class, "get"),
  CONCAT(String.class, "concat", String.class),
  BOX_INT(Integer.class, "valueOf", int.class),
  BOX_FLOAT(Float.class, "valueOf", float.class),
  ADDRESS(Casts.class, "bits", Object.class),
  OBJECT_AS(Casts.class, "as", Object.class, Class.class, String.class),
  BYTES_READ(ByteAccess.class, "read", int.class, int.class),
  BYTES_WRITE_NUMBER(ByteAccess.class, "writeNumber", int.class, int.class, int.class),
  BYTES_WRITE_POINTER(ByteAccess.class, "writePointer", int.class, int.class, Object.class),
  BYTES_FIRST_ELEMENT(ByteAccess.class, "firstElement", int.class, int.class),
  BYTES_END_BEFORE(ByteAccess.class, "endsBefore", int.class),
  BYTES_VISIT_NUMBER(ByteAccess.class, "visitNumber", int.class, int.class, int.class),
  BYTES_VISIT_POINTER(ByteAccess.class, "visitPointer", Object.class, int.class, int.class),
  BYTES_VISIT_PART(ByteAccess.class, "visitPart", Object.class, int.class),
  BYTES_NUMBER(ByteAccess.class, "number"),
  BYTES_POINTER(ByteAccess.class, "pointer"),
  BYTES_PART(ByteAccess.class, "part", Class.class),
  BITS_FLOAT(Float.class, "intBitsToFloat", int.class),
  FLOAT_BITS(Float.class, "floatToRawIntBits", float.class);

  private final JavaMethod method;

  RuntimeMethod(Class<?> owner, String name, Class<?>... parameters) {
    try {
      method = ApiReader.javaMethod(owner.getMethod(name, parameters));
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * A static method that links compiled code. It is in {@code engine.jvm}, which this cannot see.
   */
  RuntimeMethod(String linker, String name, MethodType type) {
    method =
        new JavaMethod(
            "org/questwright/engine/jvm/" + linker,
            name,
            type.toMethodDescriptorString(),
            true,
            false);
  }

  JavaMethod method() {
    return method;
  }
}
