package org.questwright.compiler.bytecode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.questwright.compiler.link.Linker;
import org.questwright.script.runtime.catalog.ApiMethod;
import org.questwright.script.runtime.catalog.ApiParameter;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;
import org.questwright.script.tree.Expression;

/** Writes the bytecode for calls of script functions and of the engine's API. */
final class CallWriter {
  private final UnitClass target;
  private final InstructionWriter code;
  private final ExpressionWriter expressions;

  CallWriter(UnitClass target, InstructionWriter code, ExpressionWriter expressions) {
    this.target = target;
    this.code = code;
    this.expressions = expressions;
  }

  void write(Expression.Call written) {
    Expression.Call call = inOrder(written);
    Symbol.Function declared = call.function();
    Optional<Linker.Found<Symbol.Function>> found =
        declared.api().isPresent()
            ? Optional.empty()
            : target.linker().function(target.unit(), declared);
    Symbol.Function called =
        found
            .map(Linker.Found::symbol)
            .or(() -> target.linker().builtIn(declared))
            .orElse(declared);
    if (found.isPresent()) {
      script(fitted(call, called), found.get());
    } else if (called.api().filter(ApiMethod::isBuilt).isPresent()) {
      engine(fitted(call, called), called.api().get());
    } else {
      code.site(call.span());
      code.fail(
          called.api().isPresent()
              ? title(called) + " is not built into this engine yet"
              : "no script defines the function " + title(called));
      code.pushZero(called.result());
    }
    code.coerce(called.result(), declared.result());
  }

  /**
   * Makes a call that was written for an import suit the function that it goes to. AGS links by
   * name alone, so an argument may be of another type, missing, which gives zero, or one too many.
   */
  private Expression.Call fitted(Expression.Call call, Symbol.Function called) {
    List<Symbol.Parameter> parameters = called.parameters();
    List<Expression> arguments = new ArrayList<>(call.arguments());
    for (int i = 0; i < parameters.size(); i++) {
      Type wanted = parameters.get(i).type();
      if (i < arguments.size()) {
        arguments.set(i, as(arguments.get(i), wanted));
      } else {
        arguments.add(as(new Expression.Constant(0, Primitive.INT, call.span()), wanted));
      }
    }
    return new Expression.Call(called, call.receiver(), arguments, call.span());
  }

  private Expression as(Expression value, Type wanted) {
    JvmNames names = target.names();
    return names.descriptor(value.type()).equals(names.descriptor(wanted))
        ? value
        : new Expression.Cast(value, wanted);
  }

  /** Works out the arguments from right to left, where the order could show. */
  private Expression.Call inOrder(Expression.Call call) {
    int lively =
        call.receiver().isPresent() && !ExpressionWriter.isInert(call.receiver().get()) ? 1 : 0;
    for (Expression argument : call.arguments()) {
      lively += ExpressionWriter.isInert(argument) ? 0 : 1;
    }
    if (lively < 2) {
      return call;
    }
    List<Expression> arguments = new ArrayList<>(call.arguments());
    for (int i = arguments.size() - 1; i >= 0; i--) {
      arguments.set(i, expressions.spill(arguments.get(i)));
    }
    return new Expression.Call(call.function(), call.receiver(), arguments, call.span());
  }

  private void script(Expression.Call call, Linker.Found<Symbol.Function> found) {
    Symbol.Function function = found.symbol();
    pushReceiver(call);
    if (function.hasReceiver() != call.receiver().isPresent()) {
      code.visitInsn(function.hasReceiver() ? Opcodes.ACONST_NULL : Opcodes.POP);
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      expressions.push(call.arguments().get(i));
      if (i >= function.parameters().size()) {
        code.visitInsn(Opcodes.POP);
      }
    }
    code.site(call.span());
    JvmNames names = target.names();
    Runnable invoke =
        () ->
            code.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                names.of(found.unit()),
                function.fullName(),
                names.descriptor(function),
                false);
    if (found.unit() == target.unit()) {
      invoke.run();
    } else {
      code.scoped(
          () -> {
            int count = target.engine().putLoopCountAside(code, RuntimeMethod.ENTER);
            invoke.run();
            target.engine().resumeLoopCount(code, count);
          });
    }
  }

  private void engine(Expression.Call call, ApiMethod api) {
    if (api.needsService()) {
      target.engine().pushService(code, api.target().owner());
    }
    pushReceiver(call);
    List<ApiParameter> parameters = api.parameters();
    List<Expression> arguments = call.arguments();
    for (int i = 0; i < parameters.size(); i++) {
      pushArgument(call, arguments.get(i), parameters.get(i));
    }
    if (api.isVariadic()) {
      pushBoxed(arguments.subList(parameters.size(), arguments.size()));
    }
    code.site(call.span());
    if (api.plugin().isEmpty()) {
      code.invoke(api.target());
    } else {
      code.invokeGuarded(api.target(), api.plugin());
    }
  }

  private void pushReceiver(Expression.Call call) {
    call.receiver()
        .ifPresent(
            receiver -> {
              StructType owner = call.function().owner().orElseThrow();
              expressions.push(receiver);
              if (mayBeNull(receiver)) {
                code.site(receiver.span());
                code.requirePresent("what stands before ." + call.function().name());
              }
              if (receiver.type() instanceof StructType struct && !struct.sharesClassWith(owner)) {
                code.site(receiver.span());
                code.coerce(struct, owner);
              }
            });
  }

  private void pushArgument(Expression.Call call, Expression argument, ApiParameter parameter) {
    if (parameter.type().descriptor().equals("Z")) {
      expressions.pushTruth(argument);
      return;
    }
    expressions.push(argument);
    if (parameter.type().descriptor().equals("C")) {
      code.visitInsn(Opcodes.I2C);
    } else if (mayBeNull(argument) && !parameter.acceptsNull()) {
      code.site(argument.span());
      code.requirePresent("the " + parameter.name() + " for " + title(call.function()));
    }
  }

  private void pushBoxed(List<Expression> extras) {
    code.push(extras.size());
    code.visitTypeInsn(Opcodes.ANEWARRAY, JvmNames.OBJECT);
    for (int i = 0; i < extras.size(); i++) {
      Expression extra = extras.get(i);
      code.visitInsn(Opcodes.DUP);
      code.push(i);
      expressions.push(extra);
      if (extra.type().isWhole() || extra.type() == Primitive.FLOAT) {
        code.invoke(extra.type().isWhole() ? RuntimeMethod.BOX_INT : RuntimeMethod.BOX_FLOAT);
      }
      code.visitInsn(Opcodes.AASTORE);
    }
  }

  private static boolean mayBeNull(Expression value) {
    if (value instanceof Expression.Constant constant) {
      return constant.value() == null;
    }
    return (value.type().isPointer()
            || value.type() == Primitive.TEXT
                && (value instanceof Expression.Variable || value instanceof Expression.Cast))
        && !(value instanceof Expression.GameThing);
  }

  private static String title(Symbol.Function function) {
    return function.fullName().replace("::", ".");
  }
}
